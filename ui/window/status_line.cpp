#include "ui/window/status_line.h"

#include "ui/canvas/canvas.h"
#include "ui/session/session.h"
#include "ui/theme/icon.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/units.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace spandrel::ui::window {

StatusLine::StatusLine(Canvas& canvas)
    : m_canvas(canvas), m_text(new QLabel), m_position(new QLabel), m_orientation(new QToolButton),
      m_zoom(new QComboBox)
{
    m_text->setObjectName("hint");
    m_text->setTextFormat(Qt::PlainText);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_position->setObjectName("position");
    m_position->setForegroundRole(QPalette::PlaceholderText);
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_position->setMinimumWidth(fontMetrics().horizontalAdvance("-000.0, -000.0 mm"));
    m_orientation->setAccessibleName(tr("Upright view"));
    m_orientation->setToolTip(tr("Only the view is turned or mirrored, not the drawing. Click to set it upright."));
    m_orientation->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_orientation->setFocusPolicy(Qt::TabFocus);
    // It shows only while it is on, and so stands out as a pressed button.
    m_orientation->setCheckable(true);
    m_zoom->setAccessibleName(tr("Zoom"));
    m_zoom->setToolTip(tr("Zoom"));
    m_zoom->setEditable(true);
    m_zoom->setCompleter(nullptr);
    m_zoom->setInsertPolicy(QComboBox::NoInsert);
    m_zoom->setMaxVisibleItems(16);
    m_zoom->addItem(tr("Fit page"));
    for (const int percent : {10, 25, 50, 100, 200, 400, 800, 1600, 6400, 25600})
        m_zoom->addItem(tr("%1%").arg(percent));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 0, 4, 0);
    row->setSpacing(12);
    row->addWidget(m_text, 1);
    row->addWidget(m_position);
    row->addWidget(m_orientation);
    row->addWidget(m_zoom);

    m_messageTimer.setSingleShot(true);
    connect(&m_messageTimer, &QTimer::timeout, this, &StatusLine::showText);
    connect(&canvas.session(), &Session::message, this, [this](const QString& text) {
        constexpr qsizetype millisecondsPerLetter = 50;
        m_message = text;
        m_messageTimer.start(static_cast<int>(2500 + millisecondsPerLetter * text.size()));
        showText();
    });
    connect(&canvas, &Canvas::toolChanged, this, [this] {
        m_messageTimer.stop();
        showText();
    });
    connect(&canvas, &Canvas::hintChanged, this, &StatusLine::showText);
    connect(&canvas, &Canvas::pointerMoved, this, &StatusLine::showPosition);
    connect(&canvas, &Canvas::viewChanged, this, &StatusLine::showZoom);
    connect(&canvas, &Canvas::viewChanged, this, &StatusLine::showOrientation);
    connect(m_orientation, &QToolButton::clicked, this, [this] { m_canvas.setOrientation({}); });
    connect(m_zoom, &QComboBox::activated, this, &StatusLine::readZoom);
    connect(m_zoom->lineEdit(), &QLineEdit::returnPressed, this, &StatusLine::readZoom);
    showText();
    showOrientation();
    showZoom();
}

void StatusLine::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    showText();
}

void StatusLine::showText()
{
    const bool isMessage = m_messageTimer.isActive();
    const QString text = isMessage ? m_message : m_canvas.hint();
    m_text->setForegroundRole(isMessage ? QPalette::Link : QPalette::WindowText);
    m_text->setText(fontMetrics().elidedText(text.simplified(), Qt::ElideRight, m_text->width()));
    m_text->setToolTip(m_text->text() == text ? QString() : widgets::asToolTip(text));
}

void StatusLine::showPosition(QPointF pagePoint)
{
    const Unit unit = m_canvas.session().document().unit;
    // Enough to tell one pixel from the next.
    const int decimals = unit == Unit::Pixels ? 0 : unit == Unit::Millimetres ? 1 : 2;
    const auto spell = [&](double pixels) {
        return locale().toString(unit == Unit::Pixels ? std::floor(pixels)
                                                      : pixels / widgets::pixelsPerUnit(m_canvas.session().document()),
                                 'f', decimals);
    };
    m_position->setText(tr("%1, %2 %3").arg(spell(pagePoint.x()), spell(pagePoint.y()), widgets::symbolOf(unit)));
}

void StatusLine::showOrientation()
{
    const Orientation view = m_canvas.orientation();
    m_orientation->setVisible(!view.isUpright());
    if (view.isUpright())
        return;
    const QString angle = widgets::shortestText(view.degrees);
    m_orientation->setChecked(true);
    m_orientation->setIcon(theme::icon(view.mirrored      ? "flip-horizontal"
                                       : view.degrees < 0 ? "rotate-left"
                                                          : "rotate-right"));
    m_orientation->setText(!view.mirrored      ? tr("Turned %1°").arg(angle)
                           : view.degrees == 0 ? tr("Mirrored")
                                               : tr("Mirrored, turned %1°").arg(angle));
}

void StatusLine::showZoom()
{
    const double percent = m_canvas.zoom() * 100;
    m_zoom->setEditText(
        tr("%1%").arg(percent < 10 ? locale().toString(percent, 'g', 2) : QString::number(qRound(percent))));
}

void StatusLine::readZoom()
{
    bool isNumber = false;
    const double percent = locale().toDouble(m_zoom->currentText().remove('%').trimmed(), &isNumber);
    if (m_zoom->currentText() == m_zoom->itemText(0))
        m_canvas.fitPage();
    else if (isNumber && percent > 0 && std::isfinite(percent))
        m_canvas.setZoom(percent / 100);
    showZoom();
    m_canvas.setFocus();
}

} // namespace spandrel::ui::window
