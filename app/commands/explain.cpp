#include "app/command.h"
#include "core/explain/catalogue.h"
#include "core/explain/run_json.h"
#include "core/io/syntax/css_color.h"

namespace spandrel::app::commands {
namespace {

class ExplainCommand {
    Q_DECLARE_TR_FUNCTIONS(ExplainCommand)

public:
    static Command describe()
    {
        std::vector<Option> options = inputOptions();
        options.push_back(
            {"max-steps", "N", tr("How many steps to print; step_count counts them all (%1).").arg(usualSteps)});
        options.push_back({"example", {}, tr("Takes a small built-in input for whatever is not given.")});
        return {tr("NAME [OPTIONS]"), tr("Prints the result and the steps of a classic algorithm as JSON."), options,
                [](const Arguments& arguments) { return ExplainCommand(arguments).run(); }, algorithmList()};
    }

private:
    static constexpr int usualSteps = 10'000;
    static constexpr int mostSteps = 100'000;
    static constexpr int largestNumber = 1'000'000'000;

    explicit ExplainCommand(const Arguments& arguments)
        : m_arguments(arguments), m_algorithm(named(arguments.operands()))
    {
    }

    static std::vector<Option> inputOptions()
    {
        return {{"points", "\"X,Y X,Y ...\"", tr("The ends, centre or corners. A semicolon starts another polygon.")},
                {"window", "\"X,Y X,Y ...\"", tr("A clip window's corners, or two opposite ones of a rectangle.")},
                {"at", "X,Y", tr("The point to test, or the seed of a fill.")},
                {"radius", "N", tr("A circle's radius.")},
                {"width", "W", tr("A wide line's width (1).")},
                {"colors", "A,B", tr("The colours at a line's ends (black,white).")},
                {"values", "C0,C1", tr("The values at the ends, for perspective (0,1).")},
                {"weights", "W0,W1", tr("Their homogeneous weights, or depths (1,2).")},
                {"rule", "evenodd|nonzero", tr("The fill rule (evenodd).")},
                {"connect", "4|8", tr("The neighbours that a fill spreads to (4).")},
                {"grid", "ROW/ROW...",
                 tr("A picture to fill, in place of --points. Each character is a colour, and # is the boundary.")},
                {"op", "OP", tr("union, intersect, subtract or exclude (intersect).")},
                {"minimum", "I0", tr("The lowest intensity, above 0 and at most 1.")},
                {"levels", "N", tr("The number of intensity levels.")},
                {"gamma", "srgb|NUMBER", tr("The curve from intensities to pixel values (srgb).")},
                {"view", "X,Y,W,H", tr("Works out only these pixels.")}};
    }

    static QString algorithmList()
    {
        QString list = tr("Pixel (x, y) is the point (x, y). The algorithms, and the options that each takes:");
        for (const explain::Algorithm& algorithm : explain::allAlgorithms()) {
            list += "\n  " + algorithm.name.leftJustified(24) +
                    (algorithm.points == explain::PointsRole::None ? "" : " --points");
            for (const QString& name : algorithm.required)
                list += " --" + name;
            for (const QString& name : algorithm.optional)
                list += " [--" + name + u']';
        }
        return list;
    }

    static const explain::Algorithm& named(const QStringList& operands)
    {
        if (operands.size() > 1)
            throw UsageError(tr("\"%1\" is one word too many. Put a list of points in quotes.").arg(operands[1]));
        if (const explain::Algorithm* algorithm = explain::findAlgorithm(operands.value(0).toLower()))
            return *algorithm;
        QStringList names;
        for (const explain::Algorithm& algorithm : explain::allAlgorithms())
            names.append(algorithm.name);
        throw UsageError(operands.isEmpty()
                             ? tr("Name an algorithm: %1.").arg(names.join(", "))
                             : tr("\"%1\" is not an algorithm. These are: %2.").arg(operands[0], names.join(", ")));
    }

    ExitStatus run() const
    {
        const explain::AlgorithmInput input = read();
        const int limit = has("max-steps") ? m_arguments.integer("max-steps", 0, mostSteps) : usualSteps;
        const explain::AlgorithmRun run =
            blamingArguments(m_algorithm.name, [&] { return m_algorithm.run(input, static_cast<std::size_t>(limit)); });
        QJsonArray steps;
        for (const Step& step : run.observer.steps)
            steps.append(explain::stepJson(step));
        printJson({{"result", explain::resultJson(run)},
                   {"step_count", static_cast<qint64>(run.observer.count)},
                   {"steps", steps}});
        return ExitDone;
    }

    bool has(const QString& name) const { return m_arguments.has(name); }

    void checkOptions() const
    {
        QStringList required = m_algorithm.required;
        if (has("grid") && has("points"))
            throw UsageError(tr("Give either --grid or --points, not both."));
        if (m_algorithm.points != explain::PointsRole::None && !has("grid"))
            required.prepend("points");
        for (const Option& option : inputOptions())
            if (has(option.name) && !required.contains(option.name) && !m_algorithm.optional.contains(option.name))
                throw UsageError(tr("%1 does not take --%2.").arg(m_algorithm.name, option.name));
        for (const QString& name : required)
            if (!has(name) && !has("example"))
                throw UsageError(tr("%1 needs --%2.").arg(m_algorithm.name, name));
    }

