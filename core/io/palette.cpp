#include "core/io/palette.h"

#include "core/document/failure.h"
#include "core/io/file_access.h"
#include "core/io/text_encoding.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace spandrel::io {
namespace {

struct PaletteReader {
    Q_DECLARE_TR_FUNCTIONS(PaletteReader)
};

constexpr qint64 largestPaletteFile = 4 << 20;

QStringList paletteLines(const QByteArray& bytes)
{
    const QByteArray utf8 = asUtf8(bytes);
    // Old palettes are in a code page. Only the names could suffer from a wrong guess.
    QString text = QString::fromUtf8(utf8.isValidUtf8() ? utf8 : fromCodePage(utf8, "windows-1252"));
    return text.replace("\r\n", "\n").replace(u'\r', u'\n').split(u'\n');
}

std::optional<PaletteColor> swatchOf(const QString& line, int channelCount)
{
    std::array<std::uint8_t, 4> channels{0, 0, 0, 255};
    for (int i = 0; i < channelCount; ++i) {
        bool valid = false;
        const int value = line.section(u' ', i, i).toInt(&valid);
        if (!valid || value < 0 || value > 255)
            return std::nullopt;
        channels.at(static_cast<std::size_t>(i)) = static_cast<std::uint8_t>(value);
    }
    return PaletteColor{{channels[0], channels[1], channels[2], static_cast<float>(channels[3]) / 255},
                        line.section(u' ', channelCount)};
}

} // namespace

Palette readPalette(const QByteArray& bytes)
{
    Palette palette;
    bool begun = false;
    int channelCount = 3;
    int number = 0;
    for (const QString& rawLine : paletteLines(bytes)) {
        ++number;
        const QString line = rawLine.simplified();
        const QString key = line.section(u':', 0, 0).trimmed().toLower();
        const QString value = line.section(u':', 1).trimmed();
        if (line.isEmpty() || line.startsWith(u'#'))
            continue;
        if (!std::exchange(begun, true)) {
            if (!key.startsWith(u"gimp palette"))
                throw Failure(PaletteReader::tr("It is not a GIMP palette, which begins \"GIMP Palette\"."));
        } else if (key == u"name") {
            palette.name = value;
        } else if (key == u"columns") {
            palette.columns = std::clamp(value.toInt(), 0, 256);
        } else if (key == u"channels") {
            // Aseprite's addition.
            channelCount = value.toLower() == u"rgba" ? 4 : 3;
        } else if (auto swatch = swatchOf(line, channelCount)) {
            palette.swatches.push_back(std::move(*swatch));
        } else {
            throw Failure(PaletteReader::tr("Line %1: expected %2 numbers from 0 to 255, not \"%3\".")
                              .arg(QString::number(number), QString::number(channelCount), line.left(40)));
        }
        if (palette.swatches.size() > Palette::mostSwatches)
            throw Failure(PaletteReader::tr("The palette has more than %L1 colours.").arg(Palette::mostSwatches));
    }
    if (palette.swatches.empty())
        throw Failure(PaletteReader::tr("The palette has no colours."));
    return palette;
}

QByteArray writePalette(const Palette& palette)
{
    QString text = QString("GIMP Palette\nName: %1\nColumns: %2\n#\n")
                       .arg(palette.name.simplified(), QString::number(palette.columns));
    for (const auto& [color, name] : palette.swatches)
        text += QString::asprintf("%3d %3d %3d\t", color.red, color.green, color.blue) + name.simplified() + u'\n';
    return text.toUtf8();
}

Palette paletteOf(const Swatches& swatches, const QString& name)
{
    Palette palette{name, 0, {}};
    for (const Swatch& swatch : swatches.all())
        palette.swatches.push_back({swatch.linkedColor(), swatch.name});
    return palette;
}

Palette loadPalette(const QString& path)
{
    try {
        Palette palette = readPalette(readWholeFile(path, largestPaletteFile));
        if (palette.name.isEmpty())
            palette.name = QFileInfo(path).completeBaseName();
        return palette;
    } catch (const std::exception& error) {
        throw Failure(PaletteReader::tr("Cannot read %1: %2").arg(path, messageOf(error)));
    }
}

} // namespace spandrel::io
