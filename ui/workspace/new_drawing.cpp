#include "ui/workspace/new_drawing.h"

#include <QSettings>

namespace spandrel::ui::workspace {
namespace {

constexpr const char* sharedGrid = "view/grid";

} // namespace

Document newDrawing()
{
    // Other viewers average edges with no gamma. With any, thin dark lines would look lighter here than in exports.
    return {.rendering = {.gamma = Gamma{1}}, .showsGrid = QSettings().value(sharedGrid).toBool()};
}

void forgetSharedGrid() { QSettings().remove(sharedGrid); }

} // namespace spandrel::ui::workspace