    explain::AlgorithmInput read() const
    {
        checkOptions();
        explain::AlgorithmInput input = has("example") ? m_algorithm.example() : explain::AlgorithmInput{};
        readGeometry(input);
        if (has("colors"))
            input.colors = colors();
        if (has("values"))
            input.values = pairWithin("values", -largestNumber);
        if (has("weights"))
            input.weights = pairWithin("weights", 1e-9);
        if (has("rule"))
            input.rule = m_arguments.choice<FillRule>("rule");
        if (has("connect"))
            input.crossesCorners = m_arguments.choice("connect", {"4", "8"}) == 1;
        if (has("op"))
            input.op = m_arguments.choice<overlay::BooleanOp>("op");
        if (has("minimum"))
            input.minimum = m_arguments.number("minimum", 1e-12, 1);
        if (has("levels"))
            input.levels = m_arguments.integer("levels", 2, 65536);
        if (has("gamma"))
            input.gamma = m_arguments.gamma("gamma");
        return input;
    }

    void readGeometry(explain::AlgorithmInput& input) const
    {
        if (has("points"))
            input.outlines = points();
        if (has("window"))
            input.window = window();
        if (has("grid")) {
            input.outlines = {};
            input.picture = grid();
        }
        if (has("at"))
            input.at = m_arguments.point("at");
        if (has("radius"))
            input.radius = m_arguments.integer("radius", 0, largestNumber);
        if (has("width"))
            input.width = m_arguments.number("width", 0, explain::AlgorithmInput::mostPixels);
        if (has("view"))
            input.view = PixelRect::covering(m_arguments.box("view"), scan::everyPixel);
    }

    std::array<Color, 2> colors() const
    {
        // A colour such as rgb(1,2,3) has commas of its own, so try each place.
        const std::string text = m_arguments.text("colors").toStdString();
        for (std::size_t at = text.find_first_of(", "); at != std::string::npos;
             at = text.find_first_of(", ", at + 1)) {
            const auto first = io::syntax::parseColor(std::string_view(text).substr(0, at));
            const auto second = io::syntax::parseColor(std::string_view(text).substr(at + 1));
            if (first && second)
                return {*first, *second};
        }
        m_arguments.reject("colors", tr("two colours such as red,#0080ff"));
    }

    std::array<double, 2> pairWithin(const QString& name, double least) const
    {
        const Point pair = m_arguments.point(name);
        if (std::min(pair.x, pair.y) < least || std::max(pair.x, pair.y) > largestNumber)
            m_arguments.reject(name, tr("two numbers from %1 to %2").arg(least).arg(largestNumber));
        return {pair.x, pair.y};
    }

    /// Each has from `least` to `most` points; only if `several` may there be more than one.
    std::vector<Ring> rings(const QString& name, std::size_t least, std::size_t most, bool several,
                            const QString& expected) const
    {
        std::vector<Ring> all;
        for (const QString& part : m_arguments.text(name).trimmed().split(u';', Qt::SkipEmptyParts)) {
            const QStringList words = part.simplified().replace(u' ', u',').split(u',', Qt::SkipEmptyParts);
            Ring& ring = all.emplace_back();
            for (qsizetype i = 0; i < words.size(); i += 2) {
                bool hasX = false;
                bool hasY = false;
                ring.push_back({words[i].toDouble(&hasX), words.value(i + 1).toDouble(&hasY)});
                if (!hasX || !hasY || !isFinite(ring.back()))
                    m_arguments.reject(name, expected);
            }
            if (ring.size() < least || ring.size() > most)
                m_arguments.reject(name, expected);
        }
        if (all.empty() || (all.size() > 1 && !several))
            m_arguments.reject(name, expected);
        return all;
    }

    std::vector<Ring> points() const
    {
        switch (m_algorithm.points) {
        case explain::PointsRole::Centre: return rings("points", 1, 1, false, tr("the centre as X,Y"));
        case explain::PointsRole::Ends: return rings("points", 2, 2, false, tr("two ends as \"X,Y X,Y\""));
        case explain::PointsRole::BoxCorners:
            return rings("points", 2, 2, false, tr("two corner pixels as \"X,Y X,Y\""));
        case explain::PointsRole::Triangle: return rings("points", 3, 3, false, tr("three corners as \"X,Y X,Y X,Y\""));
        case explain::PointsRole::Points:
            return rings("points", 1, SIZE_MAX, false, tr("one or more points as \"X,Y ...\""));
        default:
            return rings("points", 3, SIZE_MAX, m_algorithm.points == explain::PointsRole::Polygons,
                         tr("three or more corners as \"X,Y X,Y X,Y ...\""));
        }
    }

    std::vector<Ring> window() const
    {
        std::vector<Ring> all = rings("window", 2, SIZE_MAX, true, tr("its corners as \"X,Y X,Y ...\""));
        for (Ring& ring : all) {
            if (ring.size() == 2) {
                const auto corners = Rect::between(ring[0], ring[1]).corners();
                ring.assign(corners.begin(), corners.end());
            }
        }
        return all;
    }

    Bitmap grid() const
    {
        const QStringList rows = m_arguments.text("grid").replace(u'\n', u'/').split(u'/', Qt::SkipEmptyParts);
        Bitmap picture{static_cast<int>(rows.value(0).toUcs4().size()), static_cast<int>(rows.size()), {}};
        for (const QString& row : rows)
            for (const uint character : row.toUcs4())
                picture.pixels.push_back(0xFF000000 | (character == u'#' ? 0 : character));
        if (rows.isEmpty() ||
            std::ranges::any_of(rows, [&](const QString& row) { return row.toUcs4().size() != picture.width; }))
            m_arguments.reject("grid", tr("rows of equal length between slashes, such as ..#/.#./#.."));
        return picture;
    }

    const Arguments& m_arguments;
    const explain::Algorithm& m_algorithm;
};

const CommandRegistration explainRegistration("explain", 600, &ExplainCommand::describe);

} // namespace
} // namespace spandrel::app::commands
