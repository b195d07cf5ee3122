#include "core/io/pdf/painting/leaves.h"

#include "core/document/aligned_stroke.h"
#include "core/document/arrowheads.h"
#include "core/document/shown_image.h"
#include "core/edit/clipping/regions.h"
#include "core/io/pdf/painting/filters.h"
#include "core/io/pdf/painting/paints.h"
#include "core/io/pdf/painting/text.h"
#include "core/io/vector/inset_fill.h"
#include "core/io/vector/varied_outline.h"

#include <QCoreApplication>

namespace spandrel::io::pdf::painting {
namespace {

using namespace objects;

void placeImage(const StoredImage& stored, const Rect& frame, const Scope& scope)
{
    if (!(frame.width() > 0 && frame.height() > 0))
        return;
    scope.out->setOpacity(scope.opacity);
    scope.out->save();
    scope.out->transform(scope.toStream * Transform::fitting({0, 0, 1, 1}, frame) * stored.toUpright);
    scope.out->draw(stored.object);
    scope.out->restore();
}

void drawImage(const Image& image, const Scope& scope)
{
    const std::shared_ptr<const ImageData>& data = shownData(image);
    if (!data || data->bitmap.pixels.empty())
        return;
    Job& job = *scope.job;
    const bool smooth = image.smooth && job.drawing->rendering.antialias != raster::Antialias::None;
    StoredImage& stored = job.images[{data.get(), smooth, scope.channels}];
    if (!stored.object)
        stored = storeImage(job.file, *data, smooth, scope.channels);
    placeImage(stored, image.frame, scope);
}

/// Fills a path of the leaf with the paint of `part`.
void fillPath(const Path& path, FillRule rule, const LeafShape& source, Painting part, const Scope& scope)
{
    const auto fill = [&](const Path& placed, const Transform& toStream) {
        const auto write = [&](ContentStream& out) {
            out.add(placed, toStream);
            out.add(rule == FillRule::NonZero ? "f" : "f*");
        };
        if (!placed.isEmpty())
            paintFigure({Painting::Fill, write}, source, part, scope);
    };
    const auto warp = source.leaf.warp();
    if (!warp && !isOutOfReach(scope.toStream.mapBounds(path.controlBounds())))
        return fill(path, scope.toStream);
    const Path placed = edit::clipping::placedPath(path, warp, scope.toStream);
    fill(isOutOfReach(placed.controlBounds())
             ? overlay::combine({placed, rule}, {Path::rectangle(scope.view)}, overlay::BooleanOp::Intersect)
             : placed,
         {});
}

/// PDF gives a subpath of no length no square cap.
bool hasDot(const Path& path)
{
    return std::ranges::any_of(path.subpaths(), [](const Subpath& subpath) {
        return std::ranges::all_of(subpath.segments, [&](const Segment& segment) {
            return segment.straight && segment.curve.p3 == subpath.start;
        });
    });
}

bool viewerCanStroke(const Path& path, const Pen& pen)
{
    return !isVaried(pen) && pen.join != LineJoin::MiterClip && !(pen.cap == LineCap::Square && hasDot(path));
}

void writeStroke(const Path& path, Pen pen, const char* paintOperator, const Scope& scope, ContentStream& out)
{
    const double scale = scope.toStream.largestScale();
    if (pen.hairline)
        pen.width = scope.pixel / scale;
    out.setPen(pen, scale);
    if (pen.hairline || keepsShape(scope.toStream)) {
        out.add(path, scope.toStream);
        out.add(paintOperator);
        return;
    }
    // The viewer has to stretch the pen along with the path.
    const Transform toPen = Transform::scaling(scale, scale) * Transform::translation(-path.points().front());
    out.save();
    out.transform(scope.toStream * toPen.inverted().value_or(Transform{}));
    out.add(path, toPen);
    out.add(paintOperator);
    out.restore();
}

bool isOpaqueColor(const Paint& paint, float opacity)
{
    const auto* color = std::get_if<Color>(&paint);
    return color != nullptr && color->alpha * opacity >= 1;
}

void drawStroke(const LeafShape& source, const Scope& scope)
{
    const Style& style = source.shape.style;
    const auto fillOutline = [&](const Path& outline) {
        fillPath(outline, FillRule::NonZero, source, Painting::Stroke, scope);
    };
    const auto arrowed = arrowedStroke(source.shape);
    // Through any but an opaque colour, the overlap of shaft and heads would show.
    if (source.leaf.warp() || hasAlignedStroke(source.shape) ||
        (arrowed && !isOpaqueColor(style.stroke, style.strokeOpacity * scope.opacity))) {
        const Transform toPixels = Transform::scaling(1 / scope.pixel, 1 / scope.pixel) * scope.toStream;
        return fillOutline(edit::clipping::strokeAsShape(source.shape, toPixels).path);
    }
    const Path& line = arrowed ? arrowed->shaft : source.shape.path;
    if (!style.pen.hairline && !viewerCanStroke(line, style.pen))
        fillOutline(vector::variedOutline(line, style.pen));
    else if (!line.isEmpty())
        paintFigure({Painting::Stroke, [&](ContentStream& out) { writeStroke(line, style.pen, "S", scope, out); }},
                    source, Painting::Stroke, scope);
    if (arrowed)
        fillOutline(arrowed->heads);
}

/// As one object, which is also what another editor then opens. False if the shape is not plain enough.
bool fillAndStroke(const LeafShape& source, const Scope& scope)
{
    const auto& [path, style, form] = source.shape;
    if (!isOpaqueColor(style.fill, style.fillOpacity * scope.opacity) ||
        !isOpaqueColor(style.stroke, style.strokeOpacity * scope.opacity) || style.strokeBehindFill ||
        style.startArrow != Arrowhead::None || style.endArrow != Arrowhead::None || source.leaf.warp() ||
        hasAlignedStroke(source.shape) || !viewerCanStroke(path, style.pen) ||
        isOutOfReach(scope.toStream.mapBounds(path.controlBounds())))
        return false;
    scope.out->setOpacity(1);
    setColor(Painting::Fill, std::get<Color>(style.fill), scope);
    setColor(Painting::Stroke, std::get<Color>(style.stroke), scope);
    writeStroke(path, style.pen, style.fillRule == FillRule::NonZero ? "B" : "B*", scope, *scope.out);
    return true;
}

/// `glyphs` are those that the shape is made of, if it is a part of a text.
void drawShape(const LeafShape& source, std::span<const PlacedGlyph> glyphs, const Scope& scope)
{
    const auto& [path, style, form] = source.shape;
    if (const auto centred = hasAlignedStroke(source.shape) ? centredEquivalent(style) : std::nullopt) {
        const Shape shape{path, *centred};
        return drawShape({source.leaf, shape}, glyphs, scope);
    }
    // Viewers agree only about text in one flat colour.
    const auto* color = std::get_if<Color>(&style.fill);
    const bool fillsAsText = !glyphs.empty() && color != nullptr && color->alpha * style.fillOpacity > 0 &&
                             !source.leaf.warp() && std::ranges::none_of(glyphs, &PlacedGlyph::isColored);
    if (!fillsAsText)
        addHiddenGlyphs(glyphs, source.leaf, scope);
    const bool isStroked = hasStroke(style) && !path.isEmpty();
    if (isStroked && !fillsAsText && fillAndStroke(source, scope))
        return;
    if (isStroked && style.strokeBehindFill)
        drawStroke(source, scope);
    if (fillsAsText)
        fillGlyphs(glyphs, source.leaf, color->withAlpha(color->alpha * style.fillOpacity), scope);
    else if (const auto inset = vector::insetFill(source.shape))
        fillPath(*inset, style.fillRule, source, Painting::Fill, scope);
    else if (paints(style.fill))
        fillPath(path, style.fillRule, source, Painting::Fill, scope);
    if (isStroked && !style.strokeBehindFill)
        drawStroke(source, scope);
}

bool hasPattern(const Shape& shape)
{
    return std::holds_alternative<PatternPtr>(shape.style.fill) ||
           std::holds_alternative<PatternPtr>(shape.style.stroke);
}

} // namespace

void drawLeaf(const Item& leaf, const Scope& scope)
{
    if (leaf.warp() && (leaf.image() != nullptr || std::ranges::any_of(leaf.shapes(), hasPattern))) {
        scope.job->warn(
            QCoreApplication::translate("PdfWriter", "Images and patterns in perspective are embedded as pictures."));
        drawAsPicture(leaf, nullptr, scope);
        addHiddenText(leaf, scope);
    } else if (const Image* image = leaf.image()) {
        drawImage(*image, scope);
    } else {
        const std::span<const Shape> shapes = leaf.shapes();
        const auto glyphs = glyphsOf(leaf, scope);
        for (std::size_t i = 0; i < shapes.size(); ++i)
            drawShape({leaf, shapes[i]}, glyphs.empty() ? std::span<const PlacedGlyph>() : glyphs.at(i), scope);
    }
}

void drawPicture(const Image& picture, const Scope& scope)
{
    placeImage(storeImage(scope.job->file, *picture.data, picture.smooth, scope.channels), picture.frame, scope);
}

bool isOutOfReach(const Rect& box)
{
    constexpr double reach = 200'000;
    return !box.isEmpty() && !Rect{-reach, -reach, reach, reach}.contains(box);
}

} // namespace spandrel::io::pdf::painting
