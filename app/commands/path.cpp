#include "app/command.h"
#include "core/edit/clipping/booleans.h"
#include "core/edit/clipping/compound_paths.h"
#include "core/edit/inking/line_eraser.h"
#include "core/edit/inking/widths.h"

namespace spandrel::app::commands {
namespace {

struct PathOperation {
    const char* name;
    bool takesLength;
    Document (*apply)(const Document&, const KeySet&, double length);
};

template <auto operation> Document plainly(const Document& document, const KeySet& keys, double /*length*/)
{
    if constexpr (std::is_same_v<decltype(operation(document, keys)), Document>)
        return operation(document, keys);
    else
        return operation(document, keys).document;
}

template <auto operation> Document byLength(const Document& document, const KeySet& keys, double length)
{
    return operation(document, keys, length).document;
}

edit::Restructured withRoundOffset(const Document& document, const KeySet& keys, double distance)
{
    return edit::clipping::withOffset(document, keys, distance, LineJoin::Round);
}

constexpr std::array pathOperations{
    PathOperation{"taper", false, plainly<edit::inking::withTapers>},
    PathOperation{"even", false, plainly<edit::inking::withEvenWidths>},
    PathOperation{"outline", false, plainly<edit::clipping::withStrokesAsPaths>},
    PathOperation{"offset", true, byLength<withRoundOffset>},
    PathOperation{"simplify", true, byLength<edit::clipping::withSimplified>},
    PathOperation{"trim-overshoots", true, byLength<edit::inking::withoutOvershoots>},
    PathOperation{"break-apart", false, plainly<edit::clipping::withBrokenApart>},
    PathOperation{"join", false, plainly<edit::clipping::withJoined>},
};

class PathCommand {
    Q_DECLARE_TR_FUNCTIONS(PathCommand)

public:
    static Command describe()
    {
        return {
            "IN -o OUT --ids A,B... --op OP",
            tr("Changes paths, as the commands of the Path menu do."),
            {outputOption(),
             {"ids", "A,B...", tr("The objects, groups or layers; `spandrel info --list` shows their ids.")},
             {"op", "OP", tr("One of %1.").arg(names().join(", "))},
             {"by", "LENGTH", tr("The distance of offset, the tolerance of simplify, or the longest overshoot.")}},
            &run,
            tr("taper makes lines thin at both ends, and even undoes that. outline turns strokes into filled shapes.")};
    }

private:
    static QStringList names()
    {
        QStringList all;
        for (const PathOperation& operation : pathOperations)
            all.append(operation.name);
        return all;
    }

    static ExitStatus run(const Arguments& arguments)
    {
        const QString input = arguments.input();
        const QString output = arguments.output();
        const PathOperation& operation = pathOperations.at(arguments.choice("op", names()));
        const QStringList ids = arguments.list("ids");
        if (!operation.takesLength && arguments.has("by"))
            throw UsageError(tr("--op %1 takes no --by.").arg(operation.name));

        const Document document = loadDocument(input, ids);
        const double length = operation.takesLength ? arguments.length("by", document) : 0;
        const Document result = blamingArguments(input, [&] {
            const std::vector<NodeKey> keys = keysOfIds(document, ids);
            return operation.apply(document, {keys.begin(), keys.end()}, length);
        });
        saveEdit(document, result, output);
        return ExitDone;
    }
};

const CommandRegistration pathRegistration("path", 310, &PathCommand::describe);

} // namespace
} // namespace spandrel::app::commands
