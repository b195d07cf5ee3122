#include "tests/cli/support/program.h"

#include "core/io/file_access.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

namespace spandrel::testing {

QJsonObject Outcome::json() const { return QJsonDocument::fromJson(output).object(); }

QString builtProgram() { return QCoreApplication::applicationDirPath() + "/spandrel"; }

Outcome runProgram(const QStringList& arguments, const QString& program)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromLocal8Bit(process.readAllStandardError())};
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const
{
    io::writeAtomically(filePath(name), [&](QIODevice& file) { io::writeBytes(file, bytes); });
    return filePath(name);
}

QString Scratch::writeSvg(const QString& name, const QByteArray& body, int width, int height) const
{
    return write(name, R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + QByteArray::number(width) +
                           R"(" height=")" + QByteArray::number(height) + R"(">)" + body + "</svg>");
}

QByteArray Scratch::read(const QString& name) const { return io::readWholeFile(filePath(name)); }

} // namespace spandrel::testing
