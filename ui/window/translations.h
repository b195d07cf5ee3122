#pragma once

class QLocale;

namespace spandrel::ui::window {

/// Installs `spandrel_LANGUAGE.qm` from a `translations` folder among the application's data, and with it Qt's own
/// words in that language. False if there is none; the window then stays in English throughout.
bool installTranslations(const QLocale& locale);

} // namespace spandrel::ui::window
