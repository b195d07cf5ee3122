#include "core/io/pdf/shading/patterns.h"

#include "core/geometry/path.h"
#include "core/io/pdf/shading/ramp.h"

namespace spandrel::io::pdf::shading {
namespace {

using namespace objects;

Numbers roundedComponents(Rgba color, Channels channels)
{
    Numbers components = componentsOf(color, channels);
    for (double& component : components)
        component = std::round(component * 1e4) / 1e4;
    return components;
}

/// From 0 to 1 over the ramp's stops.
Object functionOf(File& file, const std::vector<RampStop>& stops, Channels channels)
{
    constexpr double shortestPiece = 1e-7;
    const auto shareAt = [&](const RampStop& stop) {
        return (stop.position - stops.front().position) / (stops.back().position - stops.front().position);
    };
    std::vector<Value> pieces;
    Numbers bounds;
    Numbers ranges;
    for (std::size_t i = 1; i < stops.size(); ++i) {
        if (!(shareAt(stops[i]) - shareAt(stops[i - 1]) > shortestPiece))
            continue;
        if (!pieces.empty())
            bounds.push_back(shareAt(stops[i - 1]));
        ranges.insert(ranges.end(), {0, 1});
        pieces.emplace_back(file.shared({{"/FunctionType", 2},
                                         {"/Domain", Numbers{0, 1}},
                                         {"/C0", roundedComponents(stops[i - 1].color, channels)},
                                         {"/C1", roundedComponents(stops[i].color, channels)},
                                         {"/N", 1}}));
    }
    if (pieces.size() == 1)
        return std::get<Object>(pieces.front().content);
    return file.shared({{"/FunctionType", 3},
                        {"/Domain", Numbers{0, 1}},
                        {"/Functions", file.array(pieces)},
                        {"/Bounds", bounds},
                        {"/Encode", ranges}});
}

void appendBigEndian(QByteArray& out, double share, int bytes)
{
    const auto value =
        static_cast<std::uint32_t>(std::round(std::clamp(share, 0.0, 1.0) * (std::ldexp(1, 8 * bytes) - 1)));
    while (bytes-- > 0)
        out += static_cast<char>(value >> (8 * bytes));
}

} // namespace

Object gradientPattern(File& file, const Gradient& gradient, const Transform& toStream, const Rect& box,
                       Channels channels)
{
    const Ramp ramp = gradient.spread == Spread::Pad ? onePeriodOf(gradient) : rampOver(gradient, box);
    const bool isRadial = gradient.kind == Gradient::Kind::Radial;
    // In about the stream's own units, no number is too large or too small for a viewer.
    const double scale = toStream.largestScale();
    const Transform matrix =
        toStream * Transform::translation(gradient.start) * Transform::scaling(1 / scale, 1 / scale);
    Numbers ends;
    Numbers domain;
    for (const double position : {ramp.from, ramp.to}) {
        const Point centre = (gradient.end - gradient.start) * (position * scale);
        ends.insert(ends.end(), {centre.x, centre.y});
        if (isRadial)
            ends.push_back(std::max(std::lerp(gradient.startRadius, gradient.endRadius, position) * scale, 0.0));
        const double first = ramp.stops.front().position;
        domain.push_back((position - first) / (ramp.stops.back().position - first));
    }
    const Object shading = file.dictionary({{"/ShadingType", isRadial ? 3 : 2},
                                            {"/ColorSpace", colorSpaceOf(channels)},
                                            {"/Coords", ends},
                                            {"/Domain", domain == Numbers{0, 1} ? Value(Object()) : domain},
                                            {"/Extend", file.array({true, true})},
                                            {"/Function", functionOf(file, ramp.stops, channels)}});
    return file.shared({{"/PatternType", 2}, {"/Matrix", matrix}, {"/Shading", shading}});
}

Object latticePattern(File& file, const Lattice& lattice, const Homography& toStream, Channels channels)
{
    constexpr int coordinateBytes = 3;
    std::vector<Point> points;
    points.reserve(lattice.vertices.size());
    for (const Lattice::Vertex& vertex : lattice.vertices)
        points.push_back(toStream.mapBeforeHorizon(vertex.point));
    const Rect box = boundsOf(points).grown(1);
    QByteArray data;
    for (std::size_t i = 0; i < points.size(); ++i) {
        appendBigEndian(data, (points[i].x - box.left) / box.width(), coordinateBytes);
        appendBigEndian(data, (points[i].y - box.top) / box.height(), coordinateBytes);
        for (const double component : componentsOf(lattice.vertices[i].color, channels))
            appendBigEndian(data, component, 1);
    }
    Numbers ranges{box.left, box.right, box.top, box.bottom, 0, 1};
    if (channels == Channels::Rgb)
        ranges.insert(ranges.end(), {0, 1, 0, 1});
    const Object shading = file.stream({{"/ShadingType", 5},
                                        {"/ColorSpace", colorSpaceOf(channels)},
                                        {"/BitsPerCoordinate", 8 * coordinateBytes},
                                        {"/BitsPerComponent", 8},
                                        {"/VerticesPerRow", lattice.columns},
                                        {"/Decode", ranges}},
                                       data);
    return file.shared({{"/PatternType", 2}, {"/Shading", shading}});
}

} // namespace spandrel::io::pdf::shading
