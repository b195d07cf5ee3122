#include "ui/panels/layers/thumbnails.h"

#include "core/scene/render.h"

#include <QWidget>

namespace spandrel::ui::panels::layers {
namespace {

constexpr qsizetype mostThumbnails = 1000;
/// More than a tall panel shows. Rows that were scrolled past before their turn are forgotten.
constexpr std::size_t mostWanted = 80;
/// Lets a burst of edits or of scrolling pass.
constexpr int thumbnailPause = 60;

QImage thumbnailOf(const Document& document, const NodePtr& node, int side, const std::atomic<bool>& cancelled)
{
    const Rect box = evaluate(document, node)->bounds;
    const double scale = (side - 2) / std::max(box.width(), box.height());
    if (box.isEmpty() || !std::isfinite(scale) || scale <= 0)
        return {};
    const NodePtr shown = edited(node, [&](Node& copy) {
        copy.visible = true;
        // At its true width a thin line would fade to nothing.
        if (auto* shape = std::get_if<Shape>(&copy.content); shape != nullptr && !paints(shape->style.fill))
            shape->style.pen.width =
                std::max(shape->style.pen.width, side / 16.0 / scale / copy.transform.largestScale());
    });
    const Point shift = Point{side / 2.0, side / 2.0} - box.centre() * scale;
    const View view{{scale, 0, 0, scale, shift.x, shift.y}, {0, 0, side, side}};
    // A whole drawing in so few pixels is all edges, where this mode is much the quickest.
    const raster::RenderSettings settings{.antialias = raster::Antialias::Area, .gamma = {1}};
    try {
        return renderImage(displayList(evaluate(document, shown), settings, view).items, settings, view.area,
                           raster::PixelLayout::Argb32Premultiplied, {.threads = 1, .cancelled = &cancelled});
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace

Thumbnails::Thumbnails(QWidget& view) : m_view(view), m_cache(mostThumbnails)
{
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &Thumbnails::start);
}

QImage Thumbnails::of(const Document& document, const NodePtr& node, int side)
{
    const ItemPtr item = evaluate(document, node);
    const Picture* picture = m_cache.object(node->key);
    if (picture == nullptr || picture->item != item || picture->side != side) {
        std::erase_if(m_wanted, [&](const auto& wanted) { return wanted.node->key == node->key; });
        if (m_wanted.size() == mostWanted)
            m_wanted.erase(m_wanted.begin());
        m_wanted.push_back({document, node, item, side});
        if (!m_pause.isActive())
            m_pause.start(thumbnailPause);
    }
    return picture != nullptr ? picture->image : QImage();
}

void Thumbnails::start()
{
    if (m_job.isRunning() || m_wanted.empty())
        return;
    m_job.start([this, wanted = std::exchange(m_wanted, {})](const std::atomic<bool>* cancelled) {
        std::vector<Picture> pictures = wanted;
        for (Picture& picture : pictures) {
            if (!*cancelled)
                picture.image =
                    thumbnailOf(std::exchange(picture.document, {}), picture.node, picture.side, *cancelled);
        }
        return [this, pictures] { take(pictures); };
    });
}

void Thumbnails::take(const std::vector<Picture>& pictures)
{
    for (const Picture& picture : pictures)
        m_cache.insert(picture.node->key, new Picture(picture));
    // Painting asks again for whatever is still missing.
    m_wanted.clear();
    m_view.update();
}

} // namespace spandrel::ui::panels::layers
