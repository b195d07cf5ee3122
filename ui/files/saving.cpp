#include "ui/files/saving.h"

#include "core/document/failure.h"
#include "core/io/file_names.h"
#include "core/io/save.h"
#include "ui/files/recent_files.h"
#include "ui/files/svg_overwriting.h"
#include "ui/widgets/messages.h"
#include "ui/work/waiting.h"
#include "ui/workspace/drawing_tab.h"

#include <QFileDialog>
#include <QUndoStack>

namespace spandrel::ui::files {
namespace {

struct Saving {
    Q_DECLARE_TR_FUNCTIONS(Saving)
};

bool writeDrawing(workspace::DrawingTab& drawing, const QString& path)
{
    Session& session = drawing.session();
    const QString name = io::readable(QFileInfo(path).fileName());
    const io::FileFormat format = io::formatOfPath(path).value_or(io::FileFormat::Native);
    io::SaveReport report;
    try {
        const Document document = session.documentToSave();
        work::runInBackground(&drawing, Saving::tr("Saving %1…").arg(name),
                              [&] { report = io::saveFile(document, path, {.format = format}); });
    } catch (const std::exception& error) {
        widgets::showFailure(&drawing, Saving::tr("Save"),
                             messageOf(error) + "\n\n" +
                                 Saving::tr("The drawing is still open, and no file has changed."));
        return false;
    }
    drawing.setGuardsFile(false);
    drawing.setFileStamp(io::stampOf(path));
    session.endMerging();
    session.setFilePath(path);
    session.undoStack().setClean();
    session.showMessage(Saving::tr("Saved %1").arg(name));
    drawing.warnings().present(Saving::tr("%1 could not express everything.").arg(io::titleOf(format)),
                               report.warnings);
    rememberFile(path);
    return true;
}

/// AcceptRole: save under another name. DestructiveRole: write over the file.
QMessageBox::ButtonRole askBeforeOverwriting(workspace::DrawingTab& drawing)
{
    const auto format = io::formatOfPath(drawing.session().filePath());
    if (format && io::isSvg(*format))
        return askBeforeOverwritingSvg(drawing);
    std::vector<widgets::Answer> answers{{Saving::tr("Save as a &New File…"), QMessageBox::AcceptRole},
                                         {Saving::tr("Cancel"), QMessageBox::RejectRole}};
    QString text = Saving::tr("Spandrel cannot write the format of “%1”.");
    if (format) {
        answers.push_back({Saving::tr("&Overwrite"), QMessageBox::DestructiveRole});
        text = io::isRaster(*format)
                   ? Saving::tr("Saving over “%1” turns the drawing into flat pixels and drops the image's metadata.")
                   : Saving::tr("Saving over “%1” loses whatever it holds that Spandrel does not keep, such as "
                                "anything listed when it was opened.");
    }
    return widgets::ask(
        &drawing, Saving::tr("Save"),
        text.arg(drawing.name()) + "\n\n" + Saving::tr("A new .spandrel file leaves the original as it is."), answers);
}

/// The answers are those of askBeforeOverwriting().
QMessageBox::ButtonRole askBeforeLosingChanges(workspace::DrawingTab& drawing)
{
    return widgets::ask(
        &drawing, Saving::tr("Save"),
        Saving::tr(
            "“%1” has been changed by something else since you opened or saved it. Saving over it loses those changes.")
            .arg(drawing.name()),
        {{Saving::tr("Save as a &New File…"), QMessageBox::AcceptRole},
         {Saving::tr("Cancel"), QMessageBox::RejectRole},
         {Saving::tr("&Overwrite"), QMessageBox::DestructiveRole}});
}

QString chooseSavePath(workspace::DrawingTab& drawing)
{
    const QFileInfo old(drawing.session().filePath());
    const bool isNew = old.filePath().isEmpty();
    const QString stem = isNew ? drawing.name().replace('/', '-') : old.completeBaseName();
    QFileDialog dialog(&drawing, Saving::tr("Save As"), isNew ? lastFolder() : old.path());
    const QStringList filters{Saving::tr("Spandrel drawing (%1)").arg("*.spandrel"),
                              Saving::tr("SVG drawing (%1)").arg("*.svg"),
                              Saving::tr("Compressed SVG drawing (%1)").arg("*.svgz")};
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix("spandrel");
    dialog.selectFile(stem + ".spandrel");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(filter == filters[1] ? "svg" : filter == filters[2] ? "svgz" : "spandrel");
    });
    while (dialog.exec() == QDialog::Accepted) {
        QString path = dialog.selectedFiles().value(0);
        const auto format = io::formatOfPath(path);
        if (format == io::FileFormat::Native || (format && io::isSvg(*format)))
            return path;
        // In a name such as "plan v1.2", what follows the dot is no extension.
        path += '.' + dialog.defaultSuffix();
        if (!format && !io::exists(path))
            return path;
        if (format)
            widgets::showFailure(&drawing, Saving::tr("Save As"),
                                 Saving::tr("A %1 file cannot hold an editable drawing. Use File > Export to make one.")
                                     .arg(io::titleOf(*format)));
        dialog.selectFile(format ? stem + ".spandrel" : path);
    }
    return {};
}

} // namespace

bool saveDrawing(workspace::DrawingTab& drawing)
{
    const QString path = drawing.session().filePath();
    if (path.isEmpty())
        return saveDrawingAs(drawing);
    auto answer = QMessageBox::DestructiveRole;
    if (const QString stamp = io::stampOf(path); !stamp.isEmpty() && stamp != drawing.fileStamp())
        answer = askBeforeLosingChanges(drawing);
    if (answer == QMessageBox::DestructiveRole && drawing.guardsFile())
        answer = askBeforeOverwriting(drawing);
    if (answer == QMessageBox::AcceptRole)
        return saveDrawingAs(drawing);
    return answer == QMessageBox::DestructiveRole && writeDrawing(drawing, path);
}

bool saveDrawingAs(workspace::DrawingTab& drawing)
{
    const QString path = chooseSavePath(drawing);
    if (path.isEmpty())
        return false;
    const bool same = io::isSameFile(path, drawing.session().filePath());
    return same ? saveDrawing(drawing) : writeDrawing(drawing, path);
}

bool mayClose(workspace::DrawingTab& drawing)
{
    if (!drawing.session().isModified())
        return true;
    const auto answer = widgets::ask(&drawing, Saving::tr("Unsaved Changes"),
                                     Saving::tr("Save the changes to “%1” before closing it?").arg(drawing.name()),
                                     {{Saving::tr("&Save"), QMessageBox::AcceptRole},
                                      {Saving::tr("&Don't Save"), QMessageBox::DestructiveRole},
                                      {Saving::tr("Cancel"), QMessageBox::RejectRole}});
    return answer == QMessageBox::DestructiveRole || (answer == QMessageBox::AcceptRole && saveDrawing(drawing));
}

} // namespace spandrel::ui::files
