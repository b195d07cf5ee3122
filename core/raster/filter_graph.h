#pragma once

#include "core/color/blend_mode.h"
#include "core/color/color.h"
#include "core/color/gamma.h"
#include "core/geometry/transform.h"

#include <variant>
#include <vector>

/// The primitives of Filter Effects 1, with every unit resolved. Lengths are in the filtered object's coordinates.
namespace spandrel::raster {

/// docs/limits.md states the same figures.
namespace filter_limits {
/// Of a blur, a dilation, an erosion or a displacement.
inline constexpr double radius = 1e6;
inline constexpr int kernelSide = 32;
inline constexpr int octaves = 32;
inline constexpr std::size_t tableValues = 4096;
/// In all the effects of one object.
inline constexpr std::size_t primitives = 512;
/// From a result back to what is drawn, through filters inside filters.
inline constexpr std::size_t chain = 768;
/// The pixels of all steps that go into one tile of a result.
inline constexpr std::size_t work = 250'000'000;
/// The most that the filters of one render keep, and that each thread holds besides.
inline constexpr std::size_t keptMebibytes = 256;
inline constexpr std::size_t heldMebibytes = 96;
} // namespace filter_limits

namespace primitive {

/// What is taken to lie outside an input's subregion.
enum class EdgeMode : std::uint8_t { None, Duplicate, Wrap };
enum class Channel : std::uint8_t { Red, Green, Blue, Alpha };

/// Later inputs lie on top.
struct Merge {
    bool operator==(const Merge&) const = default;
};

/// The first input lies on top.
struct Blend {
    BlendMode mode = BlendMode::Normal;

    bool operator==(const Blend&) const = default;
};

struct ColorMatrix {
    static constexpr std::size_t size = 20;

    /// Four rows of five.
    std::vector<double> values;

    static ColorMatrix identity();
    static ColorMatrix saturation(double factor);
    static ColorMatrix hueRotation(double radians);
    static ColorMatrix sepia(double share);
    static ColorMatrix luminanceToAlpha();
    /// Takes each of red, green and blue to slope · value + intercept.
    static ColorMatrix linear(double slope, double intercept);
    /// Paints in one colour, keeping a share of alpha.
    static ColorMatrix painting(Color color);

    bool operator==(const ColorMatrix&) const = default;
};

struct TransferFunction {
    enum class Kind : std::uint8_t { Identity, Table, Discrete, Linear, Gamma };

    Kind kind = Kind::Identity;
    std::vector<double> table = {};
    /// Linear is factor · x + offset, and Gamma is factor · x^exponent + offset.
    double factor = 1;
    double exponent = 1;
    double offset = 0;

    bool operator==(const TransferFunction&) const = default;
};

struct ComponentTransfer {
    TransferFunction red;
    TransferFunction green;
    TransferFunction blue;
    TransferFunction alpha;

    bool operator==(const ComponentTransfer&) const = default;
};

struct Composite {
    enum class Operator : std::uint8_t { Over, In, Out, Atop, Xor, Lighter, Arithmetic };

    Operator kind = Operator::Over;
    double k1 = 0;
    double k2 = 0;
    double k3 = 0;
    double k4 = 0;

    bool operator==(const Composite&) const = default;
};

struct ConvolveMatrix {
    int columns = 3;
    int rows = 3;
    std::vector<double> kernel = {};
    double divisor = 1;
    double bias = 0;
    int targetX = 1;
    int targetY = 1;
    EdgeMode edgeMode = EdgeMode::Duplicate;
    /// From one cell of the kernel to the next. Zero: a pixel.
    Point unit = {};
    bool preserveAlpha = false;

    bool operator==(const ConvolveMatrix&) const = default;
};

struct DisplacementMap {
    double scale = 0;
    Channel xChannel = Channel::Alpha;
    Channel yChannel = Channel::Alpha;

    bool operator==(const DisplacementMap&) const = default;
};

struct Flood {
    Color color;

