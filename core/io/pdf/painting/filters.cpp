#include "core/io/pdf/painting/filters.h"

#include "core/document/effects.h"
#include "core/io/pdf/painting/items.h"
#include "core/io/pdf/painting/leaves.h"
#include "core/io/pdf/painting/text.h"
#include "core/io/vector/pictures.h"

#include <QCoreApplication>

namespace spandrel::io::pdf::painting {
namespace {

/// The least deviation by which all of the graph's result is blurred. Zero if it may have sharp edges.
double softnessOf(const raster::FilterGraph& graph)
{
    using namespace raster::primitive;
    std::vector<double> results;
    for (const raster::Primitive& step : graph.primitives) {
        double least = std::numeric_limits<double>::infinity();
        for (const raster::FilterInput input : step.inputs)
            least = std::min(least, input < 0 ? 0 : results[static_cast<std::size_t>(input)]);
        const auto* blur = std::get_if<GaussianBlur>(&step.operation);
        const auto* matrix = std::get_if<ColorMatrix>(&step.operation);
        const auto* composite = std::get_if<Composite>(&step.operation);
        const bool keepsSoft = std::holds_alternative<Offset>(step.operation) ||
                               std::holds_alternative<Flood>(step.operation) ||
                               std::holds_alternative<Merge>(step.operation) ||
                               (composite != nullptr && composite->kind != Composite::Operator::Arithmetic) ||
                               (matrix != nullptr &&
                                std::ranges::all_of(matrix->values, [](double value) { return std::abs(value) <= 1; }));
        results.push_back(step.subregion    ? 0
                          : blur != nullptr ? std::min(blur->deviation.x, blur->deviation.y)
                          : keepsSoft       ? least
                                            : 0);
    }
    return results.empty() ? 0 : results.back();
}

/// A wide blur has nothing to show at a high resolution, and would only take long.
double dpiFor(const EffectStack* effects, double pixelsPerUnit, const Job& job)
{
    constexpr double dotsPerDeviation = 4;
    constexpr double usual = ExportOptions::embeddedDpi;
    if (job.options.dpi || effects == nullptr || effects->filter().graphs.empty())
        return job.options.dpi.value_or(usual);
    const double inches = softnessOf(effects->filter().graphs.back()) * pixelsPerUnit / job.drawing->resolution;
    return inches > 0 ? std::clamp(dotsPerDeviation / inches, pixelsPerInch, usual) : usual;
}

} // namespace

void drawWithFilter(const Item& item, const Scope& outer)
{
    const EffectStack& effects = *item.appearance.filter;
    if (effects.filter().graphs.empty())
        return drawContent(item, outer);
    Job& job = *outer.job;
    if (effects.readsBackdrop())
        job.warn(QCoreApplication::translate("PdfWriter",
                                             "Effects that use what lies behind an object are worked out as "
                                             "if nothing did."));
    const auto layers = layersAroundSource(effects);
    if (!layers) {
        job.warn(QCoreApplication::translate("PdfWriter",
                                             "Objects that an effect changes throughout, as a blur does, are "
                                             "embedded as pictures."));
        drawAsPicture(item, &effects, outer);
        return addHiddenText(item, outer);
    }
    if (layers->behind)
        drawAsPicture(item, layers->behind.get(), outer);
    Scope scope = outer;
    scope.out->save();
    if (layers->region) {
        scope.out->clip(Path::rectangle(*layers->region), scope.toStream, FillRule::NonZero);
        scope.narrowTo(scope.toStream.mapBounds(*layers->region));
    }
    // Blend modes in the content must not see its shadow.
    if (!scope.view.isEmpty() && job.traitsOf(item).blends)
        composite(scope, transparencyGroup(scope, [&](const Scope& inner) { drawContent(item, inner); }));
    else if (!scope.view.isEmpty())
        drawContent(item, scope);
    scope.out->restore();
    if (layers->inFront)
        drawAsPicture(item, layers->inFront.get(), outer);
}

void drawAsPicture(const Item& item, const EffectStack* effects, const Scope& scope)
{
    const Job& job = *scope.job;
    const auto alone = std::make_shared<Item>(item);
    alone->appearance = {
        .antialias = item.appearance.antialias, .filter = effects, .perspective = item.appearance.perspective};
    alone->mattes.clear();
    alone->bounds = ownBounds(*alone);

    const double pixelsPerUnit = scope.toStream.largestScale() / scope.pixel;
    const ExportOptions options{.dpi = dpiFor(effects, pixelsPerUnit, job), .execution = job.options.execution};
    const Rect area = scope.toStream.inverted().value_or(Transform{}).mapBounds(scope.view);
    const NodePtr picture =
        vector::pictureOf(alone, area, Transform::scaling(pixelsPerUnit, pixelsPerUnit), *job.drawing, options);
    stopIfCancelled();
    if (picture)
        drawPicture(*picture->image(), scope);
}

} // namespace spandrel::io::pdf::painting
