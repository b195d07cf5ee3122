#include "core/document/failure.h"
#include "core/edit/drawing/to_path.h"
#include "ui/actions/action.h"
#include "ui/session/session.h"
#include "ui/tools/common/gestures.h"

#include <QCoreApplication>

namespace spandrel {
namespace {

class ConvertActions {
    Q_DECLARE_TR_FUNCTIONS(ConvertActions)

public:
    static std::vector<Action> make()
    {
        return {{.id = QStringLiteral("path.convert"),
                 .text = tr("Convert to &Path"),
                 .shortcuts = {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C)},
                 .tip = tr("Turn texts and shapes into plain outlines."),
                 .menu = Menu::Path,
                 .order = 300,
                 .inContextMenu = true,
                 .enabled = hasSelection,
                 .run = convert}};
    }

private:
    static void convert(const ActionContext& context)
    {
        Session& session = context.session;
        const Document converted = withConvertedToPaths(session.document(), movableSelection(session));
        if (converted == session.document())
            throw Failure(tr("The selection holds no text or shape that is not a path already."));
        session.commit(tr("Convert to Path"), converted);
    }
};

const ActionRegistration convertActions(&ConvertActions::make);

} // namespace
} // namespace spandrel
