#include "app/command.h"
#include "core/edit/tracing/outline_to_strokes.h"
#include "core/edit/tracing/trace_image.h"

namespace spandrel::app::commands {
namespace {

class TraceCommand {
    Q_DECLARE_TR_FUNCTIONS(TraceCommand)

public:
    static Command describe()
    {
        return {"IN -o OUT [--mode MODE]",
                tr("Turns a scan or a bitmap into paths."),
                {outputOption(),
                 {"mode", "MODE", tr("One of %1. Default: the one that suits the image.").arg(modes().join(", "))},
                 {"colors", "N", tr("For colour: the most colours to use. Default: those that stand out.")},
                 {"threshold", "PERCENT", tr("For ink and centre: how dark ink is, from paper to solid. Default: 50.")},
                 {"speck", "AREA", tr("Leaves out smaller marks. Default: a pixel for each million, and at least 2.")},
                 {"smoothing", "FACTOR", tr("More gives fewer nodes, and less a closer fit. Default: 1.")}},
                &run,
                tr("ink gives filled outlines, centre gives strokes, colour gives regions with swatches, and pixels "
                   "keeps every pixel. In a drawing each image is traced; if it has none, centre turns its filled "
                   "outlines into strokes.")};
    }

private:
    /// In the order of trace::Mode.
    static QStringList modes() { return {"ink", "centre", "colour", "pixels"}; }

    static edit::tracing::TraceOptions optionsOf(const Arguments& arguments)
    {
        edit::tracing::TraceOptions options;
        if (arguments.has("mode"))
            options.mode = static_cast<trace::Mode>(arguments.choice("mode", modes()));
        else if (arguments.has("colors"))
            options.mode = trace::Mode::Colors;
        const auto given = [&](const QString& name, const QStringList& users) {
            const QString mode = modes()[static_cast<int>(options.mode)];
            if (arguments.has(name) && !users.contains(mode))
                throw UsageError(tr("--mode %1 takes no --%2.").arg(mode, name));
            return arguments.has(name);
        };
        if (given("colors", {"colour"}))
            options.colors = arguments.integer("colors", 1, static_cast<int>(trace::mostColors));
        if (given("threshold", {"ink", "centre"}))
            options.threshold = arguments.number("threshold", 5, 95) / 100;
        if (given("speck", {"ink", "centre", "colour"}))
            options.speckArea = arguments.number("speck", 0, 100'000);
        if (given("smoothing", {"ink", "centre", "colour"}))
            options.smoothing = arguments.number("smoothing", 0.5, 10);
        return options;
    }

    static Document traced(const Document& document, edit::tracing::TraceOptions options, bool suggestsMode)
    {
        const std::vector<Located> images = edit::tracing::imagesIn(document, {});
        if (images.empty() && options.mode != trace::Mode::CentreLines)
            throw Failure(tr("There is no image to trace. --mode centre turns filled outlines into strokes."));
        if (images.empty()) {
            const std::vector<NodePtr> layers(document.layers().begin(), document.layers().end());
            return edit::tracing::withOutlinesAsStrokes(document, keysOf(layers)).document;
        }
        Document result = document;
        for (const Located& image : images) {
            if (suggestsMode)
                options.mode = trace::suggestedMode(image.node->image()->data->bitmap);
            result = edit::tracing::withImageTraced(result, image.node->key, options).document;
        }
        return result;
    }

    static ExitStatus run(const Arguments& arguments)
    {
        const QString input = arguments.input();
        const QString output = arguments.output();
        const edit::tracing::TraceOptions options = optionsOf(arguments);
        const bool suggestsMode = !arguments.has("mode") && !arguments.has("colors") && !arguments.has("threshold");

        const Document document = loadDocument(input);
        Document result;
        try {
            result = traced(document, options, suggestsMode);
        } catch (const Failure& failure) {
            throw Failure(input + ": " + messageOf(failure));
        }
        saveEdit(document, result, output);
        return ExitDone;
    }
};

const CommandRegistration traceRegistration("trace", 320, &TraceCommand::describe);

} // namespace
} // namespace spandrel::app::commands
