#include "ui/editor.h"

#include "core/io/file_names.h"
#include "ui/files/opener.h"
#include "ui/files/recovery.h"
#include "ui/theme/icon.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"
#include "ui/window/translations.h"

#include <QApplication>
#include <QSettings>
#include <QThreadPool>
#include <QTimer>

namespace spandrel::ui {
namespace {

/// Written so that a later release can tell what it is reading.
constexpr int settingsVersion = 1;
constexpr int spareThreads = 8;

} // namespace

int runEditor(int& argc, char** argv)
{
    // On some desktops Qt would go through XWayland, which blurs at fractional scales.
    if (qEnvironmentVariableIsSet("WAYLAND_DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "wayland;xcb");
    const QApplication application(argc, argv);
    window::installTranslations(QLocale());
    QApplication::setApplicationDisplayName("Spandrel");
    QApplication::setWindowIcon(theme::icon("spandrel"));
    if (QSettings settings; !settings.contains("version"))
        settings.setValue("version", settingsVersion);
    theme::applyTheme();
    // Work that was cancelled may run on, and the canvas must not wait for its thread.
    QThreadPool::globalInstance()->setMaxThreadCount(QThread::idealThreadCount() + spareThreads);

    window::MainWindow window;
    window.show();
    // QApplication has taken out the options that are its own.
    QStringList paths;
    for (int i = 1; i < argc; ++i)
        paths.append(io::decodedPath(argv[i]));
    paths.removeOne("--");
    QTimer::singleShot(0, &window, [&] {
        // First, so that a file named here does not open beside its own recovered copy.
        window.recovery().offerAbandoned();
        window.opener().open(paths);
    });
    return QApplication::exec();
}

} // namespace spandrel::ui
