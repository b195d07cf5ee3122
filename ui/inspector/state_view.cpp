#include "ui/inspector/state_view.h"

#include "ui/inspector/rich_text.h"

#include <QScrollBar>
#include <QSet>

namespace spandrel::ui::inspector {

StateView::StateView(QWidget* parent) : QTextBrowser(parent) { setAccessibleName(tr("Algorithm state")); }

void StateView::display(const Inspection& inspection, std::size_t position)
{
    using rich_text::paragraph;
    QString html;
    if (!inspection.problem.isEmpty())
        html += paragraph(inspection.problem.toHtmlEscaped());
    if (inspection.algorithm != nullptr) {
        const StepObserver& observer = inspection.run.observer;
        if (inspection.isFinishedAt(position)) {
            html += paragraph(outcomeText(*inspection.algorithm, inspection.run));
            if (inspection.rival != nullptr)
                html += comparisonText(inspection);
            if (observer.count > observer.steps.size())
                html += paragraph(tr("Only the first %1 steps are kept.").arg(observer.steps.size()));
        }
        if (position > 0)
            html += stateText(inspection, position);
        else if (observer.count > 0)
            html += paragraph(tr("Step forward or play to begin."));
    }
    const int scrolled = verticalScrollBar()->value();
    setHtml(html);
    verticalScrollBar()->setValue(scrolled);
}

QString StateView::stateText(const Inspection& inspection, std::size_t position)
{
    const Step& step = *inspection.stepAt(position);
    QString html =
        rich_text::paragraph("<b>" + QCoreApplication::translate("Steps", step.description).toHtmlEscaped() + "</b>");
    QStringList values;
    for (const StepValue& value : step.state)
        if (!std::holds_alternative<StepTable>(value.content))
            values << QString(rich_text::symbol(value.name) + " = " + valueText(value.content)).replace(" ", "&nbsp;");
    html += rich_text::paragraph(values.join("&nbsp;&nbsp;&nbsp; "));

    // A table stands until a later step reports it again.
    QSet<QByteArray> shown;
    for (std::size_t earlier = position; earlier > 0; --earlier) {
        for (const StepValue& value : inspection.stepAt(earlier)->state) {
            if (const auto* table = std::get_if<StepTable>(&value.content);
                table != nullptr && !shown.contains(value.name)) {
                shown.insert(value.name);
                html += tableText(value.name, *table);
            }
        }
    }
    return html;
}

QString StateView::tableText(const char* name, const StepTable& table)
{
    if (table.rows.empty())
        return rich_text::paragraph(tr("%1: empty").arg(rich_text::symbol(name)));
    QStringList headings;
    for (const char* column : table.columns)
        headings << rich_text::symbol(column);
    QList<QStringList> rows;
    for (const std::vector<double>& row : table.rows)
        std::ranges::transform(row, std::back_inserter(rows.emplace_back()), &rich_text::number);
    if (table.rows.size() >= StepTable::mostRows)
        rows.append({QStringLiteral("…")});
    return "<div>" + rich_text::symbol(name) + "</div>" + rich_text::table(headings, rows);
}

QString StateView::valueText(const StepValue::Content& content)
{
    if (const auto* number = std::get_if<double>(&content))
        return rich_text::number(*number);
    if (const auto* flag = std::get_if<bool>(&content))
        return *flag ? tr("yes") : tr("no");
    if (const auto* point = std::get_if<Point>(&content))
        return "(" + rich_text::number(point->x) + ", " + rich_text::number(point->y) + ")";
    return QString::fromStdString(std::get<std::string>(content)).toHtmlEscaped();
}

QString StateView::outcomeText(const explain::Algorithm& algorithm, const explain::AlgorithmRun& run)
{
    QString result = tr("pixels: %1").arg(run.cells.size());
    if (run.result.isBool())
        result = run.result.toBool() ? tr("inside") : tr("outside");
    else if (run.result.isDouble())
        result = tr("winding number: %1").arg(run.result.toInt());
    else if (!run.window.empty())
        result = tr("parts kept: %1").arg(run.kept.size());
    else if (algorithm.family == explain::AlgorithmFamily::Intensity)
        result = tr("levels: %1").arg(run.cells.size());
    return tr("%1 — steps: %2, %3").arg(algorithm.title.toHtmlEscaped(), QString::number(run.observer.count), result);
}

QString StateView::comparisonText(const Inspection& inspection)
{
    using rich_text::paragraph;
    QString html = paragraph(outcomeText(*inspection.rival, inspection.rivalRun));
    if (inspection.run.cells.empty() && inspection.rivalRun.cells.empty())
        return html;
    if (inspection.onlyOwn.empty() && inspection.onlyRival.empty())
        return html + paragraph(tr("Both set the same pixels."));
    const auto only = [](Color color, const explain::Algorithm& algorithm, const std::vector<Pixel>& pixels) {
        return paragraph(rich_text::swatch(color) + u' ' +
                         tr("Only %1: %2").arg(algorithm.title.toHtmlEscaped(), QString::number(pixels.size())));
    };
    return html + only(inspector_colors::onlyOwn, *inspection.algorithm, inspection.onlyOwn) +
           only(inspector_colors::onlyRival, *inspection.rival, inspection.onlyRival);
}

} // namespace spandrel::ui::inspector
