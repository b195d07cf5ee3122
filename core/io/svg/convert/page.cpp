#include "core/io/svg/convert/page.h"

#include "core/document/failure.h"
#include "core/document/names.h"
#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/layers.h"
#include "core/io/svg/convert/page_list.h"
#include "core/io/svg/css/lost_properties.h"
#include "core/io/syntax/transform_list.h"
#include "core/scene/evaluate.h"

namespace spandrel::io::svg::convert {
namespace {

std::optional<Rect> usableViewBox(const xml::Element& root)
{
    const auto viewBox = syntax::parseViewBox(root["viewBox"]);
    return viewBox && hasArea(*viewBox) ? viewBox : std::nullopt;
}

/// The scope of the root's children.
Scope rootScope(const xml::Element& root, Reading& reading, Point size)
{
    size = {size.x > 0 ? size.x : css::assumedViewport.x, size.y > 0 ? size.y : css::assumedViewport.y};
    Scope scope{.reading = reading, .style = &reading.styleOfRoot(root, size), .viewport = size};
    css::warnOfLostStyle(*scope.style, false, reading.warnings);
    scope.wantsBox = hasEffects(*scope.style);
    scope.toPage = transformOf(scope);
    if (const auto viewBox = usableViewBox(root)) {
        scope.viewport = {viewBox->width(), viewBox->height()};
        scope.toPage = scope.toPage *
                       syntax::AspectRatio::parse(root["preserveAspectRatio"]).fit(*viewBox, Rect::between({}, size));
    }
    return scope;
}

raster::RenderSettings renderSettingsOf(const xml::Element& root)
{
    // Other programs average edges in stored values, and a drawing should look as it did where it was made.
    raster::RenderSettings settings{.gamma = {1}};
    const auto read = [&]<typename Enum>(xml::Name name, Enum& value) {
        value = fromName<Enum>(root[name]).value_or(value);
    };
    read("spandrel:antialias", settings.antialias);
    read("spandrel:filter", settings.filter);
    read("spandrel:blend-space", settings.blendSpace);
    read("spandrel:line-algorithm", settings.algorithms.line);
    read("spandrel:circle-algorithm", settings.algorithms.circle);
    read("spandrel:polygon-algorithm", settings.algorithms.polygon);
    read("spandrel:triangle-algorithm", settings.algorithms.triangle);
    if (const auto samples = syntax::parseNumber(root["spandrel:samples"]))
        settings.samples = static_cast<int>(std::clamp<double>(*samples, 1, raster::RenderSettings::maximumSamples));
    if (root["spandrel:gamma"] == "srgb")
        settings.gamma = Gamma::srgb();
    else if (const auto exponent = syntax::parseNumber(root["spandrel:gamma"]))
        settings.gamma = {std::clamp(*exponent, Gamma::smallestExponent, Gamma::largestExponent)};
    return settings;
}

/// Our own writer states it where the size has a unit and the view box counts page pixels. A file that has since been
/// resized is read like any other.
std::optional<double> resolutionOf(const xml::Element& root, Point size)
{
    const auto viewBox = usableViewBox(root);
    const double stated = syntax::parseNumber(root["spandrel:resolution"]).value_or(0);
    const bool fits = viewBox && stated >= 1 && stated <= Document::finestResolution &&
                      distance(size * (stated / pixelsPerInch), {viewBox->width(), viewBox->height()}) <
                          0.01 + 1e-6 * length(size) * stated / pixelsPerInch;
    return fits ? std::optional(stated) : std::nullopt;
}

Unit unitOf(const xml::Element& root)
{
    const QString side = toQString(root.find("width").value_or(root["height"])).trimmed().toLower();
    const auto isIn = [&](const QStringList& units) {
        return std::ranges::any_of(units,
                                   [&](const QString& unit) { return side.endsWith(unit) && !side.endsWith(u"vmin"); });
    };
    const Unit ofSide = isIn({"mm", "cm", "q"})    ? Unit::Millimetres
                        : isIn({"in", "pt", "pc"}) ? Unit::Inches
                                                   : Unit::Pixels;
    return fromName<Unit>(root["spandrel:unit"]).value_or(ofSide);
}

/// Inkscape measures guides in the root's units, upwards from the bottom of the page.
std::vector<Guide> guidesOf(const xml::Element& view, const Scope& scope, double pageHeight)
{
    std::vector<Guide> guides;
    for (const xml::Element& guide : view) {
        const std::vector<double> position = syntax::parseNumbers(guide["position"]);
        const std::vector<double> normal = syntax::parseNumbers(guide["orientation"]);
        if (!guide.is("sodipodi:guide") || position.size() != 2 || normal.size() != 2)
            continue;
        const Point offset = scope.toPage.mapVector({position[0], position[1]});
        if (normal[0] != 0 && normal[1] != 0)
            scope.warn(SvgReader::tr("Slanted guides were left out."));
        else if (length(offset) <= Document::largestSide)
            guides.push_back({normal[1] == 0, normal[1] == 0 ? offset.x : pageHeight - offset.y});
    }
    return guides;
}

/// Zero for a side that is left open. Nothing if one is stated as zero or less, which means that nothing is shown.
std::optional<Point> sidesOf(const xml::Element& root, Point natural, Reading& reading)
{
    const Scope scope{.reading = reading, .style = &reading.styleOfRoot(root, natural), .viewport = natural};
    const auto side = [&](xml::Name name, Axis axis) -> std::optional<double> {
        auto length = syntax::parseLength(root[name]);
        // CSS on the root mostly fits it into a web page, so only its plain sizes count, and only for an open side.
        if (!length || length->hasPercentages())
            for (const xml::Attribute& declaration : root.declarations)
                if (const auto own = declaration.name == name ? syntax::parseLength(declaration.value) : std::nullopt;
                    own && own->unit == syntax::Length::Unit::Pixels && own->value > 0)
                    length = own;
        if (length && length->value <= 0 && length->unit != syntax::Length::Unit::Formula)
            return std::nullopt;
        return length ? scope.pixels(*length, axis) : 0;
    };
    const auto width = side("width", Axis::X);
    const auto height = side("height", Axis::Y);
    return width && height ? std::optional(Point{*width, *height}) : std::nullopt;
}

void checkPageSize(Point size)
{
    if (!(size.x <= Document::largestSide && size.y <= Document::largestSide))
        throw Failure(
            SvgReader::tr("The page is %1 × %2 pixels; the limit is %3 on each side.")
                .arg(QString::number(size.x), QString::number(size.y), QString::number(Document::largestSide, 'f', 0)));
}

} // namespace

Point statedSize(const xml::Element& root, Reading& reading)
{
    const auto viewBox = usableViewBox(root);
    const Point natural = viewBox ? Point{viewBox->width(), viewBox->height()} : Point{};
    const Point size = sidesOf(root, natural, reading).value_or(Point{});
    if (!viewBox || (size.x > 0 && size.y > 0))
        return {std::max(size.x, 0.0), std::max(size.y, 0.0)};
    return natural * (size.x > 0 ? size.x / natural.x : size.y > 0 ? size.y / natural.y : 1);
}

Built convertDrawing(const xml::Element& root, Reading& reading, Point size)
{
    reading.checkExpansion(root);
    Scope scope = rootScope(root, reading, size);
    scope.isCopy = true;
    return convertRoot(root, scope);
}

Document convertPage(const xml::Element& root, Reading& reading)
{
    const bool isShown = sidesOf(root, {}, reading).has_value();
    Point size = statedSize(root, reading);
    const std::optional<double> resolution = resolutionOf(root, size);
    if (resolution)
        size = {usableViewBox(root)->width(), usableViewBox(root)->height()};
    checkPageSize(size);
    reading.checkExpansion(root);
    const Scope scope = rootScope(root, reading, size);
    Document document{.background = scope.style->resolved(scope.style->background),
                      .rendering = renderSettingsOf(root),
                      .unit = unitOf(root),
                      .resolution = resolution.value_or(pixelsPerInch)};
    document.root = makeGroup(convertLayers(root, scope, document));
    if (const xml::Element* title = root.child("title"))
        document.title = toQString(title->content()).simplified();

    // A page of no stated size reaches as far as its content.
    const Rect content = size.x > 0 && size.y > 0 ? Rect{} : geometryBounds(*evaluate(document));
    const auto side = [](double stated, double reach) {
        return stated > 0 ? stated : reach > 0 ? reach : css::assumedViewport.x;
    };
    size = {side(size.x, content.right), side(size.y, content.bottom)};
    checkPageSize(size);
    document.width = size.x;
    document.height = size.y;
    if (!isShown) {
        scope.warn(SvgReader::tr("The file gives its page no area, so its layers are hidden."));
        document.root = withEachChild(document.root, [](const NodePtr& layer) {
            return edited(layer, [](Node& copy) { copy.visible = false; });
        });
    }
    if (const xml::Element* view = root.child("sodipodi:namedview"))
        document.guides = guidesOf(*view, scope, size.y);
    readPages(root, scope, document);
    return withUsesLinked(document, reading.uses);
}

} // namespace spandrel::io::svg::convert
