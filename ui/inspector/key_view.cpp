#include "ui/inspector/key_view.h"

#include "core/explain/symbols.h"
#include "ui/inspector/rich_text.h"

namespace spandrel::ui::inspector {

void KeyView::display(const Inspection& inspection)
{
    if (inspection.algorithm == nullptr)
        return clear();
    QString rows;
    const auto addRow = [&](const QString& symbol, const QString& meaning) {
        rows += "<tr><td align='right' style='white-space:nowrap; padding-right:8px'><b>" + symbol + "</b></td><td>" +
                meaning.toHtmlEscaped() + "</td></tr>";
    };
    for (const char* symbol : explain::symbolsIn(inspection.run))
        addRow(rich_text::symbol(symbol), explain::meaningOf(*inspection.algorithm, symbol));
    addRow(rich_text::swatch(inspector_colors::current), tr("What this step works on"));
    if (!inspection.run.window.empty()) {
        addRow(rich_text::swatch(inspector_colors::window), tr("The window"));
        addRow(rich_text::swatch(inspector_colors::kept), tr("What is kept"));
        addRow(rich_text::swatch(inspector_colors::dropped), tr("What is dropped"));
    } else if (!inspection.run.cells.empty() && !inspection.run.cells.front().color) {
        addRow(rich_text::swatch(inspector_colors::set), tr("Pixels set by earlier steps"));
    }
    setHtml(rich_text::paragraph(explain::ideaOf(*inspection.algorithm).toHtmlEscaped()) + "<table cellspacing='2'>" +
            rows + "</table>");
}

} // namespace spandrel::ui::inspector
