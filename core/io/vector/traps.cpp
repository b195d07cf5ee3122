#include "core/io/vector/traps.h"

#include "core/document/aligned_stroke.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/edit/clipping/regions.h"
#include "core/fill/shape/outline_fit.h"
#include "core/io/vector/seams.h"

#include <QCoreApplication>

namespace spandrel::io::vector {
namespace {

using fill::map::Rings;

/// What a trap of this paint is filled with. Nothing unless it hides all that lies under it.
std::optional<Paint> trapPaintOf(const Paint& paint, float opacity)
{
    const auto allOpaque = [](const auto& things, auto colorOf) {
        return !things.empty() && std::ranges::all_of(
                                      things, [](Color color) { return color.alpha >= 1; }, colorOf);
    };
    const bool isOpaque = match(
        paint, [](NoPaint) { return false; }, [](const PatternPtr&) { return false; },
        [](Color color) { return color.alpha >= 1; },
        [&](const GradientPtr& gradient) { return allOpaque(gradient->stops, &GradientStop::color); },
        [&](const VertexColorsPtr& shading) { return allOpaque(shading->colors, std::identity()); });
    if (!isOpaque || opacity < 1)
        return std::nullopt;
    const auto* shading = std::get_if<VertexColorsPtr>(&paint);
    if (shading == nullptr)
        return paint;
    // Vertex colours belong to their own path's corners, so the trap takes their mean.
    const std::vector<Color>& colors = (*shading)->colors;
    const auto mean = [&](std::uint8_t Color::*channel) {
        std::size_t sum = 0;
        for (const Color& color : colors)
            sum += color.*channel;
        return static_cast<std::uint8_t>(sum / colors.size());
    };
    return Color{mean(&Color::red), mean(&Color::green), mean(&Color::blue)};
}

class Trapper {
public:
    /// An export may ask for more bleed than the drawing has, so art near the pages counts too.
    explicit Trapper(const Document& page)
        : m_page(boundsOfPages(page).grown(page.bleed + std::max(page.width, page.height) / 10)),
          m_precision(page.page()),
          // A diagonal edge crosses pixels this far from it, also when a large page is shown to fit a screen.
          m_reach(std::max(1.5, std::max(page.width, page.height) / 1000))
    {
    }

    /// Traps what the group's children paint onto one surface, and each surface inside it by itself.
    void trapInside(const Node& group, const Transform& toPage)
    {
        Surface surface;
        collect(group, toPage, surface);
        const SeamTolerances tolerances{m_precision.crack() * 2, m_reach / 3, m_reach};
        const std::vector<Seams> seams = findSeams(surface.areas, m_page.grown(m_reach), tolerances);
        for (std::size_t i = 0; i < seams.size(); ++i)
            if (!seams[i].lines.isEmpty() && !surface.owners[i].isTrapped)
                addTrap(surface, i, seams[i]);
    }

    Document withTraps(const Document& document) const
    {
        KeySet keys;
        for (const auto& [key, nodes] : m_traps)
            keys.insert(key);
        return rewritten(document, keys, [&](const Located& place) {
            std::vector<NodePtr> nodes = m_traps.at(place.node->key);
            nodes.push_back(place.node);
            return nodes;
        });
    }

    bool foundAny() const { return !m_traps.empty(); }

private:
    struct Owner {
        const Node* node;
        Transform toPage;
        Paint paint;
        /// An export that is opened again has its traps already.
        bool isTrapped;
    };
    /// The opaque fills and strokes, back to front, in page coordinates.
    struct Surface {
        std::vector<Rings> areas;
        std::vector<Owner> owners;
    };

    void collect(const Node& group, const Transform& toPage, Surface& surface)
    {
        bool followsTrap = false;
        for (const NodePtr& child : group.group()->children) {
            const bool isTrapped = std::exchange(followsTrap, child->name == m_name);
            if (!child->visible || !child->antialias || followsTrap)
                continue;
            const Transform childToPage = toPage * child->transform;
            const bool isPlain = child->opacity >= 1 && child->blend == BlendMode::Normal && !child->mask.content &&
                                 !child->filter && !child->perspective && !child->isClippedLayer();
            if (child->group() != nullptr && isPlain && child->clips.empty())
                collect(*child, childToPage, surface);
            else if (child->group() != nullptr)
                trapInside(*child, childToPage);
            else if (child->shape() != nullptr && isPlain)
                addFigures({child.get(), childToPage, {}, isTrapped}, surface);
        }
    }

