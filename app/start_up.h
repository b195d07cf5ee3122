#pragma once

#include <QCoreApplication>
#include <csignal>

namespace spandrel::app {

/// What the commands and the editor both do first.
inline void startUp()
{
#ifdef SIGXFSZ
    // Passing a file size quota then fails like any other write, with a message.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    QCoreApplication::setOrganizationName("Spandrel");
    QCoreApplication::setApplicationName("Spandrel");
    QCoreApplication::setApplicationVersion(SPANDREL_VERSION);
}

} // namespace spandrel::app
