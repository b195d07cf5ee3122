#pragma once

#include "ui/inspector/inspection.h"

#include <QCoreApplication>
#include <QTextBrowser>

namespace spandrel::ui::inspector {

/// The idea of the algorithm, and what each of its symbols and the grid's colours mean.
class KeyView : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(KeyView)

public:
    KeyView() { setAccessibleName(tr("Key to the symbols")); }

    void display(const Inspection& inspection);
};

} // namespace spandrel::ui::inspector
