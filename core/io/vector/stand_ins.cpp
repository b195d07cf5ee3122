#include "core/io/vector/stand_ins.h"

#include "core/document/aligned_stroke.h"
#include "core/document/arrowheads.h"
#include "core/document/effects.h"
#include "core/document/links.h"
#include "core/document/pages.h"
#include "core/document/shown_image.h"
#include "core/edit/clipping/regions.h"
#include "core/io/image/image_reader.h"
#include "core/io/recolor.h"
#include "core/io/vector/inset_fill.h"
#include "core/io/vector/pictures.h"

#include <QCoreApplication>
#include <map>

namespace spandrel::io::vector {
namespace {

struct StandIns {
    Q_DECLARE_TR_FUNCTIONS(StandIns)
};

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

/// The leaf with centred strokes in place of those that lie outside, if that looks the same. Otherwise null.
NodePtr withStrokesCentred(const Node& leaf)
{
    Node copy = leaf;
    bool isSame = true;
    forEachStyle(copy, [&](Style& style) {
        if (style.strokeAlignment == StrokeAlignment::Centre || !hasStroke(style) || style.pen.hairline)
            return;
        const auto centred = centredEquivalent(style);
        isSame = isSame && centred;
        style = centred.value_or(style);
    });
    return isSame ? makeNode(std::move(copy)) : nullptr;
}

Group fillsAndStrokesApart(const Node& leaf)
{
    std::vector<NodePtr> parts;
    for (const Shape& shape : shapesOf(leaf)) {
        std::array both{shape, shape};
        both[0].style.stroke = both[1].style.fill = NoPaint{};
        if (const auto inset = insetFill(shape))
            both[0] = {*inset, both[0].style};
        if (hasAlignedStroke(shape))
            both[1] = edit::clipping::strokeAsShape(shape, {});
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
    if (!document.root->references.originals)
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
        } else if (std::ranges::any_of(shapesOf(*node), hasAlignedStroke)) {
            const NodePtr centred = mixesVariedStroke(*node) ? nullptr : withStrokesCentred(copy);
            if (!centred)
                warn(StandIns::tr("Strokes inside or outside their paths are written as filled outlines."));
            copy.content = centred ? centred->content : fillsAndStrokesApart(*makeNode(copy));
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

    std::shared_ptr<const ImageData> hardened(const std::shared_ptr<const ImageData>& data)
    {
        auto& known = m_hardened[data];
        if (!known) {
            const QImage pixels = vector::hardened(image::viewOf(data->bitmap));
            known = pixels.width() > data->bitmap.width ? image::imageDataOf(pixels) : data;
        }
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
        if (dropped)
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
    if (const QString warning = blendSpaceWarning(document); !warning.isEmpty())
        warnings.append(warning);
    return result;
}

QString blendSpaceWarning(const Document& document)
{
    return document.rendering.blendSpace == BlendSpace::Linear
               ? StandIns::tr("Other viewers will mix opacity and gradients in sRGB, not in linear light.")
               : QString();
}

QString beyondVectors(const Node& node)
{
    if (node.perspective && node.group() == nullptr)
        return StandIns::tr("Objects in perspective");
    return isPaintedWith<VertexColorsPtr>(node) ? StandIns::tr("Objects with vertex colours") : QString();
}

} // namespace spandrel::io::vector
