#include "ui/inspector/rich_text.h"

#include "core/document/qt_conversions.h"

namespace spandrel::ui::inspector::rich_text {

QString number(double value)
{
    const bool isSlight = std::abs(value) < 0.01 && std::abs(value) > 1e-9;
    return isSlight ? QString::number(value, 'g', 3) : QString::number(std::round(value * 1000) / 1000 + 0.0, 'g', 15);
}

QString symbol(const char* name) { return QString::fromLatin1(name).replace(u'_', u' '); }

QString swatch(Color color)
{
    return "<span style='background-color:" + toQt(color).name(QColor::HexArgb) + "'>&nbsp;&nbsp;&nbsp;&nbsp;</span>";
}

QString paragraph(const QString& text) { return "<p style='margin:0 0 5px 0'>" + text + "</p>"; }

QString table(const QStringList& headings, const QList<QStringList>& rows)
{
    const auto row = [](const QStringList& cells, const QString& style) {
        const QString open = "<td align='right' style='white-space:nowrap; padding:0 4px; " + style + "'>";
        return "<tr>" + open + cells.join("</td>" + open) + "</td></tr>";
    };
    QString html = "<table cellspacing='0' style='margin-bottom:5px'>" + row(headings, "background-color:#28808080");
    for (const QStringList& cells : rows)
        html += row(cells, {});
    return html + "</table>";
}

} // namespace spandrel::ui::inspector::rich_text
