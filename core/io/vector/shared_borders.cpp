#include "core/io/vector/shared_borders.h"

#include "core/trace/chains.h"

#include <QCoreApplication>
#include <map>

namespace spandrel::io::vector {
namespace {

/// Null unless the node hides all that lies under its shape.
const Color* opaqueFillOf(const Node& node)
{
    const Shape* shape = node.shape();
    const Color* color = shape != nullptr ? std::get_if<Color>(&shape->style.fill) : nullptr;
    const bool isPlain = node.visible && node.antialias && node.opacity == 1 && node.blend == BlendMode::Normal &&
                         node.clips.empty() && !node.mask.content && !node.filter && !node.perspective;
    return color != nullptr && isPlain && color->alpha == 1 && shape->style.fillOpacity == 1 &&
                   shape->style.fillRule == FillRule::NonZero
               ? color
               : nullptr;
}

/// Pairs each segment with one that runs the other way in a shape below it.
class BorderFinder {
public:
    void add(const Path& path, Color color)
    {
        const auto known = static_cast<std::size_t>(std::ranges::find(m_colors, color) - m_colors.begin());
        if (known == m_colors.size())
            m_colors.push_back(color);
        for (const Subpath& subpath : path.subpaths()) {
            if (!subpath.closed)
                continue;
            for (const Segment& segment : subpath.segments) {
                const auto twin = m_unshared.find(keyOf({segment.curve.reversed(), segment.straight}));
                if (twin == m_unshared.end()) {
                    m_unshared.emplace(keyOf(segment), Side{{segment.curve.p0, {segment}}, known});
                } else {
                    m_shared[twin->second.color].push_back(twin->second.piece);
                    m_unshared.erase(twin);
                }
            }
        }
    }

    /// Null if nothing is shared.
    NodePtr backing(double width) const
    {
        if (m_shared.empty())
            return nullptr;
        std::vector<NodePtr> lines;
        lines.reserve(m_shared.size());
        const Pen pen{.width = width, .cap = LineCap::Round, .join = LineJoin::Round};
        for (const auto& [color, pieces] : m_shared)
            lines.push_back(
                makeShape(trace::chained(pieces), {.fill = NoPaint{}, .stroke = m_colors[color], .pen = pen}));
        std::vector<Subpath> silhouette;
        silhouette.reserve(m_unshared.size());
        for (const auto& [key, side] : m_unshared)
            silhouette.push_back(side.piece);
        return edited(makeGroup(lines),
                      [&](Node& group) { group.clips = {{makeShape(trace::chained(silhouette), {})}}; });
    }

private:
    using Key = std::array<double, 8>;
    struct Side {
        Subpath piece;
        std::size_t color;
    };

    static Key keyOf(const Segment& segment)
    {
        const auto& [start, first, second, end] = segment.curve;
        return segment.straight ? Key{start.x, start.y, end.x, end.y}
                                : Key{start.x, start.y, end.x, end.y, first.x, first.y, second.x, second.y};
    }

    std::vector<Color> m_colors;
    std::multimap<Key, Side> m_unshared;
    std::map<std::size_t, std::vector<Subpath>> m_shared;
};

/// `width` is in the coordinates of the node's parent.
NodePtr backed(const NodePtr& node, double width)
{
    const double scale = node->transform.meanScale();
    if (node->group() == nullptr || !node->antialias || !(scale > 0))
        return node;
    NodePtr group = withEachChild(node, [&](const NodePtr& child) { return backed(child, width / scale); });
    const NodeList& list = group->group()->children;
    const QString name = QCoreApplication::translate("Export", "Border backing");
    const auto usesSwatch = [](const NodePtr& child) {
        const Color* color = opaqueFillOf(*child);
        return color != nullptr && color->swatch != 0;
    };
    // An export that is opened again has its backing already.
    if (std::none_of(list.begin(), list.end(), usesSwatch) ||
        std::any_of(list.begin(), list.end(), [&](const NodePtr& child) { return child->name == name; }))
        return group;
    BorderFinder finder;
    for (const NodePtr& child : list) {
        if (const Color* color = opaqueFillOf(*child))
            finder.add(child->shape()->path.transformed(child->transform), *color);
    }
    const NodePtr backing = finder.backing(width / scale);
    if (!backing)
        return group;
    std::vector<NodePtr> children(list.begin(), list.end());
    children.insert(
        std::ranges::find_if(children, [](const NodePtr& child) { return opaqueFillOf(*child) != nullptr; }),
        edited(backing, [&](Node& copy) { copy.name = name; }));
    return withChildren(group, NodeList(children));
}

} // namespace

Document withSharedBordersBacked(const Document& document)
{
    Document result = document;
    // Two pixels, also when a large page is shown to fit a screen.
    if (!document.swatches.all().empty())
        result.root = backed(document.root, std::max(2.0, std::max(document.width, document.height) / 400));
    return result;
}

} // namespace spandrel::io::vector
