#include "app/launch_editor.h"

#include "core/io/file_names.h"

#include <QCoreApplication>
#include <filesystem>
#include <unistd.h>

namespace spandrel::app {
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

QString launchEditor(char** argv, const QStringList& words)
{
    if (!hasDisplay(words))
        return QCoreApplication::translate(
            "Command", "The editor needs a display, and there is none. See --help for the commands that do not.");
    std::error_code unknown;
    const std::filesystem::path self = std::filesystem::canonical("/proc/self/exe", unknown);
    const std::filesystem::path folder = (unknown ? std::filesystem::path(argv[0]) : self).parent_path();
    // It lies beside this program where both were built, and in a folder of its own once they are installed.
    std::filesystem::path editor = folder / "spandrel-editor";
    if (!std::filesystem::exists(editor, unknown))
        editor = (folder / SPANDREL_EDITOR_FOLDER / editor.filename()).lexically_normal();
    execv(editor.c_str(), argv);
    const QString cause = qt_error_string();
    return QCoreApplication::translate("Command", "Cannot start the editor, %1: %2")
        .arg(io::decodedPath(editor.c_str()), cause);
}

} // namespace spandrel::app
