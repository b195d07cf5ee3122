#pragma once

#include "core/fill/placement.h"
#include "core/geometry/cancellation.h"

// Any thread may call the functions here. They share one region map for each version of a drawing, so the first call
// builds what it needs and the later ones are quick. They throw Cancelled, or Failure if nothing can be filled.

namespace spandrel::fill {

enum class BucketMode : std::uint8_t { Shape, Pixel };
enum class PixelAlgorithm : std::uint8_t { Runs, Neighbours };

struct BucketSettings {
    static constexpr double widestGap = 1000;
    static constexpr int largestGrowth = 16;

    BucketMode mode = BucketMode::Shape;
    BucketOptions options = {};
    /// For pixel mode: how to fill, and by how many pixels to go on under soft edges.
    PixelAlgorithm algorithm = PixelAlgorithm::Runs;
    int growth = 0;
    /// The current layer. Zero lets the fill choose.
    NodeKey layer = 0;
    /// The fill goes on `layer` even if other layers hide it there. It always does when there are reference layers.
    bool staysOnLayer = false;
    /// The layers whose art bounds the regions. Empty: those marked as reference layers and the current one, or
    /// all if none is marked.
    std::vector<NodeKey> references = {};
    /// Symmetry: what is filled is also filled where these maps of the page take it. The planners here ignore it.
    std::vector<Transform> repeats = {};

    bool operator==(const BucketSettings&) const = default;
};

/// What filling one region would do, whatever the paint. All geometry is on the page.
struct FillPlan {
    Point seed;
    /// The region as it shows, to be filled even-odd.
    Path region = {};
    std::function<bool(Point)> holds = {};
    /// What shows at the seed, as 0xAARRGGBB.
    std::uint32_t color = 0;
    /// The region is ink rather than a space between lines.
    bool isLine = false;
    /// The region reaches the page's edge; see findLeak().
    bool reachesPage = false;
    /// The layer that gets the colour.
    NodeKey layer = 0;

    /// The region is all that shows of this shape's fill, so that just gets the new paint. Zero: there is no such one.
    NodeKey recoloured = 0;
    /// Otherwise a new shape. Its outline is the slow part, which a hover has no need of.
    std::function<Path(const std::atomic<bool>* cancelled)> outline = {};
    /// Its seed is `seed`.
    Form form = {};
    FillPlace placement = {};
    /// Multiply, for a shape that lies on a scan's ink.
    BlendMode blend = BlendMode::Normal;
    /// The scans that lie over the new shape, and are to be set to Multiply so that it shows through their paper.
    std::vector<NodeKey> multipliedScans = {};
    /// From planFillAll(): a colour that the region's neighbours do not have.
    Color flat = {};

    /// For the user, if the result may surprise.
    QString note = {};
};

/// A hover or a click.
FillPlan planFill(const Document& document, Point seed, const BucketSettings& settings,
                  const std::atomic<bool>* cancelled = nullptr);

/// Every region that lies wholly inside the polygon, but not the ink. It works on shapes in either mode.
std::vector<FillPlan> planLasso(const Document& document, std::span<const Point> loop, const BucketSettings& settings,
                                const std::atomic<bool>* cancelled = nullptr);

/// Every closed region that has no colour yet, but not the ink or the outside. Tiny regions join a neighbour.
/// It works on shapes in either mode.
std::vector<FillPlan> planFillAll(const Document& document, const BucketSettings& settings,
                                  const std::atomic<bool>* cancelled = nullptr);

/// The colour that a bucket sees at a point of the page, with no antialiasing mixed in.
Color colorSeenAt(const Document& document, Point point);

} // namespace spandrel::fill
