#include "core/edit/drawing/brush_stroke.h"

#include "core/edit/drawing/constraints.h"
#include "core/edit/snapping.h"
#include "core/geometry/fit/curve_fit.h"

namespace spandrel::edit::drawing {
namespace {

/// In screen pixels.
constexpr double markSpacing = 2;
constexpr double widestSmoothing = 14;
/// A straight line may come from miles out of view.
constexpr double mostMarksInMove = 5000;
constexpr std::size_t marksInPiece = 16;

/// The lightest touch and the finest tip still leave a mark.
constexpr double thinnestFactor = 0.08;
/// In screen pixels a second: at this speed a line loses half of what it can.
constexpr double briskSpeed = 700;
/// In seconds. Events come unevenly, so speed is a mean over about this long.
constexpr double speedMemory = 0.06;

Style inkStyle(Style style)
{
    style.fill = NoPaint{};
    style.pen.cap = LineCap::Round;
    style.pen.join = LineJoin::Round;
    style.pen.hairline = false;
    style.pen.profiles.clear();
    style.startArrow = style.endArrow = Arrowhead::None;
    return style;
}

/// A single point makes a dot.
Path lineThrough(Ring points)
{
    if (points.size() == 1)
        points.push_back(points.front());
    return Path::polygon(points, false);
}

} // namespace

BrushStroke::BrushStroke(BrushSettings settings, const BrushSample& first)
    : m_settings(std::move(settings)), m_last(first)
{
    m_settings.style = inkStyle(m_settings.style);
    if (m_settings.onPixels) {
        addPixel(first.at);
        return;
    }
    if (m_settings.usesPressure)
        m_settings.feel.taperIn = m_settings.feel.taperOut = 0;
    m_marks.push_back({first.at, factorOf(first)});
    const double sigma = m_settings.feel.smoothing * widestSmoothing / markSpacing;
    while (static_cast<double>(m_weights.size()) <= 3 * sigma)
        m_weights.push_back(std::exp(-std::pow(static_cast<double>(m_weights.size()) / sigma, 2) / 2));
}

double BrushStroke::factorOf(const BrushSample& sample) const
{
    const double share = m_settings.usesPressure ? std::clamp(sample.pressure, 0.0, 1.0)
                                                 : 1 - m_settings.feel.thinning * m_speed / (m_speed + briskSpeed);
    return std::lerp(thinnestFactor, 1.0, share);
}

void BrushStroke::follow(const BrushSample& pointer)
{
    const double string = m_settings.onPixels ? 0 : m_settings.feel.stabiliser * m_settings.pixel;
    const Point pull = pointer.at - m_last.at;
    const Point to = length(pull) > string ? pointer.at - normalized(pull) * string : m_last.at;
    lineTo({to, pointer.pressure, pointer.time});
}

void BrushStroke::lineTo(const BrushSample& sample)
{
    const BrushSample from = std::exchange(m_last, sample);
    if (m_settings.onPixels) {
        addPixel(sample.at);
        return;
    }
    const double run = distance(from.at, sample.at);
    m_untimed += run / m_settings.pixel;
    if (const double elapsed = sample.time - from.time; elapsed > 0)
        m_speed = std::lerp(std::exchange(m_untimed, 0) / elapsed, m_speed, std::exp(-elapsed / speedMemory));
    const Mark start = m_marks.back();
    const Mark end{sample.at, factorOf(sample), start.along + run};
    if (run == 0) {
        // A dot is as large as the hardest press.
        if (m_marks.size() == 1)
            m_marks.back().factor = std::max(start.factor, end.factor);
        return;
    }
    if (m_marks.size() > 1)
        m_marks.pop_back();
    const double spacing = std::max(markSpacing * m_settings.pixel, run / mostMarksInMove);
    while (m_marks.back().along + spacing < end.along) {
        const double along = m_marks.back().along + spacing;
        const double share = (along - start.along) / run;
        m_marks.push_back({lerp(start.at, end.at, share), std::lerp(start.factor, end.factor, share), along});
    }
    m_marks.push_back(end);
}

void BrushStroke::addPixel(Point at)
{
    const Point next = nearestPixelPlace(at, sitsOnPixelCentres(m_settings.style));
    if (m_marks.size() > 1) {
        const Point corner = m_marks.back().at;
        const Point run = corner - m_marks[m_marks.size() - 2].at;
        if (cross(run, next - corner) == 0 && dot(run, next - corner) > 0)
            m_marks.pop_back();
    }
    if (m_marks.empty() || m_marks.back().at != next)
        m_marks.push_back({next});
}

/// A Gaussian mean whose window narrows towards the ends, which therefore stay where they were drawn.
BrushStroke::Mark BrushStroke::smoothed(std::size_t index) const
{
    Mark sum = m_marks[index];
    double weight = 1;
    for (std::size_t k = 1; k < m_weights.size() && k <= index && index + k < m_marks.size(); ++k) {
        sum.at = sum.at + (m_marks[index - k].at + m_marks[index + k].at) * m_weights[k];
        sum.factor += (m_marks[index - k].factor + m_marks[index + k].factor) * m_weights[k];
        weight += 2 * m_weights[k];
    }
    return {sum.at / weight, std::min(sum.factor / weight, 1.0), sum.along};
}

double BrushStroke::taperAt(double along) const
{
    const BrushFeel& feel = m_settings.feel;
    const double total = m_marks.back().along;
    // On a short stroke the tapers shrink until they just meet. One that is hardly longer than wide is a dot.
    const double width = m_settings.style.pen.width;
    const double unit = std::min(width, total / (feel.taperIn + feel.taperOut));
    const double tip = std::lerp(1.0, thinnestFactor, std::clamp(total / width - 1, 0.0, 1.0));
    const auto eased = [&](double fromEnd, double taper) {
        return fromEnd < taper * unit ? 1 - std::pow(1 - fromEnd / (taper * unit), 2) : 1;
    };
    return std::lerp(tip, 1.0, std::min(eased(along, feel.taperIn), eased(total - along, feel.taperOut)));
}

std::pair<Ring, WidthProfile> BrushStroke::stretch(std::size_t first, std::size_t last) const
{
    Ring points;
    WidthProfile widths;
    double along = 0;
    for (std::size_t i = first; i <= last; ++i) {
        const Mark mark = smoothed(i);
        along += i > first ? distance(points.back(), mark.at) : 0;
        points.push_back(mark.at);
        widths.push_back({along, mark.factor * taperAt(mark.along)});
    }
    for (WidthStop& stop : widths)
        stop.at = along > 0 ? stop.at / along : 0;
    return {points, widths};
}

NodePtr BrushStroke::piece(std::size_t first, std::size_t last) const
{
    auto [points, widths] = stretch(first, last);
    Style style = m_settings.style;
    style.pen.profiles = {smoothProfile(std::move(widths))};
    style.pen.dashOffset += m_marks[first].along;
    style.strokeOpacity = 1;
    if (auto* color = std::get_if<Color>(&style.stroke))
        color->alpha = 1;
    return makeShape(lineThrough(std::move(points)), style);
}

NodePtr BrushStroke::preview()
{
    if (m_settings.onPixels)
        return makeNode({.content = finished(), .key = m_previewKey});
    const double width = m_settings.style.pen.width;
    const double total = m_marks.back().along;
    const auto isSettled = [&](std::size_t mark) {
        return mark + m_weights.size() < m_marks.size() &&
               total - m_marks[mark].along >= m_settings.feel.taperOut * width &&
               total >= (m_settings.feel.taperIn + m_settings.feel.taperOut + 2) * width;
    };
    for (; isSettled(m_settled + marksInPiece); m_settled += marksInPiece)
        m_settledPieces.push_back(piece(m_settled, m_settled + marksInPiece));
    std::vector<NodePtr> pieces = m_settledPieces;
    pieces.push_back(piece(m_settled, m_marks.size() - 1));
    // The pieces overlap, so they are opaque and fade together.
    const auto* color = std::get_if<Color>(&m_settings.style.stroke);
    return makeNode({.content = Group{NodeList(pieces)},
                     .key = m_previewKey,
                     .opacity = m_settings.style.strokeOpacity * (color != nullptr ? color->alpha : 1)});
}

Shape BrushStroke::finished() const
{
    Shape shape{.style = m_settings.style};
    const auto [points, widths] = stretch(0, m_marks.size() - 1);
    const fit::Fitting fitting{m_settings.pixel * (0.5 + m_settings.feel.smoothing), 1.0};
    const Subpath fitted = m_settings.onPixels ? Subpath{} : fit::fitCurve(points, false, fitting);
    shape.path = fitted.segments.empty() ? lineThrough(points) : Path::fromSubpaths({&fitted, 1});

    Pen& pen = shape.style.pen;
    const double tolerance = std::clamp(m_settings.pixel / 4 / pen.width, 0.005, 0.03);
    const auto [thinnest, widest] = std::ranges::minmax(widths, {}, &WidthStop::factor);
    if (widest.factor - thinnest.factor > tolerance)
        pen.profiles = {fitProfile(widths, tolerance)};
    else if (widest.factor < 1 - tolerance)
        pen.width *= widest.factor;
    return shape;
}

} // namespace spandrel::edit::drawing
