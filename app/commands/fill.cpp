#include "app/command.h"
#include "core/edit/bucket.h"

namespace spandrel::app::commands {
namespace {

class FillCommand {
    Q_DECLARE_TR_FUNCTIONS(FillCommand)

public:
    static Command describe()
    {
        return {
            "IN -o OUT --at X,Y|--lasso X,Y,...|--all --color C",
            tr("Fills the region around a point, as a click with a bucket does, or many regions at once."),
            {outputOption(),
             {"at", "X,Y", tr("The point, in page pixels.")},
             {"lasso", "X,Y,X,Y,...", tr("Fills every region that lies wholly inside this polygon, but not the ink.")},
             {"all", {}, tr("Fills every closed region that has no colour yet, but not the ink or the outside.")},
             {"color", "C", tr("The new colour. Without it, --all gives neighbours different colours.")},
             {"on", "LAYER", tr("The layer that gets the colour, by its id or its name.")},
             {"reference", "A,B",
              tr("The layers whose art bounds the regions. Default: those that the drawing marks, or all.")},
             {"boundary", "C", tr("Fills up to this colour, across all others.")},
             {"mode", "shape|pixel", tr("Works on exact edges (the default) or on the page's pixels.")},
             {"connect", "4|8", tr("8 also spreads across shared corners. Default: 4.")},
             {"tolerance", "0..255", tr("The largest channel difference that still matches. Default: 0.")},
             {"gap", "PX", tr("Closes gaps up to this wide. Default: 0.")},
             {"layer", "ID", tr("Looks at this layer alone, and fills on it.")},
             {"grow", "N", tr("In pixel mode, goes on for N pixels under soft edges. Default: 0.")},
             {"algorithm", "runs|neighbours", tr("How pixel mode fills. Default: runs.")}},
            &run};
    }

private:
    static fill::BucketSettings settingsOf(const Arguments& arguments)
    {
        fill::BucketSettings settings;
        BucketOptions& options = settings.options;
        if (arguments.has("mode"))
            settings.mode = static_cast<fill::BucketMode>(arguments.choice("mode", {"shape", "pixel"}));
        if (arguments.has("boundary"))
            options.boundary = arguments.color("boundary");
        options.crossesCorners = arguments.has("connect") && arguments.choice("connect", {"4", "8"}) == 1;
        if (arguments.has("tolerance"))
            options.tolerance = arguments.integer("tolerance", 0, 255);
        if (arguments.has("gap"))
            options.gap = arguments.number("gap", 0, fill::BucketSettings::widestGap);
        options.allLayers = !arguments.has("layer");
        if (arguments.has("grow"))
            settings.growth = arguments.integer("grow", 0, fill::BucketSettings::largestGrowth);
        if (arguments.has("algorithm"))
            settings.algorithm =
                static_cast<fill::PixelAlgorithm>(arguments.choice("algorithm", {"runs", "neighbours"}));
        if (settings.mode != fill::BucketMode::Pixel && (arguments.has("grow") || arguments.has("algorithm")))
            throw UsageError(tr("--grow and --algorithm need --mode pixel."));
        if (settings.mode == fill::BucketMode::Pixel && !arguments.has("at"))
            throw UsageError(tr("--lasso and --all work on shapes, so they cannot have --mode pixel."));
        if (arguments.has("layer") && (arguments.has("on") || arguments.has("reference")))
            throw UsageError(tr("--layer stands for both --on and --reference, so it cannot go with either."));
        return settings;
    }

    static void chooseLayers(const Document& document, const Arguments& arguments, fill::BucketSettings& settings)
    {
        settings.staysOnLayer = arguments.has("on");
        for (const char* option : {"layer", "on"})
            if (arguments.has(option))
                settings.layer = arguments.layer(option, document);
        if (arguments.has("reference"))
            settings.references = arguments.layers("reference", document);
    }

    /// The point of --at or the corners of --lasso; none for --all.
    static Ring placeOf(const Arguments& arguments)
    {
        if (std::ranges::count_if(std::array{"at", "lasso", "all"}, [&](auto* name) { return arguments.has(name); }) !=
            1)
            throw UsageError(tr("Give one of --at, --lasso and --all."));
        if (!arguments.has("lasso"))
            return arguments.has("at") ? Ring{arguments.point("at")} : Ring{};
        const std::vector<double> numbers = arguments.numbers("lasso");
        if (numbers.size() < 6 || numbers.size() % 2 != 0)
            arguments.reject("lasso", tr("three or more points"));
        Ring loop;
        for (std::size_t i = 0; i < numbers.size(); i += 2)
            loop.push_back({numbers[i], numbers[i + 1]});
        return loop;
    }

    static ExitStatus run(const Arguments& arguments)
    {
        const QString input = arguments.input();
        const QString output = arguments.output();
        const Ring place = placeOf(arguments);
        std::optional<Paint> paint;
        if (arguments.has("color") || !arguments.has("all"))
            paint = arguments.color("color");
        fill::BucketSettings settings = settingsOf(arguments);

        const Document document = loadDocument(input);
        chooseLayers(document, arguments, settings);
        const QString subject = place.size() == 1 ? tr("%1, at %2").arg(input, arguments.text("at")) : input;
        const std::vector<fill::FillPlan> plans = blamingArguments(subject, [&] {
            if (place.size() == 1)
                return std::vector{fill::planFill(document, place.front(), settings)};
            return place.empty() ? fill::planFillAll(document, settings) : fill::planLasso(document, place, settings);
        });
        QStringList notes;
        for (const fill::FillPlan& plan : plans)
            if (!plan.note.isEmpty() && !notes.contains(plan.note))
                notes.append(plan.note);
        printWarnings(input, notes);
        saveEdit(document, edit::withFills(document, plans, paint), output);
        return ExitDone;
    }
};

const CommandRegistration fillRegistration("fill", 200, &FillCommand::describe);

} // namespace
} // namespace spandrel::app::commands
