#include "ui/panels/style/palettes.h"

#include "core/document/failure.h"
#include "core/io/file_access.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace spandrel::ui::panels::style {
namespace {

const char* const paletteKey = "colors/palette";
const char* const defaultPalette = ":/palettes/spandrel.gpl";

QString importedPalettes() { return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/palettes"; }

} // namespace

QStringList paletteFiles()
{
    QStringList files{defaultPalette};
    for (const QString& folder : {QStringLiteral(":/palettes"), importedPalettes()}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.gpl"}, QDir::Files, QDir::Name))
            files.append(file.filePath());
    }
    files.removeDuplicates();
    return files;
}

QString chosenPaletteFile() { return QSettings().value(paletteKey, defaultPalette).toString(); }

io::Palette chosenPalette()
{
    try {
        return io::loadPalette(chosenPaletteFile());
    } catch (const Failure&) {
        return io::loadPalette(defaultPalette);
    }
}

void choosePalette(const QString& file) { QSettings().setValue(paletteKey, file); }

void importPalette(const QString& path)
{
    io::loadPalette(path);
    const QByteArray bytes = io::readWholeFile(path);
    const QString copy = importedPalettes() + '/' + QFileInfo(path).completeBaseName() + ".gpl";
    QDir().mkpath(importedPalettes());
    io::writeAtomically(copy, [&](QIODevice& file) { io::writeBytes(file, bytes); });
    choosePalette(copy);
}

} // namespace spandrel::ui::panels::style
