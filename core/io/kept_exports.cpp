#include "core/io/kept_exports.h"

#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/io/batch.h"
#include "core/io/export_sheets.h"
#include "core/io/syntax/css_color.h"

#include <QCoreApplication>
#include <QDir>

namespace spandrel::io {
namespace {

struct KeptExports {
    Q_DECLARE_TR_FUNCTIONS(KeptExports)
};

struct Limits {
    double least = -1e9;
    double most = 1e9;
};

/// Calls `visit(name, member, limits)` for each option that is kept. The names are those of the command line, and
/// never change.
template <typename Options, typename Visit> void forEachOption(Options& options, const Visit& visit)
{
    constexpr Limits any;
    constexpr Limits positive{1};
    constexpr Limits length{0, Document::largestSide};
    visit("every-page", options.everyPage, any);
    visit("each", options.eachObject, any);
    visit("area", options.area, any);
    visit("crop", options.crop, any);
    visit("background", options.background, any);
    visit("width", options.width, positive);
    visit("height", options.height, positive);
    visit("fit", options.fit, positive);
    visit("scale", options.scale, Limits{1e-6});
    visit("dpi", options.dpi, Limits{0.01, 1e7});
    visit("sizes", options.sizes, positive);
    visit("bleed", options.bleed, length);
    visit("marks", options.marks, any);
    visit("contour", options.contour, length);
    visit("cut", options.cut, any);
    visit("by-colour", options.byColor, any);
    visit("no-seams", options.trapSeams, any);
    visit("antialias", options.rendering.antialias, any);
    visit("samples", options.rendering.samples, Limits{1, raster::RenderSettings::maximumSamples});
    visit("filter", options.rendering.filter, any);
    visit("gamma", options.rendering.gamma, Limits{Gamma::smallestExponent, Gamma::largestExponent});
    visit("blend-space", options.rendering.blendSpace, any);
    visit("pixel-format", options.pixels.format, any);
    visit("levels", options.pixels.levels, Limits{2, 256});
    visit("darkest", options.pixels.darkest, Limits{1e-6, 0.9});
    visit("colors", options.pixels.colors, Limits{2, 256});
    visit("dither", options.pixels.dither, any);
    visit("quality", options.quality, Limits{1, 100});
}

/// A value as text, and the way back, which is false if the text is wrong.
struct OptionText {
    static QString of(bool flag) { return flag ? "yes" : "no"; }
    static QString of(double number) { return QString::number(number, 'g', QLocale::FloatingPointShortest); }
    static QString of(int number) { return QString::number(number); }
    static QString of(Color color) { return u'#' + digitsOf(color); }
    static QString of(Gamma gamma) { return gamma.isSrgb() ? "srgb" : of(gamma.exponent); }
    static QString of(const Rect& box) { return of(std::vector{box.left, box.top, box.width(), box.height()}); }
    template <typename Enum>
    requires std::is_enum_v<Enum>
    static QString of(Enum choice) { return nameOf(choice); }
    template <typename Value> static QString of(const std::optional<Value>& value)
    {
        return value ? of(*value) : QString();
    }
    template <typename Number> static QString of(const std::vector<Number>& numbers)
    {
        QStringList texts;
        for (const Number number : numbers)
            texts.append(of(number));
        return texts.join(u',');
    }

    bool into(bool& flag) const { return (flag = text == u"yes") || text == u"no"; }
    bool into(double& number) const
    {
        bool isNumber = false;
        number = text.toDouble(&isNumber);
        return isNumber && number >= limits.least && number <= limits.most;
    }
    bool into(int& number) const
    {
        double exact = 0;
        number = text.toInt();
        return into(exact) && exact == number;
    }
    bool into(Color& color) const { return take(syntax::parseColor(text.toStdString()), color); }
    bool into(Gamma& gamma) const
    {
        gamma = Gamma::srgb();
        return text == u"srgb" || into(gamma.exponent);
    }
    bool into(Rect& box) const
    {
        std::vector<double> sides;
        return into(sides) && sides.size() == 4 &&
               take(std::optional(Rect::fromSize(sides[0], sides[1], sides[2], sides[3])), box);
    }
    template <typename Enum>
    requires std::is_enum_v<Enum>
    bool into(Enum& choice) const { return take(fromName<Enum>(text), choice); }
    template <typename Value> bool into(std::optional<Value>& value) const { return into(value.emplace()); }
    template <typename Number> bool into(std::vector<Number>& numbers) const
    {
        return std::ranges::all_of(text.split(u','), [&](const QString& item) {
            return OptionText{item, limits}.into(numbers.emplace_back());
        });
    }
    template <typename Value> static bool take(const std::optional<Value>& found, Value& value)
    {
        value = found.value_or(value);
        return found.has_value();
    }

