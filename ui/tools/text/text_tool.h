#pragma once

#include "ui/canvas/tool.h"
#include "ui/tools/text/text_handles.h"
#include "ui/tools/text/text_target.h"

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
    void release(const Pointer& pointer) override;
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
    QCursor cursor() const override { return m_handle ? Qt::ArrowCursor : Qt::IBeamCursor; }
    void addOptions(OptionsBar& bar) override;
    Draws draws() const override { return Draws::Shapes; }
    bool takeColor(Color color) override;

    TextTarget target();

private:
    enum class Gesture : std::uint8_t { None, Selecting, DrawingBox, DraggingHandle };

    std::optional<Located> textAt(Point point) const;
    /// The shape that a new text would fill, or with `true` run along.
    std::optional<std::pair<Located, bool>> guideAt(Point point) const;
    TextHandles handlesOf(const Text& text) const;
    void startNewText(const Pointer& pointer);
    void startEditing(const Located& place);
    void stopEditing();
    void showCaret();

    void recolor(Color color);
    void addFontOptions(OptionsBar& bar);
    void addAlignmentOptions(OptionsBar& bar);

    /// Set while there is a caret.
    std::optional<TextEditor> m_editor;
    Gesture m_gesture = Gesture::None;
    /// Under the pointer, or being dragged.
    std::optional<TextHandles::Kind> m_handle;
    /// The text as the drag under way would leave it.
    std::optional<Text> m_dragged;
    Point m_boxCorner;
    std::optional<std::pair<Located, bool>> m_guideInView;
    bool m_overText = false;
    /// New texts start like this one, which has one run.
    Text m_pattern{.runs = {TextRun{}}, .rules = TextRules::Css};
    QTimer m_blink;
    bool m_caretShown = true;
};

} // namespace spandrel::ui::tools::text
