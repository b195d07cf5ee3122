#include "core/io/native/native_format.h"
#include "tests/ui/support/scenery.h"
#include "ui/actions/menu_layout.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/tool.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QSettings>
#include <QSignalSpy>
#include <QTimer>
#include <QUndoStack>
#include <random>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;
using namespace spandrel::testing::scenery;

namespace {

/// Uses every registered tool, its options and every action of the editing menus, at random.
class Monkey {
public:
    explicit Monkey(unsigned seed) : m_random(seed)
    {
        const QStringList leftOut =
            actions::actionsOfMenu("file") + actions::actionsOfMenu("window") + actions::actionsOfMenu("help");
        for (actions::Action& action : actions::registeredActions())
            if (!leftOut.contains(action.id))
                m_actions.push_back(std::move(action));
        editor.canvas.snapping().enabled = true;
        editor.canvas.resize(200, 160);
        // An action that asks a question gets either answer.
        QObject::connect(&m_answerer, &QTimer::timeout, [this] {
            if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
                dialog->done(static_cast<int>(below(2)));
        });
        m_answerer.start(5);
    }

    void act()
    {
        const std::size_t roll = below(100);
        if (roll < 12)
            editor.canvas.setTool(allTools()[below(allTools().size())].id);
        else if (roll < 46)
            editor.dragThrough({spot(), spot(), spot()}, modifiers());
        else if (roll < 60)
            editor.click(spot(), modifiers());
        else if (roll < 64)
            editor.doubleClick(spot());
        else if (roll < 70)
            interruptedDrag();
        else if (roll < 77)
            pressKey();
        else if (roll < 81)
            touchOption();
        else if (roll < 85)
            below(2) == 0 ? editor.session.undo() : editor.session.redo();
        else
            runAction();
        QCoreApplication::processEvents();
    }

    Editor editor{documentOf({}, 96, 72)};

private:
    std::size_t below(std::size_t count) { return m_random() % count; }

    /// Half are on a node of the drawing, where the handles are.
    Point spot()
    {
        const std::vector<Located>& selected = editor.session.selected();
        if (!selected.empty() && below(2) == 0) {
            const Rect box = pageBounds(editor.session.document(), selected[below(selected.size())]);
            const Point corner = box.corners()[below(4)];
            if (editor.session.document().page().grown(50).contains(corner))
                return corner;
        }
        return {static_cast<double>(below(1000)) / 10 - 2, static_cast<double>(below(760)) / 10 - 2};
    }

    Qt::KeyboardModifiers modifiers()
    {
        constexpr std::array some{Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier};
        return below(3) == 0 ? some[below(some.size())] : Qt::NoModifier;
    }

    void interruptedDrag()
    {
        editor.press(spot());
        editor.move(spot());
        const std::size_t roll = below(4);
        if (roll == 0)
            pressKey();
        else if (roll == 1)
            editor.session.undo();
        else
            runAction();
        editor.move(spot());
        editor.release(spot());
    }

    void pressKey()
    {
        constexpr std::array keys{Qt::Key_Escape, Qt::Key_Return, Qt::Key_Delete, Qt::Key_Backspace, Qt::Key_Left,
                                  Qt::Key_Down,   Qt::Key_Insert, Qt::Key_A,      Qt::Key_G,         Qt::Key_Space};
        editor.key(keys[below(keys.size())], modifiers());
    }

    void touchOption()
    {
        const auto controls = editor.options.findChildren<QWidget*>();
        QWidget* control = controls[static_cast<qsizetype>(below(static_cast<std::size_t>(controls.size())))];
        if (!control->isEnabled())
            return;
        if (auto* number = qobject_cast<QDoubleSpinBox*>(control))
            number->stepBy(static_cast<int>(below(7)) - 3);
        else if (auto* choice = qobject_cast<QComboBox*>(control); choice != nullptr && choice->count() > 0)
            emit choice->activated(static_cast<int>(below(static_cast<std::size_t>(choice->count()))));
        else if (auto* button = qobject_cast<QAbstractButton*>(control);
                 button != nullptr && !button->inherits("spandrel::ui::widgets::ColorButton"))
            button->click();
    }

    void runAction()
    {
        const actions::ActionContext context{editor.session, editor.canvas, &editor.canvas};
        for (int attempt = 0; attempt < 10; ++attempt) {
            const actions::Action& action = m_actions[below(m_actions.size())];
            if (!action.enabled || action.enabled(context)) {
                editor.session.attempt([&] { action.run(context); });
                return;
            }
        }
    }

    std::mt19937 m_random;
    std::vector<actions::Action> m_actions;
    QTimer m_answerer;
};

} // namespace

class RandomEditingTest : public QObject {
    Q_OBJECT

private slots:
    void cleanupTestCase() { QSettings().clear(); }

    void historyAndFilesSurviveRandomEditing_data()
    {
        // Many short runs keep the drawings small. EDITING_RUNS=500 searches further.
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(16, qEnvironmentVariableIntValue("EDITING_RUNS")); ++seed)
            QTest::addRow("seed%d", seed) << seed;
    }

    void historyAndFilesSurviveRandomEditing()
    {
        QFETCH(int, seed);
        QSettings().clear();
        Monkey monkey(static_cast<unsigned>(seed));
        Session& session = monkey.editor.session;
        const Document first = session.document();
        const QSignalSpy faults(&session, &Session::faulted);
        for (int step = 0; step < 200; ++step) {
            monkey.act();
            QVERIFY2(faults.isEmpty(), qPrintable(faults.value(0).value(0).toString()));
            QVERIFY2(session.isGestureActive() || session.shown() == session.document(),
                     qPrintable(monkey.editor.canvas.toolId()));
        }
        monkey.editor.key(Qt::Key_Escape);
        monkey.editor.canvas.setTool("select");

        QUndoStack& history = session.undoStack();
        history.setIndex(history.count());
        const Document last = session.settledDocument();
        QVERIFY(history.count() > 0);
        history.setIndex(0);
        QVERIFY(session.settledDocument() == first);
        history.setIndex(history.count());
        QVERIFY(session.settledDocument() == last);

        KeySet keys;
        forEachNode(last, [&](const Located& place) { QVERIFY(keys.insert(place.node->key).second); });
        QCOMPARE(
            largestDifference(picture(io::native::readNative(io::native::writeNative(last)).document), picture(last)),
            0);
    }
};

SPANDREL_SUITE(RandomEditingTest)
#include "random_editing_test.moc"
