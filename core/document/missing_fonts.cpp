#include "core/document/missing_fonts.h"

#include "core/document/fonts.h"
#include "core/document/parts.h"

#include <QCoreApplication>
#include <QMap>

namespace spandrel::inline document {
namespace {

QMap<QString, Font> fontsByFamily(const Document& document)
{
    QMap<QString, Font> fonts;
    for (const NodePtr& tree : {document.root, document.symbols}) {
        forEachPart(tree, nullptr, [&](const NodePtr& part) {
            if (const Text* text = part->text())
                for (const TextRun& run : text->runs)
                    if (const QString family = run.font.families.value(0); !family.isEmpty() && !fonts.contains(family))
                        fonts.insert(family, run.font);
        });
    }
    return fonts;
}

} // namespace

QStringList familiesIn(const Document& document)
{
    QStringList families = fontsByFamily(document).keys();
    families.sort(Qt::CaseInsensitive);
    return families;
}

QStringList missingFontWarnings(const Document& document)
{
    static constexpr qsizetype mostNamed = 20;
    QStringList warnings;
    for (const Font& font : fontsByFamily(document)) {
        if (isInstalled(font.families.front()))
            continue;
        if (warnings.size() == mostNamed)
            return warnings << QCoreApplication::translate("Text", "More fonts are not installed.");
        warnings.append(
            QCoreApplication::translate("Text", "The font \"%1\" is not installed, so \"%2\" is shown in its place.")
                .arg(font.families.front().left(60), familyInUse(font)));
    }
    return warnings;
}

Document withFamilyReplaced(const Document& document, const QString& from, const QString& to)
{
    const auto isInFamily = [&](const TextRun& run) { return run.font.families.value(0) == from; };
    const auto replaced = [&](const NodePtr& part) {
        if (part->text() == nullptr || std::ranges::none_of(part->text()->runs, isInFamily))
            return part;
        return edited(part, [&](Node& copy) {
            for (TextRun& run : std::get<Text>(copy.content).runs)
                if (isInFamily(run))
                    run.font.families = {to};
        });
    };
    Document result = document;
    for (NodePtr* tree : {&result.root, &result.symbols})
        *tree = withEachPart(*tree, nullptr, replaced);
    return result;
}

} // namespace spandrel::inline document
