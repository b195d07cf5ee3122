#include "core/document/fonts.h"

#include "core/document/failure.h"

#include <QFontDatabase>
#include <QFontInfo>
#include <QFontMetricsF>
#include <QGuiApplication>
#include <QRawFont>
#include <QtEndian>
#include <atomic>
#include <mutex>

namespace spandrel::inline document {
namespace {

std::atomic<void (*)()> applicationMaker = nullptr;

void startFonts()
{
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    if (QCoreApplication::instance() == nullptr && applicationMaker != nullptr)
        applicationMaker.load()();
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr)
        throw Failure(QCoreApplication::translate("Text", "Text cannot be drawn, because no fonts are available."));
}

std::optional<QFont::StyleHint> genericFamily(const QString& name)
{
    static constexpr std::array<std::pair<const char*, QFont::StyleHint>, 7> generics{{{"sans-serif", QFont::SansSerif},
                                                                                       {"sans", QFont::SansSerif},
                                                                                       {"system-ui", QFont::SansSerif},
                                                                                       {"serif", QFont::Serif},
                                                                                       {"monospace", QFont::Monospace},
                                                                                       {"cursive", QFont::Cursive},
                                                                                       {"fantasy", QFont::Fantasy}}};
    for (const auto& [generic, hint] : generics)
        if (name.compare(QLatin1StringView(generic), Qt::CaseInsensitive) == 0)
            return hint;
    return std::nullopt;
}

/// The family itself, or the system's look-alike for it, as Liberation Sans is for Arial. Empty if there is neither.
QString installedFamily(const QString& wanted)
{
    static std::mutex mutex;
    static QHash<QString, QString> known;
    const std::scoped_lock lock(mutex);
    if (const auto found = known.constFind(wanted); found != known.constEnd())
        return *found;
    // Asking the system takes a millisecond or so, and no honest drawing names this many fonts.
    static constexpr qsizetype mostAsked = 1000;
    if (known.size() >= mostAsked && !genericFamily(wanted))
        return QFontDatabase::hasFamily(wanted) ? wanted : QString();
    const auto match = [](const QString& name) {
        QFont font(QStringList{name});
        font.setStyleHint(genericFamily(name).value_or(QFont::AnyStyle));
        return QFontInfo(font).family();
    };
    static const QString lastResort = match(QStringLiteral("no such family"));
    const QString family = match(wanted);
    const bool isKnown = family != lastResort || genericFamily(wanted) || QFontDatabase::hasFamily(wanted);
    return *known.insert(wanted, isKnown ? family : QString());
}

/// A signed 16-bit field of a TrueType table, in font sizes. Zero if it is missing.
double tableField(const QRawFont& face, const char* table, qsizetype offset)
{
    const QByteArray bytes = face.fontTable(table);
    if (bytes.size() < offset + 2 || !(face.unitsPerEm() > 0))
        return 0;
    return qFromBigEndian<qint16>(bytes.constData() + offset) / face.unitsPerEm();
}

FontMeasures measuresAtSizeOne(const QFont& font)
{
    const QFontMetricsF metrics(font);
    const QRawFont face = QRawFont::fromFont(font);
    const auto either = [](double stated, double guess) { return stated != 0 ? stated : guess; };
    FontMeasures measures{metrics.ascent() / shapingSize, metrics.descent() / shapingSize,
                          metrics.xHeight() / shapingSize, metrics.capHeight() / shapingSize,
                          metrics.horizontalAdvance(u'0') / shapingSize};
    // Qt rounds the underline to pixels and guesses the other line, so both come from the font's own tables.
    measures.lineThickness = std::abs(either(tableField(face, "post", 10), 0.05));
    // The table gives the top of the line, and the layout wants its middle.
    measures.underlineHeight = either(tableField(face, "post", 8), -0.1) - measures.lineThickness / 2;
    measures.strikeOutHeight = either(tableField(face, "OS/2", 28), measures.xHeight / 2);
    return measures;
}

} // namespace

void startFontsWith(void (*makeApplication)()) { applicationMaker = makeApplication; }

QFont shapingFont(const Font& font)
{
    startFonts();
    QStringList families;
    for (const QString& wanted : font.families)
        if (const QString family = installedFamily(wanted); !family.isEmpty())
            families.append(family);
    if (families.isEmpty())
        families.append(installedFamily(QStringLiteral("sans-serif")));
    QFont result(families);
    result.setPixelSize(shapingSize);
    result.setWeight(static_cast<QFont::Weight>(std::clamp(font.weight, 1, 1000)));
    result.setItalic(font.italic);
    result.setHintingPreference(QFont::PreferNoHinting);
    result.setStyleStrategy(QFont::ForceOutline);
    return result;
}

FontMeasures measuresOf(const Font& font)
{
    thread_local QHash<QString, FontMeasures> known;
    const QFont face = shapingFont(font);
    const QString key = face.families().front() + u'/' + QString::number(font.italic ? -font.weight : font.weight);
    auto found = known.constFind(key);
    if (found == known.constEnd())
        found = known.insert(key, measuresAtSizeOne(face));
    const FontMeasures& one = *found;
    const double size = font.size;
    return {one.ascent * size,    one.descent * size,         one.xHeight * size,         one.capHeight * size,
            one.zeroWidth * size, one.underlineHeight * size, one.strikeOutHeight * size, one.lineThickness * size};
}

} // namespace spandrel::inline document
