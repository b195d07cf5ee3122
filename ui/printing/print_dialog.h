#pragma once

#include "ui/printing/print_job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPrintPreviewWidget;

namespace spandrel::ui::printing {

/// A page as it is printed, with its bleed and marks.
struct PrintablePage {
    QString title;
    Document sheet;
    RenderedSheet preview;
};

/// Shows the pages on the printer's paper. It is accepted once they have been printed.
class PrintDialog : public QDialog {
    Q_OBJECT

public:
    PrintDialog(std::vector<PrintablePage> pages, QPrinter& printer, QWidget* parent);

private:
    std::vector<PrintablePage> chosenPages() const;
    Sizing sizing() const;
    void paintPreview(QPrinter* printer);
    void setUpPaper();
    void choosePrinterAndPrint();
    /// False if the user cancels.
    bool printChosenPages();

    std::vector<PrintablePage> m_pages;
    QPrinter& m_printer;
    QPrintPreviewWidget* m_preview;
    QComboBox* m_pageChoice;
    QComboBox* m_sizing;
    QLabel* m_summary;
};

} // namespace spandrel::ui::printing
