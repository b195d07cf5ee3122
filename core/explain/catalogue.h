#pragma once

#include "core/explain/algorithm_run.h"

#include <QStringList>

namespace spandrel::explain {

/// Algorithms of one family do the same job, so they can be compared.
enum class AlgorithmFamily : std::uint8_t {
    Line,
    Circle,
    Polygon,
    Perspective,
    Inside,
    Fill,
    LineClip,
    PolygonClip,
    Intensity
};

/// What the points of an input stand for.
enum class PointsRole : std::uint8_t { None, Centre, Ends, BoxCorners, Triangle, Polygon, Polygons, Points };

/// A classic algorithm that `explain` and the Pixel Inspector can run.
struct Algorithm {
    /// As on the command line. It never changes.
    QString name;
    QString title;
    AlgorithmFamily family;
    PointsRole points;
    /// The options of `explain` that it must have, and that it may have, besides the points.
    QStringList required;
    QStringList optional;
    void (*perform)(const AlgorithmInput&, AlgorithmRun&);

    /// Keeps the first `stepLimit` steps. Throws Failure if the input does not suit it or passes a limit.
    AlgorithmRun run(const AlgorithmInput& input, std::size_t stepLimit) const;
    /// A small input that shows it well.
    AlgorithmInput example() const;
};

/// Family by family.
const std::vector<Algorithm>& allAlgorithms();
/// Null if there is none of that name.
const Algorithm* findAlgorithm(const QString& name);

/// The pixels of `run` that `other` lacks.
std::vector<Pixel> pixelsOnlyIn(const AlgorithmRun& run, const AlgorithmRun& other);

} // namespace spandrel::explain