    bool operator==(const Flood&) const = default;
};

struct GaussianBlur {
    Point deviation;
    EdgeMode edgeMode = EdgeMode::None;

    bool operator==(const GaussianBlur&) const = default;
};

/// One of the pictures that come with the graph.
struct Image {
    int index = 0;

    bool operator==(const Image&) const = default;
};

struct Light {
    enum class Kind : std::uint8_t { Distant, Point, Spot };

    Kind kind = Kind::Distant;
    /// Angles are in degrees.
    double azimuth = 0;
    double elevation = 0;
    Point position = {};
    double z = 0;
    Point pointsAt = {};
    double pointsAtZ = 0;
    double focus = 1;
    std::optional<double> coneAngle = {};

    bool operator==(const Light&) const = default;
};

struct Lighting {
    bool isSpecular = false;
    double surfaceScale = 1;
    /// The diffuse or the specular constant.
    double reflectance = 1;
    double specularExponent = 1;
    Color color = Color::white();
    /// Between the points from which the slope is taken. Zero: a pixel.
    Point unit = {};
    Light light = {};

    bool operator==(const Lighting&) const = default;
};

struct Morphology {
    bool dilates = false;
    Point radius = {};

    bool operator==(const Morphology&) const = default;
};

struct Offset {
    Point by;

    bool operator==(const Offset&) const = default;
};

/// Black, over all that lies within `radius` of the input's paint. It is our own: SVG dilates only by rectangles.
struct RoundDilation {
    double radius = 0;

    bool operator==(const RoundDilation&) const = default;
};

struct Tile {
    bool operator==(const Tile&) const = default;
};

struct Turbulence {
    Point frequency;
    int octaves = 1;
    int seed = 0;
    bool isFractal = false;
    bool stitches = false;

    bool operator==(const Turbulence&) const = default;
};

} // namespace primitive

/// The index of an earlier primitive, or one of these.
using FilterInput = int;
inline constexpr FilterInput sourceGraphic = -1;
inline constexpr FilterInput sourceAlpha = -2;
/// What is painted before the object, in the nearest group that is composited on its own.
inline constexpr FilterInput backdrop = -3;
inline constexpr FilterInput backdropAlpha = -4;

struct Primitive {
    using Operation =
        std::variant<primitive::Merge, primitive::Blend, primitive::ColorMatrix, primitive::ComponentTransfer,
                     primitive::Composite, primitive::ConvolveMatrix, primitive::DisplacementMap, primitive::Flood,
                     primitive::GaussianBlur, primitive::Image, primitive::Lighting, primitive::Morphology,
                     primitive::Offset, primitive::RoundDilation, primitive::Tile, primitive::Turbulence>;

    Operation operation;
    std::vector<FilterInput> inputs = {};
    BlendSpace space = BlendSpace::Srgb;
    /// Nothing: the graph's region.
    std::optional<Rect> subregion = {};

    /// How many inputs the operation takes. Nothing: any number.
    std::optional<std::size_t> arity() const;

    bool operator==(const Primitive&) const = default;
};

/// The last primitive gives the result. With none, nothing shows.
struct FilterGraph {
    std::vector<Primitive> primitives = {};
    /// Cuts off the source and every result.
    std::optional<Rect> region = {};
    /// The source is antialiased whatever the drawing says, and mixed in light if the drawing is.
    bool softensSource = false;

    FilterInput add(Primitive primitive);
    FilterInput result() const { return static_cast<FilterInput>(primitives.size()) - 1; }
    const Primitive& at(FilterInput index) const { return primitives[static_cast<std::size_t>(index)]; }
    /// The region, or for want of one a box around everything.
    Rect limit() const;
    /// The subregion of a primitive, within the region; for a source, the region.
    Rect subregionOf(FilterInput input) const;
    bool readsBackdrop() const;
    /// One more than the highest index that a primitive shows.
    int imageCount() const;

    bool operator==(const FilterGraph&) const = default;
};

} // namespace spandrel::raster
