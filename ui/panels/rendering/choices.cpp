#include "ui/panels/rendering/choices.h"

#include <QCoreApplication>

namespace spandrel::ui::panels::rendering {
namespace {

struct Rendering {
    Q_DECLARE_TR_FUNCTIONS(Rendering)
};

template <typename Enum> QString titleIn(const RenderChoices& choices, Enum value)
{
    return choices.at(static_cast<std::size_t>(value)).title;
}

} // namespace

RenderChoices modeChoices()
{
    return {{Rendering::tr("Seamless"),
             Rendering::tr("For everyday work: shapes that touch or overlap leave no hairline and no fringe.")},
            {Rendering::tr("Exact"),
             Rendering::tr(
                 "For a reference picture: every pixel is worked out from its visible pieces, which can be slow.")},
            {Rendering::tr("Area"),
             Rendering::tr("To see what other programs show, seams included, or for the most speed.")},
            {Rendering::tr("None"),
             Rendering::tr("For pixel art and small displays: hard edges, and only the drawing's own colours.")},
            {Rendering::tr("Supersample"),
             Rendering::tr("For softer edges or fine patterns: a grid of samples in each pixel, through a filter.")},
            {Rendering::tr("Adaptive"),
             Rendering::tr("For the look of supersampling in less time: more samples only where there are edges.")},
            {Rendering::tr("Stochastic"),
             Rendering::tr("For fine repeating detail: jittered samples turn moiré into faint noise.")},
            {Rendering::tr("Accumulate"),
             Rendering::tr("To match an accumulation buffer: the mean of several slightly shifted passes.")}};
}

RenderChoices filterChoices()
{
    return {
        {Rendering::tr("Box"), Rendering::tr("For the sharpest edges: all samples in the pixel count alike.")},
        {Rendering::tr("Weighted 3 × 3"),
         Rendering::tr("For a crisp, quick result: nine samples, of which the centre counts half.")},
        {Rendering::tr("Bartlett"),
         Rendering::tr("For smooth slanting lines: samples count less with distance, into the next pixels.")},
        {Rendering::tr("Gaussian"), Rendering::tr("For the least flicker and moiré, at the cost of some sharpness.")}};
}

RenderChoices gammaChoices()
{
    return {{Rendering::tr("sRGB"),
             Rendering::tr("For screens: edges mix as light does, so thin lines keep an even weight.")},
            {Rendering::tr("1 (as other programs)"),
             Rendering::tr("To match browsers and other editors, which mix edges in stored values.")},
            {Rendering::tr("Custom"),
             Rendering::tr("For a display or printer whose gamma you know; the chart below finds it.")}};
}

RenderChoices blendSpaceChoices()
{
    return {
        {Rendering::tr("sRGB"), Rendering::tr("For opacity and gradients as browsers and other editors show them.")},
        {Rendering::tr("Linear"),
         Rendering::tr("For light that adds up as it really does: brighter blends, with no muddy middle.")}};
}

RenderChoices lineChoices()
{
    return {
        {Rendering::tr("Direct"), Rendering::tr("To study the plainest method: y = mx + b, rounded at each column.")},
        {Rendering::tr("DDA"), Rendering::tr("To study increments: the slope is added at each step.")},
        {Rendering::tr("Running error"),
         Rendering::tr("To study the step to integers: a whole part and a running error.")},
        {Rendering::tr("Bresenham"),
         Rendering::tr("To match displays and libraries that use Bresenham's integer error term.")},
        {Rendering::tr("Midpoint"),
         Rendering::tr("For everyday pixel art: integers only, by the line's sign at each midpoint.")}};
}

RenderChoices circleChoices()
{
    return {{Rendering::tr("Midpoint"),
             Rendering::tr("For everyday pixel art: one octant by its midpoints, mirrored eight ways.")},
            {Rendering::tr("Bresenham"), Rendering::tr("To match code that picks the pixel with the smaller error.")}};
}

RenderChoices polygonChoices()
{
    return {{Rendering::tr("All intersections"),
             Rendering::tr("To study the plainest method: every crossing, sorted and filled in pairs.")},
            {Rendering::tr("Edge table"),
             Rendering::tr("For everyday work: only the edges that cross each row are looked at.")},
            {Rendering::tr("Critical points"),
             Rendering::tr("To study filling with no table: the outline is walked from each of its tops.")}};
}

RenderChoices triangleChoices()
{
    return {{Rendering::tr("Edge functions"),
             Rendering::tr("To match graphics hardware: three line tests over a shaded triangle's box.")},
            {Rendering::tr("Edge walk"),
             Rendering::tr("For long thin shaded triangles: the edges are followed a row at a time.")}};
}

QString differenceOf(const raster::RenderSettings& settings, const raster::RenderSettings& other)
{
    const scan::AlgorithmChoice& mine = settings.algorithms;
    if (settings.antialias != other.antialias || settings == other)
        return titleIn(modeChoices(), settings.antialias);
    if (settings.gamma != other.gamma)
        return settings.gamma.isSrgb() ? gammaChoices().front().title
                                       : Rendering::tr("gamma %1").arg(settings.gamma.exponent);
    if (settings.blendSpace != other.blendSpace)
        return titleIn(blendSpaceChoices(), settings.blendSpace);
    if (settings.filter != other.filter)
        return titleIn(filterChoices(), settings.filter);
    if (settings.samples != other.samples)
        return Rendering::tr("%1 × %1").arg(settings.samples);
    if (mine.line != other.algorithms.line)
        return titleIn(lineChoices(), mine.line);
    if (mine.circle != other.algorithms.circle)
        return titleIn(circleChoices(), mine.circle);
    return mine.polygon != other.algorithms.polygon ? titleIn(polygonChoices(), mine.polygon)
                                                    : titleIn(triangleChoices(), mine.triangle);
}

} // namespace spandrel::ui::panels::rendering
