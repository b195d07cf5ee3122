#include "ui/editor.h"

#include "ui/files/opener.h"
#include "ui/files/recovery.h"
#include "ui/theme/icon.h"
#include "ui/theme/theme.h"
#include "ui/window/main_window.h"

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
    const QApplication application(argc, argv);
    QApplication::setApplicationDisplayName("Spandrel");
    QApplication::setWindowIcon(theme::icon("spandrel"));
    if (QSettings settings; !settings.contains("version"))
        settings.setValue("version", settingsVersion);
    theme::applyTheme();
    // Work that was cancelled may run on, and the canvas must not wait for its thread.
    QThreadPool::globalInstance()->setMaxThreadCount(QThread::idealThreadCount() + spareThreads);

    window::MainWindow window;
    window.show();
    QStringList paths = QApplication::arguments().mid(1);
    paths.removeOne("--");
    QTimer::singleShot(0, &window, [&] {
        // First, so that a file named here does not open beside its own recovered copy.
        window.recovery().offerAbandoned();
        window.opener().open(paths);
    });
    return QApplication::exec();
}

} // namespace spandrel::ui
