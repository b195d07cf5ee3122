#pragma once

#include "tests/support/suite.h"
#include "tests/ui/support/editor.h"
#include "ui/window/main_window.h"
#include "ui/workspace/workspace.h"

#include <QTemporaryDir>
#include <QTimer>
#include <deque>

namespace spandrel::testing {

using namespace ui;

/// The whole editor on the screen, worked with real events.
class Window {
public:
    enum class Settings : std::uint8_t { Fresh, Kept };
    using Reply = std::function<void(QWidget& dialog)>;

    explicit Window(const std::optional<Document>& document = {}, Settings settings = Settings::Fresh);

    window::MainWindow& main() { return *m_window; }
    workspace::DrawingTab& tab() { return m_window->workspace().current(); }
    Session& session() { return tab().session(); }
    const Document& document() { return session().settledDocument(); }
    CanvasDriver canvas() { return CanvasDriver(tab().canvas()); }
    std::vector<NodePtr> objects() { return canvas().objects(); }
    std::size_t tabCount() { return m_window->workspace().drawings().size(); }
    int undoSteps();
    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& bytes) const;

    /// Such as "Ctrl+S", to the widget that has the focus.
    void press(const QString& keys);
    void run(const QString& actionId);
    void open(const QString& path);
    void drawRectangle(const Rect& box = {10, 10, 50, 40});
    void showPanel(const QString& id);

    /// The visible control with the accessible name. Throws if there is none.
    template <typename Kind = QWidget> Kind& control(const QString& name, QWidget* within = nullptr)
    {
        for (Kind* candidate : (within ? within : m_window.get())->findChildren<Kind*>()) {
            if (candidate->accessibleName() == name && candidate->isVisible())
                return *candidate;
        }
        throw std::runtime_error("No control is called " + name.toStdString());
    }
    void click(const QString& name);
    /// Replaces a field's text and presses Enter.
    void type(const QString& name, const QString& text);
    /// Steps through a combo box with the arrow keys.
    void choose(const QString& name, const QString& choice);
    /// Drags across a widget, between shares of its size.
    static void drag(QWidget& widget, QPointF from, QPointF to);

    /// These queue what to do with the next dialogs. One that nothing was queued for is cancelled, and fails the test.
    void expect(Reply reply);
    void expectQuestion(const QString& button);
    void expectFileDialog(const QString& path);
    void allowOtherDialogs() { m_allowsDialogs = true; }
    bool allDialogsCame() const { return m_replies.empty(); }
    /// That of the last message box.
    const QString& question() const { return m_question; }

private:
    void answerDialog();

    QTemporaryDir m_folder;
    std::unique_ptr<window::MainWindow> m_window;
    std::deque<Reply> m_replies;
    QString m_question;
    bool m_allowsDialogs = false;
    QTimer m_watch;
};

QByteArray contentsOf(const QString& path);
/// Squares of 20 pixels in a row, in red, green, blue and so on round.
Document squares(int count);

} // namespace spandrel::testing
