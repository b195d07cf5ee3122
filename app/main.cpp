#include "app/command.h"

#include <QGuiApplication>
#include <csignal>

int main(int argc, char** argv)
{
#ifdef SIGXFSZ
    // Passing a file size quota then fails like any other write, with a message.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    QCoreApplication::setApplicationVersion(SPANDREL_VERSION);
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words.append(QString::fromLocal8Bit(argv[i]));
    if (!spandrel::isCommandLine(words))
        return spandrel::ExitUsage;

    // Fonts need a QGuiApplication, but no display. It gets no arguments, or it would take some as its own.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    int programOnly = 1;
    const QGuiApplication application(programOnly, argv);
    return spandrel::runCommandLine(words);
}
