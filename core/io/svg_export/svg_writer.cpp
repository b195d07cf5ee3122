#include "core/io/svg_export/svg_writer.h"

#include "core/document/current_color.h"
#include "core/document/links.h"
#include "core/document/parts.h"
#include "core/io/svg_export/svg_annotations.h"
#include "core/io/svg_export/svg_elements.h"
#include "core/io/svg_export/svg_gradients.h"
#include "core/io/svg_export/svg_page.h"
#include "core/io/svg_export/svg_text.h"
#include "core/io/vector/stand_ins.h"

namespace spandrel::io::svg_export {
namespace {

/// Writes a document that has been through withStandIns().
class SvgWriter {
public:
    SvgWriter(const Document& document, QByteArray* bytes)
        : m_document(document), m_originals(originalsIn(document)), m_out(bytes, document.swatches),
          m_standardStyle(m_out.propertiesOf({})), m_conicReach(conicReachesIn(document))
    {
    }

    void write()
    {
        const Document& document = m_document;
        for (const Document& tree : {document, symbolsOf(document)})
            forEachNode(tree, [&](const Located& place) {
                m_out.reserveId(place.node->id);
                if (const Image* image = place.node->image())
                    ++m_imageUses[image->data.get()];
            });
        m_out.xml.setAutoFormatting(true);
        m_out.xml.setAutoFormattingIndent(2);
        m_out.xml.writeStartDocument();
        writeNotices(m_out, document);
        openRoot(m_out, document);
        annotateRoot(m_out, document);
        writePageSettings(m_out, document);
        define(document.root);
        define(document.symbols);
        m_inBody = true;
        for (const NodePtr& symbol : document.symbols->group()->children)
            if (m_out.needsDefinition(symbol.get()))
                writeNode(*symbol, {});
        m_out.closeDefinitions();

        if (const Color background = document.background; background.alpha > 0) {
            for (const Page& page : document.pages()) {
                m_out.open("rect");
                m_out.set("spandrel:role", "background");
                m_out.setBox(page.box());
                m_out.setChanged(m_out.propertiesOf({.fill = background}), m_standardStyle);
                m_out.close();
            }
        }
        for (const NodePtr& layer : document.layers())
            writeNode(*layer, {});
        m_out.xml.writeEndDocument();
    }

private:
    /// Defines all that the node and its children refer to.
    void define(const NodePtr& owner)
    {
        const Node& node = *owner;
        if (const Group* group = node.group())
            for (const NodePtr& child : group->children)
                define(child);
        forEachStyle(node, [&](const Style& style) { defineStyle(style); });
        if (const Image* image = node.image())
            defineImage(*image->data);
        if (node.text() != nullptr)
            defineText(m_out, owner, m_document);
        if (!node.clips.empty())
            defineClip(*node.clips.front().region);
        if (node.mask.content && m_out.needsDefinition(node.mask.content.get())) {
            define(node.mask.content);
            m_out.openDefinition("mask", node.mask.content.get());
            m_out.setBox(evaluateAlone(*node.mask.content).bounds.grown(1));
            m_out.set("maskUnits", "userSpaceOnUse");
            writeContent(*node.mask.content);
        }
        if (node.filter && m_out.needsDefinition(filterSubject(node)))
            defineFilter(m_out, *node.filter, ownBounds(*evaluate(m_document, owner)).grown(1), filterSubject(node),
                         [this](const NodePtr& content, Point offset) { return defineFilterImage(content, offset); });
    }

    QString defineFilterImage(const NodePtr& content, Point offset)
    {
        define(content);
        // The node may be a mask too, so this goes by another address.
        const void* subject = &content->transform;
        m_out.openDefinition("g", subject);
        m_out.setUnless("transform", Transform::translation(offset), {});
        writeContent(*content);
        return m_out.link(subject);
    }

    /// A filter with no region of its own takes its object's, so it cannot be shared.
    static const void* filterSubject(const Node& node)
    {
        return node.filter->region ? static_cast<const void*>(node.filter.get()) : &node.filter;
    }

    void defineImage(const ImageData& data)
    {
        if (m_imageUses.value(&data) < 2 || !m_out.needsDefinition(&data))
            return;
        m_out.openDefinition("image", &data);
        setImage(m_out, data, pixelBox(data));
        m_out.close();
    }

    static Rect pixelBox(const ImageData& data)
    {
        return PixelRect{0, 0, data.bitmap.width, data.bitmap.height}.toRect();
    }

