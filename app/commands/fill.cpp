#include "app/command.h"
#include "core/edit/bucket.h"
#include "core/edit/live_fills.h"

namespace spandrel::app::commands {
namespace {

class FillCommand {
    Q_DECLARE_TR_FUNCTIONS(FillCommand)

public:
    static Command describe()
    {
        return {"IN -o OUT --at X,Y --color C",
                tr("Fills the region around a point, as a click with a bucket does."),
                {outputOption(),
                 {"at", "X,Y", tr("The point, in page pixels.")},
                 {"color", "C", tr("The new colour.")},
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
        return settings;
    }

    static NodeKey layerOf(const Document& document, const Arguments& arguments)
    {
        const QString wanted = arguments.text("layer");
        for (const NodePtr& layer : document.layers())
            if (layer->id == wanted || (layer->name == wanted && !wanted.isEmpty()))
                return layer->key;
        arguments.reject("layer", tr("the id or the name of a layer"));
    }

    static ExitStatus run(const Arguments& arguments)
    {
        const QString input = arguments.input();
        const QString output = arguments.output();
        const Point seed = arguments.point("at");
        const Color color = arguments.color("color");
        fill::BucketSettings settings = settingsOf(arguments);

        const Document document = loadDocument(input);
        if (arguments.has("layer"))
            settings.layer = layerOf(document, arguments);
        const fill::FillPlan plan = blamingArguments(tr("%1, at %2").arg(input, arguments.text("at")),
                                                     [&] { return fill::planFill(document, seed, settings); });
        if (!plan.note.isEmpty())
            printWarnings(input, {plan.note});
        saveDocument(edit::withLiveFillsUpdated(document, edit::withFill(document, plan, color)), output);
        return ExitDone;
    }
};

const CommandRegistration fillRegistration("fill", 200, &FillCommand::describe);

} // namespace
} // namespace spandrel::app::commands
