#pragma once

#include "ui/canvas/tool.h"
#include "ui/tools/text/text_editor.h"

#include <QTimer>

namespace spandrel::ui::tools::text {

class TextTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(TextTool)

public:
    explicit TextTool(Canvas& canvas);

    void activate() override;
    void deactivate() override { stopEditing(); }
    void hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override { m_selecting = false; }
    void doubleClick(const Pointer& pointer) override;
    bool isBusy() const override { return m_editor && m_editor->isComposing(); }
    void cancel() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void keyPress(const QKeyEvent& event) override;
    QVariant inputQuery(Qt::InputMethodQuery query) const override;
    void input(const QInputMethodEvent& event) override;
    void paintOverlay(Overlay& overlay) const override;
    bool showsSelection() const override { return !m_editor; }
    QString hint() const override;
    QCursor cursor() const override { return Qt::IBeamCursor; }
    void addOptions(OptionsBar& bar) override;
    Draws draws() const override { return Draws::Shapes; }
    bool takeColor(Color color) override;

private:
    std::optional<Located> textAt(Point point) const;
    void startEditing(const Located& place);
    void stopEditing();
    void showCaret();

    /// The run that the options bar shows, and the page pixels in one of its units.
    std::pair<const TextRun&, double> runOnShow() const;
    /// Changes the pattern for new texts, and what is being edited or else the selected texts.
    void format(const QString& label, const std::function<void(TextRun&, double scale)>& change, bool whole = false);
    void recolor(Color color);
    void addFontOptions(OptionsBar& bar);

    /// Set while there is a caret.
    std::optional<TextEditor> m_editor;
    bool m_selecting = false;
    bool m_overText = false;
    TextRun m_pattern;
    QTimer m_blink;
    bool m_caretShown = true;
};

} // namespace spandrel::ui::tools::text
