#include "core/io/pdf/painting/paints.h"

#include "core/io/pdf/painting/items.h"
#include "core/io/pdf/shading/patterns.h"

namespace spandrel::io::pdf::painting {
namespace {

using namespace objects;

class FigurePainter {
public:
    FigurePainter(const Figure& figure, const LeafShape& source, Painting part, const Scope& scope)
        : m_figure(figure), m_source(source), m_part(part), m_scope(scope), m_warp(source.leaf.warp())
    {
        m_scope.opacity *= part == Painting::Fill ? source.shape.style.fillOpacity : source.shape.style.strokeOpacity;
    }

    void paint(Color color) const
    {
        if (!(color.alpha * m_scope.opacity > 0))
            return;
        m_scope.out->setOpacity(color.alpha * m_scope.opacity);
        setColor(m_figure.painting, color, m_scope);
        m_figure.write(*m_scope.out);
    }

    void paint(const Gradient& gradient) const
    {
        const auto toGradient = gradient.transform.inverted();
        if (!toGradient || gradient.stops.empty())
            return;
        const bool hasLength = gradient.start != gradient.end || gradient.kind == Gradient::Kind::Conic ||
                               (gradient.kind == Gradient::Kind::Radial && gradient.startRadius != gradient.endRadius);
        if (!hasLength || gradient.stops.size() == 1)
            return paint(gradient.stops.back().color);

        std::vector<float> alphas;
        std::ranges::transform(gradient.stops, std::back_inserter(alphas), [](auto& stop) { return stop.color.alpha; });
        const Rect box = toGradient->mapBounds(paintedBox());
        if (m_warp || gradient.kind == Gradient::Kind::Conic)
            return paint(shading::gradientLattice(gradient, box, m_warp.has_value()), gradient.transform, alphas);
        paintShading(alphas, false, [&](Channels channels) {
            return shading::gradientPattern(file(), gradient, m_scope.toStream * gradient.transform, box, channels);
        });
    }

    void paint(const VertexColors& shaded) const
    {
        const std::vector<Point> points = m_source.shape.path.anchors();
        const std::vector<Color>& colors = shaded.colors;
        const std::size_t count = std::min({points.size(), colors.size(), std::size_t{3}});
        if (count == 2 && points[0] != points[1])
            return paint(Gradient{.start = points[0], .end = points[1], .stops = {{0, colors[0]}, {1, colors[1]}}});
        if (count < 3 || !std::isnormal(cross(points[1] - points[0], points[2] - points[0])))
            return paint(colors.empty() ? Color::transparent() : colors.front());

        const auto corner = [&](std::size_t i) { return shading::Lattice::Vertex{points[i], sharesOf(colors[i])}; };
        const std::array box = paintedBox().corners();
        const std::span<const Point> covered = m_part == Painting::Fill ? m_source.shape.path.points() : box;
        paint(shading::triangleLattice({corner(0), corner(1), corner(2)}, covered, m_warp.has_value()), {},
              {colors[0].alpha, colors[1].alpha, colors[2].alpha});
    }

    void paint(const Pattern& pattern) const
    {
        const Item* tile = std::get<Shapes>(m_source.leaf.content).tileOf(pattern);
        const Transform toStream = m_scope.toStream * pattern.transform;
        // The tile's coordinates are about the stream's size, for the sake of hairlines and pictures.
        const double scale = toStream.largestScale();
        const Rect cell{0, 0, pattern.tile.width() * scale, pattern.tile.height() * scale};
        if (tile == nullptr || !(cell.right > 0 && cell.bottom > 0) || !std::isnormal(toStream.determinant()))
            return;
        ContentStream content(file(), std::min(m_scope.out->extent(), 10 * std::max(cell.right, cell.bottom)));
        drawShared(*tile, {m_scope.job, &content, Transform::fitting(pattern.tile, cell), cell, m_scope.pixel, 1,
                           m_scope.channels, false});
        const Object tiling = file().stream({{"/PatternType", 1},
                                             {"/PaintType", 1},
                                             {"/TilingType", 1},
                                             {"/BBox", cell},
                                             {"/XStep", cell.right},
                                             {"/YStep", cell.bottom},
                                             {"/Matrix", toStream * Transform::fitting(cell, pattern.tile)},
                                             {"/Resources", content.resources()}},
                                            content.bytes());
        paintPattern(tiling, m_scope, true);
    }

private:
    File& file() const { return m_scope.job->file; }

    /// In the leaf's own coordinates.
    Rect paintedBox() const
    {
        const Shape& shape = m_source.shape;
        if (m_warp)
            return shape.path.bounds().grown(m_part == Painting::Stroke ? shape.style.pen.reach() : 0);
        return m_scope.toStream.inverted().value_or(Transform{}).mapBounds(m_scope.view);
    }

    void paint(const shading::Lattice& lattice, const Transform& toOwn, const std::vector<float>& alphas) const
    {
        const Homography toStream =
            Homography::from(m_scope.toStream) * m_warp.value_or(Homography{}) * Homography::from(toOwn);
        if (std::ssize(lattice.vertices) > lattice.columns)
            paintShading(alphas, true, [&](Channels channels) {
                return shading::latticePattern(file(), lattice, toStream, channels);
            });
    }

    void paintShading(const std::vector<float>& alphas, bool hasPieces,
                      const std::function<Object(Channels)>& patternOf) const
    {
        Scope scope = m_scope;
        const auto [least, most] = std::ranges::minmax(alphas);
        if (least == most) {
            scope.opacity *= most;
            if (scope.opacity > 0)
                paintPattern(patternOf(scope.channels), scope, hasPieces);
            return;
        }
        const Object mask = softMask(scope, true, [&](const Scope& inner) {
            inner.out->setPattern(Painting::Fill, patternOf(Channels::Alpha));
            inner.fillView();
        });
        const auto paintOpaque = [&](const Scope& inner) { paintPattern(patternOf(inner.channels), inner, false); };
        composite(scope, transparencyGroup(scope, paintOpaque), BlendMode::Normal, mask);
    }

    /// Viewers fade a pattern's pieces one by one, unless it is in a group.
    void paintPattern(Object pattern, const Scope& scope, bool hasPieces) const
    {
        if (hasPieces && scope.opacity < 1)
            return composite(scope,
                             transparencyGroup(scope, [&](const Scope& inner) { paintPattern(pattern, inner, true); }));
        scope.out->setOpacity(scope.opacity);
        scope.out->setPattern(m_figure.painting, pattern);
        m_figure.write(*scope.out);
    }

    const Figure& m_figure;
    const LeafShape& m_source;
    Painting m_part;
    Scope m_scope;
    std::optional<Homography> m_warp;
};

} // namespace

void paintFigure(const Figure& figure, const LeafShape& source, Painting part, const Scope& scope)
{
    const FigurePainter painter(figure, source, part, scope);
    match(
        part == Painting::Fill ? source.shape.style.fill : source.shape.style.stroke, [](NoPaint) {},
        [&](Color color) { painter.paint(color); }, [&](const GradientPtr& gradient) { painter.paint(*gradient); },
        [&](const PatternPtr& pattern) { painter.paint(*pattern); },
        [&](const VertexColorsPtr& colors) { painter.paint(*colors); });
}

void setColor(Painting painting, Color color, const Scope& scope)
{
    scope.out->setColor(painting, componentsOf(sharesOf(color), scope.channels));
}

} // namespace spandrel::io::pdf::painting
