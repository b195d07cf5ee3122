#include "core/io/vector/stand_ins.h"

#include "core/document/arrowheads.h"
#include "core/document/effects.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/document/shown_image.h"
#include "core/edit/clipping/regions.h"
#include "core/io/image/image_reader.h"
#include "core/io/recolor.h"
#include "core/scene/render.h"

#include <QCoreApplication>
#include <map>

namespace spandrel::io::vector {
namespace {

struct StandIns {
    Q_DECLARE_TR_FUNCTIONS(StandIns)
};

constexpr double mostEmbeddedPixels = 32e6;
constexpr double longestEmbeddedSide = 16'000;

bool isPlainClip(const Clip& clip)
{
    const Node& region = *clip.region;
    return !clip.inverted && region.shape() != nullptr && region.visible && region.clips.empty() && !region.perspective;
}

/// With every colour made white and every alpha kept, so that its luminance is the original's alpha.
NodePtr whitened(const NodePtr& node)
{
    return edited(node, [](Node& copy) {
        recolor(
            copy, [](Color color) { return Color::white().withAlpha(color.alpha); },
            [](Node& part) { part.blend = BlendMode::Normal; });
    });
}

/// The shape's fill, shaft and heads as shapes of their own.
Group arrowParts(const Shape& shape, const ArrowedStroke& arrowed, const Transform& toPage)
{
    Style shaft = shape.style;
    shaft.fill = NoPaint{};
    shaft.startArrow = shaft.endArrow = Arrowhead::None;
    std::vector parts{makeShape(arrowed.shaft, shaft), makeShape(arrowed.heads, {.fill = shaft.stroke})};
    // Through any other paint their overlap would show.
    if (const auto* color = std::get_if<Color>(&shaft.stroke);
        color == nullptr || color->alpha * shaft.strokeOpacity < 1)
        parts = {makeNode({edit::clipping::strokeAsShape(shape, toPage)})};
    if (const Style& style = shape.style; paints(style.fill))
        parts.insert(
            style.strokeBehindFill ? parts.end() : parts.begin(),
            makeShape(shape.path, {.fill = style.fill, .fillOpacity = style.fillOpacity, .fillRule = style.fillRule}));
    return {NodeList(parts)};
}

/// A stroke of varying width is written as a filled outline, which cannot be a text or have a fill of its own.
bool mixesVariedStroke(const Node& node)
{
    return std::ranges::any_of(shapesOf(node), [&](const Shape& shape) {
        return hasVariedStroke(shape.style) && (node.shape() == nullptr || edit::clipping::showsFill(shape));
    });
}

Group fillsAndStrokesApart(const Node& leaf)
{
    std::vector<NodePtr> parts;
    for (const Shape& shape : shapesOf(leaf)) {
        std::array both{shape, shape};
        both[0].style.stroke = both[1].style.fill = NoPaint{};
        if (shape.style.strokeBehindFill)
            std::ranges::reverse(both);
        for (Shape& part : both)
            if (paints(part.style.fill) || hasStroke(part.style))
                parts.push_back(makeNode({std::move(part)}));
    }
    return {NodeList(parts)};
}

/// A format's own copy shows its original as that was written. That is wrong if the original is written to suit its
/// own place on the page, as hairlines and embedded pictures are.
Document withCopiesOnlyWhereKept(const Document& document, const VectorFormat& format)
{
    if (!format.keepsCopiesOf || !document.root->references.originals)
        return withAllUnlinked(document);
    const Document named = withUniqueIds(document);
    const Originals originals = originalsIn(named);
    KeySet unfit;
    for (const auto& [key, original] : originals) {
        bool isFit = original && format.keepsCopiesOf(*original);
        if (isFit)
            forEachPart(original, nullptr, [&](const NodePtr& part) {
                isFit = isFit && format.inexpressible(*part).isEmpty();
                forEachStyle(*part, [&](const Style& style) { isFit = isFit && !style.pen.hairline; });
            });
        if (!isFit)
            unfit.insert(key);
    }
    const auto fitted = [&](const NodePtr& part) {
        bool attachesCopies = false;
        forEachAttachment(*part, [&](const NodePtr& attached) { attachesCopies |= attached->references.originals; });
        const bool isUnfit = part->copy() != nullptr && unfit.contains(part->copy()->original);
        return attachesCopies || isUnfit ? withCopiesUnlinked(part, originals) : part;
    };
    Document result = named;
    for (NodePtr* tree : {&result.root, &result.symbols})
        *tree = withEachPart(*tree, &References::originals, fitted);
    return withLinksMended(named, result);
}

class StandInMaker {
public:
    StandInMaker(const Document& document, const VectorFormat& format, const ExportOptions& options,
                 QStringList& warnings)
        : m_document(document), m_format(format), m_options(options), m_warnings(warnings)
    {
    }

