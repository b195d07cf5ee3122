#include "app/command.h"
#include "app/heap.h"
#include "app/launch_editor.h"
#include "app/start_up.h"
#include "core/io/file_names.h"

#include <QLoggingCategory>

using namespace spandrel;

int main(int argc, char** argv)
{
    app::startUp();
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words.append(io::decodedPath(argv[i]));
    if (!app::isCommandLine(words)) {
        app::printError(app::launchEditor(argv, words));
        return app::ExitFailure;
    }

    app::prepareHeapForShortRun();

    // Standard error is for what concerns the files, not for remarks by Qt on a missing desktop.
    QLoggingCategory::setFilterRules("*.warning=false");
    return app::runCommandLine(words);
}
