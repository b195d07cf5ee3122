#include "core/edit/transform.h"

#include "app/command.h"
#include "core/edit/live_fills.h"
#include "core/scene/evaluate.h"

namespace spandrel::app::commands {
namespace {

class TransformCommand {
    Q_DECLARE_TR_FUNCTIONS(TransformCommand)

public:
    static Command describe()
    {
        return {"IN -o OUT --ids A... --matrix a,b,c,d,e,f",
                tr("Moves, scales, turns or skews objects. Live fills follow."),
                {outputOption(),
                 {"ids", "A...", tr("The objects, groups or layers.")},
                 {"matrix", "a,b,c,d,e,f", tr("On the page, takes (x, y) to (ax + cy + e, bx + dy + f), as in SVG.")}},
                &run};
    }

private:
    static bool hasFinitePlace(const Document& document, const Located& place)
    {
        const Transform toPage = place.toPage();
        const Rect box = evaluate(document, place.node)->bounds;
        return std::isfinite(toPage.determinant()) && isFinite(toPage.map({})) &&
               (box.isEmpty() || isFinite(box.centre()));
    }

    static ExitStatus run(const Arguments& arguments)
    {
        const QString input = arguments.input();
        const QString output = arguments.output();
        const QStringList ids = arguments.list("ids");
        const std::vector<double> m = arguments.numbers("matrix", 6);
        const Transform matrix{m[0], m[1], m[2], m[3], m[4], m[5]};
        if (!matrix.inverted())
            arguments.reject("matrix", tr("a matrix that does not flatten the page"));

        const Document before = loadDocument(input, ids);
        const std::vector<NodeKey> named = blamingArguments(input, [&] { return keysOfIds(before, ids); });
        const KeySet keys(named.begin(), named.end());
        const Document moved = edit::withTransformed(before, keys, matrix);
        if (!std::ranges::all_of(locateAll(moved, keys), std::bind_front(hasFinitePlace, moved)))
            arguments.reject("matrix", tr("a matrix that leaves the objects' coordinates finite"));
        const Document after = edit::withLiveFillsUpdated(before, moved);

        QStringList warnings;
        forEachNode(after, [&](const Located& place) {
            if (const LiveFill* fill = fill::liveFillOf(*place.node); fill != nullptr && fill->open)
                warnings.append(
                    tr("The region of fill “%1” is open, so it keeps its last outline.").arg(place.node->id));
        });
        printWarnings(input, warnings);
        saveDocument(after, output);
        return ExitDone;
    }
};

const CommandRegistration transformRegistration("transform", 400, &TransformCommand::describe);

} // namespace
} // namespace spandrel::app::commands
