#include "ui/files/svg_overwriting.h"

#include "core/document/failure.h"
#include "core/io/overwriting.h"
#include "ui/widgets/messages.h"
#include "ui/work/waiting.h"

namespace spandrel::ui::files {
namespace {

struct SvgOverwriting {
    Q_DECLARE_TR_FUNCTIONS(SvgOverwriting)
};

QStringList lossesOf(workspace::DrawingTab& drawing)
{
    const QString path = drawing.session().filePath();
    const Document document = drawing.session().documentToSave();
    QStringList losses;
    try {
        work::runInBackground(&drawing, SvgOverwriting::tr("Comparing %1…").arg(drawing.name()),
                              [&] { losses = io::lossesOfOverwritingSvg(path, document); });
    } catch (const std::exception& error) {
        losses.append(
            SvgOverwriting::tr("Whatever the file holds now, which could not be compared: %1").arg(messageOf(error)));
    }
    return losses;
}

} // namespace

QMessageBox::ButtonRole askBeforeOverwritingSvg(workspace::DrawingTab& drawing)
{
    const QStringList losses = lossesOf(drawing);
    const QString text =
        losses.isEmpty() ? SvgOverwriting::tr("Saving over “%1” loses nothing, though its code is written anew.")
                         : SvgOverwriting::tr("A new .spandrel file would leave “%1” as it is. Saving over it loses:");
    return widgets::ask(&drawing, SvgOverwriting::tr("Save"), text.arg(drawing.name()),
                        {{SvgOverwriting::tr("Save as a &New File…"), QMessageBox::AcceptRole},
                         {SvgOverwriting::tr("Cancel"), QMessageBox::RejectRole},
                         {SvgOverwriting::tr("&Overwrite"), QMessageBox::DestructiveRole}},
                        losses);
}

} // namespace spandrel::ui::files
