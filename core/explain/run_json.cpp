#include "core/explain/run_json.h"

namespace spandrel::explain {
namespace {

/// Adding zero turns −0 into 0.
QJsonValue stateJson(double number) { return number + 0.0; }
QJsonValue stateJson(bool flag) { return flag; }
QJsonValue stateJson(const std::string& text) { return QString::fromStdString(text); }
QJsonValue stateJson(Point p) { return pointJson(p); }

QJsonValue stateJson(const StepTable& table)
{
    QJsonArray rows;
    for (const std::vector<double>& row : table.rows) {
        QJsonObject object;
        for (std::size_t i = 0; i < std::min(row.size(), table.columns.size()); ++i)
            object[QLatin1String(table.columns[i])] = stateJson(row[i]);
        rows.append(object);
    }
    return rows;
}

QJsonArray pixelsJson(const std::vector<Pixel>& pixels)
{
    QJsonArray list;
    for (const Pixel p : pixels)
        list.append(pointJson(scan::pointOf(p)));
    return list;
}

} // namespace

QJsonArray pointJson(Point p) { return {stateJson(p.x), stateJson(p.y)}; }

QJsonArray pointsJson(std::span<const Point> points)
{
    QJsonArray list;
    for (const Point p : points)
        list.append(pointJson(p));
    return list;
}

QJsonValue resultJson(const AlgorithmRun& run)
{
    if (!run.result.isNull())
        return run.result;
    QJsonArray list;
    for (const ResultCell& cell : run.cells)
        list.append(pointJson(scan::pointOf(cell.pixel)));
    return list;
}

QJsonObject stepJson(const Step& step)
{
    QJsonObject state;
    for (const StepValue& value : step.state)
        state[QLatin1String(value.name)] = std::visit([](const auto& v) { return stateJson(v); }, value.content);
    QJsonObject object{{"description", QString::fromUtf8(step.description)}, {"state", state}};
    if (!step.set.empty())
        object["set"] = pixelsJson(step.set);
    if (!step.examined.empty())
        object["examined"] = pixelsJson(step.examined);

    static constexpr std::array roles{"focus", "kept", "dropped"};
    QJsonArray shapes;
    for (const StepShape& shape : step.shapes)
        shapes.append(QJsonObject{{"role", roles.at(static_cast<std::size_t>(shape.role))},
                                  {"points", pointsJson(shape.points)},
                                  {"closed", shape.closed}});
    if (!shapes.isEmpty())
        object["shapes"] = shapes;
    return object;
}

} // namespace spandrel::explain
