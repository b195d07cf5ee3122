#include "tests/support/suite.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QTemporaryDir>
#include <map>
#include <memory>

namespace spandrel::testing {
namespace {

std::map<QString, QObject* (*)()>& suites()
{
    static std::map<QString, QObject* (*)()> all;
    return all;
}

/// Without its print plug-in Qt asks no print server for printers, and prints only to files.
void hidePrinters(const QDir& folder)
{
    const QDir plugins(QLibraryInfo::path(QLibraryInfo::PluginsPath));
    for (const QString& kind : plugins.entryList(QDir::Dirs | QDir::NoDotAndDotDot))
        if (kind != u"printsupport")
            QFile::link(plugins.filePath(kind), folder.filePath(kind));
    QCoreApplication::setLibraryPaths({folder.path()});
}

} // namespace

bool registerSuite(const char* name, QObject* (*create)())
{
    return suites().emplace(QString::fromLatin1(name), create).second;
}

QString dataFile(const QString& name) { return QStringLiteral(SPANDREL_TEST_DATA "/") + name; }

} // namespace spandrel::testing

/// Fontconfig holds its patterns by offsets, which the leak check cannot follow.
extern "C" const char* __lsan_default_suppressions() { return "leak:libfontconfig"; }

/// Usage: PROGRAM [WORD [Qt Test arguments]]. A word picks the suites whose names hold it.
int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1");
    // Tests must not read or change the user's settings and recovery copies.
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
    const QTemporaryDir plugins;
    spandrel::testing::hidePrinters(plugins.path());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Spandrel");

    QStringList arguments = QApplication::arguments();
    const QString word = arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    // Qt Test's own handler can loop for ever where a crash should end the run.
    arguments.append("-nocrashhandler");
    int run = 0;
    int failures = 0;
    for (const auto& [name, create] : spandrel::testing::suites()) {
        if (!name.contains(word, Qt::CaseInsensitive))
            continue;
        const std::unique_ptr<QObject> suite(create());
        failures += QTest::qExec(suite.get(), arguments);
        ++run;
    }
    return run > 0 && failures == 0 ? 0 : 1;
}
