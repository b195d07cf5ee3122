#include "core/io/pdf/pdf_writer.h"

#include "core/io/pdf/links.h"
#include "core/io/pdf/painting/items.h"
#include "core/io/pdf/painting/paints.h"
#include "core/io/vector/stand_ins.h"

namespace spandrel::io::pdf {
namespace {

using namespace objects;

constexpr double pointsPerInch = 72;
/// Viewers take no page of more units than this, so a larger one gets larger units.
constexpr double mostUnits = 14'400;

/// Cutters look for a line in a spot colour of this name. It overprints, so the art under it is printed whole.
void drawCutContour(const Path& contour, const painting::Scope& scope)
{
    File& file = scope.job->file;
    const Object magenta = file.dictionary({{"/FunctionType", 2},
                                            {"/Domain", Numbers{0, 1}},
                                            {"/C0", Numbers{0, 0, 0, 0}},
                                            {"/C1", Numbers{0, 1, 0, 0}},
                                            {"/N", 1}});
    ContentStream& out = *scope.out;
    out.setOpacity(1);
    out.setParameters({{"/OP", true}, {"/OPM", 1}});
    out.setSpotColor(Painting::Stroke, file.array({"/Separation", "/CutContour", "/DeviceCMYK", magenta}));
    out.setPen({.width = 0.25, .join = LineJoin::Round}, 1);
    out.add(contour, scope.toStream);
    out.add("S");
}

Entries pageOf(const Sheet& sheet, const Item& scene, Links& links, painting::Job& job)
{
    const Document& drawing = sheet.drawing;
    const Rect page = drawing.page();
    const double longerSide = std::max(page.width(), page.height());
    const double pointsPerPixel = pointsPerInch / drawing.resolution;
    const double pointsPerUnit = std::ceil(longerSide * pointsPerPixel / mostUnits);
    const double pixel = pointsPerPixel / pointsPerUnit;
    const Transform toStream{pixel, 0, 0, -pixel, -page.left * pixel, page.bottom * pixel};
    const Rect media{0, 0, page.width() * pixel, page.height() * pixel};

    job.drawing = &drawing;
    ContentStream content(job.file, longerSide * pixel);
    // The view runs past the page, or a viewer's last, partly covered pixels would be pale.
    const painting::Scope scope{&job, &content, toStream, media.grown(pixel + content.extent() / 100), pixel};
    if (drawing.background.alpha > 0) {
        content.setOpacity(drawing.background.alpha);
        painting::setColor(Painting::Fill, drawing.background, scope);
        scope.fillView();
    }
    painting::drawItem(scene, scope);
    if (!sheet.cutContour.isEmpty())
        drawCutContour(sheet.cutContour, scope);

    const auto boxOf = [&](const std::optional<Rect>& box) {
        return box ? Value(toStream.mapBounds(*box).intersected(media)) : Object();
    };
    return {{"/Type", "/Page"},
            {"/MediaBox", media},
            {"/BleedBox", boxOf(sheet.bleedBox)},
            {"/TrimBox", boxOf(sheet.trimBox)},
            {"/UserUnit", pointsPerUnit > 1 ? Value(pointsPerUnit) : Object()},
            {"/Group", job.file.dictionary({{"/S", "/Transparency"}, {"/I", true}, {"/CS", "/DeviceRGB"}})},
            {"/Contents", job.file.stream({}, content.bytes())},
            {"/Resources", content.resources()},
            {"/Annots", links.annotationsOf(drawing, toStream)}};
}

/// None if no sheet has a label.
Object pageLabelsOf(std::span<const Sheet> sheets, File& file)
{
    if (std::ranges::all_of(sheets, &QString::isEmpty, &Sheet::label))
        return {};
    std::vector<Value> labels;
    int index = 0;
    for (const Sheet& sheet : sheets) {
        labels.emplace_back(index++);
        labels.emplace_back(sheet.label.isEmpty() ? file.dictionary({{"/S", "/D"}, {"/St", index}})
                                                  : file.dictionary({{"/P", sheet.label}}));
    }
    return file.dictionary({{"/Nums", file.array(labels)}});
}

} // namespace

QByteArray writePdf(std::span<const Sheet> sheets, const ExportOptions& options, QStringList& warnings)
{
    const CancellationScope cancellation(options.execution.cancelled);
    std::vector<ItemPtr> scenes;
    painting::Job job{options, warnings};
    const Object tree = job.file.reserve();
    std::vector<Object> pages(sheets.size());
    std::ranges::generate(pages, [&] { return job.file.reserve(); });
    Links links(sheets, pages, job);
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        options.advance(static_cast<double>(i) / static_cast<double>(sheets.size()));
        scenes.push_back(evaluate(sheets[i].drawing, options.execution.cancelled));
        job.file.set(pages[i], {{"/Parent", tree}});
        job.file.set(pages[i], pageOf(sheets[i], *scenes.back(), links, job));
        if (const QString warning = vector::blendSpaceWarning(sheets[i].drawing); !warning.isEmpty())
            job.warn(warning);
    }
    job.fonts.embed();
    job.file.set(tree, {{"/Type", "/Pages"},
                        {"/Kids", job.file.array({pages.begin(), pages.end()})},
                        {"/Count", static_cast<int>(pages.size())}});
    const QString& title = sheets.front().drawing.title;
    return job.file.write({{"/Pages", tree},
                           {"/PageLabels", pageLabelsOf(sheets, job.file)},
                           {"/ViewerPreferences", job.file.dictionary({{"/PrintScaling", "/None"}})}},
                          {{"/Title", title.isEmpty() ? Value(Object()) : title}, {"/Producer", QString("Spandrel")}});
}

} // namespace spandrel::io::pdf