    /// One node may be both a clip and a mask, so the clip goes by another address.
    static const void* clipSubject(const Node& region) { return &region.clips; }

    void defineClip(const Node& region)
    {
        if (!m_out.needsDefinition(clipSubject(region)))
            return;
        m_out.openDefinition("clipPath", clipSubject(region));
        m_out.open(elementFor(*region.shape()));
        setGeometry(m_out, *region.shape());
        m_out.setUnless("transform", region.transform, {});
        m_out.setUnless("clip-rule", nameOf(region.shape()->style.fillRule), nameOf(FillRule::NonZero));
        m_out.close();
        m_out.close();
    }

    void defineStyle(const Style& style)
    {
        for (const Paint* paint : {&style.fill, &style.stroke}) {
            if (const auto* gradient = std::get_if<GradientPtr>(paint);
                gradient && m_out.needsDefinition(gradient->get()))
                defineGradient(m_out, **gradient, m_conicReach.value(gradient->get()));
            if (const auto* pattern = std::get_if<PatternPtr>(paint); pattern && m_out.needsDefinition(pattern->get()))
                definePattern(**pattern);
        }
    }

    void definePattern(const Pattern& pattern)
    {
        const NodePtr content = pattern.content ? pattern.content : makeGroup({});
        define(content);
        m_out.openDefinition("pattern", &pattern);
        m_out.setBox(pattern.tile);
        // Without it the content would be measured from the tile's corner.
        if (const Rect& tile = pattern.tile; !tile.isEmpty() && tile.topLeft() != Point{})
            m_out.set("viewBox", std::array{tile.left, tile.top, tile.width(), tile.height()});
        m_out.set("patternUnits", "userSpaceOnUse");
        m_out.setUnless("patternTransform", pattern.transform, {});
        writeContent(*content);
    }

    /// Fills the open definition and closes it.
    void writeContent(const Node& content)
    {
        writeNode(content, {});
        m_out.close();
    }

    void writeNode(const Node& node, const Transform& parentToPage)
    {
        const bool needsAnchor = hasLink(node) && !isWrittenAsAnchor(node);
        if (needsAnchor) {
            m_out.open("a");
            setLink(m_out, *node.annotations);
        }
        m_out.pageScale = (parentToPage * node.transform).meanScale();
        writeElement(node, parentToPage);
        if (needsAnchor)
            m_out.close();
    }

    static bool isWrittenAsAnchor(const Node& node) { return hasLink(node) && node.group() != nullptr; }

    void writeElement(const Node& node, const Transform& parentToPage)
    {
        match(
            node.content, [&](const Shape&) { writeShape(node, parentToPage); },
            [&](const Image& image) { writeImage(node, image); },
            [&](const Group& group) {
                openObject(isWrittenAsAnchor(node) ? "a" : "g", node);
                if (isWrittenAsAnchor(node))
                    setLink(m_out, *node.annotations);
                for (const NodePtr& child : group.children)
                    writeNode(*child, parentToPage * node.transform);
                m_out.close();
            },
            [&](const Text&) {
                writeText(m_out, node, m_document, [&](const char* element, const QStringList& declarations) {
                    openObject(element, node, declarations);
                });
            },
            [&](const Copy& copy) {
                const NodePtr& original = m_originals.at(copy.original);
                if (!original)
                    return;
                openObject("use", node);
                m_out.set("xlink:href", QString(u'#' + original->id));
                if (copy.followsMoves)
                    m_out.set("spandrel:follows-moves", "true");
                m_out.close();
            });
    }

    void writeShape(const Node& node, const Transform& parentToPage)
    {
        if (hasVariedStroke(node.shape()->style)) {
            openObject("path", node);
            setVariedStroke(m_out, *node.shape(), m_standardStyle);
            m_out.close();
            return;
        }
        const NodePtr unscaled = withHairlineUnscaled(node, parentToPage);
        const Node& written = unscaled ? *unscaled : node;
        openObject(elementFor(*written.shape()), written);
        m_out.setChanged(m_out.propertiesOf(written.shape()->style), m_standardStyle);
        setGeometry(m_out, *written.shape());
        m_out.close();
    }

