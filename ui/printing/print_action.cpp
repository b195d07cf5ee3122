#include "core/document/pages.h"
#include "core/io/export_sheets.h"
#include "ui/actions/action.h"
#include "ui/printing/print_dialog.h"
#include "ui/work/waiting.h"

#include <QFileInfo>
#include <QPrinter>

namespace spandrel::ui::printing {
namespace {

std::vector<PrintablePage> printablePagesOf(const Document& document)
{
    constexpr double previewDotsPerInch = 300;
    constexpr double mostPixelsEach = 2e6;
    constexpr double mostPixelsInAll = 40e6;
    const std::vector<Page> pages = document.pages();
    const double mostPixels = std::min(mostPixelsEach, mostPixelsInAll / static_cast<double>(pages.size()));
    std::vector<PrintablePage> printable;
    for (const auto& sheet : io::sheetsOf(document, {.format = io::FileFormat::Pdf})) {
        const std::size_t index = printable.size();
        printable.push_back({pageTitle(pages[index], index), sheet.drawing,
                             renderSheet(sheet.drawing, previewDotsPerInch, mostPixels)});
    }
    return printable;
}

void runPrintDialog(const actions::ActionContext& context)
{
    Session& session = context.session;
    const Document document = session.settledDocument();
    auto pages = work::computedInBackground(context.window, PrintDialog::tr("Preparing the preview…"),
                                            [document] { return printablePagesOf(document); });
    if (!pages)
        return;
    // One for as long as the program runs, so that the printer and the paper stay chosen.
    static auto* const printer = new QPrinter(QPrinter::HighResolution);
    printer->setDocName(session.filePath().isEmpty() ? document.title : QFileInfo(session.filePath()).fileName());
    printer->setPageOrientation(document.width > document.height ? QPageLayout::Landscape : QPageLayout::Portrait);
    if (PrintDialog(std::move(*pages), *printer, context.window).exec() == QDialog::Accepted)
        session.showMessage(printer->outputFileName().isEmpty()
                                ? PrintDialog::tr("Sent to %1").arg(printer->printerName())
                                : PrintDialog::tr("Printed to %1").arg(printer->outputFileName()));
}

const actions::ActionRegistration printActions([] {
    return std::vector<actions::Action>{{.id = "file.print",
                                         .text = PrintDialog::tr("&Print…"),
                                         .shortcuts = {QKeySequence(Qt::CTRL | Qt::Key_P)},
                                         .icon = "print",
                                         .tip = PrintDialog::tr("Shows the pages on paper, and prints them."),
                                         .run = runPrintDialog}};
});

} // namespace
} // namespace spandrel::ui::printing
