#include "ui/window/translations.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

namespace spandrel::ui::window {
namespace {

bool installCatalogue(const QLocale& locale, const QString& name, const QString& folder)
{
    auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
    return translator->load(locale, name, "_", folder) && QCoreApplication::installTranslator(translator.release());
}

} // namespace

bool installTranslations(const QLocale& locale)
{
    const QStringList folders =
        QStandardPaths::locateAll(QStandardPaths::AppDataLocation, "translations", QStandardPaths::LocateDirectory);
    if (std::ranges::none_of(folders,
                             [&](const QString& folder) { return installCatalogue(locale, "spandrel", folder); }))
        return false;
    installCatalogue(locale, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    return true;
}

} // namespace spandrel::ui::window