    void addFigures(const Owner& owner, Surface& surface) const
    {
        const Item& item = evaluateAlone(*owner.node);
        if (!owner.toPage.mapBounds(ownBounds(item)).intersects(m_page) || !owner.toPage.inverted())
            return;
        const auto add = [&](overlay::FilledRings area, const Paint& paint) {
            if (!item.mattes.empty()) {
                const auto shown =
                    edit::clipping::withinClips({Path::polygons(area.rings), area.rule}, item, owner.toPage);
                area = {flatten(shown.path, m_precision.flatness).rings(), shown.rule};
            }
            surface.areas.push_back(overlay::toArea(overlay::polygonsOf(area)).rings);
            surface.owners.push_back({owner.node, owner.toPage, paint, owner.isTrapped});
        };
        for (const Shape& shape : item.shapes()) {
            const auto& [path, style, form] = shape;
            if (const auto paint = trapPaintOf(style.fill, style.fillOpacity))
                add({flatten(path, m_precision.flatness, owner.toPage).rings(), style.fillRule}, *paint);
            const bool isPlainStroke = hasStroke(style) && !style.pen.hairline && style.startArrow == Arrowhead::None &&
                                       style.endArrow == Arrowhead::None;
            if (const auto paint = isPlainStroke ? trapPaintOf(style.stroke, style.strokeOpacity) : std::nullopt)
                add({(hasAlignedStroke(shape) ? flatten(alignedStrokeArea(shape), m_precision.flatness, owner.toPage)
                                              : strokeOutline(path, style.pen, m_precision.flatness, owner.toPage))
                         .rings()},
                    *paint);
        }
    }

    /// A band along the seams, as far as the area itself or one in front hides it. It goes right under the area.
    void addTrap(const Surface& surface, std::size_t index, const Seams& seams)
    {
        const Pen pen{.width = 2 * m_reach, .cap = LineCap::Square, .join = LineJoin::MiterClip, .miterLimit = 1};
        overlay::FilledRings hidden{surface.areas[index]};
        const Rect near = seams.lines.bounds().grown(2 * m_reach);
        for (const std::size_t cover : seams.covers)
            std::ranges::copy_if(surface.areas[cover], std::back_inserter(hidden.rings),
                                 [&](const Ring& ring) { return boundsOf(ring).intersects(near); });
        const overlay::FilledRings stroke{strokeOutline(seams.lines, pen, m_precision.flatness).rings()};
        const Rings band = fill::map::withoutIdleCorners(
            overlay::toArea(overlay::combine(stroke, hidden, overlay::BooleanOp::Intersect)).rings,
            m_precision.flatness);
        const Owner& owner = surface.owners[index];
        // So few corners come from straight edges, which fitting would only bend.
        constexpr std::size_t mostPlainCorners = 32;
        Path outline = Path::polygons(band);
        if (outline.points().size() > mostPlainCorners)
            outline = fill::shape::fittedOutline(band, m_precision, CancellationScope::current());
        if (outline.isEmpty())
            return;
        const Transform fromPage = owner.toPage.inverted().value_or(Transform{});
        m_traps[owner.node->key].push_back(
            makeNode({.content = Shape{outline.transformed(fromPage), {.fill = owner.paint}},
                      .transform = owner.node->transform,
                      .name = m_name}));
    }

    Rect m_page;
    fill::map::Precision m_precision;
    double m_reach;
    QString m_name = QCoreApplication::translate("Export", "Trap");
    std::unordered_map<NodeKey, std::vector<NodePtr>> m_traps;
};

} // namespace

Document withSeamsTrapped(const Document& page)
{
    // Each copy has neighbours of its own, and so needs traps of its own.
    const Document unlinked = withAllUnlinked(page);
    Trapper trapper(page);
    trapper.trapInside(*unlinked.root, {});
    return trapper.foundAny() ? trapper.withTraps(unlinked) : page;
}

} // namespace spandrel::io::vector
