#include "core/edit/clipping/erase.h"

#include "app/command.h"
#include "core/edit/inking/line_eraser.h"

namespace spandrel::app::commands {
namespace {

class EraseCommand {
    Q_DECLARE_TR_FUNCTIONS(EraseCommand)

public:
    static Command describe()
    {
        return {"IN -o OUT --at X,Y",
                tr("Erases at a point, as a click with the eraser does."),
                {outputOption(),
                 {"at", "X,Y", tr("The point, in page pixels.")},
                 {"size", "LENGTH", tr("The eraser's diameter. Default: 20, or 1 in pixel art.")},
                 {"layer", "LAYER", tr("Erases on this layer alone. Default: all that are unlocked.")},
                 {"to-crossing", {}, tr("Takes the nearest line's piece between its nearest crossings or ends.")},
                 {"whole-line", {}, tr("Takes all of the nearest line.")}},
                &run};
    }

private:
    static Document erased(const Document& document, Point point, double size, const KeySet& scope,
                           const Arguments& arguments)
    {
        using edit::inking::LineEraser;
        if (!arguments.has("to-crossing") && !arguments.has("whole-line"))
            return edit::clipping::withErased(document, Path::polygon({&point, 1}, false), size, scope);
        LineEraser eraser(document,
                          arguments.has("whole-line") ? LineEraser::Extent::WholeLine : LineEraser::Extent::ToCrossing,
                          scope);
        if (const auto piece = eraser.pieceAt(point, size / 2))
            eraser.erase({&*piece, 1});
        return eraser.result();
    }

    static ExitStatus run(const Arguments& arguments)
    {
        const QString input = arguments.input();
        const QString output = arguments.output();
        const Point point = arguments.point("at");
        if (arguments.has("to-crossing") && arguments.has("whole-line"))
            throw UsageError(tr("Give --to-crossing or --whole-line, not both."));

        const Document document = loadDocument(input);
        const double size = arguments.has("size") ? arguments.length("size", document, 0.01, Document::largestSide)
                                                  : edit::clipping::usualEraserSize(document);
        const KeySet scope = arguments.has("layer") ? KeySet{arguments.layer("layer", document)} : KeySet{};
        const Document result = erased(document, point, size, scope, arguments);
        if (result == document)
            printWarnings(input,
                          {tr("Nothing was erased: nothing visible and unlocked that the eraser can take lies at %1.")
                               .arg(arguments.text("at"))});
        saveEdit(document, result, output);
        return ExitDone;
    }
};

const CommandRegistration eraseRegistration("erase", 250, &EraseCommand::describe);

} // namespace
} // namespace spandrel::app::commands
