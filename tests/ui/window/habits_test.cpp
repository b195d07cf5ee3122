#include "tests/support/pictures.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/actions/action_set.h"
#include "ui/panels/panel.h"
#include "ui/theme/icon.h"
#include "ui/theme/theme.h"
#include "ui/window/menus.h"
#include "ui/window/tool_box.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class WindowHabitsTest : public QObject {
    Q_OBJECT

    static void pressCyrillic(char16_t letter, quint32 scanCode, Qt::KeyboardModifiers modifiers = {})
    {
        const QChar typed(letter);
        QKeyEvent press(QEvent::KeyPress, typed.toUpper().unicode(), modifiers, scanCode, 0, 0, typed);
        QCoreApplication::sendEvent(QApplication::focusWidget(), &press);
    }

private slots:
    void cleanupTestCase()
    {
        QApplication::setStyle("Fusion");
        QApplication::setPalette(QPalette());
        QSettings().clear();
    }

    void idsAndShortcutsAreUniqueAndIconsExist()
    {
        Window w;
        std::vector<actions::Action> actions = actions::registeredActions();
        std::ranges::move(window::toolActions(), std::back_inserter(actions));
        std::ranges::move(window::windowActions(w.main()), std::back_inserter(actions));
        for (const panels::Panel& panel : panels::registeredPanels())
            actions.push_back({.id = "panel." + panel.id, .shortcuts = {panel.shortcut}});
        QSet<QString> ids;
        for (const actions::Action& action : actions) {
            QVERIFY2(!ids.contains(action.id), qPrintable(action.id));
            ids.insert(action.id);
            QVERIFY2(action.icon.isEmpty() || !theme::icon(action.icon).isNull(), qPrintable(action.icon));
            for (const QKeySequence& keys : action.shortcuts) {
                if (!keys.isEmpty())
                    QCOMPARE(w.main().actionSet().ownerOf(keys)->objectName(), action.id);
            }
        }
        QCOMPARE(w.main().actionSet().find("tool.rectangle")->toolTip(), "Rectangle (R)");
    }

    void everyActionHasOnePlaceInTheMenus()
    {
        Window w;
        QStringList listed;
        for (const actions::MenuItem& menu : actions::menuBar())
            listed += menu.actionIds();
        QCOMPARE(listed.removeDuplicates(), 0);
        for (const QString& id : listed)
            QVERIFY2(w.main().actionSet().find(id) != nullptr, qPrintable(id));
        for (const QAction* action : w.main().actionSet().all()) {
            const QString id = action->objectName();
            QVERIFY2(listed.contains(id) != id.startsWith("tool."), qPrintable(id));
        }
    }

    void theWindowFitsASmallScreen()
    {
        Window w(squares(1));
        for (const panels::Panel& panel : panels::registeredPanels()) {
            w.showPanel(panel.id);
            const QSize least = w.main().minimumSizeHint();
            QVERIFY2(least.width() <= 1280 && least.height() <= 690, qPrintable(panel.id));
        }
    }

    void everyCommandRunsAndCanBeUndone()
    {
        Window w(squares(3));
        w.allowOtherDialogs();
        const Document first = w.document();
        for (QAction* action : w.main().actionSet().all()) {
            const QString id = action->objectName();
            if (id == "file.close" || id == "file.quit" || id.startsWith("sample.") || id.startsWith("theme."))
                continue;
            w.run("edit.select-all");
            action->trigger();
            w.session().undoStack().setIndex(0);
            QVERIFY2(w.document() == first, qPrintable(id));
        }
    }

    void aColourPickedAfterAChangeOfToolIsForTheNextShape()
    {
        Window w;
        w.drawRectangle();
        w.press("E");
        w.type("Hex", "red");
        w.canvas().drag({100, 100}, {200, 200});
        QCOMPARE(w.canvas().pixel(150, 150), QColor(Qt::red));
        QVERIFY(w.canvas().pixel(30, 25) != QColor(Qt::red));
    }

    void arrangingByKeys()
    {
        Window w(squares(3));
        const NodeKey red = w.objects()[0]->key;
        w.canvas().click({20, 20});
        w.press("Home");
        QCOMPARE(w.objects()[2]->key, red);
        w.press("Ctrl+D");
        w.press("Ctrl+A");
        w.press("Ctrl+G");
        QCOMPARE(w.objects().size(), 1U);
        w.press("H");
        QCOMPARE(w.canvas().pixel(80, 20), QColor(Qt::red));
        w.press("Ctrl+Shift+G");
        w.press("Ctrl+Shift+A");
        w.canvas().click({80, 20});
        w.run("edit.select-same-fill");
        w.press("Del");
        QCOMPARE(w.objects().size(), 2U);
        QCOMPARE(w.main().actionSet().find("edit.undo")->text(), "&Undo Delete");
        w.press("Ctrl+Z");
        QCOMPARE(w.objects().size(), 4U);
    }

    void theContextMenuOffersWhatCanBeDone()
    {
        Window w(squares(1));
        QWidget* view = w.tab().canvas().viewport();
        const QPoint at = w.tab().canvas().toView({20, 20}).toPoint();
        QTest::mouseClick(w.main().windowHandle(), Qt::RightButton, {}, view->mapTo(&w.main(), at));
        QTRY_VERIFY(QApplication::activePopupWidget() != nullptr);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(!menu->actions().contains(w.main().actionSet().find("object.ungroup")));
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(w.main().actionSet().find("edit.delete")).center());
        QVERIFY(w.objects().empty());
    }

    void aSubmenuWithNothingToOfferIsGreyed()
    {
        Window w(squares(1));
        const QObject* order = w.main().actionSet().find("object.to-front")->associatedObjects().last();
        const QAction* entry = qobject_cast<const QMenu*>(order)->menuAction();
        QVERIFY(!entry->isEnabled());
        w.press("Ctrl+A");
        QVERIFY(entry->isEnabled());
    }

    void optionsThatDoNotFitCanBeReached()
    {
        Window w;
        w.main().resize(1000, 700);
        w.press("Shift+K");
        QCoreApplication::processEvents();
        w.choose("Mode", "Pixel");
        const QWidget& algorithm = w.control("Algorithm");
        // Until the row has grown to hold the new options, they are squeezed.
        QTRY_VERIFY(algorithm.isVisible() && algorithm.width() >= algorithm.sizeHint().width());
        QVERIFY(algorithm.visibleRegion().isEmpty());
        QCoreApplication::processEvents();
        QVERIFY(w.control("More options").width() > 0);
        // A wide font makes the row more than two pages long.
        for (int page = 0; page < 3 && algorithm.visibleRegion().boundingRect() != algorithm.rect(); ++page)
            w.click("More options");
        QCOMPARE(algorithm.visibleRegion().boundingRect(), algorithm.rect());
    }

    void theCommandPaletteRunsTheBestMatch()
    {
        Window w(squares(1));
        w.press("Ctrl+A");
        w.expect([&](QWidget& palette) {
            QTest::keyClicks(&w.control("Search", &palette), "right align");
            QTest::keyClick(&w.control("Search", &palette), Qt::Key_Return);
        });
        w.press("Ctrl+K");
        QCOMPARE(boundsOfNode(w.objects()[0]).right, 200);
    }

    void aChangedShortcutWorksAndIsRemembered()
    {
        {
            Window w;
            w.expect([&](QWidget& dialog) {
                QTest::keyClicks(&w.control("Search", &dialog), "tool ellipse");
                QTest::keyClick(&w.control("Shortcut", &dialog), Qt::Key_R);
                dialog.close();
            });
            w.expectQuestion("Take It");
            w.press("Ctrl+Alt+K");
            QVERIFY(w.question().contains("Rectangle"));
        }
        Window w({}, Window::Settings::Kept);
        w.press("E");
        QCOMPARE(w.tab().canvas().toolId(), "select");
        w.press("R");
        QCOMPARE(w.tab().canvas().toolId(), "ellipse");
        w.expect([](QWidget& dialog) {
            QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::RestoreDefaults),
                              Qt::LeftButton);
            dialog.close();
        });
        w.press("Ctrl+Alt+K");
        w.press("R");
        QCOMPARE(w.tab().canvas().toolId(), "rectangle");
    }

    void shortcutsWorkOnARussianLayoutButTypingStaysTyping()
    {
        Window w;
        pressCyrillic(u'к', 27);
        QCOMPARE(w.tab().canvas().toolId(), "rectangle");
        w.canvas().drag({10, 10}, {90, 90});
        pressCyrillic(u'я', 52, Qt::ControlModifier);
        QVERIFY(w.objects().empty());
        w.control("Hex").setFocus();
        pressCyrillic(u'у', 26);
        QVERIFY(w.control<QLineEdit>("Hex").text().contains(u'у'));
        QCOMPARE(w.tab().canvas().toolId(), "rectangle");
    }

    void thePixelArtPresetDrawsHardPixels()
    {
        Window w;
        w.expect([&](QWidget& dialog) {
            QTest::keyClicks(&w.control("Presets", &dialog), "Pix");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        w.press("Ctrl+N");
        QCOMPARE(w.document().width, 64);
        QVERIFY(w.tab().canvas().shows(Canvas::Aid::PixelPreview));
        QCOMPARE(w.tab().canvas().zoom(), std::floor(w.tab().canvas().zoom()));
        w.press("L");
        w.canvas().drag({10.3, 10.2}, {29.8, 17.6});
        QCOMPARE(paintedArea(picture(w.document())), 20);
    }

    void theLayoutIsRememberedAndCanBeReset()
    {
        {
            Window w;
            w.press("Ctrl+Shift+L");
            QVERIFY(w.main().close());
        }
        Window w({}, Window::Settings::Kept);
        QVERIFY(w.main().findChild<QDockWidget*>("layers")->isHidden());
        w.run("window.reset-layout");
        QTRY_VERIFY(w.main().findChild<QTreeView*>() != nullptr && w.main().findChild<QTreeView*>()->isVisible());
    }

    void theStatusBarFollowsTheCanvas()
    {
        Window w;
        w.press("E");
        QVERIFY(w.tab().canvas().hint().startsWith(w.main().findChild<QLabel*>("hint")->text().left(12)));
        w.type("Zoom", "200");
        QCOMPARE(w.tab().canvas().zoom(), 2);
        w.canvas().hover({400.5, 310.5});
        QCOMPARE(w.main().findChild<QLabel*>("position")->text(), "400, 310 px");
    }

    void samplesOpenWholeAndWithNoFile()
    {
        Window w;
        for (const QFileInfo& sample : QDir(":/samples").entryInfoList()) {
            const workspace::DrawingTab* before = &w.tab();
            w.run("sample." + sample.baseName());
            QTRY_VERIFY_WITH_TIMEOUT(&w.tab() != before, 30'000);
            QVERIFY(w.session().filePath().isEmpty() && w.tab().warnings().isHidden() && !w.objects().empty());
        }
        QCOMPARE(w.tabCount(), 4U);
    }

    void iconsFollowTheTheme()
    {
        Window w;
        const auto ink = [] { return theme::icon("plus").pixmap(48).toImage().pixelColor(24, 24).lightness(); };
        w.run("theme.dark");
        QVERIFY(theme::chosenTheme() == theme::Theme::Dark && ink() > 200);
        w.run("theme.light");
        QVERIFY(ink() < 60);
    }
};

SPANDREL_SUITE(WindowHabitsTest)
#include "habits_test.moc"
