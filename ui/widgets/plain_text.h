#pragma once

#include <QString>

namespace spandrel::ui::widgets {

/// Qt guesses that some texts are HTML, and takes `&` for a mnemonic. These keep a user's words as they are.
QString asToolTip(const QString& text);
QString asMenuText(QString text);

/// A menu's text without its mnemonic and its trailing dots.
QString bareText(QString menuText);

} // namespace spandrel::ui::widgets
