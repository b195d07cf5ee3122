#include "ui/dialogs/about_dialog.h"

#include "core/raster/renderer.h"
#include "ui/theme/icon.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QVBoxLayout>

namespace spandrel::ui::dialogs {

AboutDialog::AboutDialog(QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("About"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(36, 28, 36, 16);
    column->setSpacing(10);
    column->setSizeConstraint(QLayout::SetFixedSize);
    const auto addLine = [&](const QString& text) {
        auto* label = new QLabel(text);
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
        return label;
    };
    addLine({})->setPixmap(theme::icon("spandrel").pixmap(QSize(96, 96), devicePixelRatio()));
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.8);
    large.setBold(true);
    addLine(tr("Spandrel %1").arg(QCoreApplication::applicationVersion()))->setFont(large);
    addLine(tr("Draw lines, colour between them,\nand get clean pixels at any size."));
    QLabel* details = addLine(tr("Free software under the MIT licence.\nQt %1 · %2 · threads: %3")
                                  .arg(QString::fromLatin1(qVersion()), QString::fromStdString(raster::simdName()),
                                       QString::number(raster::Execution().threadCount())));
    details->setForegroundRole(QPalette::PlaceholderText);
    details->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->setCenterButtons(true);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    column->addWidget(buttons);
}

} // namespace spandrel::ui::dialogs
