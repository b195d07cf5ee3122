#pragma once

#include "core/clip/window.h"
#include "core/geometry/overlay/path_boolean.h"

#include <QStringList>

namespace spandrel::edit::clipping {

enum class LineClipper : std::uint8_t { Automatic, CohenSutherland, Skala, LiangBarsky, CyrusBeck };
enum class PolygonClipper : std::uint8_t { Automatic, SutherlandHodgman, GreinerHormann };

struct ClipperChoice {
    LineClipper lines = LineClipper::Automatic;
    PolygonClipper polygons = PolygonClipper::Automatic;
};

QString titleOf(LineClipper clipper);
QString titleOf(PolygonClipper clipper);

/// Cuts straight-edged paths with the classic clipper that the user chose, or else the one that fits the region.
///
/// Each function takes a path with the transform that leads to the region's coordinates. It returns nothing if no
/// classic clipper applies, and throws Failure if the chosen one cannot take this region.
class StraightTrimmer {
public:
    StraightTrimmer(const overlay::FilledPath& region, bool keepInside, ClipperChoice choice);

    std::optional<Path> cutLines(const Path& lines, const Transform& toRegion);
    std::optional<Path> cutFill(const overlay::FilledPath& fill, const Transform& toRegion);

    /// The titles of the clippers that have run.
    const QStringList& used() const { return m_used; }

private:
    LineClipper fittingLineClipper() const;
    std::vector<Segment> partsOf(const Segment& segment, LineClipper clipper, const Transform& toRegion);
    void note(const QString& title);

    bool m_keepInside;
    ClipperChoice m_choice;
    /// Even-odd. Nothing if the region has curves.
    std::optional<std::vector<Ring>> m_rings;
    std::size_t m_corners = 0;
    std::optional<Rect> m_rectangle;
    std::optional<clip::ConvexWindow> m_convex;
    QStringList m_used;
};

} // namespace spandrel::edit::clipping
