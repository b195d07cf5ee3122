#pragma once

#include "core/io/file_format.h"

#include <QSet>

namespace spandrel::io {

/// Where each of many files goes when all are exported into one folder.
class Batch {
public:
    Batch(const QStringList& inputs, QString folder, FileFormat format);

    /// Named after the inputs, in their order. Of inputs that share a name, the later ones get a number.
    const QStringList& outputs() const { return m_outputs; }
    /// Makes the folder and returns one output. Throws Failure if it cannot, or if that output is one of the inputs.
    QString prepare(qsizetype index) const;

private:
    QString m_folder;
    QStringList m_outputs;
    QSet<QString> m_sources;
};

} // namespace spandrel::io
