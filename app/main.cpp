#include "app/command.h"
#include "app/heap.h"
#include "core/io/file_names.h"
#include "ui/editor.h"

#include <QGuiApplication>
#include <QLoggingCategory>
#include <csignal>

using namespace spandrel;

namespace {

/// Without one Qt would abort, and advise reinstalling the program.
bool hasDisplay(const QStringList& words)
{
#ifdef Q_OS_LINUX
    return words.contains("-platform") || words.contains("-display") ||
           !std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                                qEnvironmentVariableIsEmpty);
#else
    return true;
#endif
}

} // namespace

int main(int argc, char** argv)
{
#ifdef SIGXFSZ
    // Passing a file size quota then fails like any other write, with a message.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    QCoreApplication::setOrganizationName("Spandrel");
    QCoreApplication::setApplicationName("Spandrel");
    QCoreApplication::setApplicationVersion(SPANDREL_VERSION);
    QGuiApplication::setDesktopFileName("org.spandrel.Spandrel");
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words.append(io::decodedPath(argv[i]));
    if (!app::isCommandLine(words)) {
        if (hasDisplay(words))
            return ui::runEditor(argc, argv);
        app::printError(QCoreApplication::translate(
            "Command", "The editor needs a display, and there is none. See --help for the commands that do not."));
        return app::ExitFailure;
    }

    app::prepareHeapForShortRun();

    // Standard error is for what concerns the files, not for remarks by Qt on a missing desktop.
    QLoggingCategory::setFilterRules("*.warning=false");
    return app::runCommandLine(words);
}
