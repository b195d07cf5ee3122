#include "ui/canvas/frame/frame.h"

#include "core/document/qt_conversions.h"
#include "ui/canvas/frame/backdrop.h"

#include <QPainter>

namespace spandrel::ui::inline canvas::frame {

Frame::Frame(const Document& document, std::function<void()> changed, std::function<void(const QString&)> failed)
    : m_changed(std::move(changed)), m_layout(document),
      m_tiles(document,
              {[this](const Rect& area, const Transform& toPage) { invalidate(area, toPage); }, std::move(failed)})
{
}

void Frame::setDocument(const Document& document)
{
    if (const PageLayout old = std::exchange(m_layout, PageLayout(document)); old != m_layout)
        invalidate(m_options.camera.visibleArea());
    m_tiles.setDocument(document);
}

void Frame::setOptions(const Options& options)
{
    if (std::exchange(m_options, options) == options)
        return;
    const Camera& camera = options.camera;
    if (showsExportPixels())
        m_tiles.setView({}, camera.visibleArea());
    else
        m_tiles.setView({camera.deviceScale(), camera.orientation},
                        camera.deviceArea().toRect().moved(camera.corner()));
    invalidate(camera.visibleArea());
}

void Frame::invalidate(const Rect& area, const Transform& toPage)
{
    const Camera& camera = m_options.camera;
    m_stale +=
        toQt(PixelRect::covering((camera.pageToDevice() * toPage).mapBounds(area).grown(1), camera.deviceArea()));
    m_changed();
}

const QImage& Frame::image()
{
    constexpr double zoomWithPixelGrid = 6;
    const Camera& camera = m_options.camera;
    const QRect whole = toQt(camera.deviceArea());
    if (m_image.size() != whole.size()) {
        m_image = QImage(whole.size(), QImage::Format_RGB32);
        m_stale = whole;
    }
    if (m_stale.isEmpty() || m_image.isNull())
        return m_image;

    m_image.setDevicePixelRatio(1);
    QPainter painter(&m_image);
    // Upright, magnified pixels are rounded to device pixels from the edge of what is drawn, so all are drawn at once.
    const QRegion stale = showsExportPixels() && camera.orientation.isUpright() ? QRegion(whole) : m_stale;
    painter.setClipRegion(stale);
    std::vector<double> gridSteps;
    if (m_options.pixelPreview && camera.zoom >= zoomWithPixelGrid)
        gridSteps.push_back(1);
    if (const double step = shownGridStep(m_layout.gridSpacing, camera.zoom);
        m_options.grid && gridSteps != std::vector{step})
        gridSteps.push_back(step);
    paintDeskAndPages(painter, stale.boundingRect(), camera, m_layout.pages, m_options.palette,
                      gridSteps.empty() ? std::nullopt : std::optional(gridSteps.front()));
    m_tiles.paint(painter, camera, stale);
    for (const double step : gridSteps)
        for (const Page& page : m_layout.pages)
            paintGrid(painter, stale.boundingRect(), camera, page.box(), step, 60);
    if (m_options.dimsOutside)
        paintDimming(painter, stale.boundingRect(), camera, m_layout, m_options.palette);
    paintPageEdges(painter, stale.boundingRect(), camera, m_layout, m_options.palette);
    painter.end();
    m_image.setDevicePixelRatio(camera.pixelRatio);
    m_stale = {};
    return m_image;
}

} // namespace spandrel::ui::inline canvas::frame
