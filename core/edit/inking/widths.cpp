#include "core/edit/inking/widths.h"

#include "core/document/failure.h"
#include "core/edit/clipping/reshape.h"
#include "core/edit/restyle.h"

#include <QCoreApplication>

namespace spandrel::edit::inking {
namespace {

struct Widths {
    Q_DECLARE_TR_FUNCTIONS(Widths)
};

constexpr double spreadInWidths = 5;

Document withPens(const Document& document, const KeySet& keys, const std::function<void(Pen&)>& change)
{
    KeySet leaves;
    for (const Located& leaf : clipping::editableLeaves(document, keys))
        leaves.insert(leaf.node->key);
    bool found = false;
    Document result = withRestyled(document, leaves, [&](Style& style, const StyleOwner&) {
        if (!hasStroke(style) || style.pen.hairline)
            return;
        found = true;
        change(style.pen);
    });
    if (!found)
        throw Failure(Widths::tr("Nothing in the selection has a stroke with a width."));
    return result;
}

void smoothAround(WidthProfile& stops, std::size_t index)
{
    for (std::size_t i = index == 0 ? 0 : index - 1; i <= index + 1 && i < stops.size(); ++i)
        smoothStop(stops, i);
}

void setStop(WidthProfile& stops, double at, double factor)
{
    const auto there = std::ranges::equal_range(stops, at, {}, &WidthStop::at);
    const auto stop = stops.insert(stops.erase(there.begin(), there.end()), {at, factor});
    smoothAround(stops, static_cast<std::size_t>(stop - stops.begin()));
}

/// Moves the stops within `reach` of `at` along with a change of the factor there: the nearer, the more.
void spread(WidthProfile& stops, double at, double factor, double reach)
{
    const double old = factorAt(stops, at);
    const auto weightOf = [&](const WidthStop& stop) {
        const double away = std::abs(stop.at - at) / reach;
        return away < 1 && stop.at > 0 && stop.at < 1 ? std::pow(1 - away * away, 2) : 0;
    };
    // A thinner stop moves in proportion, so a taper stays one.
    for (WidthStop& stop : stops)
        stop.factor += (factor - old) * weightOf(stop) * (stop.factor < old ? stop.factor / old : 1);
    for (std::size_t i = 0; i < stops.size(); ++i)
        if (weightOf(stops[i]) > 0)
            smoothAround(stops, i);
}

/// Makes the pen as wide as its widest stop.
void normalize(Pen& pen)
{
    double widest = 0;
    for (WidthProfile& profile : pen.profiles) {
        if (profile.empty())
            profile = {{0}, {1}};
        widest = std::max(widest, std::ranges::max(profile, {}, &WidthStop::factor).factor);
    }
    if (!(widest > 0))
        return;
    pen.width *= widest;
    for (WidthProfile& profile : pen.profiles)
        for (WidthStop& stop : profile)
            stop = {stop.at, stop.factor / widest, stop.slope / widest};
}

} // namespace

Document withTapers(const Document& document, const KeySet& keys)
{
    return withPens(document, keys, [](Pen& pen) { pen.profiles = {smoothProfile({{0, 0}, {0.5, 1}, {1, 0}})}; });
}

Document withEvenWidths(const Document& document, const KeySet& keys)
{
    return withPens(document, keys, [](Pen& pen) { pen.profiles.clear(); });
}

Document withWidthsScaled(const Document& document, const KeySet& keys, double factor)
{
    return withPens(document, keys, [&](Pen& pen) { scalePen(pen, factor); });
}

WidthProfile stopsOf(const Line& line)
{
    const WidthProfile& profile = line.place().node->shape()->style.pen.profileOf(line.index());
    return profile.empty() ? WidthProfile{{0}, {1}} : partOf(profile, 0, 1);
}

Document withStopChanged(const Document& document, const Line& line, const StopChange& change)
{
    const Shape& shape = *line.place().node->shape();
    if (shape.style.pen.hairline)
        throw Failure(Widths::tr("A hairline has no width to change."));
    WidthProfile stops = stopsOf(line);
    if (const std::size_t index = change.removed.value_or(0); index > 0 && index + 1 < stops.size()) {
        stops.erase(stops.begin() + static_cast<std::ptrdiff_t>(index));
        smoothStop(stops, index - 1);
        smoothStop(stops, index);
    }
    if (change.at) {
        const double factor = change.width / line.scale() / shape.style.pen.width;
        const double widest = std::max(factor, factorAt(stops, *change.at)) * shape.style.pen.width;
        if (change.spreads)
            spread(stops, *change.at, factor, spreadInWidths * widest / line.length());
        setStop(stops, *change.at, factor);
        if (line.isClosed() && (*change.at == 0 || *change.at == 1))
            setStop(stops, 1 - *change.at, factor);
    }
    // A loop has no corner where it starts.
    if (line.isClosed())
        stops.front().slope = stops.back().slope = 0;

    Pen pen = shape.style.pen;
    pen.profiles.resize(shape.path.subpaths().size());
    for (std::size_t i = 0; i < pen.profiles.size(); ++i)
        pen.profiles[i] = i == line.index() ? stops : shape.style.pen.profileOf(i);
    normalize(pen);
    return withRestyled(document, {line.place().node->key}, [&](Style& style, const StyleOwner&) { style.pen = pen; });
}

} // namespace spandrel::edit::inking
