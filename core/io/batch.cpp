#include "core/io/batch.h"

#include "core/document/failure.h"
#include "core/io/file_names.h"

#include <QCoreApplication>
#include <QDir>
#include <QSet>

namespace spandrel::io {

Batch::Batch(const QStringList& inputs, QString folder, FileFormat format) : m_folder(std::move(folder))
{
    QSet<QString> stems;
    for (const QString& input : inputs)
        stems.insert(QFileInfo(input).completeBaseName());
    QHash<QString, int> lastSerial;
    for (const QString& input : inputs) {
        const QFileInfo file(input);
        m_sources.insert(stampOf(input), input);
        const QString stem = file.completeBaseName();
        QString name = stem;
        if (int& serial = lastSerial[stem]; ++serial > 1)
            while (stems.contains(name = stem + u'-' + QString::number(serial)))
                ++serial;
        m_outputs.append(QDir(m_folder).filePath(name + u'.' + nameOf(format)));
    }
}

QString Batch::prepare(const QString& output) const
{
    if (!isFolder(m_folder) && !QDir().mkpath(m_folder))
        throw Failure(
            QCoreApplication::translate("Batch", "Cannot make the folder %1: %2").arg(m_folder, qt_error_string()));
    const auto isOutput = [&](const QString& input) { return isSameFile(input, output); };
    if (exists(output) && std::ranges::any_of(m_sources.values(stampOf(output)), isOutput))
        throw Failure(QCoreApplication::translate("Batch", "Cannot write %1: It is one of the inputs.").arg(output));
    return output;
}

} // namespace spandrel::io