    /// Not every viewer knows vector-effect, so a plain hairline is moved to where its width of 1 is a page pixel.
    /// Null for any other shape.
    static NodePtr withHairlineUnscaled(const Node& node, const Transform& parentToPage)
    {
        const Style& style = node.shape()->style;
        const Transform toPage = parentToPage * node.transform;
        if (!style.pen.hairline || !paints(style.stroke) || std::abs(toPage.largestScale() - 1) < 1e-6)
            return nullptr;
        const auto fromPage = parentToPage.inverted();
        if (!fromPage || !node.clips.empty() || node.mask.content || node.filter ||
            vector::isPaintedWith<GradientPtr>(node) || vector::isPaintedWith<PatternPtr>(node))
            return nullptr;
        Node moved = node;
        moved.content = Shape{node.shape()->path.transformed(toPage), style};
        moved.transform = *fromPage;
        return makeNode(std::move(moved));
    }

    void writeImage(const Node& node, const Image& image)
    {
        const bool isShared = m_out.isDefined(image.data.get());
        openObject(isShared ? "g" : "image", node);
        if (!image.smooth)
            m_out.set("image-rendering", "optimizeSpeed");
        if (isShared) {
            m_out.open("use");
            m_out.set("xlink:href", m_out.link(image.data.get()));
            m_out.setUnless("transform", Transform::fitting(pixelBox(*image.data), image.frame), {});
            m_out.close();
        } else {
            setImage(m_out, *image.data, image.frame);
        }
        m_out.close();
    }

    void openObject(const char* element, const Node& node, const QStringList& declarations = {})
    {
        m_out.open(element);
        if (m_inBody && m_out.claimId(node.id))
            m_out.set("id", node.id);
        if (node.annotations)
            annotate(m_out, *node.annotations);
        if (node.isLayer() && m_inBody)
            m_out.set("inkscape:groupmode", "layer");
        if (node.isLayer() || !isNamedByTitle(node))
            m_out.setUnless("inkscape:label", node.name, {});
        if (node.locked)
            m_out.set("sodipodi:insensitive", "true");
        m_out.setUnless("transform", node.transform, {});
        m_out.setUnless("opacity", node.opacity, 1.0F);
        if (!node.antialias)
            m_out.set("shape-rendering", "crispEdges");
        if (!node.antialias && node.shape() == nullptr)
            m_out.set("text-rendering", "optimizeSpeed");
        if (!node.clips.empty())
            m_out.set("clip-path", m_out.reference(clipSubject(*node.clips.front().region)));
        if (node.mask.content)
            m_out.set("mask", m_out.reference(node.mask.content.get()));
        if (node.filter)
            m_out.set("filter", m_out.reference(filterSubject(node)));
        m_out.setUnless("style", (cssOf(node) + declarations).join(u';'), {});
    }

    /// What has no attribute, and `display`, which Inkscape switches only here.
    static QStringList cssOf(const Node& node)
    {
        QStringList declarations;
        if (!node.visible)
            declarations.append("display:none");
        if (node.blend != BlendMode::Normal)
            declarations.append("mix-blend-mode:" + nameOf(node.blend));
        if (node.isolated && (node.group() != nullptr || node.copy() != nullptr))
            declarations.append("isolation:isolate");
        return declarations;
    }

    const Document& m_document;
    Originals m_originals;
    Markup m_out;
    Properties m_standardStyle;
    QHash<const ImageData*, int> m_imageUses;
    QHash<const Gradient*, Rect> m_conicReach;
    bool m_inBody = false;
};

/// A `use` of what is hidden is lost to readers, and they differ over how other characters are spelled in an address.
bool canBeUsed(const Node& node)
{
    return node.visible && std::ranges::all_of(node.id, [](QChar c) {
               return c.isLetterOrNumber() || QStringView(u"_-.").contains(c);
           });
}

} // namespace

WrittenSvg writeSvg(const Document& document, const ExportOptions& options)
{
    WrittenSvg written;
    // A text names the shape that it follows by its id.
    const Document named = document.root->references.guides ? withUniqueIds(document) : document;
    const Document plain = vector::withStandIns(
        named, {.inexpressible = vector::beyondVectors, .keepsCopiesOf = &canBeUsed}, options, written.warnings);
    options.advance(0.5);
    SvgWriter(plain, &written.bytes).write();
    if (!std::ranges::all_of(document.swatches.all(), isCurrentColor))
        written.warnings.append(QCoreApplication::translate("SvgWriter", "Swatches are written as plain colours."));
    return written;
}

} // namespace spandrel::io::svg_export
