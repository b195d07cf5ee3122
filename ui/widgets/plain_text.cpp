#include "ui/widgets/plain_text.h"

#include <QRegularExpression>

namespace spandrel::ui::widgets {

QString asToolTip(const QString& text) { return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>"; }

QString asMenuText(QString text) { return text.replace('&', "&&").replace('\t', ' '); }

QString bareText(QString menuText)
{
    static const QRegularExpression mnemonic("&(.)");
    return menuText.replace(mnemonic, "\\1").remove(u'…');
}

} // namespace spandrel::ui::widgets
