#include "core/io/svg/convert/elements/text/guides.h"

#include "core/document/text_track.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/elements/text/span_look.h"
#include "core/io/syntax/path_data.h"
#include "core/io/syntax/transform_list.h"

namespace spandrel::io::svg::convert::elements::text {
namespace {

/// Adds the outline of a shape that a text refers to, with the shape's own transform.
void addGuide(ReadGuides& read, const xml::Element* shape, const Scope& scope, const Transform& outer = {})
{
    // Measuring a guide costs far more than reading it.
    static constexpr std::size_t costOfPoint = 1024;
    if (shape == nullptr || !isShape(*shape))
        return;
    const Reading::Visit visit(scope.reading, *shape);
    const Scope own = scope.inside(*shape);
    const auto geometry = shapeGeometry(*shape, own);
    if (!geometry)
        return;
    // What we write for other viewers may be reversed or go round twice.
    const auto stated = shape->find("spandrel:d");
    const Path path = stated ? syntax::parsePathData(*stated).path : geometry->path;
    scope.reading.spend({.bytes = costOfPoint * path.points().size()});
    GuideOrigin origin{toQString((*shape)["id"]), outer * transformOf(own)};
    read.guides.push_back({path.transformed(origin.placement)});
    if (const auto followed = shape->find("spandrel:follows"))
        origin = {toQString(*followed), transformOf(own, {}, (*shape)["spandrel:placement"])};
    read.origins.push_back(std::move(origin));
}

} // namespace

ReadGuides shapesToFill(const xml::Element& text, const Scope& scope)
{
    ReadGuides read;
    Links& links = scope.reading.links;
    for (syntax::Scanner in(scope.style->shapeInside); const auto address = syntax::readUrl(in);)
        addGuide(read, links.find(*address, text), scope);
    if (const xml::Element* region = text.child("flowRegion")) {
        for (const xml::Element& child : *region) {
            if (!child.is("use")) {
                addGuide(read, &child, scope);
                continue;
            }
            const Scope own = scope.inside(child);
            addGuide(read, links.find(child.link(), child), scope,
                     transformOf(own) * Transform::translation(own.point(child, "x", "y")));
        }
    }
    if (text.child("flowRegionExclude") != nullptr)
        scope.warn(SvgReader::tr("Flowed text does not keep out of the shapes that it was to avoid."));
    return read;
}

ReadGuides pathToFollow(const xml::Element& textPath, const Scope& scope)
{
    ReadGuides read;
    if (Path path = syntax::parsePathData(textPath["path"]).path; !path.isEmpty())
        return {{{std::move(path)}}, {{}}};
    addGuide(read, scope.reading.links.find(textPath.link(), textPath), scope);
    return read;
}

double inlineSizeOf(const Scope& scope)
{
    return scope.pixels(scope.style->inlineSize,
                        scope.style->writingMode == WritingMode::Horizontal ? Axis::X : Axis::Y);
}

void wrap(Text& text, std::span<const TextSpan* const> spans, const ReadGuides& shapes, const Scope& scope)
{
    const css::ComputedStyle& style = *scope.style;
    const bool fillsShapes = !shapes.guides.empty();
    text.flow = fillsShapes ? TextFlow::Shapes : TextFlow::Box;
    text.guides = shapes.guides;
    text.boxWidth = fillsShapes ? 0 : inlineSizeOf(scope);
    text.padding = fillsShapes ? scope.pixels(style.shapePadding, Axis::Diagonal) : 0;
    text.justified = spans.front()->style.textAlign == css::TextAlign::Justify;
    // The anchors inside it are those of the fallback's lines.
    for (std::size_t i = 0; i < spans.size(); ++i)
        text.runs[i].anchor = fillsShapes ? sideOf(spans[i]->style.textAlign, style.rightToLeft)
                                          : sideOf(style.textAnchor, style.rightToLeft);
    if (fillsShapes)
        text.runs.front().x = text.runs.front().y = std::nullopt;
}

void putOnPath(Text& text, const xml::Element& textPath, const ReadGuides& path, const Scope& scope)
{
    text.flow = TextFlow::Path;
    text.guides = path.guides;
    text.pathFlipped = textPath["side"] == "right" || textPath["spandrel:side"] == "right";
    // On a path only positions along it count.
    for (TextRun& run : text.runs)
        (text.isVertical() ? run.x : run.y).reset();

    const TextTrack track(text);
    const xml::Element* shape = scope.reading.links.find(textPath.link(), textPath);
    const double stated = shape != nullptr ? syntax::parseNumber((*shape)["pathLength"]).value_or(0) : 0;
    const double length = stated > 0 ? stated : track.length();
    const syntax::Length offset = syntax::parseLength(textPath["startOffset"]).value_or(syntax::Length{});
    text.pathStart = length > 0 ? scope.style->pixels(offset, length) / length : 0;
    if (track.isLoop())
        text.pathStart -= std::floor(text.pathStart);
}

} // namespace spandrel::io::svg::convert::elements::text
