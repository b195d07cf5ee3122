#include "core/io/overwriting.h"

#include "core/io/file_access.h"
#include "core/io/svg_export/svg_writer.h"

#include <QFileInfo>

namespace spandrel::io {

svg::Losses lossesOfSavingAgain(const QString& path)
{
    const auto write = [](const Document& document) { return svg_export::writeSvg(document).bytes; };
    return svg::lossesOfRewriting(readWholeFile(path), QFileInfo(path).absolutePath(), write);
}

QStringList lossesOfOverwritingSvg(const QString& path, const Document& drawing)
{
    // Comparing the file with its own rewriting leaves out what the user has deleted on purpose.
    const svg::Losses losses = lossesOfSavingAgain(path);
    return losses.warnings + losses.unseen + svg_export::writeSvg(drawing).warnings;
}

} // namespace spandrel::io
