#include "core/explain/catalogue.h"

#include "core/explain/runners.h"

#include <unordered_map>
#include <unordered_set>

namespace spandrel::explain {
namespace {

using Family = AlgorithmFamily;

template <auto Run, auto Variant> void runVariant(const AlgorithmInput& input, AlgorithmRun& run)
{
    Run(Variant, input, run);
}

class Catalogue {
    Q_DECLARE_TR_FUNCTIONS(Catalogue)

public:
    static std::vector<Algorithm> build()
    {
        Catalogue catalogue;
        catalogue.addOutlines();
        catalogue.addAreas();
        catalogue.addClippers();
        catalogue.begin(Family::Intensity, PointsRole::None, {"minimum", "levels"}, {"gamma"});
        catalogue.add("intensity-levels", tr("Intensity levels"), &Runners::intensities);
        return std::move(catalogue.m_all);
    }

    static void checkSize(const std::vector<Ring>& rings)
    {
        const std::size_t count = pointCount(rings);
        if (count > AlgorithmInput::mostPoints)
            throw Failure(tr("There are %1 points, and the limit is %2.").arg(count).arg(AlgorithmInput::mostPoints));
        if (count > 0 && !Rect{0, 0, 0, 0}.grown(1e9).contains(boundsOf(rings)))
            throw Failure(tr("Coordinates must lie between -1000000000 and 1000000000."));
    }

private:
    /// Sets what the next entries have in common.
    void begin(Family family, PointsRole points, const QStringList& required, const QStringList& optional)
    {
        m_next = {{}, {}, family, points, required, optional, nullptr};
    }

    void add(const char* name, const QString& title, decltype(Algorithm::perform) perform, const QStringList& more = {})
    {
        Algorithm& added = m_all.emplace_back(m_next);
        added.name = QString::fromLatin1(name);
        added.title = title;
        added.perform = perform;
        added.optional += more;
    }

    void addOutlines()
    {
        begin(Family::Line, PointsRole::Ends, {}, {"view"});
        add("line-direct", tr("Direct line"), &runVariant<&Runners::line, scan::LineAlgorithm::Direct>);
        add("line-dda", tr("DDA line"), &runVariant<&Runners::line, scan::LineAlgorithm::Dda>);
        add("line-error", tr("Running-error line"), &runVariant<&Runners::line, scan::LineAlgorithm::Error>);
        add("line-bresenham", tr("Bresenham line"), &runVariant<&Runners::line, scan::LineAlgorithm::Bresenham>);
        add("line-midpoint", tr("Midpoint line"), &runVariant<&Runners::line, scan::LineAlgorithm::Midpoint>);
        add("line-parametric", tr("Parametric line"), &Runners::parametricLine, {"colors"});
        add("line-implicit", tr("Implicit wide line"), &Runners::implicitLine, {"width"});
        add("line-area", tr("Area-sampled line"), &Runners::areaLine);
        begin(Family::Circle, PointsRole::Centre, {"radius"}, {"view"});
        add("circle-midpoint", tr("Midpoint circle"), &runVariant<&Runners::circle, scan::CircleAlgorithm::Midpoint>);
        add("circle-bresenham", tr("Bresenham circle"),
            &runVariant<&Runners::circle, scan::CircleAlgorithm::Bresenham>);
        begin(Family::Circle, PointsRole::BoxCorners, {}, {"view"});
        add("ellipse-midpoint", tr("Midpoint ellipse"), &Runners::ellipse);
    }

    void addAreas()
    {
        begin(Family::Polygon, PointsRole::Polygons, {}, {"rule", "view"});
        add("polygon-intersections", tr("Polygon by sorted crossings"),
            &runVariant<&Runners::polygon, scan::PolygonAlgorithm::Intersections>);
        add("polygon-edge-table", tr("Polygon by edge table"),
            &runVariant<&Runners::polygon, scan::PolygonAlgorithm::EdgeTable>);
        add("polygon-critical-points", tr("Polygon by critical points"),
            &runVariant<&Runners::polygon, scan::PolygonAlgorithm::CriticalPoints>);
        begin(Family::Polygon, PointsRole::Triangle, {}, {"view"});
        add("triangle-edge-functions", tr("Triangle by edge functions"),
            &runVariant<&Runners::triangle, scan::TriangleAlgorithm::EdgeFunctions>);
        add("triangle-edge-walk", tr("Triangle by edge walk"),
            &runVariant<&Runners::triangle, scan::TriangleAlgorithm::EdgeWalk>);
        begin(Family::Perspective, PointsRole::Ends, {}, {"values", "weights"});
        add("perspective", tr("Perspective interpolation"), &Runners::perspective);
        begin(Family::Inside, PointsRole::Polygon, {"at"}, {});
        add("inside-parity", tr("Inside by parity"), &runVariant<&Runners::inside, Runners::Inside::Parity>);
        add("inside-winding", tr("Inside by winding number"), &runVariant<&Runners::inside, Runners::Inside::Winding>);
        add("inside-convex", tr("Inside a convex polygon"), &runVariant<&Runners::inside, Runners::Inside::Convex>);
        begin(Family::Fill, PointsRole::Polygons, {"at"}, {"connect", "grid"});
        add("fill-flood", tr("Flood fill"), &runVariant<&Runners::fill, Runners::Fill::Flood>);
        add("fill-boundary", tr("Boundary fill"), &runVariant<&Runners::fill, Runners::Fill::Boundary>);
        add("fill-span", tr("Fill by runs"), &runVariant<&Runners::fill, Runners::Fill::Span>);
    }

