#include "ui/actions/action.h"
#include "ui/exporting/export_dialog.h"
#include "ui/session/session.h"

#include <QDir>
#include <QMessageBox>

namespace spandrel::ui::exporting {
namespace {

/// Kept on the session, so that the choices last as long as the drawing is open.
constexpr const char* choicesProperty = "exportChoices";

void showExportWarnings(const QStringList& warnings, QWidget* parent)
{
    constexpr qsizetype mostShown = 8;
    QMessageBox box(QMessageBox::Information, ExportDialog::tr("Export"),
                    ExportDialog::tr("The export is done, with these changes:") + "\n\n" +
                        warnings.mid(0, mostShown).join(u'\n'),
                    QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    if (warnings.size() > mostShown)
        box.setDetailedText(warnings.join(u'\n'));
    box.exec();
}

void runExportDialog(const actions::ActionContext& context)
{
    Session& session = context.session;
    ExportDialog dialog(session.settledDocument(), session.selection(), session.filePath(), context.window);
    dialog.restore(session.property(choicesProperty).toMap());
    if (dialog.exec() != QDialog::Accepted)
        return;
    session.setProperty(choicesProperty, dialog.choices());
    session.showMessage(ExportDialog::tr("Exported to %1").arg(QDir::toNativeSeparators(dialog.destination())));
    if (!dialog.warnings().isEmpty())
        showExportWarnings(dialog.warnings(), context.window);
}

const actions::ActionRegistration exportActions([] {
    return std::vector<actions::Action>{{.id = "file.export",
                                         .text = ExportDialog::tr("&Export…"),
                                         .shortcuts = {QKeySequence(Qt::CTRL | Qt::Key_E)},
                                         .icon = "export",
                                         .tip = ExportDialog::tr("Writes the drawing as an image, as SVG or as PDF."),
                                         .run = runExportDialog}};
});

} // namespace
} // namespace spandrel::ui::exporting
