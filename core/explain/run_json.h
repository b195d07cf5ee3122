#pragma once

#include "core/explain/algorithm_run.h"

#include <QJsonArray>
#include <QJsonObject>

namespace spandrel::explain {

/// [x, y].
QJsonArray pointJson(Point p);
QJsonArray pointsJson(std::span<const Point> points);
QJsonValue resultJson(const AlgorithmRun& run);
QJsonObject stepJson(const Step& step);

} // namespace spandrel::explain