    void addClippers()
    {
        using Clipper = Runners::LineClip;
        begin(Family::LineClip, PointsRole::Points, {"window"}, {});
        add("clip-point", tr("Point clipping"), &Runners::pointClip);
        begin(Family::LineClip, PointsRole::Ends, {"window"}, {});
        add("clip-cohen-sutherland", tr("Cohen–Sutherland clipping"),
            &runVariant<&Runners::lineClip, Clipper::CohenSutherland>);
        add("clip-skala", tr("Skala clipping"), &runVariant<&Runners::lineClip, Clipper::Skala>);
        add("clip-liang-barsky", tr("Liang–Barsky clipping"), &runVariant<&Runners::lineClip, Clipper::LiangBarsky>);
        add("clip-cyrus-beck", tr("Cyrus–Beck clipping"), &runVariant<&Runners::lineClip, Clipper::CyrusBeck>);
        begin(Family::PolygonClip, PointsRole::Polygons, {"window"}, {});
        add("clip-sutherland-hodgman", tr("Sutherland–Hodgman clipping"), &Runners::sutherlandHodgman);
        add("clip-greiner-hormann", tr("Greiner–Hormann clipping"), &Runners::greinerHormann, {"op"});
    }

    Algorithm m_next = {};
    std::vector<Algorithm> m_all;
};

std::uint64_t pixelKey(Pixel p)
{
    return std::uint64_t{static_cast<std::uint32_t>(p.x)} << 32 | static_cast<std::uint32_t>(p.y);
}

/// Lines of one outline share their ends. Each pixel stays once, with the first step that sets it.
void settleCells(AlgorithmRun& run)
{
    std::unordered_map<std::uint64_t, std::size_t> stepOf;
    for (std::size_t step = 0; step < run.observer.steps.size(); ++step)
        for (const Pixel p : run.observer.steps[step].set)
            stepOf.try_emplace(pixelKey(p), step);
    std::unordered_set<std::uint64_t> seen;
    std::erase_if(run.cells, [&](const ResultCell& cell) { return !seen.insert(pixelKey(cell.pixel)).second; });
    for (ResultCell& cell : run.cells)
        if (const auto found = stepOf.find(pixelKey(cell.pixel)); found != stepOf.end())
            cell.step = found->second;
}

} // namespace

AlgorithmRun Algorithm::run(const AlgorithmInput& input, std::size_t stepLimit) const
{
    Catalogue::checkSize(input.outlines);
    Catalogue::checkSize(input.window);
    Catalogue::checkSize({{input.at}});
    AlgorithmRun result{.observer = {.limit = stepLimit}};
    perform(input, result);
    settleCells(result);
    return result;
}

AlgorithmInput Algorithm::example() const
{
    const Ring arrow{{2, 3}, {9, 1}, {13, 5}, {20, 2}, {18, 13}, {10, 9}, {3, 12}};
    const Ring pentagon{{4, 2}, {14, 1}, {19, 7}, {12, 13}, {2, 10}};
    const Ring box{{6, 4}, {16, 4}, {16, 11}, {6, 11}};
    AlgorithmInput input{.at = {8, 6}, .radius = 8, .width = 3, .weights = {1, 4}};
    input.colors = {Color{220, 50, 50}, Color{40, 90, 220}};
    switch (points) {
    case PointsRole::None: break;
    case PointsRole::Centre: input.outlines = {{{10, 10}}}; break;
    case PointsRole::Ends: input.outlines = {{{1, 2}, {20, 10}}}; break;
    case PointsRole::BoxCorners: input.outlines = {{{1, 1}, {22, 12}}}; break;
    case PointsRole::Triangle: input.outlines = {{{2, 4}, {17, 1}, {11, 12}}}; break;
    case PointsRole::Polygon: input.outlines = {pentagon}; break;
    case PointsRole::Polygons:
    case PointsRole::Points: input.outlines = {arrow}; break;
    }
    input.window = {name == "clip-cyrus-beck" ? pentagon : box};
    return input;
}

const std::vector<Algorithm>& allAlgorithms()
{
    static const std::vector<Algorithm> all = Catalogue::build();
    return all;
}

const Algorithm* findAlgorithm(const QString& name)
{
    const auto found = std::ranges::find(allAlgorithms(), name, &Algorithm::name);
    return found == allAlgorithms().end() ? nullptr : &*found;
}

std::vector<Pixel> pixelsOnlyIn(const AlgorithmRun& run, const AlgorithmRun& other)
{
    std::unordered_set<std::uint64_t> others;
    for (const ResultCell& cell : other.cells)
        others.insert(pixelKey(cell.pixel));
    std::vector<Pixel> only;
    for (const ResultCell& cell : run.cells)
        if (!others.contains(pixelKey(cell.pixel)))
            only.push_back(cell.pixel);
    return only;
}

} // namespace spandrel::explain
