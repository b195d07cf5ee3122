#include "ui/printing/print_dialog.h"

#include "core/document/failure.h"
#include "ui/widgets/messages.h"
#include "ui/work/waiting.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGraphicsView>
#include <QLabel>
#include <QPageSetupDialog>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>

namespace spandrel::ui::printing {

PrintDialog::PrintDialog(std::vector<PrintablePage> pages, QPrinter& printer, QWidget* parent)
    : QDialog(parent), m_pages(std::move(pages)), m_printer(printer), m_preview(new QPrintPreviewWidget(&printer)),
      m_pageChoice(new QComboBox), m_sizing(new QComboBox), m_summary(new QLabel)
{
    setWindowTitle(tr("Print"));
    m_pageChoice->setAccessibleName(tr("Pages"));
    m_pageChoice->addItem(tr("All pages"));
    for (const PrintablePage& page : m_pages)
        m_pageChoice->addItem(page.title);
    m_pageChoice->setEnabled(m_pages.size() > 1);
    m_pageChoice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_sizing->setAccessibleName(tr("Size"));
    m_sizing->addItems({tr("Real size, or shrink to fit"), tr("Real size"), tr("Fit to the paper")});
    auto* paper = new QPushButton(tr("P&aper…"));
    paper->setAccessibleName(tr("Paper"));
    paper->setAutoDefault(false);
    m_summary->setTextFormat(Qt::PlainText);
    m_summary->setWordWrap(true);
    if (auto* view = m_preview->findChild<QGraphicsView*>()) {
        view->setAccessibleName(tr("Print preview"));
        view->setRenderHint(QPainter::SmoothPixmapTransform);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Print…"));

    auto* form = new QFormLayout;
    form->addRow(tr("Pa&ges"), m_pageChoice);
    form->addRow(tr("&Size"), m_sizing);
    form->addRow({}, paper);
    form->addRow(m_summary);
    auto* grid = new QGridLayout(this);
    grid->setSpacing(14);
    grid->addWidget(m_preview, 0, 0);
    grid->addLayout(form, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    resize(860, 620);
    m_sizing->setFocus();

    connect(m_preview, &QPrintPreviewWidget::paintRequested, this, &PrintDialog::paintPreview);
    for (QComboBox* choice : {m_pageChoice, m_sizing})
        connect(choice, &QComboBox::currentIndexChanged, m_preview, &QPrintPreviewWidget::updatePreview);
    connect(paper, &QPushButton::clicked, this, &PrintDialog::setUpPaper);
    connect(buttons, &QDialogButtonBox::accepted, this, &PrintDialog::choosePrinterAndPrint);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

std::vector<PrintablePage> PrintDialog::chosenPages() const
{
    const int choice = m_pageChoice->currentIndex();
    return choice > 0 ? std::vector{m_pages[static_cast<std::size_t>(choice - 1)]} : m_pages;
}

Sizing PrintDialog::sizing() const { return static_cast<Sizing>(m_sizing->currentIndex()); }

void PrintDialog::paintPreview(QPrinter* printer)
{
    const QPageLayout paper = printer->pageLayout();
    std::vector<RenderedSheet> sheets;
    double least = std::numeric_limits<double>::infinity();
    double most = 0;
    for (const PrintablePage& page : chosenPages()) {
        sheets.push_back(page.preview);
        const double percent =
            std::round(100 * std::sqrt(placementOf(page.preview.inches, paper, sizing()).determinant()));
        least = std::min(least, percent);
        most = std::max(most, percent);
    }
    const QString name = paper.pageSize().name();
    m_summary->setText(least == most
                           ? tr("On %1 paper, at %L2% of the real size.").arg(name).arg(most)
                           : tr("On %1 paper, at %L2% to %L3% of the real size.").arg(name).arg(least).arg(most));
    try {
        constexpr double screenDotsPerInch = 96;
        print(sheets, sizing(), *printer, screenDotsPerInch * devicePixelRatioF());
    } catch (const std::exception& error) {
        m_summary->setText(messageOf(error));
    }
}

void PrintDialog::setUpPaper()
{
    if (QPageSetupDialog(&m_printer, this).exec() == QDialog::Accepted)
        m_preview->updatePreview();
}

void PrintDialog::choosePrinterAndPrint()
{
    QPrintDialog choice(&m_printer, this);
    // Pages are chosen beside the preview.
    choice.setOption(QPrintDialog::PrintPageRange, false);
    try {
        if (choice.exec() == QDialog::Accepted && printChosenPages())
            return accept();
    } catch (const std::exception& error) {
        widgets::showFailure(this, tr("Print"), messageOf(error));
    }
    m_preview->updatePreview();
}

bool PrintDialog::printChosenPages()
{
    constexpr int finestDotsPerInch = 600;
    // Enough for A4 at that resolution.
    constexpr double mostPixels = 36e6;
    const auto render = [pages = chosenPages(), paper = m_printer.pageLayout(), how = sizing(),
                         dots = std::min(m_printer.resolution(), +finestDotsPerInch)] {
        std::vector<RenderedSheet> sheets;
        for (const PrintablePage& page : pages) {
            const double scale = std::sqrt(placementOf(inchesOf(page.sheet), paper, how).determinant());
            sheets.push_back(renderSheet(page.sheet, dots * scale, mostPixels));
        }
        return sheets;
    };
    auto sheets = work::computedInBackground(this, tr("Preparing the pages…"), render);
    if (!sheets)
        return false;
    if (m_printer.pageOrder() == QPrinter::LastPageFirst)
        std::ranges::reverse(*sheets);
    // The preview would read the printer while the other thread uses it.
    m_preview->setUpdatesEnabled(false);
    const auto showAgain = qScopeGuard([&] { m_preview->setUpdatesEnabled(true); });
    return work::runInBackground(this, tr("Printing…"), [&, how = sizing()] { print(*sheets, how, m_printer); });
}

} // namespace spandrel::ui::printing
