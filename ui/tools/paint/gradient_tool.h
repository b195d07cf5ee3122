#pragma once

#include "core/edit/drawing/gradient_editing.h"
#include "ui/canvas/tool.h"

namespace spandrel::ui::tools::paint {

class GradientTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(GradientTool)

public:
    explicit GradientTool(Canvas& canvas);

    void activate() override;
    void deactivate() override { m_active = false; }
    void hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void keyPress(const QKeyEvent& event) override;
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override { return m_part == Part::None ? Qt::CrossCursor : Qt::PointingHandCursor; }
    void addOptions(OptionsBar& bar) override;
    bool takeColor(Color color) override;

private:
    enum class State : std::uint8_t { Idle, Drawing, Adjusting };
    enum class Part : std::uint8_t { None, Start, End, Focus, Stop, Axis };

    /// Finds the selection's first gradient, and the leaves that share it.
    void reload();
    /// The session's current stop, within this gradient.
    std::size_t stop() const;
    /// Stops stand beside the axis or the rim, clear of the other handles.
    Point stopPoint(double offset) const;
    /// How far a point is from the line that the stops lie along.
    double distanceToStops(Point point) const;
    double draggedOffset(const Pointer& pointer) const;
    std::optional<Point> focusPoint() const;
    void draw(const Pointer& pointer);
    void adjust(const Pointer& pointer);
    Document withCurrentGradient() const;
    void change(const QString& label, const std::function<void(Gradient&)>& edit, const QString& mergeId = {});
    void removeStop();

    bool m_active = false;
    State m_state = State::Idle;
    Gradient::Kind m_kind = Gradient::Kind::Linear;
    /// The session's, as of the last reload().
    edit::PaintRole m_role = edit::PaintRole::Fill;

    std::optional<Gradient> m_gradient;
    KeySet m_leaves;

    Part m_part = Part::None;
    std::size_t m_aimedStop = 0;
    Gradient m_atPress;
    Point m_from;
};

} // namespace spandrel::ui::tools::paint
