#include "core/explain/subject.h"

#include "core/clip/window.h"
#include "core/document/names.h"
#include "core/document/pages.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/hit_test.h"
#include "core/explain/runners.h"
#include "core/geometry/inside.h"
#include "core/raster/pixel/pixel_ellipse.h"
#include "core/scene/render.h"

namespace spandrel::explain {
namespace {

using Family = AlgorithmFamily;

/// An image has no outline but its frame.
Path inspectedOutline(const Item& item, const Transform& toPage)
{
    return item.image() != nullptr ? edit::outlineOnPage(item, toPage) : edit::clipping::outlinesOf(item, toPage);
}

/// What it covers. The outlines of several shapes, filled as one, would cancel where they overlap.
Path inspectedArea(const Item& item, const Transform& toPage)
{
    if (item.shape() != nullptr || item.image() != nullptr)
        return inspectedOutline(item, toPage);
    return overlay::combine(std::array{edit::clipping::regionOf(item, toPage)}, overlay::BooleanOp::Union);
}

/// Without a last corner that repeats the first.
std::vector<Ring> polygonsOn(const Path& path, const Transform& toGrid)
{
    std::vector<Ring> rings = flatten(path, 0.1, toGrid).rings();
    for (Ring& ring : rings)
        if (ring.size() > 1 && ring.front() == ring.back())
            ring.pop_back();
    return rings;
}

} // namespace

Transform pageToGrid(int cellSize) { return {1.0 / cellSize, 0, 0, 1.0 / cellSize, -0.5, -0.5}; }

InspectionSubject::InspectionSubject(Document document, const std::vector<Located>& selected)
    : m_document(std::move(document)), m_object(selected.back())
{
    if (!m_object.node->clips.empty()) {
        const NodePtr& region = m_object.node->clips.back().region;
        m_window = inspectedArea(*evaluate(m_document, region), m_object.toPage() * region->transform);
    } else if (selected.size() == 2) {
        m_window = inspectedArea(*evaluate(m_document, m_object.node), m_object.toPage());
        m_object = selected.front();
    }
    m_outline = inspectedOutline(*evaluate(m_document, m_object.node), m_object.toPage());

    const Shape* shape = m_object.node->shape();
    if (shape == nullptr)
        return;
    if (const auto* form = std::get_if<EllipseForm>(&shape->form); form != nullptr && !m_object.node->perspective)
        m_ellipse = raster::pixel::uprightEllipse(
            {.path = &shape->path, .transform = m_object.toPage(), .isEllipse = form->isWhole()});
    if (const auto* live = std::get_if<LiveFill>(&shape->form))
        m_bucket = {m_object.toPage().map(live->seed), live->options};
    if (const auto* pixels = std::get_if<PixelFill>(&shape->form))
        m_bucket = {m_object.toPage().map(pixels->seed), pixels->options};
}

bool InspectionSubject::suits(const Algorithm& algorithm) const
{
    const bool hasArea = m_outline.points().size() > 2;
    switch (algorithm.family) {
    case Family::Line: return m_outline.points().size() > 1;
    case Family::Circle:
        return m_ellipse &&
               (algorithm.points == PointsRole::BoxCorners || std::abs(m_ellipse->width() - m_ellipse->height()) < 0.5);
    case Family::Polygon:
        if (algorithm.points == PointsRole::Triangle)
            return m_object.node->perspective || (!m_outline.hasCurves() && m_outline.anchors().size() == 3 &&
                                                  std::ranges::count(m_outline.verbs(), Path::Verb::Move) == 1);
        return hasArea;
    case Family::Perspective: return m_object.node->perspective != nullptr;
    case Family::Inside: return hasArea;
    case Family::Fill: return m_bucket.has_value();
    case Family::LineClip: return !m_window.isEmpty();
    case Family::PolygonClip: return !m_window.isEmpty() && hasArea;
    case Family::Intensity: break;
    }
    return true;
}

const Algorithm& InspectionSubject::usualAlgorithm() const
{
    const scan::AlgorithmChoice& choice = m_document.rendering.algorithms;
    const Shape* shape = m_object.node->shape();
    const bool filled = shape == nullptr || paints(shape->style.fill);
    const std::vector<Ring> window = polygonsOn(m_window, {});
    const bool convex = window.size() == 1 && isConvex(window.front());

    QStringList names;
    if (filled || !convex)
        names << (convex ? "clip-sutherland-hodgman" : "clip-greiner-hormann");
    if (convex)
        names << (clip::asRectangle(window.front()) ? "clip-liang-barsky" : "clip-cyrus-beck");
    names << "fill-span"
          << "perspective";
    if (!m_ellipse || !isPixelExact() || raster::pixel::ellipseBox(*m_ellipse).width() % 2 == 1)
        names << "circle-" + nameOf(choice.circle);
    names << "ellipse-midpoint";
    if (shape != nullptr && std::holds_alternative<VertexColorsPtr>(filled ? shape->style.fill : shape->style.stroke))
        names << (filled ? "triangle-" + nameOf(choice.triangle) : "line-parametric");
    if (filled)
        names << "polygon-" + nameOf(choice.polygon);
    names << "line-" + nameOf(choice.line);
    for (const QString& name : names)
        if (suits(*findAlgorithm(name)))
            return *findAlgorithm(name);
    return *findAlgorithm("intensity-levels");
}

int InspectionSubject::coarseCellSize() const
{
    constexpr double cellsAcross = 40;
    constexpr double cellsDown = 24;
    const Rect box = m_outline.bounds().united(m_window.bounds());
    const double size = std::ceil(std::max(box.width() / cellsAcross, box.height() / cellsDown));
    return size > 1 ? static_cast<int>(std::min(size, 1e9)) : 1;
}

bool InspectionSubject::isPixelExact() const
{
    return m_document.rendering.antialias == raster::Antialias::None || !m_object.node->antialias;
}

std::vector<Ring> InspectionSubject::lines(const Transform& toGrid, bool onPixels) const
{
    const Polylines chords = flatten(m_outline, 0.25, toGrid);
    std::vector<Ring> all = chords.rings();
    for (std::size_t i = 0; i < all.size(); ++i) {
        Ring& line = all[i];
        if (chords.isClosed(i))
            line.push_back(line.front());
        if (onPixels)
            std::ranges::transform(line, line.begin(), [](Point p) { return scan::pointOf(scan::nearestPixel(p)); });
        line.erase(std::unique(line.begin(), line.end()), line.end());
        if (line.size() == 1)
            line.push_back(line.front());
    }
    return all;
}

void InspectionSubject::readStyle(AlgorithmInput& input, int cellSize) const
{
    const Shape* shape = m_object.node->shape();
    if (shape == nullptr)
        return;
    const Style& style = shape->style;
    input.rule = style.fillRule;
    if (!style.pen.hairline)
        input.width = std::max(style.pen.width * m_object.toPage().largestScale() / cellSize, 1.0);
    if (const auto* shaded = std::get_if<VertexColorsPtr>(&style.stroke);
        shaded != nullptr && (*shaded)->colors.size() > 1)
        input.colors = {(*shaded)->colors[0], (*shaded)->colors[1]};
}

/// Along the diagonal, on which the picture's centre is not half way.
void InspectionSubject::readPerspective(AlgorithmInput& input, const Transform& toGrid) const
{
    const Rect& source = m_object.node->perspective->source;
    const Homography map = Homography::from(toGrid) * edit::ownToPage(m_object);
    input.outlines = {{scan::pointOf(scan::nearestPixel(map.map(source.topLeft()))),
                       scan::pointOf(scan::nearestPixel(map.map(source.bottomRight())))}};
    input.weights = {map.weight(source.topLeft()), map.weight(source.bottomRight())};
}

/// The page as the bucket saw it: without the fill.
void InspectionSubject::readFill(AlgorithmInput& input, int cellSize) const
{
    KeySet unseen{m_object.node->key};
    for (const NodePtr& layer : m_document.layers())
        if (!m_bucket->options.allLayers && layer->key != m_object.layer)
            unseen.insert(layer->key);
    Document before = withRemoved(m_document, unseen);
    if (cellSize > 1 || std::holds_alternative<LiveFill>(m_object.node->shape()->form))
        before.rendering.antialias = raster::Antialias::None;

    // The grid begins at the canvas's origin, whichever page the fill is on.
    const Rect page = pageUnder(before, m_outline.bounds()).box();
    before = withOnlyPage(before, {page.right, page.bottom});
    View view = View::ofPage(before, 1.0 / cellSize);
    const Rect reach = view.pageToDevice.mapBounds(m_outline.bounds()).grown(4);
    view.area = PixelRect::covering({0, 0, reach.right, reach.bottom}, view.area);
    constexpr double largestPicture = 16e6;
    if (view.area.isEmpty() || 1.0 * view.area.width() * view.area.height() > largestPicture)
        throw Failure(Runners::tr("The fill lies off the page, or too far from its corner for this grid."));
    const QImage image = renderImage(before, view);
    const auto* pixels = reinterpret_cast<const std::uint32_t*>(image.constBits());
    input.picture = {image.width(), image.height(), {pixels, pixels + std::ptrdiff_t{image.width()} * image.height()}};
    input.at = scan::pointOf(scan::nearestPixel(pageToGrid(cellSize).map(m_bucket->seed)));
    input.crossesCorners = m_bucket->options.crossesCorners;
    input.tolerance = m_bucket->options.tolerance;
    if (m_bucket->options.boundary)
        input.boundary = argbOf(*m_bucket->options.boundary);
}

AlgorithmInput InspectionSubject::inputFor(const Algorithm& algorithm, int cellSize) const
{
    const Transform toGrid = pageToGrid(cellSize);
    AlgorithmInput input{.window = polygonsOn(m_window, toGrid), .gamma = m_document.rendering.gamma};
    readStyle(input, cellSize);
    if (algorithm.family == Family::Perspective) {
        readPerspective(input, toGrid);
    } else if (algorithm.family == Family::Circle) {
        const PixelRect box = raster::pixel::ellipseBox(Transform::scaling(toGrid.a, toGrid.d).mapBounds(*m_ellipse));
        input.radius = box.width() / 2;
        if (algorithm.points == PointsRole::Centre)
            input.outlines = {{scan::pointOf({box.left + input.radius, box.top + input.radius})}};
        else
            input.outlines = {{scan::pointOf({box.left, box.top}), scan::pointOf({box.right - 1, box.bottom - 1})}};
    } else if (algorithm.points == PointsRole::Ends) {
        const bool fractional = algorithm.name == u"line-area" || algorithm.name == u"line-implicit";
        input.outlines = lines(toGrid, algorithm.family == Family::Line && !fractional);
    } else if (algorithm.points == PointsRole::Triangle && m_object.node->perspective) {
        Quad c = m_object.node->perspective->corners;
        for (Point& p : c)
            p = toGrid.map(m_object.toPage().map(p));
        input.outlines = {{c[0], c[1], c[2]}, {c[0], c[2], c[3]}};
    } else if (algorithm.points == PointsRole::Triangle) {
        input.outlines = {m_outline.transformed(toGrid).anchors()};
    } else if (algorithm.points != PointsRole::None) {
        input.outlines = polygonsOn(algorithm.points == PointsRole::Points
                                        ? m_outline
                                        : inspectedArea(*evaluate(m_document, m_object.node), m_object.toPage()),
                                    toGrid);
        input.at = scan::pointOf(scan::nearestPixel(boundsOf(input.outlines).centre()));
    }
    if (algorithm.family == Family::Fill) {
        // The outline is only shown here, so a very detailed one can be left out.
        if (pointCount(input.outlines) > AlgorithmInput::mostPoints)
            input.outlines.clear();
        readFill(input, cellSize);
    }
    return input;
}

} // namespace spandrel::explain
