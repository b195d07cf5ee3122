#pragma once

#include <QJsonObject>
#include <QTemporaryDir>

namespace spandrel::testing {

struct Outcome {
    /// -1 if the program crashed or did not end.
    int status = -1;
    QByteArray output;
    QString errors;

    QJsonObject json() const;
};

QString builtProgram();
/// Runs it with no display.
Outcome runProgram(const QStringList& arguments, const QString& program = builtProgram());

/// A folder that goes when the test ends.
class Scratch : public QTemporaryDir {
public:
    /// Returns the new file's path.
    QString write(const QString& name, const QByteArray& bytes) const;
    /// An SVG file of the given size around `body`.
    QString writeSvg(const QString& name, const QByteArray& body, int width = 100, int height = 100) const;
    QByteArray read(const QString& name) const;
};

} // namespace spandrel::testing
