#include "ui/panels/rendering/sample_view.h"

#include "core/document/pages.h"
#include "core/scene/leaves.h"
#include "core/scene/render.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/rendering/choices.h"
#include "ui/session/session.h"

#include <QMouseEvent>
#include <QPainter>

namespace spandrel::ui::panels::rendering {
namespace {

constexpr int magnification = 7;
constexpr int sampleRows = 11;
constexpr int sampleGap = 8;

/// How much the pixels round a point differ from their neighbours.
int contrastAt(Document document, Point point)
{
    constexpr int reach = 4;
    // Always in one mode, so that the sample stays put while the user tries the others.
    document.rendering = {.antialias = raster::Antialias::Area};
    const QImage patch = renderImage(document, {Transform::translation(-point), {-reach, -reach, reach, reach}});
    const auto lightness = [&](int x, int y) {
        const QRgb pixel = qPremultiply(patch.pixel(x, y));
        return qGray(pixel) + 255 - qAlpha(pixel);
    };
    int across = 0;
    int down = 0;
    for (int y = 1; y < patch.height(); ++y) {
        for (int x = 1; x < patch.width(); ++x) {
            across += std::abs(lightness(x, y) - lightness(x - 1, y));
            down += std::abs(lightness(x, y) - lightness(x, y - 1));
        }
    }
    // An upright or level edge has little to show, and differs along only one axis.
    return 4 * std::min(across, down) + std::max(across, down);
}

/// Of the edges nearest the middle of `area`, a point on the one where antialiasing shows best.
Point edgeToShow(const Document& document, const Rect& area)
{
    constexpr std::size_t mostTried = 24;
    std::vector<Point> points;
    forEachLeafIn(document, area, [&](const PlacedItem& leaf) {
        for (const Shape& shape : leaf.item->shapes()) {
            for (const Subpath& subpath : shape.path.subpaths()) {
                for (const Segment& segment : subpath.segments) {
                    if (const Point point = leaf.toPage().map(segment.curve.at(0.4)); area.contains(point))
                        points.push_back(point);
                }
            }
        }
    });
    const auto tried = points.begin() + static_cast<std::ptrdiff_t>(std::min(points.size(), mostTried));
    std::ranges::partial_sort(points, tried, {}, [&](Point point) { return distance(point, area.centre()); });
    std::pair best(0, area.centre());
    for (auto point = points.begin(); point != tried; ++point) {
        if (const int contrast = contrastAt(document, *point); contrast > best.first)
            best = {contrast, *point};
    }
    return best.second;
}

/// For a page with nothing on it: two triangles that share an edge, and a ring.
Document standIn()
{
    const Color ink{0x24, 0x40, 0x6b};
    const std::array objects{
        makeShape(Path::polygon(Ring{{0, 2}, {11, 0}, {4, 12}}), {.fill = ink}),
        makeShape(Path::polygon(Ring{{11, 0}, {10, 11}, {4, 12}}), {.fill = ink}),
        makeShape(Path::ellipse({13, 6}, {4.2, 4.2}), {.fill = NoPaint{}, .stroke = Color{0xe0, 0x52, 0x3f}})};
    return {
        .width = 18, .height = 12, .background = Color::white(), .root = makeGroup(std::array{makeLayer({}, objects)})};
}

} // namespace

SampleView::SampleView(Canvas& canvas) : m_canvas(canvas), m_after(canvas.session().document().rendering)
{
    // Until something is changed, the comparison is with what other programs show.
    m_before = {.antialias = raster::Antialias::Area, .gamma = {1}};
    setAccessibleName(tr("Before and after"));
    setToolTip(tr("The drawing's own pixels, near the selection or the middle of the view. Drag to look around."));
    setCursor(Qt::OpenHandCursor);
    setFixedHeight(sampleRows * magnification + fontMetrics().height() + 4);
    connect(&canvas.session(), &Session::documentChanged, this, &SampleView::follow);
    connect(&canvas, &Canvas::viewChanged, this, &SampleView::request);
    connect(&canvas.session(), &Session::selectionChanged, this, [this] {
        m_shift = {};
        request();
    });
}

void SampleView::follow()
{
    if (const raster::RenderSettings& now = m_canvas.session().document().rendering; now != m_after)
        m_before = std::exchange(m_after, now);
    request();
}

QSize SampleView::sampleSize() const { return {std::max((width() - sampleGap) / 2 / magnification, 1), sampleRows}; }

void SampleView::request()
{
    if (!isVisible())
        return;
    const Session& session = m_canvas.session();
    const bool blank = evaluate(session.document())->bounds.isEmpty();
    const Document document = blank ? standIn() : session.document();
    const Rect wanted =
        session.selected().empty() ? m_canvas.visibleArea() : pageBounds(session.document(), session.selected().back());
    const Rect page = pageUnder(document, wanted).box();
    const Rect area = wanted.intersects(page) ? wanted.intersected(page) : page;
    m_job.queue([this, document, page, area, blank, settings = std::array{m_before, m_after}, size = sampleSize(),
                 shift = m_shift](const std::atomic<bool>*) {
        std::array<QImage, 2> samples;
        try {
            const Point centre = blank ? page.centre() : edgeToShow(document, area);
            const int left = static_cast<int>(centre.x) - size.width() / 2 + shift.x();
            const int top = static_cast<int>(centre.y) - size.height() / 2 + shift.y();
            for (std::size_t i = 0; i < samples.size(); ++i) {
                Document variant = document;
                variant.rendering = settings[i];
                samples[i] = renderImage(variant, {{}, {left, top, left + size.width(), top + size.height()}});
            }
        } catch (const std::exception&) {
            // The canvas meets the same limit and reports it; here the samples stay blank.
            samples = {};
        }
        return [this, samples] {
            m_samples = samples;
            update();
        };
    });
}

void SampleView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QSize size = sampleSize() * magnification;
    const std::array captions{tr("Before: %1").arg(differenceOf(m_before, m_after)),
                              tr("Now: %1").arg(differenceOf(m_after, m_before))};
    for (std::size_t i = 0; i < m_samples.size(); ++i) {
        const QRect box({i == 0 ? 0 : width() - size.width(), 0}, size);
        painter.fillRect(box, Qt::white);
        painter.drawImage(box, m_samples[i]);
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5));
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(QRect(box.left(), box.bottom(), box.width(), height() - box.bottom()), Qt::AlignCenter,
                         fontMetrics().elidedText(captions[i], Qt::ElideRight, box.width()));
    }
}

void SampleView::resizeEvent(QResizeEvent* /*event*/) { request(); }

void SampleView::showEvent(QShowEvent* /*event*/) { request(); }

void SampleView::mousePressEvent(QMouseEvent* event) { m_grip = event->pos() + m_shift * magnification; }

void SampleView::mouseMoveEvent(QMouseEvent* event)
{
    m_shift = (m_grip - event->pos()) / magnification;
    request();
}

} // namespace spandrel::ui::panels::rendering
