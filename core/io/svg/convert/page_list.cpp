#include "core/io/svg/convert/page_list.h"

#include "core/document/pages.h"
#include "core/io/syntax/transform_list.h"

namespace spandrel::io::svg::convert {
namespace {

struct StatedPage {
    const xml::Element* element = nullptr;
    /// In page pixels. Empty if it is missing or wrong.
    Rect box = {};
};

bool isNearly(const Rect& a, const Rect& b)
{
    const double slack = 0.01 + 1e-5 * std::max(b.width(), b.height());
    return a.grown(slack).contains(b) && b.grown(slack).contains(a);
}

/// Up to version 1.4. They count the root's units from the corner of its viewport.
std::vector<StatedPage> inkscapePagesIn(const xml::Element& view, const Scope& scope)
{
    std::vector<StatedPage> pages;
    for (const xml::Element& element : view) {
        if (!element.is("inkscape:page"))
            continue;
        const auto vector = [&](xml::Name x, xml::Name y) {
            const auto number = [&](xml::Name name) {
                return syntax::parseLength(element[name]).value_or(syntax::Length{}).value;
            };
            return scope.toPage.mapVector({number(x), number(y)});
        };
        const Point corner = vector("x", "y");
        const Point size = vector("width", "height");
        pages.push_back({&element, Rect::fromSize(corner.x, corner.y, size.x, size.y)});
    }
    return pages;
}

/// From version 1.5 on. Other programs' views are sprites or details to link to, unless the first is the whole page.
std::vector<StatedPage> viewsIn(const xml::Element& root, const Scope& scope, const Rect& viewport)
{
    std::vector<StatedPage> pages;
    bool isFromInkscape = root.find("inkscape:version") || root.child("sodipodi:namedview") != nullptr;
    const auto add = [&](const xml::Element& element) {
        if (!element.is("view"))
            return;
        const auto box = syntax::parseViewBox(element["viewBox"]);
        pages.push_back({&element, box ? scope.toPage.mapBounds(*box) : Rect{}});
        isFromInkscape = isFromInkscape || element.find("inkscape:label");
    };
    for (const xml::Element& child : root) {
        add(child);
        if (child.isAny({"defs", "sodipodi:namedview"}))
            for (const xml::Element& definition : child)
                add(definition);
    }
    if (!pages.empty() && !isFromInkscape && !isNearly(pages.front().box, viewport))
        pages.clear();
    return pages;
}

/// Inkscape has one for each side of each page, and we have one for all: the largest.
double bleedOf(std::span<const StatedPage> pages, const Scope& scope)
{
    std::vector<double> sides;
    for (const StatedPage& page : pages) {
        const xml::Element& element = *page.element;
        const auto lengths = syntax::parseLengths(element.find("inkscape:bleed").value_or(element["bleed"]));
        for (const syntax::Length& side : lengths.empty() ? std::vector<syntax::Length>(1) : lengths)
            sides.push_back(std::clamp(side.value * scope.toPage.meanScale(), 0.0, Document::largestSide));
    }
    const auto [least, most] = std::ranges::minmax(sides);
    if (most - least > 0.01)
        scope.warn(SvgReader::tr("The bleed differs from edge to edge; all edges got the largest."));
    return most;
}

std::vector<Page> pagesOf(std::span<const StatedPage> stated, const Document& document)
{
    std::vector<Page> pages;
    for (const auto& [element, box] : stated) {
        Page page{box.width(), box.height(), box.topLeft(), toQString((*element)["inkscape:label"])};
        // Rounding in the file should not move the drawing, and one page is what every viewer shows.
        if (pages.empty() && (stated.size() == 1 || isNearly(box, document.page())))
            page = {document.width, document.height, {}, page.name};
        page.key = std::clamp(toQString((*element)["spandrel:key"]).toInt(), 0, 1'000'000);
        pages.push_back(std::move(page));
    }
    return pages;
}

std::vector<KeptExport> keptExportsIn(const xml::Element& view)
{
    std::vector<KeptExport> exports;
    for (const xml::Element& element : view) {
        if (!element.is("spandrel:export"))
            continue;
        const auto words = [&](xml::Name name) { return toQString(element[name]).split(u' ', Qt::SkipEmptyParts); };
        exports.push_back({toQString(element["path"]), {}, words("objects"), words("options")});
        for (const QString& key : words("pages"))
            exports.back().pages.push_back(key.toInt());
    }
    return exports;
}

} // namespace

void readPages(const xml::Element& root, const Scope& scope, Document& document)
{
    std::vector<StatedPage> stated;
    if (const xml::Element* view = root.child("sodipodi:namedview")) {
        stated = inkscapePagesIn(*view, scope);
        document.cropMarks = (*view)["spandrel:crop-marks"] == "true";
        document.exports = keptExportsIn(*view);
    }
    if (stated.empty())
        stated = viewsIn(root, scope, document.page());
    const auto isUnusable = [](const StatedPage& page) {
        const Rect& box = page.box;
        return !(std::min(box.width(), box.height()) >= 1e-6 &&
                 std::max(box.width(), box.height()) <= Document::largestSide &&
                 length(box.topLeft()) <= 100 * Document::largestSide);
    };
    if (std::erase_if(stated, isUnusable) > 0)
        scope.warn(SvgReader::tr("Pages that have no area, or are too large, were left out."));
    if (stated.empty())
        return;
    document.bleed = bleedOf(stated, scope);
    document = withPagesChecked(withPages(document, pagesOf(stated, document)));
}

} // namespace spandrel::io::svg::convert
