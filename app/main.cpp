#include "app/command.h"
#include "app/heap.h"
#include "core/document/fonts.h"
#include "core/io/file_names.h"
#include "ui/editor.h"

#include <QGuiApplication>
#include <QLoggingCategory>
#include <csignal>

using namespace spandrel;

namespace {

std::unique_ptr<QGuiApplication> fontApplication;

/// Fonts need a QGuiApplication, but no display. Commands that meet no text save the time that it takes to start.
void startWithoutDisplay()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    static int count = 1;
    static QByteArray name = "spandrel";
    static std::array<char*, 2> arguments{name.data(), nullptr};
    fontApplication = std::make_unique<QGuiApplication>(count, arguments.data());
}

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
    startFontsWith(startWithoutDisplay);
    const int status = app::runCommandLine(words);
    fontApplication.reset();
    return status;
}
