#include "app/command.h"
#include "core/edit/clipping/booleans.h"

namespace spandrel::app::commands {
namespace {

struct CombineCommand {
    Q_DECLARE_TR_FUNCTIONS(CombineCommand)
};

ExitStatus runCombine(const Arguments& arguments)
{
    const QString output = arguments.output();
    const auto op = arguments.choice<overlay::BooleanOp>("op");
    const QStringList ids = arguments.list("ids");
    const Document document = loadDocument(arguments.input(), ids);
    const edit::Restructured result = blamingArguments(
        arguments.input(), [&] { return edit::clipping::withCombined(document, keysOfIds(document, ids), op); });
    if (result.made.empty())
        printWarnings(arguments.input(), {CombineCommand::tr("Nothing is left of the objects.")});
    saveEdit(document, result.document, output);
    return ExitDone;
}

const CommandRegistration combineRegistration("combine", 300, [] {
    return Command{
        "IN -o OUT --op OP --ids A,B...",
        CombineCommand::tr("Replaces objects with their union, intersection, difference or exclusion."),
        {outputOption(),
         {"op", "OP", CombineCommand::tr("union, intersect, subtract (the first less the rest) or exclude.")},
         {"ids", "A,B...", CombineCommand::tr("The objects; `spandrel info --list` shows their ids.")}},
        runCombine,
        CombineCommand::tr("The result takes the place, the style and the id of the first object.")};
});

} // namespace
} // namespace spandrel::app::commands
