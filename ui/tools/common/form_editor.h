#pragma once

#include "core/edit/drawing/form_handles.h"
#include "ui/canvas/tool.h"

namespace spandrel::ui::tools::common {

/// The handles of the one selected shape, for the tools that offer them. It is not in the toolbox.
class FormEditor : public Tool {
    Q_DECLARE_TR_FUNCTIONS(FormEditor)

public:
    FormEditor(Canvas& canvas, std::vector<edit::drawing::FormHandle> offered)
        : Tool(canvas), m_offered(std::move(offered))
    {
    }

    /// Says which handle the next drag moves; false if none is there.
    bool aimAt(Point point);
    bool isAimed() const { return m_aim.has_value(); }

    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override { m_aim.reset(); }
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override { return Qt::PointingHandCursor; }

private:
    /// On the page.
    std::vector<edit::drawing::PlacedHandle> handles() const;
    double insetFor(const Located& place) const { return onPage(14) / place.toPage().largestScale(); }

    std::vector<edit::drawing::FormHandle> m_offered;
    std::optional<edit::drawing::PlacedHandle> m_aim;
};

} // namespace spandrel::ui::tools::common
