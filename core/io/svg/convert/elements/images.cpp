#include "core/document/failure.h"
#include "core/io/image/image_reader.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/page.h"
#include "core/io/svg/convert/resources/resources.h"
#include "core/io/syntax/transform_list.h"

namespace spandrel::io::svg::convert::elements {
namespace {

ImageSource readImage(const xml::Element& element, const Scope& scope)
{
    Reading& reading = scope.reading;
    const std::string_view address = element.link();
    const auto file = reading.links.read(address, element.file->folder);
    if (!file)
        return {};
    const std::string_view name = file->path.isEmpty() ? address.substr(0, address.find_first_of(";,")) : address;
    // A damaged bitmap is better reported as one than as XML that is not well-formed.
    if (!image::isImage(file->bytes) && (file->bytes.contains('<') || file->bytes.startsWith("\x1f\x8b")))
        return {.drawing = reading.links.addLinked(*file, name)};
    ImageSource source;
    try {
        QStringList faults;
        source.bitmap = image::decodeImage(file->bytes, &faults);
        for (const QString& fault : faults)
            scope.warn(SvgReader::tr("\"%1\": %2").arg(excerpt(name), fault));
    } catch (const Failure& failure) {
        scope.warn(SvgReader::tr("\"%1\" was left out. %2").arg(excerpt(name), messageOf(failure)));
        return {};
    }
    reading.spend({.pixels = source.bitmap->bitmap.pixels.size()});
    return source;
}

/// An address is read once, and an element's long address is compared once.
ImageSource imageSource(const xml::Element& element, const Scope& scope)
{
    Reading& reading = scope.reading;
    if (const auto known = reading.imageOfElement.find(&element); known != reading.imageOfElement.end())
        return known->second;
    const auto [entry, isNew] = reading.images.try_emplace({element.file, element.link()});
    if (isNew && !element.link().empty())
        entry->second = readImage(element, scope);
    return reading.imageOfElement[&element] = entry->second;
}

/// A side that is not stated keeps the proportions of `natural`.
Rect frameOf(const xml::Element& element, Point natural, const Scope& scope)
{
    const Point corner = scope.point(element, "x", "y");
    const auto width = scope.geometry(element, "width", Axis::X);
    const auto height = scope.geometry(element, "height", Axis::Y);
    const Point size = natural * (width ? *width / natural.x : height ? *height / natural.y : 1);
    return Rect::fromSize(corner.x, corner.y, width.value_or(size.x), height.value_or(size.y));
}

Point naturalSize(const ImageSource& source, const xml::Element& element, const Scope& scope)
{
    if (source.bitmap)
        return {static_cast<double>(source.bitmap->bitmap.width), static_cast<double>(source.bitmap->bitmap.height)};
    const Point stated = statedSize(*source.drawing->root, scope.reading);
    // A drawing with no size takes that of the element, or else the one that CSS gives to such things.
    const Point room = scope.point(element, "width", "height");
    return {stated.x > 0 ? stated.x : room.x > 0 ? room.x : 300, stated.y > 0 ? stated.y : room.y > 0 ? room.y : 150};
}

} // namespace

MaybeBuilt convertImage(const xml::Element& element, const Scope& scope, const std::optional<Rect>& givenFrame)
{
    const ImageSource source = imageSource(element, scope);
    if (!source.bitmap && (source.drawing == nullptr || scope.reading.isLoop(*source.drawing->root)))
        return std::nullopt;
    const Point size = naturalSize(source, element, scope);
    const Rect frame = givenFrame ? *givenFrame : frameOf(element, size, scope);
    if (!hasArea(frame))
        return std::nullopt;
    const syntax::AspectRatio aspect = syntax::AspectRatio::parse(element["preserveAspectRatio"]);
    const Transform placement = aspect.fit(Rect::between({}, size), frame);
    const Rect shown = placement.mapBounds(Rect::between({}, size));

    MaybeBuilt built;
    if (source.bitmap) {
        built = Built{{.content = Image{source.bitmap, aspect.stretch ? frame : shown, scope.style->smoothImages}}};
        if (aspect.slice && !scope.style->overflows && !frame.grown(frame.width() * 1e-9).contains(shown))
            clipToBox(built->node, frame);
    } else {
        const xml::Element& root = *source.drawing->root;
        built = convertDrawing(root, scope.reading, size);
        built->node.transform = placement * built->node.transform;
        wrapInGroup(*built, scope);
        built->node.isolated = true;
        if (const Rect seen = shown.intersected(frame); !seen.isEmpty())
            clipToBox(built->node, seen);
    }
    resources::applyInsetClip(built->node, frame, scope);
    built->node.visible = scope.style->visible;
    built->box = frame;
    return built;
}

} // namespace spandrel::io::svg::convert::elements