    QString text;
    Limits limits;
};

QStringList spelledOut(const ExportOptions& options)
{
    QStringList all;
    forEachOption(options, [&](const char* name, const auto& value, Limits) {
        all.append(name + (u'=' + OptionText::of(value)));
    });
    return all;
}

} // namespace

Document withExportKept(const Document& document, const QString& path, const ExportOptions& options,
                        const QString& folder)
{
    Document result = document;
    KeptExport kept{folder.isEmpty() ? path : QDir(folder).relativeFilePath(path)};
    for (const int place : options.pages)
        kept.pages.push_back(document.pages().at(static_cast<std::size_t>(place)).key);
    if (!options.objects.empty()) {
        result = withUniqueIds(document);
        for (const Located& place : locateAll(result, options.objects))
            kept.objects.append(place.node->id);
    }
    kept.options = spelledOut(options);
    kept.options.removeIf([usual = spelledOut({})](const QString& option) { return usual.contains(option); });

    const auto old = std::ranges::find_if(
        result.exports, [&](const KeptExport& other) { return pathOf(other, folder) == QDir::cleanPath(path); });
    (old != result.exports.end() ? *old : result.exports.emplace_back()) = std::move(kept);
    return result;
}

Document withoutKeptExports(Document document)
{
    document.exports.clear();
    return document;
}

ExportOptions optionsOf(const KeptExport& kept, const Document& document)
{
    const auto refuse = [&](const QString& cause) {
        return Failure(KeptExports::tr("Cannot write %1: %2").arg(kept.path, cause));
    };
    ExportOptions options{.format = formatOfPath(kept.path)};
    if (!options.format)
        throw refuse(KeptExports::tr("The name has to end in one of .%1").arg(allNames<FileFormat>().join(" .")));
    for (const PageKey key : kept.pages) {
        const auto place = indexOfPage(document, key);
        if (!place)
            throw refuse(KeptExports::tr("Its page has been deleted."));
        options.pages.push_back(static_cast<int>(*place));
    }
    try {
        const std::vector<NodeKey> keys =
            kept.objects.isEmpty() ? std::vector<NodeKey>() : keysOfIds(document, kept.objects);
        options.objects = {keys.begin(), keys.end()};
    } catch (const Failure& failure) {
        throw refuse(messageOf(failure));
    }
    for (const QString& option : kept.options) {
        const QString text = option.contains(u'=') ? option.section(u'=', 1) : "yes";
        bool isRead = false;
        forEachOption(options, [&, wanted = option.section(u'=', 0, 0)](const char* name, auto& value, Limits limits) {
            isRead = isRead || (wanted == QLatin1String(name) && OptionText{text, limits}.into(value));
        });
        if (!isRead)
            throw refuse(KeptExports::tr("The option \"%1\" is not understood.").arg(option.left(60)));
    }
    return options;
}

std::vector<PlannedFile> preparedFiles(const KeptExport& kept, const Document& document, const QString& source,
                                       const QString& folder)
{
    const QString path = pathOf(kept, folder);
    const ExportOptions options = optionsOf(kept, document);
    std::vector<PlannedFile> files = plannedFiles(document, path, options);
    const Batch batch({source}, QFileInfo(path).path(), *options.format);
    for (const PlannedFile& file : files)
        batch.prepare(file.path);
    return files;
}

bool staysInFolder(const KeptExport& kept, const QString& folder)
{
    return !folder.isEmpty() && !QDir(folder).relativeFilePath(pathOf(kept, folder)).startsWith(u"../");
}

QString pathOf(const KeptExport& kept, const QString& folder)
{
    return QDir::cleanPath(QDir(folder).absoluteFilePath(kept.path));
}

} // namespace spandrel::io
