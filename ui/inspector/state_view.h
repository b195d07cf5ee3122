#pragma once

#include "ui/inspector/inspection.h"

#include <QCoreApplication>
#include <QTextBrowser>

namespace spandrel::ui::inspector {

/// What a step did and the algorithm's state after it; at the end, the result and the comparison.
class StateView : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(StateView)

public:
    explicit StateView(QWidget* parent = nullptr);

    void display(const Inspection& inspection, std::size_t position);

private:
    static QString stateText(const Inspection& inspection, std::size_t position);
    static QString tableText(const char* name, const StepTable& table);
    static QString valueText(const StepValue::Content& content);
    static QString outcomeText(const explain::Algorithm& algorithm, const explain::AlgorithmRun& run);
    static QString comparisonText(const Inspection& inspection);
};

} // namespace spandrel::ui::inspector
