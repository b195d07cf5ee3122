#include "ui/canvas/frame/tile_cache.h"

#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/document/qt_conversions.h"
#include "core/document/tree.h"
#include "core/scene/changed_areas.h"
#include "core/scene/render.h"
#include "ui/canvas/frame/resample.h"

#include <QPainter>
#include <QtConcurrentRun>

namespace spandrel::ui::inline canvas::frame {
namespace {

constexpr int tileSide = 256;
constexpr std::size_t keptLevels = 3;
/// New tiles come this many at a time, so that a slow drawing fills in by stages.
constexpr int newTilesInBatch = 30;
/// Hairlines and wide sample filters reach this many pixels past a node's bounds.
constexpr int damageMargin = 3;
constexpr PixelRect allPixels{-1'050'000'000, -1'050'000'000, 1'050'000'000, 1'050'000'000};

QRect tilePixels(std::pair<int, int> key) { return {key.second * tileSide, key.first * tileSide, tileSide, tileSide}; }

QRect pixelsCovering(const Rect& area) { return toQt(PixelRect::covering(area, allPixels)); }

int floorDivided(int value, int divisor) { return static_cast<int>(std::floor(static_cast<double>(value) / divisor)); }

QRect tilesCovering(const QRect& pixels)
{
    if (pixels.isEmpty())
        return {};
    return {QPoint(floorDivided(pixels.left(), tileSide), floorDivided(pixels.top(), tileSide)),
            QPoint(floorDivided(pixels.right(), tileSide), floorDivided(pixels.bottom(), tileSide))};
}

std::int64_t pixelCount(const QRect& area) { return std::int64_t{area.width()} * area.height(); }

/// An object in two areas is stroked and flattened twice, so neighbours are rendered as one where little is wasted.
std::vector<QRect> mergedAreas(std::vector<QRect> areas)
{
    for (std::size_t before = 0; before != areas.size();) {
        before = areas.size();
        std::vector<QRect> merged;
        for (const QRect& area : areas) {
            const auto partner = std::ranges::find_if(merged, [&](const QRect& other) {
                return 8 * pixelCount(area | other) <= 9 * (pixelCount(area) + pixelCount(other));
            });
            if (partner == merged.end())
                merged.push_back(area);
            else
                *partner |= area;
        }
        areas = std::move(merged);
    }
    return areas;
}

/// Far out, the origin moves near to the area. All of a page at its own size keeps the export's coordinates.
View viewOfPixels(const QRect& area, const Transform& fromPage)
{
    constexpr int step = 1 << 20;
    const QPoint origin(area.left() / step * step, area.top() / step * step);
    return {Transform::translation(-fromQt(QPointF(origin))) * fromPage, fromQt(area.translated(-origin))};
}

QRect roundedToPixels(const Rect& box)
{
    const auto whole = [](double value) { return static_cast<int>(std::lround(std::clamp(value, -1e8, 1e8))); };
    return toQt(PixelRect{whole(box.left), whole(box.top), whole(box.right), whole(box.bottom)});
}

} // namespace

struct TileCache::Batch {
    std::vector<QRect> areas;
    std::vector<QImage> images;
    QString error;
    std::atomic<bool> cancelled = false;
};

TileCache::TileCache(Document document, Listener listener)
    : m_document(std::move(document)), m_listener(std::move(listener)), m_levels(1)
{
    QObject::connect(&m_watcher, &QFutureWatcherBase::finished, &m_watcher, [this] {
        if (m_batch && m_watcher.future().isFinished())
            landBatch();
    });
}

TileCache::~TileCache() { abandonBatch(); }

void TileCache::setDocument(const Document& document)
{
    const Document old = std::exchange(m_document, document);
    const bool movesBackground = document.background.alpha > 0 && outlineOfPages(old) != outlineOfPages(document);
    if (movesBackground || old.background != document.background || old.rendering != document.rendering) {
        abandonBatch();
        damage(Rect::between({}, {}).grown(1e30));
    } else {
        const std::vector<Rect> areas = changedAreas(old, document);
        // Each area is tried against every tile, so very many go in a few dozen bundles.
        const std::size_t bundle = areas.size() / 64 + 1;
        Rect box;
        for (std::size_t i = 0; i < areas.size(); ++i) {
            box = box.united(areas[i]);
            if ((i + 1) % bundle == 0 || i + 1 == areas.size())
                damage(std::exchange(box, {}));
        }
    }
    startBatch();
}

void TileCache::damage(const Rect& pageArea)
{
    for (Level& level : m_levels) {
        const QRect pixels = pixelsCovering(level.projection.fromPage().mapBounds(pageArea).grown(damageMargin));
        for (auto& [key, tile] : level.tiles)
            tile.damage |= pixels & tilePixels(key);
    }
}

void TileCache::setView(const Projection& projection, const Rect& area)
{
    if (projection != m_levels.front().projection) {
        abandonBatch();
        forgetFarTiles(0);
        std::erase_if(m_levels.front().tiles, [](const auto& entry) { return entry.second.image.isNull(); });
        m_levels.remove_if([](const Level& level) { return level.tiles.empty(); });
        const auto known = std::ranges::find(m_levels, projection, &Level::projection);
        if (known != m_levels.end())
            m_levels.splice(m_levels.begin(), m_levels, known);
        else
            m_levels.push_front({projection});
        // The coarsest level stays, because it covers the most.
        if (m_levels.size() > keptLevels)
            m_levels.erase(std::ranges::max_element(std::next(m_levels.begin(), 2), m_levels.end(), {},
                                                    [](const Level& level) { return level.projection.scale; }));
    }
    m_wanted = tilesCovering(pixelsCovering(area));
    forgetFarTiles(2);
    startBatch();
}

void TileCache::forgetFarTiles(int margin)
{
    const QRect kept = m_wanted.adjusted(-margin, -margin, margin, margin);
    std::erase_if(m_levels.front().tiles,
                  [&](const auto& entry) { return !kept.contains(entry.first.second, entry.first.first); });
}

std::vector<QRect> TileCache::takeWork()
{
    std::vector<QRect> areas;
    int newTiles = 0;
    for (int row = m_wanted.top(); row <= m_wanted.bottom(); ++row) {
        const bool takesNew = newTiles < newTilesInBatch;
        for (int column = m_wanted.left(); column <= m_wanted.right(); ++column) {
            Tile& tile = m_levels.front().tiles[{row, column}];
            if (tile.image.isNull() && takesNew) {
                ++newTiles;
                tile.damage = {};
                areas.push_back(tilePixels({row, column}));
            } else if (!tile.image.isNull() && !tile.damage.isEmpty()) {
                areas.push_back(std::exchange(tile.damage, {}));
            }
        }
    }
    return areas;
}

void TileCache::startBatch()
{
    if (m_batch)
        return;
    std::vector<QRect> areas = mergedAreas(takeWork());
    if (areas.empty())
        return;
    m_batch = std::make_shared<Batch>();
    m_batch->areas = std::move(areas);
    const Transform fromPage = m_levels.front().projection.fromPage();
    m_watcher.setFuture(QtConcurrent::run([batch = m_batch, document = m_document, fromPage] {
        for (const QRect& area : batch->areas) {
            QImage& image = batch->images.emplace_back();
            // Waking other threads costs more than a small area does.
            const int threads = pixelCount(area) < tileSide * tileSide / 4 ? 1 : 0;
            try {
                if (!batch->cancelled)
                    image =
                        renderImage(document, viewOfPixels(area, fromPage), raster::PixelLayout::Argb32Premultiplied,
                                    {.threads = threads, .cancelled = &batch->cancelled});
            } catch (const std::exception& error) {
                batch->error = messageOf(error);
            }
        }
    }));
}

void TileCache::abandonBatch()
{
    const auto batch = std::exchange(m_batch, nullptr);
    if (!batch)
        return;
    batch->cancelled = true;
    for (const QRect& area : batch->areas)
        for (auto& [key, tile] : m_levels.front().tiles)
            tile.damage |= area & tilePixels(key);
}

void TileCache::landBatch()
{
    const auto batch = std::exchange(m_batch, nullptr);
    Level& level = m_levels.front();
    for (std::size_t i = 0; i < batch->areas.size(); ++i) {
        const QRect& area = batch->areas[i];
        for (auto& [key, tile] : level.tiles) {
            const QRect pixels = tilePixels(key);
            if (tile.image.isNull() && area.contains(pixels))
                tile.image = QImage(tileSide, tileSide, QImage::Format_ARGB32_Premultiplied);
            if (tile.image.isNull() || !area.intersects(pixels))
                continue;
            QPainter painter(&tile.image);
            painter.setCompositionMode(QPainter::CompositionMode_Source);
            if (batch->images[i].isNull())
                painter.fillRect(area.translated(-pixels.topLeft()), Qt::transparent);
            else
                painter.drawImage(area.topLeft() - pixels.topLeft(), batch->images[i]);
        }
        m_renderedPixels += pixelCount(area);
        m_listener.updated(fromQt(area).toRect(), level.projection.toPage());
    }
    startBatch();
    if (!batch->error.isEmpty())
        m_listener.failed(batch->error);
}

void TileCache::finish()
{
    while (m_batch) {
        m_watcher.waitForFinished();
        landBatch();
    }
}

bool TileCache::hasAllInView() const
{
    const auto rendered = std::ranges::count_if(m_levels.front().tiles, [&](const auto& entry) {
        return !entry.second.image.isNull() && m_wanted.contains(entry.first.second, entry.first.first);
    });
    return rendered == pixelCount(m_wanted);
}

QImage TileCache::resampled(std::list<Level>::const_iterator first, const Camera& camera, const QRect& area) const
{
    QImage image(area.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    for (auto level = hasAllInView() ? std::next(first) : m_levels.end(); level != first;) {
        --level;
        const Transform toDevice = camera.pageToDevice() * level->projection.toPage();
        for (const auto& [key, tile] : level->tiles)
            if (!tile.image.isNull())
                copyNearest(tile.image, tilePixels(key).topLeft(), toDevice, image, area.topLeft());
    }
    return image;
}

void TileCache::paint(QPainter& painter, const Camera& camera, QRegion region) const
{
    painter.save();
    for (auto level = m_levels.begin(); level != m_levels.end() && !region.isEmpty(); ++level) {
        painter.setClipRegion(region);
        if (level->projection.orientation != camera.orientation) {
            painter.drawImage(region.boundingRect().topLeft(), resampled(level, camera, region.boundingRect()));
            break;
        }
        const double magnified = camera.deviceScale() / level->projection.scale;
        const Transform toDevice{magnified, 0, 0, magnified, -camera.corner().x, -camera.corner().y};
        const Rect seen = toDevice.inverted().value_or(Transform{}).mapBounds(fromQt(region.boundingRect()).toRect());
        painter.setRenderHint(QPainter::SmoothPixmapTransform, level != m_levels.begin());
        for (const auto& [key, tile] : level->tiles) {
            const PixelRect part = PixelRect::covering(seen, fromQt(tilePixels(key)));
            if (tile.image.isNull() || part.isEmpty())
                continue;
            const QRect target = roundedToPixels(toDevice.mapBounds(part.toRect()));
            painter.drawImage(target, tile.image, toQt(part).translated(-tilePixels(key).topLeft()));
            region -= target;
        }
    }
    painter.restore();
}

} // namespace spandrel::ui::inline canvas::frame
