#include "ui/widgets/swatch_row.h"

#include "core/document/qt_conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/swatch.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace spandrel::ui::widgets {

SwatchRow::SwatchRow(const QString& name, int rows, int rowHeight, QWidget* parent) : QWidget(parent), m_rows(rows)
{
    setAccessibleName(name);
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setFixedHeight(rows * rowHeight);
}

void SwatchRow::setSwatches(std::vector<io::PaletteColor> swatches)
{
    constexpr int narrowest = 14;
    m_swatches = std::move(swatches);
    m_focused = 0;
    setMinimumWidth(columns() * narrowest);
    update();
}

double SwatchRow::pitch() const
{
    const double widest = height() * (m_rows > 1 ? 1.0 : 1.25);
    return std::min(static_cast<double>(width()) / columns(), widest);
}

QRect SwatchRow::cell(int index) const
{
    const int column = index / m_rows;
    const int left = qRound(column * pitch());
    const int rowHeight = height() / m_rows;
    return {left, index % m_rows * rowHeight, qRound((column + 1) * pitch()) - left, rowHeight};
}

const io::PaletteColor* SwatchRow::swatchAt(QPoint position) const
{
    const int index = static_cast<int>(position.x() / pitch()) * m_rows + position.y() * m_rows / height();
    return rect().contains(position) && index < count() ? &m_swatches[static_cast<std::size_t>(index)] : nullptr;
}

bool SwatchRow::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const io::PaletteColor* swatch = swatchAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       swatch ? asToolTip((swatch->name + "  " + toQt(swatch->color).name()).trimmed()) : QString(),
                       this);
    return true;
}

void SwatchRow::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    for (int index = 0; index < count(); ++index) {
        const QRect box = cell(index);
        if (!box.intersects(event->rect()))
            continue;
        if (hasFocus() && index == m_focused)
            painter.fillRect(box, palette().highlight());
        paintSwatch(painter, box.adjusted(1, 1, -1, -1), m_swatches[static_cast<std::size_t>(index)].color);
    }
}

void SwatchRow::mousePressEvent(QMouseEvent* event)
{
    if (const io::PaletteColor* swatch = swatchAt(event->pos()))
        emit picked(swatch->color,
                    event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier));
}

void SwatchRow::keyPressEvent(QKeyEvent* event)
{
    if (m_swatches.empty())
        return QWidget::keyPressEvent(event);
    switch (event->key()) {
    case Qt::Key_Left: m_focused -= m_rows; break;
    case Qt::Key_Right: m_focused += m_rows; break;
    case Qt::Key_Up: --m_focused; break;
    case Qt::Key_Down: ++m_focused; break;
    case Qt::Key_Space:
    case Qt::Key_Return:
        emit picked(m_swatches[static_cast<std::size_t>(m_focused)].color,
                    event->modifiers().testFlag(Qt::ShiftModifier));
        break;
    default: return QWidget::keyPressEvent(event);
    }
    m_focused = std::clamp(m_focused, 0, count() - 1);
    update();
}

} // namespace spandrel::ui::widgets
