#include "ui/window/translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace spandrel::ui::window {
namespace {

/// Our catalogues come from gettext's files, which have no contexts; see packaging/strings.sh.
class ContextFreeTranslator : public QTranslator {
public:
    QString translate(const char* /*context*/, const char* source, const char* /*remark*/, int count) const override
    {
        return QTranslator::translate("", source, nullptr, count);
    }
};

template <typename Translator> bool installCatalogue(const QLocale& locale, const QString& name, const QString& folder)
{
    auto translator = std::make_unique<Translator>();
    if (!translator->load(locale, name, "_", folder))
        return false;
    translator->setParent(QCoreApplication::instance());
    return QCoreApplication::installTranslator(translator.release());
}

} // namespace

bool installTranslations(const QLocale& locale)
{
    const QStringList folders =
        QStandardPaths::locateAll(QStandardPaths::AppDataLocation, "translations", QStandardPaths::LocateDirectory);
    if (std::ranges::none_of(folders, [&](const QString& folder) {
            return installCatalogue<ContextFreeTranslator>(locale, "spandrel", folder);
        }))
        return false;
    installCatalogue<QTranslator>(locale, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    return true;
}

} // namespace spandrel::ui::window
