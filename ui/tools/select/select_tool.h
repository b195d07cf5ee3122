#pragma once

#include "ui/canvas/guide_tool.h"
#include "ui/canvas/symmetry_centre_tool.h"
#include "ui/tools/common/form_editor.h"
#include "ui/tools/common/marquee.h"
#include "ui/tools/select/box_handles.h"
#include "ui/tools/select/object_mover.h"
#include "ui/tools/select/pivot_tool.h"
#include "ui/tools/select/selection_geometry.h"

namespace spandrel::ui::tools::select {

class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    explicit SelectTool(Canvas& canvas);

    void hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void cancel() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void keyPress(const QKeyEvent& event) override;
    void paintOverlay(Overlay& overlay) const override;
    bool showsSelection() const override { return !m_mover; }
    QString hint() const override;
    QCursor cursor() const override;
    void addOptions(OptionsBar& bar) override;

private:
    /// Pressed has not yet become a click or a drag. Delegated means that m_helper has the gesture.
    enum class State : std::uint8_t { Idle, Pressed, Moving, Sizing, Turning, Banding, Delegated };

    /// Empty for a lone line, which has its ends for handles, and for what is locked.
    std::optional<BoxHandles> handles() const;
    /// Works out what a press here would take hold of.
    void aim(Point point);
    void startDrag(const Pointer& pointer);
    void size(const Pointer& pointer);
    void turn(const Pointer& pointer);
    void click(const Pointer& pointer);
    void open(const Located& object, std::optional<Point> at);

    State m_state = State::Idle;
    SelectionGeometry m_geometry;
    common::FormEditor m_form;
    GuideTool m_guides;
    SymmetryCentreTool m_centre;
    PivotTool m_pivot;
    QCursor m_turnCursor;
    bool m_lasso = false;

    Tool* m_helper = nullptr;
    std::optional<BoxHandles::Grip> m_grip;
    std::optional<Located> m_object;

    KeySet m_selectionAtPress;
    edit::drawing::SelectionBox m_boxAtPress;
    Point m_pivotAtPress;
    Arranging::Step m_step;
    std::optional<ObjectMover> m_mover;
    common::Marquee m_marquee;
    Point m_pointer;
    QString m_measure;
};

} // namespace spandrel::ui::tools::select
