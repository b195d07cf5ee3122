#pragma once

#include "core/edit/drawing/node_editing.h"
#include "ui/canvas/tool.h"
#include "ui/tools/common/marquee.h"

namespace spandrel::ui::tools::paths {

/// Edits the nodes of all selected shapes at once.
class NodeTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(NodeTool)

public:
    explicit NodeTool(Canvas& canvas);

    void activate() override;
    void deactivate() override;
    void hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void cancel() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void keyPress(const QKeyEvent& event) override;
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override;
    void addOptions(OptionsBar& bar) override;

private:
    enum class State : std::uint8_t { Idle, Pressed, Dragging, Banding };

    /// Reads the selected shapes again. Nodes stay selected in those that have as many as before.
    void reload();
    void selectAll(bool selected);
    void selectPart(const edit::drawing::PathPart& part, bool selected);
    bool isSelected(const edit::drawing::PathPart& part) const;
    void dragPart(const Pointer& pointer);
    Point snappedNode(Point point, const Pointer& pointer) const;
    void click(const Pointer& pointer);
    void finishBand(const Pointer& pointer);
    void apply(const QString& label, const std::function<void(edit::drawing::Contours&)>& change,
               const QString& mergeId = {});

    bool m_active = false;
    State m_state = State::Idle;
    KeySet m_owners;
    edit::drawing::Contours m_contours;
    /// During a drag: the contours as it began.
    edit::drawing::Contours m_start;
    std::optional<edit::drawing::PathPart> m_part;
    bool m_partWasSelected = false;
    common::Marquee m_marquee;
};

} // namespace spandrel::ui::tools::paths
