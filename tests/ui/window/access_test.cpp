#include "tests/ui/window/window_fixture.h"
#include "ui/canvas/tool.h"
#include "ui/panels/panel.h"
#include "ui/theme/theme.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class AccessTest : public QObject {
    Q_OBJECT

    class MarkingTranslator : public QTranslator {
    public:
        QString translate(const char* context, const char* source, const char* /*remark*/, int /*count*/) const override
        {
            // Qt reads its own words back, such as the names of keys.
            return context[0] == 'Q' ? QString::fromUtf8(source) + (qstrcmp(context, "QShortcut") == 0 ? "" : "‹")
                                     : u'‹' + QString::fromUtf8(source);
        }
        bool isEmpty() const override { return false; }
    };

    static bool isControl(const QWidget& widget)
    {
        const QWidget* parent = widget.parentWidget();
        const bool isPart = parent->focusProxy() == &widget || widget.focusProxy() != nullptr ||
                            parent->inherits("QTabBar") || parent->inherits("QLineEdit") ||
                            widget.inherits("QHeaderView") || widget.inherits("QDockWidgetTitleButton");
        const bool takesInput = (widget.focusPolicy() & Qt::TabFocus) != 0 || widget.inherits("QAbstractButton") ||
                                widget.inherits("QSlider") || widget.inherits("QTabBar");
        return widget.isVisible() && !widget.isWindow() && takesInput && !isPart;
    }

    static bool isReachedByArrows(const QWidget& widget)
    {
        const auto* button = qobject_cast<const QAbstractButton*>(&widget);
        return button != nullptr && (button->autoExclusive() || button->group() != nullptr);
    }

    /// Shows the window with each tool and each panel, and then each dialog.
    static void tour(const std::function<void(QWidget& window)>& look)
    {
        Window w(squares(2));
        w.run("edit.select-all");
        for (const panels::Panel& panel : panels::registeredPanels()) {
            w.showPanel(panel.id);
            look(w.main());
        }
        for (const ToolInfo& tool : allTools()) {
            w.tab().canvas().setTool(tool.id);
            QCoreApplication::processEvents();
            look(w.main());
        }
        w.tab().canvas().setTool("select");
        for (const char* id : {"file.new", "file.export", "edit.repeat", "edit.recolour", "edit.shortcuts",
                               "path.offset", "path.simplify"}) {
            w.run("edit.select-all");
            w.expect([&](QWidget& dialog) {
                look(dialog);
                for (QTabWidget* tabs : dialog.findChildren<QTabWidget*>()) {
                    for (int i = 1; i < tabs->count(); ++i) {
                        tabs->setCurrentIndex(i);
                        look(dialog);
                    }
                }
                static_cast<QDialog&>(dialog).reject();
            });
            w.run(id);
            QVERIFY2(w.allDialogsCame(), id);
        }
    }

private slots:
    void everyControlHasANameAndIsReachedByTab()
    {
        theme::applyTheme();
        QStringList faults;
        tour([&](QWidget& window) {
            QHash<QWidget*, int> reached;
            window.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&window));
            for (qsizetype i = 0, most = window.findChildren<QWidget*>().size(); i < most; ++i) {
                QTest::keyClick(window.focusWidget() != nullptr ? window.focusWidget() : &window, Qt::Key_Tab);
                if (++reached[window.focusWidget()] > 2)
                    break;
            }
            for (QWidget* control : window.findChildren<QWidget*>()) {
                if (!isControl(*control))
                    continue;
                const QString name = QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name);
                const QString about = window.windowTitle() + ": " + control->metaObject()->className() + ' ' + name;
                if (name.isEmpty())
                    faults << about + " has no name";
                if (control->isEnabled() && !reached.contains(control) && !isReachedByArrows(*control))
                    faults << about + " is not reached";
            }
        });
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void everyStringGoesThroughTheTranslator()
    {
        // Some lists are translated once for a whole run, so this needs a run of its own.
        if (qEnvironmentVariableIsEmpty("SPANDREL_TEST_ALONE")) {
            QProcess alone;
            alone.setEnvironment(QProcess::systemEnvironment() << "SPANDREL_TEST_ALONE=1");
            alone.start(QCoreApplication::applicationFilePath(), {"AccessTest", QTest::currentTestFunction()});
            QVERIFY(alone.waitForFinished(-1));
            QVERIFY2(alone.exitStatus() == QProcess::NormalExit && alone.exitCode() == 0,
                     alone.readAllStandardOutput());
            return;
        }
        MarkingTranslator translator;
        QCoreApplication::installTranslator(&translator);
        QStringList untranslated;
        const auto check = [&](const QString& text) {
            static const QRegularExpression word(QStringLiteral("\\p{L}{3}"));
            if (!text.contains(u'‹') && text.contains(word))
                untranslated << text;
        };
        tour([&](QWidget& window) {
            for (const QAction* action : window.findChildren<QAction*>())
                for (const QString& text : {action->text(), action->statusTip()})
                    check(text);
            for (const QWidget* widget : window.findChildren<QWidget*>()) {
                // What holds the user's own words, or the names of fonts and palettes, is editable or marked so.
                if (!widget->isVisible() || widget->property("holdsNames").toBool())
                    continue;
                for (const QString& text :
                     {widget->accessibleName(), widget->toolTip(), widget->property("placeholderText").toString()})
                    check(text);
                if (widget->inherits("QLabel") || widget->inherits("QAbstractButton"))
                    check(widget->property("text").toString());
                if (const auto* box = qobject_cast<const QComboBox*>(widget); box != nullptr && !box->isEditable())
                    for (int i = 0; i < box->count(); ++i)
                        check(box->itemText(i));
            }
        });
        untranslated.removeDuplicates();
        untranslated.removeIf([](const QString& text) {
            return QStringList{"Spandrel", "PNG", "JPEG", "WebP", "BMP", "TIFF", "SVG", "SVGZ", "PDF", "DXF"}.contains(
                text);
        });
        QVERIFY2(untranslated.isEmpty(), qPrintable(untranslated.join('\n')));
    }
};

SPANDREL_SUITE(AccessTest)
#include "access_test.moc"
