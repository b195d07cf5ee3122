#include "core/io/export_plan.h"

#include "core/document/failure.h"
#include "core/io/export_page.h"
#include "core/io/export_sheets.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QRegularExpression>

namespace spandrel::io {
namespace {

constexpr std::size_t mostPlannedFiles = 10'000;

/// A file whose name is not yet put together.
struct Draft {
    ExportOptions options;
    /// Each word for braces, with what takes its place.
    std::vector<std::pair<QString, QString>> words = {};
};

/// A user's name as a part of a file's: it leads to no other folder, and any system takes it.
QString asFileName(const QString& name)
{
    QString safe = name.simplified().left(50);
    const auto isUnsafe = [](QChar c) { return c < u' ' || QStringView(uR"(/\:*?"<>|{})").contains(c); };
    std::ranges::replace_if(safe, isUnsafe, QChar(u'_'));
    return safe.startsWith(u'.') ? safe.replace(0, 1, u'_') : safe;
}

/// `variants` calls its second argument with each word and the options that go with it.
using AddVariant = std::function<void(const QString& word, ExportOptions options)>;
void multiply(std::vector<Draft>& drafts, const QString& key,
              const std::function<void(const ExportOptions&, const AddVariant&)>& variants)
{
    for (const Draft& draft : std::exchange(drafts, {}))
        variants(draft.options, [&](const QString& word, ExportOptions options) {
            if (drafts.size() == mostPlannedFiles)
                throw Failure(QCoreApplication::translate("Export", "That would make more than %L1 files.")
                                  .arg(mostPlannedFiles));
            drafts.push_back({std::move(options), draft.words});
            drafts.back().words.emplace_back(u'{' + key + u'}', asFileName(word));
        });
}

std::vector<Draft> draftsOf(const Document& document, const QString& stem, ExportOptions whole)
{
    const KeySet objects = whole.eachObject ? std::exchange(whole.objects, {}) : KeySet();
    std::vector<Draft> drafts{{whole}};
    if (!objects.empty())
        multiply(drafts, "object", [&](ExportOptions options, const AddVariant& add) {
            options.crop = !options.area;
            for (const Located& place : locateAll(withUniqueIds(document), objects)) {
                options.objects = {place.node->key};
                add(labelOf(*place.node), options);
            }
        });
    if (stem.contains("{page}") || (isRaster(*whole.format) && (whole.pages.size() > 1 || whole.everyPage)))
        multiply(drafts, "page", [&, pages = document.pages()](ExportOptions options, const AddVariant& add) {
            const std::vector<int> places = exportedPages(document, whole);
            for (const int place : places) {
                if (places.size() > 1)
                    options.pages = {place};
                const QString& name = pages[static_cast<std::size_t>(place)].name;
                add(name.trimmed().isEmpty() ? QString::number(place + 1) : name, options);
            }
        });
    if (!whole.sizes.empty())
        multiply(drafts, "size", [&](ExportOptions options, const AddVariant& add) {
            options.height.reset();
            for (const int width : whole.sizes) {
                options.width = width;
                add(QString::number(width), options);
            }
        });
    if (whole.byColor && whole.holdsOnlyLines() && (whole.format != FileFormat::Pdf || stem.contains("{colour}")))
        multiply(drafts, "colour", [&](ExportOptions options, const AddVariant& add) {
            for (const Color color : colorsToCut(document, options)) {
                options.cutColor = color;
                add(digitsOf(color), options);
            }
        });
    if (drafts.empty())
        throw nothingToCut();
    return drafts;
}

} // namespace

std::vector<PlannedFile> plannedFiles(const Document& document, const QString& path, const ExportOptions& options)
{
    ExportOptions whole = options;
    whole.format = options.format ? options.format : formatOfPath(path);
    if (!whole.format)
        return {{path, options}};
    const QString folder = path.left(path.lastIndexOf(u'/') + 1);
    const QString stem = QFileInfo(path).completeBaseName();
    const QString extension = path.mid(folder.size() + stem.size());

    std::vector<PlannedFile> files;
    QHash<QString, int> uses;
    std::vector<Draft> drafts;
    try {
        drafts = draftsOf(document, stem, whole);
    } catch (const Failure& failure) {
        throw Failure(QCoreApplication::translate("Export", "Cannot write %1: %2").arg(path, messageOf(failure)));
    }
    for (Draft& draft : drafts) {
        QString name = stem;
        for (const auto& [key, word] : draft.words)
            name = name.contains(key) ? name.replace(key, word) : name + u'-' + word;
        // Some disks do not tell capitals apart.
        for (const QString wanted = name; uses[name.toLower()]++ > 0;)
            name = wanted + u'-' + QString::number(uses[wanted.toLower()]);
        files.push_back({folder + name + extension, std::move(draft.options)});
    }
    return files;
}

std::vector<ExportOptions> plannedSheets(const Document& document, const ExportOptions& options)
{
    std::vector<ExportOptions> sheets;
    for (Draft& draft : draftsOf(document, isRaster(*options.format) ? "" : "{page}{colour}", options))
        sheets.push_back(std::move(draft.options));
    return sheets;
}

std::optional<std::vector<int>> parsePageList(const QString& list, const Document& document)
{
    static const QRegularExpression range(R"(^([0-9]{1,4})\s*(?:([-–])\s*([0-9]{1,4})?)?$)");
    const std::vector<Page> pages = document.pages();
    std::vector<int> places;
    for (const QString& item : list.split(u',')) {
        const QRegularExpressionMatch numbers = range.match(item.trimmed());
        if (!numbers.hasMatch()) {
            const auto named = std::ranges::find(pages, item.trimmed(), &Page::name);
            if (named == pages.end() || named->name.isEmpty())
                return std::nullopt;
            places.push_back(static_cast<int>(named - pages.begin()));
            continue;
        }
        const int first = numbers.captured(1).toInt();
        const int last = numbers.hasCaptured(3)   ? numbers.captured(3).toInt()
                         : numbers.hasCaptured(2) ? std::max(first, static_cast<int>(pages.size()))
                                                  : first;
        if (first < 1 || last < first || places.size() > mostPlannedFiles)
            return std::nullopt;
        for (int number = first; number <= last; ++number)
            places.push_back(number - 1);
    }
    return places;
}

std::optional<std::vector<int>> parseSizeList(const QString& list)
{
    std::vector<int> widths;
    for (const QString& item : QString(list).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts)) {
        const int width = item.toInt();
        if (width < 1 || widths.size() > mostPlannedFiles)
            return std::nullopt;
        if (std::ranges::count(widths, width) == 0)
            widths.push_back(width);
    }
    return widths.empty() ? std::nullopt : std::optional(widths);
}

} // namespace spandrel::io
