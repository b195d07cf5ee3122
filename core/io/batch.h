#pragma once

#include "core/io/file_format.h"

#include <QMultiHash>

namespace spandrel::io {

/// Where each of many files goes when all are exported into one folder.
class Batch {
public:
    Batch(const QStringList& inputs, QString folder, FileFormat format);

    /// Named after the inputs, in their order. Of inputs that share a name, the later ones get a number.
    const QStringList& outputs() const { return m_outputs; }
    /// Makes the folder and returns the file, which is one of outputs() or is named after one. Throws Failure if it
    /// cannot, or if that file is one of the inputs.
    QString prepare(const QString& output) const;

private:
    QString m_folder;
    QStringList m_outputs;
    /// By their stamps, so that few have to be compared with an output.
    QMultiHash<QString, QString> m_sources;
};

} // namespace spandrel::io
