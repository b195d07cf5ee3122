#include "core/document/failure.h"
#include "core/io/kept_exports.h"
#include "core/io/save.h"
#include "ui/actions/action.h"
#include "ui/exporting/export_dialog.h"
#include "ui/session/current_page.h"
#include "ui/widgets/messages.h"
#include "ui/work/waiting.h"
#include "ui/workspace/drawing_tab.h"

#include <QDir>
#include <QMessageBox>

namespace spandrel::ui::exporting {
namespace {

/// Kept on the session, so that the choices last as long as the drawing is open.
constexpr const char* choicesProperty = "exportChoices";
/// The paths outside the drawing's folder that the user has agreed to.
constexpr const char* agreedProperty = "agreedExports";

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

QString folderOf(const Session& session)
{
    return session.filePath().isEmpty() ? QString() : QFileInfo(session.filePath()).absolutePath();
}

void report(const QStringList& files, const QStringList& warnings, const actions::ActionContext& context)
{
    const QString where = QDir::toNativeSeparators(files.size() > 1 ? QFileInfo(files.front()).path() : files.front());
    context.session.showMessage(
        files.size() > 1 ? ExportDialog::tr("Exported %1 files, the first to %2").arg(files.size()).arg(where)
                         : ExportDialog::tr("Exported to %1").arg(where));
    if (!warnings.isEmpty())
        showExportWarnings(warnings, context.window);
}

void agreeTo(const QStringList& paths, Session& session)
{
    session.setProperty(agreedProperty, session.property(agreedProperty).toStringList() + paths);
}

void runExportDialog(const actions::ActionContext& context, bool keeps)
{
    Session& session = context.session;
    ExportDialog dialog(session.settledDocument(), session.selection(), session.filePath(), context.window,
                        CurrentPage::of(session).index());
    dialog.restore(session.property(choicesProperty).toMap());
    dialog.restore({{"keep", keeps}});
    if (dialog.exec() != QDialog::Accepted)
        return;
    session.setProperty(choicesProperty, dialog.choices());
    if (dialog.isKept()) {
        // The objects keep the ids that saving gives them.
        const Document named = dialog.options().objects.empty() ? session.document() : session.documentToSave();
        session.commit(ExportDialog::tr("Keep Export"),
                       io::withExportKept(named, dialog.destination(), dialog.options(), folderOf(session)));
        agreeTo({dialog.destination()}, session);
    }
    report(dialog.writtenFiles().isEmpty() ? QStringList{dialog.destination()} : dialog.writtenFiles(),
           dialog.warnings(), context);
}

/// A drawing from somebody else could name any of the user's files, so that is asked once each time that it is open.
bool mayWriteElsewhere(const actions::ActionContext& context)
{
    const QString folder = folderOf(context.session);
    const QStringList agreed = context.session.property(agreedProperty).toStringList();
    QStringList paths;
    for (const KeptExport& kept : context.session.document().exports)
        if (const QString path = io::pathOf(kept, folder); !io::staysInFolder(kept, folder) && !agreed.contains(path))
            paths.append(path);
    if (!paths.isEmpty() &&
        widgets::ask(context.window, ExportDialog::tr("Export Again"),
                     ExportDialog::tr("These lie outside the drawing's folder. Write them?") + "\n\n" +
                         paths.join(u'\n'),
                     {{ExportDialog::tr("&Export"), QMessageBox::AcceptRole},
                      {ExportDialog::tr("Cancel"), QMessageBox::RejectRole}}) != QMessageBox::AcceptRole)
        return false;
    agreeTo(paths, context.session);
    return true;
}

void exportAgain(const actions::ActionContext& context)
{
    struct Outcome {
        QStringList files;
        QStringList warnings;
        QStringList failures;
    };
    if (context.session.document().exports.empty())
        return runExportDialog(context, true);
    if (!mayWriteElsewhere(context))
        return;
    const auto writeAll = [document = context.session.settledDocument(), source = context.session.filePath(),
                           folder = folderOf(context.session)] {
        Outcome outcome;
        for (const KeptExport& kept : document.exports) {
            try {
                for (io::PlannedFile& file : io::preparedFiles(kept, document, source, folder)) {
                    file.options.execution.cancelled = CancellationScope::current();
                    outcome.warnings +=
                        io::saveFile(io::withoutKeptExports(document), file.path, file.options).warnings;
                    outcome.files.append(file.path);
                }
            } catch (const Failure& failure) {
                outcome.failures.append(messageOf(failure));
            }
        }
        outcome.warnings.removeDuplicates();
        return outcome;
    };
    const auto outcome = work::computedInBackground(context.window, ExportDialog::tr("Exporting…"), writeAll);
    if (!outcome)
        return context.session.showMessage(ExportDialog::tr("The export was cancelled."));
    if (!outcome->files.isEmpty())
        report(outcome->files, {}, context);
    // In the bar, so that one key stays one step.
    if (auto* drawing = qobject_cast<workspace::DrawingTab*>(context.canvas.parentWidget());
        drawing != nullptr && !outcome->warnings.isEmpty())
        drawing->warnings().present(ExportDialog::tr("The export is done, with some changes."), outcome->warnings);
    if (!outcome->failures.isEmpty())
        widgets::showFailure(context.window, ExportDialog::tr("Export Again"), outcome->failures.join(u'\n'));
}

const actions::ActionRegistration exportActions([] {
    return std::vector<actions::Action>{
        {.id = "file.export",
         .text = ExportDialog::tr("&Export…"),
         .shortcuts = {QKeySequence(Qt::CTRL | Qt::Key_E)},
         .icon = "export",
         .tip = ExportDialog::tr("Writes the drawing as an image, as SVG or PDF, or as a cutting file."),
         .run = [](const actions::ActionContext& context) { runExportDialog(context, false); }},
        {.id = "file.export-again",
         .text = ExportDialog::tr("Export A&gain"),
         .shortcuts = {QKeySequence("Ctrl+Shift+E")},
         .tip = ExportDialog::tr("Repeats the exports that are kept with the drawing."),
         .run = exportAgain}};
});

} // namespace
} // namespace spandrel::ui::exporting
