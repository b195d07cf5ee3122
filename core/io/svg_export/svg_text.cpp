#include "core/io/svg_export/svg_text.h"

#include "core/document/text_characters.h"
#include "core/document/text_names.h"
#include "core/io/svg_export/svg_text_guides.h"
#include "core/io/svg_export/svg_text_runs.h"

namespace spandrel::io::svg_export {
namespace {

/// Nothing if its paragraphs differ.
std::optional<bool> commonDirection(const Text& text, const TextLayout& layout)
{
    std::array<bool, 2> occurs{};
    for (const TextLine& line : layout.lines())
        occurs.at(line.rightToLeft ? 1 : 0) |= line.length > 0;
    if (occurs[0] && occurs[1])
        return std::nullopt;
    return occurs[1] || text.direction == TextDirection::RightToLeft;
}

/// The first run, at the size that no line is lower than: other programs take the element's own size for that.
TextRun outerRunOf(const Text& text)
{
    TextRun outer = text.runs.front();
    if (text.wraps() || plainText(text).contains(u'\n')) {
        for (const TextRun& run : text.runs)
            outer.font.size = std::min(outer.font.size, run.font.size);
        outer.font.size = std::max(outer.font.size, text.strut);
    }
    return outer;
}

void writeTextElement(Markup& out, const Text& text, const TextLayout& layout, const OpenObject& open)
{
    const std::optional<bool> direction = commonDirection(text, layout);
    const bool rightToLeft = direction.value_or(false);
    const TextLook look(out, outerRunOf(text), rightToLeft);
    // Viewers differ in their default font, so it is always stated.
    const TextLook standard(out, {.font = {.families = {}, .size = -1}}, false);

    QStringList declarations = look.declarationsUnlike(standard);
    if (layout.lines().back().number > 0 || text.wraps() || text.lineHeight != Text().lineHeight)
        declarations.append("line-height:" + spelling(text.lineHeight));
    if (text.isVertical())
        declarations.append("writing-mode:" + nameOf(text.writingMode));
    if (!direction)
        declarations.append("unicode-bidi:plaintext");
    if (text.wraps())
        declarations += wrappingOf(out, text, rightToLeft);
    open("text", declarations);
    if (const Point origin = originOf(text); !text.isOnPath() || origin != Point{}) {
        out.set("x", origin.x);
        out.set("y", origin.y);
    }
    out.setChanged(look.attributes, standard.attributes);
    // Inkscape stretches only a whole text.
    if (text.runs.size() == 1 && text.runs.front().stretch != 1 && layout.lines().size() == 1 && !text.wraps()) {
        out.set("textLength", layout.lines().front().width());
        out.set("lengthAdjust", "spacingAndGlyphs");
        out.set("spandrel:stretch", text.runs.front().stretch);
    }
    if (rightToLeft)
        out.set("direction", "rtl");
    if (text.direction == TextDirection::Auto)
        out.set("spandrel:direction", nameOf(text.direction));
    out.setUnless("spandrel:rules", nameOf(text.rules), nameOf(TextRules::Css));
    out.set("xml:space", "preserve");

    // Indentation would become part of the text.
    out.xml.setAutoFormatting(false);
    if (text.isOnPath()) {
        out.open("textPath");
        setTextPath(out, text, layout);
    }
    writeRuns(out, text, layout, look, rightToLeft);
    if (text.isOnPath())
        out.close();
    out.close();
    out.xml.setAutoFormatting(true);
}

void writeOutlines(Markup& out, const TextLayout& layout)
{
    const Properties standard = out.propertiesOf({});
    const std::vector<std::vector<PlacedGlyph>> glyphs = layout.glyphs();
    out.open("g");
    for (std::size_t i = 0; const Shape& shape : layout.ink().shapes) {
        const std::vector<PlacedGlyph>& own = glyphs[i++];
        if (!own.empty() && own.front().isColored && std::holds_alternative<PatternPtr>(shape.style.fill)) {
            // A glyph that is a picture is left to the viewer's font, at a size that it will not round.
            static constexpr double size = 100;
            out.open("text");
            out.set("font-size", size);
            out.set("transform", own.front().transform * Transform::scaling(1 / size, 1 / size));
            out.xml.writeCharacters(spelling(own.front().characters));
        } else {
            out.open("path");
            out.setChanged(out.propertiesOf(shape.style), standard);
            out.set("d", shape.path);
        }
        out.close();
    }
    out.close();
}

} // namespace

void defineText(Markup& out, const NodePtr& node, const Document& document)
{
    if (!node->text()->runs.empty())
        defineGuides(out, *node->text(), document);
}

void writeText(Markup& out, const Node& node, const Document& /*document*/, const OpenObject& openObject)
{
    const Text& text = *node.text();
    if (text.runs.empty()) {
        openObject("text", {});
        out.close();
        return;
    }
    const TextLayout layout(text);
    if (!text.isOnPath() && std::ranges::all_of(text.runs, [](const TextRun& run) { return run.stretch == 1; }))
        return writeTextElement(out, text, layout, openObject);

    // librsvg neither bends nor stretches text. It also denies having all of SVG's text, and so takes the outlines.
    openObject("switch", {});
    out.set("spandrel:role", "text");
    writeTextElement(out, text, layout, [&](const char* element, const QStringList& declarations) {
        out.open(element);
        out.set("requiredFeatures", "http://www.w3.org/TR/SVG11/feature#Text");
        out.setUnless("style", declarations.join(u';'), {});
    });
    writeOutlines(out, layout);
    out.close();
}

} // namespace spandrel::io::svg_export
