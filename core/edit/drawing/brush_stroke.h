#pragma once

#include "core/document/node.h"

namespace spandrel::edit::drawing {

struct BrushSample {
    Point at;
    /// From 0 to 1.
    double pressure = 1;
    /// In seconds, from any start.
    double time = 0;
};

/// How the brush answers to the hand.
struct BrushFeel {
    /// The lengths over which a line grows from a point and returns to one, in widths of the brush.
    double taperIn = 0;
    double taperOut = 0;
    /// The share of the width that a very fast stroke loses.
    double thinning = 0;
    /// From 0 to 1.
    double smoothing = 0.3;
    /// In screen pixels: the brush trails the pointer on a string of this length.
    double stabiliser = 0;

    bool operator==(const BrushFeel&) const = default;
};

struct BrushSettings {
    /// Its stroke's paint and width are the brush's; the width is that at full pressure.
    Style style;
    BrushFeel feel = {};
    /// The size of a screen pixel on the page: hands shake, and mice round, by so much.
    double pixel = 1;
    /// Pressure then sets the width, in place of tapers and speed.
    bool usesPressure = false;
    /// For pixel art: straight from pixel to pixel, and of one width.
    bool onPixels = false;
};

/// A stroke while it is drawn.
class BrushStroke {
public:
    BrushStroke(BrushSettings settings, const BrushSample& first);

    /// Pulls the brush after the pointer.
    void follow(const BrushSample& pointer);
    /// Takes the brush all the way there, whatever the stabiliser.
    void lineTo(const BrushSample& sample);
    Point tip() const { return m_last.at; }

    /// It looks like finished(), but is a group in which only the last child changes from one call to the next, so
    /// the cost of a frame does not grow with the stroke.
    NodePtr preview();
    /// A stroked path of a few fitted curves. If the brush never moved, it is a dot.
    Shape finished() const;

private:
    /// The stroke at even steps, so that smoothing does not depend on how often the pointer was reported.
    struct Mark {
        Point at;
        /// The share of the width.
        double factor = 1;
        double along = 0;
    };

    double factorOf(const BrushSample& sample) const;
    void addPixel(Point at);
    Mark smoothed(std::size_t index) const;
    double taperAt(double along) const;
    /// The smoothed marks from one to another as a polyline, and their widths.
    std::pair<Ring, WidthProfile> stretch(std::size_t first, std::size_t last) const;
    NodePtr piece(std::size_t first, std::size_t last) const;

    BrushSettings m_settings;
    /// Of a mark and of its neighbours, from near to far.
    std::vector<double> m_weights{1};
    /// All but the last, which is the tip, are in place for good.
    std::vector<Mark> m_marks;
    BrushSample m_last;
    /// In screen pixels a second, over the last moments.
    double m_speed = 0;
    /// How far the brush has gone since the clock last moved.
    double m_untimed = 0;

    NodeKey m_previewKey = newNodeKey();
    std::vector<NodePtr> m_settledPieces;
    /// The mark at which those end.
    std::size_t m_settled = 0;
};

} // namespace spandrel::edit::drawing
