#include "ui/tools/common/color_probe.h"

#include "core/document/failure.h"
#include "core/document/qt_conversions.h"
#include "core/scene/render.h"
#include "ui/canvas/overlay.h"
#include "ui/session/styling.h"
#include "ui/theme/icon.h"

namespace spandrel::ui::tools::common {

ColorProbe::ColorProbe(Canvas& canvas)
    : m_canvas(canvas), m_cursor(theme::iconCursor(QStringLiteral("tool-eyedropper"), {3, 21}))
{
}

void ColorProbe::moveTo(Point point)
{
    Document document = m_canvas.session().document();
    Transform toPixel = Transform::translation({-std::floor(point.x), -std::floor(point.y)});
    if (!m_canvas.shows(Canvas::Aid::PixelPreview)) {
        document.rendering.antialias = raster::Antialias::None;
        toPixel = Transform::translation({0.5, 0.5}) * Transform::scaling(m_canvas.zoom(), m_canvas.zoom()) *
                  Transform::translation(-point);
    }
    m_point = point;
    m_color = fromQt(
        renderImage(document, {toPixel, {0, 0, 1, 1}}, raster::PixelLayout::Argb32, {.threads = 1}).pixelColor(0, 0));
}

void ColorProbe::giveTo(edit::PaintRole role) const
{
    if (m_color.alpha <= 0)
        throw Failure(tr("Nothing is painted there."));
    setPaint(m_canvas.session(), role, m_color);
    m_canvas.session().showMessage(
        (role == edit::PaintRole::Fill ? tr("The fill is now %1.") : tr("The stroke is now %1."))
            .arg(toQt(m_color).name()));
}

void ColorProbe::paint(Overlay& overlay) const
{
    if (m_color.alpha <= 0 || !m_canvas.viewport()->underMouse())
        return;
    overlay.swatch(m_point + m_canvas.orientation().toPage().map({2, 24}) / m_canvas.zoom(), m_color);
    overlay.label(m_point, toQt(m_color).name());
}

} // namespace spandrel::ui::tools::common
