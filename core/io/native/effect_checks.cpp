#include "core/io/native/effect_checks.h"

#include <QCoreApplication>

namespace spandrel::io::native {
namespace {

struct EffectChecks {
    Q_DECLARE_TR_FUNCTIONS(NativeReader)
};

QString faultOfOperation(const raster::Primitive::Operation& operation)
{
    namespace primitive = raster::primitive;
    return match(
        operation,
        [](const primitive::ColorMatrix& matrix) {
            return matrix.values.size() == primitive::ColorMatrix::size
                       ? QString()
                       : EffectChecks::tr("a colour matrix needs 20 values.");
        },
        [](const primitive::ConvolveMatrix& matrix) {
            const bool isSound =
                std::ssize(matrix.kernel) == std::ptrdiff_t{matrix.columns} * matrix.rows && matrix.divisor != 0 &&
                PixelRect{0, 0, matrix.columns, matrix.rows}.contains({matrix.targetX, matrix.targetY});
            return isSound
                       ? QString()
                       : EffectChecks::tr(
                             "a kernel needs a value for each cell, a target among them, and a divisor other than 0.");
        },
        [](const primitive::ComponentTransfer& transfer) {
            const std::size_t longest = std::max({transfer.red.table.size(), transfer.green.table.size(),
                                                  transfer.blue.table.size(), transfer.alpha.table.size()});
            return longest <= raster::filter_limits::tableValues
                       ? QString()
                       : EffectChecks::tr("a table has more than the limit of %L1 values.")
                             .arg(raster::filter_limits::tableValues);
        },
        [](const auto&) { return QString(); });
}

} // namespace

QString faultOf(const raster::FilterGraph& graph)
{
    for (raster::FilterInput index = 0; index <= graph.result(); ++index) {
        const raster::Primitive& step = graph.at(index);
        QString fault = faultOfOperation(step.operation);
        if (step.inputs.size() !=
            step.arity().value_or(std::min(step.inputs.size(), raster::filter_limits::primitives)))
            fault = EffectChecks::tr("it has the wrong number of \"inputs\".");
        else if (std::ranges::any_of(step.inputs, [&](raster::FilterInput input) { return input >= index; }))
            fault = EffectChecks::tr("its \"inputs\" have to come before it.");
        if (!fault.isEmpty())
            return EffectChecks::tr("in primitive %1, %2").arg(index).arg(fault);
    }
    return {};
}

QString faultOf(const Effect& effect)
{
    if (effect.graph.imageCount() > std::ssize(effect.images))
        return EffectChecks::tr("the graph shows more \"images\" than there are.");
    if (std::ranges::any_of(effect.images, [](const NodePtr& image) { return image->references.any(); }))
        return EffectChecks::tr("a filter's images can hold neither swatches nor linked copies.");
    return {};
}

QString faultOf(const EffectStack& stack)
{
    return stack.isWithinLimits() ? QString()
                                  : EffectChecks::tr("there are more than the limit of %1 effects or %2 primitives.")
                                        .arg(EffectStack::mostEffects)
                                        .arg(raster::filter_limits::primitives);
}

} // namespace spandrel::io::native
