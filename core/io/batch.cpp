#include "core/io/batch.h"

#include "core/document/failure.h"

#include <QCoreApplication>
#include <QDir>

namespace spandrel::io {

Batch::Batch(const QStringList& inputs, QString folder, FileFormat format) : m_folder(std::move(folder))
{
    QSet<QString> stems;
    for (const QString& input : inputs)
        stems.insert(QFileInfo(input).completeBaseName());
    QHash<QString, int> lastSerial;
    for (const QString& input : inputs) {
        const QFileInfo file(input);
        m_sources.insert(file.canonicalFilePath());
        const QString stem = file.completeBaseName();
        QString name = stem;
        if (int& serial = lastSerial[stem]; ++serial > 1)
            while (stems.contains(name = stem + u'-' + QString::number(serial)))
                ++serial;
        m_outputs.append(QDir(m_folder).filePath(name + u'.' + nameOf(format)));
    }
}

QString Batch::prepare(qsizetype index) const
{
    const QString& output = m_outputs[index];
    if (!QDir().mkpath(m_folder))
        throw Failure(
            QCoreApplication::translate("Batch", "Cannot make the folder %1: %2").arg(m_folder, qt_error_string()));
    if (const QFileInfo old(output); old.exists() && m_sources.contains(old.canonicalFilePath()))
        throw Failure(QCoreApplication::translate("Batch", "Cannot write %1: It is one of the inputs.").arg(output));
    return output;
}

} // namespace spandrel::io
