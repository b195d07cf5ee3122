#include "tests/ui/window/window_fixture.h"

#include "core/io/file_access.h"
#include "ui/actions/action_set.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/files/opener.h"
#include "ui/files/recovery.h"
#include "ui/panels/panel.h"
#include "ui/widgets/plain_text.h"

#include <QtWidgets>

namespace spandrel::testing {

using namespace ui;

Window::Window(const std::optional<Document>& document, Settings settings)
{
    if (settings == Settings::Fresh) {
        QSettings().clear();
        QDir(files::Recovery::folder()).removeRecursively();
    }
    m_window = std::make_unique<window::MainWindow>();
    if (document)
        m_window->workspace().add(*document);
    m_window->showNormal();
    m_window->resize(1366, 740);
    if (!QTest::qWaitForWindowActive(m_window.get()))
        throw std::runtime_error("The window did not come up");
    QCoreApplication::processEvents();
    QObject::connect(
        &m_watch, &QTimer::timeout, m_window.get(), [this] { answerDialog(); }, Qt::QueuedConnection);
    m_watch.start(5);
}

int Window::undoSteps() { return session().undoStack().index(); }

QString Window::write(const QString& name, const QByteArray& bytes) const
{
    io::writeAtomically(path(name), [&](QIODevice& file) { io::writeBytes(file, bytes); });
    return path(name);
}

void Window::press(const QString& keys)
{
    m_window->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
    const QKeyCombination stroke = QKeySequence(keys)[0];
    QTest::keyClick(m_window->windowHandle(), stroke.key(), stroke.keyboardModifiers());
}

void Window::run(const QString& actionId)
{
    QAction* action = m_window->actionSet().find(actionId);
    QVERIFY2(action != nullptr && action->isEnabled(), qPrintable(actionId));
    action->trigger();
}

void Window::open(const QString& path)
{
    m_window->opener().open({path});
    QVERIFY(QTest::qWaitFor([this] { return !m_window->opener().isBusy(); }, 30'000));
}

void Window::drawRectangle(const Rect& box)
{
    press("R");
    canvas().drag(box.topLeft(), box.bottomRight());
}

void Window::showPanel(const QString& id)
{
    panels::showPanel(m_window.get(), id);
    QCoreApplication::processEvents();
}

void Window::click(const QString& name)
{
    auto& button = control<QAbstractButton>(name);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
}

void Window::type(const QString& name, const QString& text)
{
    QWidget* field = &control(name);
    if (qobject_cast<QSlider*>(field) != nullptr)
        field = &control<QAbstractSpinBox>(name);
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

void Window::choose(const QString& name, const QString& choice)
{
    auto& box = control<QComboBox>(name);
    const int wanted = box.findText(choice);
    QVERIFY2(wanted >= 0, qPrintable(choice));
    for (int step = 0; step < box.count() && box.currentIndex() != wanted; ++step)
        QTest::keyClick(&box, wanted > box.currentIndex() ? Qt::Key_Down : Qt::Key_Up);
    QCOMPARE(box.currentIndex(), wanted);
}

void Window::drag(QWidget& widget, QPointF from, QPointF to)
{
    const auto at = [&](double t) {
        const QPointF share = from + (to - from) * t;
        return QPointF(share.x() * (widget.width() - 1), share.y() * (widget.height() - 1));
    };
    QTest::mousePress(&widget, Qt::LeftButton, {}, at(0).toPoint());
    for (const double t : {0.3, 0.6, 1.0}) {
        QMouseEvent move(QEvent::MouseMove, at(t), widget.mapToGlobal(at(t)), Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&widget, &move);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, at(1).toPoint());
}

void Window::expect(Reply reply) { m_replies.push_back(std::move(reply)); }

void Window::expectQuestion(const QString& button)
{
    expect([button](QWidget& dialog) {
        for (QPushButton* candidate : dialog.findChildren<QPushButton*>()) {
            if (widgets::bareText(candidate->text()) == button)
                return QTest::mouseClick(candidate, Qt::LeftButton);
        }
        dialog.close();
        QFAIL(qPrintable("No button says " + button));
    });
}

void Window::expectFileDialog(const QString& path)
{
    expect([path](QWidget& dialog) {
        auto* field = dialog.findChild<QLineEdit*>("fileNameEdit");
        QVERIFY(field != nullptr);
        field->setText(path);
        QTest::keyClick(field, Qt::Key_Return);
    });
}

void Window::answerDialog()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->property("answering").toBool())
        return;
    // On a slow machine a progress bar comes up, and goes, by itself. One in a preview waits for an answer.
    const bool isPreview = dynamic_cast<dialogs::PreviewDialog*>(dialog) != nullptr;
    if (const auto* bar = dialog->findChild<QProgressBar*>(); bar != nullptr && bar->isVisible() && !isPreview)
        return;
    if (const auto* box = qobject_cast<QMessageBox*>(dialog))
        m_question = box->text();
    if (m_replies.empty()) {
        dialog->reject();
        QVERIFY2(m_allowsDialogs, qPrintable("Unexpected dialog: " + dialog->windowTitle() + ' ' + m_question));
        return;
    }
    const Reply reply = m_replies.front();
    m_replies.pop_front();
    dialog->setProperty("answering", true);
    reply(*dialog);
    dialog->setProperty("answering", false);
}

QByteArray contentsOf(const QString& path) { return io::readWholeFile(path); }

Document squares(int count)
{
    const std::array<Color, 3> colors{{{255, 0, 0}, {0, 255, 0}, {0, 0, 255}}};
    std::vector<NodePtr> nodes;
    nodes.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) {
        nodes.push_back(filled(Path::rectangle(Rect::fromSize(10 + 30 * i, 10 + i, 20, 20)),
                               colors.at(static_cast<std::size_t>(i % 3))));
    }
    return documentOf(nodes, 200, 200);
}

} // namespace spandrel::testing