    /// Null if nothing takes the node's place. Off the page, as in a pattern, no part of it is known to be unseen.
    NodePtr standIn(const NodePtr& node, const Transform& parentToPage, bool onPage)
    {
        if (!node->visible && !m_format.keepsHidden)
            return nullptr;
        if (const QString feature = m_format.inexpressible(*node); !feature.isEmpty())
            return embedded(node, feature, parentToPage, onPage);

        const Transform toPage = parentToPage * node->transform;
        Node copy = *node;
        bool changed = mergeClips(copy, *evaluate(m_document, node));
        if (copy.mask.content) {
            copy.mask = {shared(copy.mask.content, toPage, copy.mask.kind == Mask::Kind::Alpha)};
            changed = true;
        }
        copy.filter =
            withImagesMapped(node->filter, [&](const NodePtr& image) { return shared(image, toPage, false); });
        changed = changed || copy.filter != node->filter;
        forEachPaint(copy, [&](Paint& paint) {
            if (auto* pattern = std::get_if<PatternPtr>(&paint); pattern != nullptr && (*pattern)->content) {
                const NodePtr content = shared((*pattern)->content, toPage * (*pattern)->transform, false);
                if (content == (*pattern)->content)
                    return;
                paint = std::make_shared<const Pattern>(Pattern{content, (*pattern)->tile, (*pattern)->transform});
                changed = true;
            }
        });
        if (auto* group = std::get_if<Group>(&copy.content)) {
            group->children =
                group->children.mapped([&](const NodePtr& child) { return standIn(child, toPage, onPage); });
            changed = changed || !group->children.isSameAs(node->group()->children);
        } else if (const auto arrowed = copy.shape() != nullptr ? arrowedStroke(*copy.shape()) : std::nullopt) {
            copy.content = arrowParts(*copy.shape(), *arrowed, toPage);
            changed = true;
        } else if (mixesVariedStroke(*node)) {
            copy.content = fillsAndStrokesApart(*makeNode(copy));
            changed = true;
        } else if (auto* image = std::get_if<Image>(&copy.content);
                   image != nullptr && (!image->smooth || image->inkOnly)) {
            *image = {image->smooth ? shownData(*image) : hardened(shownData(*image)), image->frame, image->smooth};
            changed = true;
        }
        return changed ? makeNode(std::move(copy)) : node;
    }

private:
    void warn(const QString& warning)
    {
        if (!m_warnings.contains(warning))
            m_warnings.append(warning);
    }

    NodePtr embedded(const NodePtr& node, const QString& feature, const Transform& parentToPage, bool onPage)
    {
        m_options.advance(0);
        warn(StandIns::tr("%1 are embedded as pictures.").arg(feature));
        // A filter further up may carry paint onto the page from beside it.
        const Rect page = boundsOfPages(m_document).grown(std::max(m_document.width, m_document.height) / 10);
        const auto fromPage = parentToPage.inverted();
        const NodePtr picture =
            pictureOf(evaluate(m_document, edited(node, [](Node& copy) { copy.visible = true; })),
                      onPage && fromPage ? fromPage->mapBounds(page) : evaluate(m_document, node)->bounds.grown(1),
                      parentToPage, m_document, m_options);
        if (!picture)
            return nullptr;
        return edited(picture, [&](Node& copy) {
            copy.id = node->id;
            copy.name = node->name;
            copy.annotations = node->annotations;
            copy.blend = node->blend;
            copy.visible = node->visible;
            copy.locked = node->locked;
            if (auto& image = std::get<Image>(copy.content); !image.smooth)
                image.data = hardened(image.data);
        });
    }

    /// Viewers smooth an image as they like. Enlarged beforehand, its pixels stay squares in all of them.
    std::shared_ptr<const ImageData> hardened(const std::shared_ptr<const ImageData>& data)
    {
        constexpr int wantedSide = 2048;
        constexpr int largestFactor = 32;
        const QImage pixels = image::viewOf(data->bitmap);
        const int factor = std::min(wantedSide / std::max({pixels.width(), pixels.height(), 1}), largestFactor);
        auto& known = m_hardened[data];
        if (!known)
            known = factor > 1 ? image::imageDataOf(pixels.scaled(pixels.size() * factor)) : data;
        return known;
    }

    /// For the content of masks and patterns, which stays shared.
    NodePtr shared(const NodePtr& content, const Transform& toPage, bool whiten)
    {
        NodePtr& known = m_shared[{content, whiten}];
        if (!known)
            known = standIn(whiten ? whitened(content) : content, toPage, false);
        if (!known)
            known = makeGroup({});
        return known;
    }

    /// Viewers disagree about clips of several shapes and clips of clips, and none has inverted ones.
    bool mergeClips(Node& node, const Item& item)
    {
        const bool dropped = std::erase_if(node.clips, [](const Clip& clip) { return !clip.enabled; }) > 0;
        if (dropped && m_format.keepsHidden)
            warn(StandIns::tr("Clips that are switched off are left out."));
        if (node.clips.empty() || (node.clips.size() == 1 && isPlainClip(node.clips.front())))
            return dropped;

        if (item.bounds.isEmpty()) {
            node.clips.clear();
            return true;
        }
        const overlay::FilledPath shown =
            edit::clipping::withinClips({Path::rectangle(ownBounds(item).grown(10))}, item, {});
        node.clips = {{makeShape(shown.path, {.fillRule = shown.rule})}};
        return true;
    }

    const Document& m_document;
    const VectorFormat& m_format;
    const ExportOptions& m_options;
    QStringList& m_warnings;
    std::map<std::pair<NodePtr, bool>, NodePtr> m_shared;
    std::map<std::shared_ptr<const ImageData>, std::shared_ptr<const ImageData>> m_hardened;
};

} // namespace

Document withStandIns(const Document& document, const VectorFormat& format, const ExportOptions& options,
                      QStringList& warnings)
{
    const Document plain = withCopiesOnlyWhereKept(withLooksSpelledOut(document), format);
    StandInMaker maker(plain, format, options, warnings);
    Document result = plain;
    result.root = maker.standIn(plain.root, {}, true);
    result.symbols = maker.standIn(plain.symbols, {}, false);
    if (document.rendering.blendSpace == BlendSpace::Linear)
        warnings.append(StandIns::tr("Other viewers will mix opacity and gradients in sRGB, not in linear light."));
    return result;
}

NodePtr pictureOf(const ItemPtr& item, const Rect& area, const Transform& parentToPage, const Document& page,
                  const ExportOptions& options)
{
    const raster::RenderSettings& settings = page.rendering;
    const bool isPixelArt = settings.antialias == raster::Antialias::None;
    double scale = parentToPage.largestScale() *
                   (isPixelArt ? 1 : options.dpi.value_or(ExportOptions::embeddedDpi) / page.resolution);
    // The margin is for hairlines.
    const Rect box = item->bounds.grown(1 / scale).intersected(area);
    scale = std::min({scale, std::sqrt(mostEmbeddedPixels / (box.width() * box.height())),
                      longestEmbeddedSide / std::max(box.width(), box.height())});
    if (!(box.width() > 0 && box.height() > 0 && scale > 0 && std::isfinite(scale)))
        return nullptr;

    const Point corner{std::floor(box.left * scale), std::floor(box.top * scale)};
    const Transform toPixels{scale, 0, 0, scale, -corner.x, -corner.y};
    const auto side = static_cast<int>(longestEmbeddedSide) + 2;
    const PixelRect pixels = PixelRect::covering(toPixels.mapBounds(box), {0, 0, side, side});
    if (pixels.isEmpty())
        return nullptr;
    ImageData data{{}, {}, {pixels.width(), pixels.height(), {}}};
    data.bitmap.pixels.resize(static_cast<std::size_t>(pixels.width()) * static_cast<std::size_t>(pixels.height()));
    raster::render(displayList(item, settings, {toPixels, pixels}).items, settings,
                   {pixels, raster::PixelLayout::Argb32, reinterpret_cast<unsigned char*>(data.bitmap.pixels.data()),
                    std::ptrdiff_t{pixels.width()} * 4},
                   options.execution);
    const Rect frame = Transform::scaling(1 / scale, 1 / scale).mapBounds(pixels.toRect().moved(corner));
    return makeNode({.content = Image{std::make_shared<const ImageData>(std::move(data)), frame, !isPixelArt}});
}

QString beyondVectors(const Node& node)
{
    if (node.perspective && node.group() == nullptr)
        return StandIns::tr("Objects in perspective");
    return isPaintedWith<VertexColorsPtr>(node) ? StandIns::tr("Objects with vertex colours") : QString();
}

} // namespace spandrel::io::vector
