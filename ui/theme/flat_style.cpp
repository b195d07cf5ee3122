#include "ui/theme/flat_style.h"

#include "ui/theme/icon.h"
#include "ui/theme/theme.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace spandrel::ui::theme {
namespace {

/// Draws the parts of one control in its state and palette.
class ControlPainter {
public:
    ControlPainter(const QStyleOption& option, QPainter& painter) : m_option(option), m_painter(painter)
    {
        m_painter.save();
        m_painter.setRenderHint(QPainter::Antialiasing);
    }
    ~ControlPainter() { m_painter.restore(); }
    Q_DISABLE_COPY_MOVE(ControlPainter)

    bool is(QStyle::StateFlag flag) const { return m_option.state.testFlag(flag); }
    bool hovered() const { return is(QStyle::State_MouseOver) && is(QStyle::State_Enabled); }
    QColor color(QPalette::ColorRole role) const { return m_option.palette.color(role); }
    /// The window's colour with some of the text's.
    QColor shade(float share) const
    {
        return mixed(color(QPalette::Window), m_option.palette.color(QPalette::Active, QPalette::WindowText), share);
    }
    QColor outline() const
    {
        return is(QStyle::State_HasFocus) ? color(QPalette::Highlight) : shade(hovered() ? 0.35F : 0.17F);
    }

    void box(const QRectF& rect, const QColor& fill, const QColor& border = Qt::transparent, double radius = 4) const
    {
        m_painter.setPen(border);
        m_painter.setBrush(fill);
        m_painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    }

    void stroke(const QPolygonF& points, const QPointF& origin, const QColor& ink) const
    {
        m_painter.setPen(QPen(ink, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.drawPolyline(points.translated(origin));
    }

    void chevron(const QRectF& rect, double down, bool lit = false) const
    {
        stroke({{-3, -1.5 * down}, {0, 1.5 * down}, {3, -1.5 * down}}, rect.center(),
               lit ? color(QPalette::Highlight) : shade(is(QStyle::State_Enabled) ? 0.65F : 0.3F));
    }

    void toolButton() const
    {
        const bool keyboardFocus = is(QStyle::State_HasFocus) && is(QStyle::State_KeyboardFocusChange);
        QColor fill = shade(is(QStyle::State_Sunken) ? 0.16F : hovered() ? 0.09F : 0);
        if (is(QStyle::State_On))
            fill = mixed(color(QPalette::Window), color(QPalette::Highlight), isDark(m_option.palette) ? 0.45F : 0.22F);
        box(m_option.rect, fill, keyboardFocus || !is(QStyle::State_AutoRaise) ? outline() : fill, 5);
    }

    void pushButton() const
    {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&m_option);
        const bool leads = button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton);
        QColor fill =
            leads ? mixed(color(QPalette::Button), color(QPalette::Highlight), 0.2F) : color(QPalette::Button);
        if (is(QStyle::State_Sunken) || is(QStyle::State_On))
            fill = mixed(fill, color(QPalette::WindowText), 0.12F);
        box(m_option.rect, fill, leads ? color(QPalette::Highlight) : outline());
    }

    void checkBox() const
    {
        const QColor fill = color(is(QStyle::State_Off) ? QPalette::Base : QPalette::Highlight);
        const QColor border = is(QStyle::State_Off) ? shade(0.4F) : fill;
        // A menu offers as much room as its icons have.
        const QRectF square(QRectF(m_option.rect).center() - QPointF(7, 7), QSizeF(14, 14));
        box(square, fill, is(QStyle::State_HasFocus) ? color(QPalette::WindowText) : border, 3);
        if (!is(QStyle::State_Off)) {
            stroke(is(QStyle::State_On) ? QPolygonF{{-3, 0}, {-1, 2.5}, {3.2, -2.5}} : QPolygonF{{-3, 0}, {3, 0}},
                   QRectF(m_option.rect).center(), color(QPalette::HighlightedText));
        }
    }

    void tab() const
    {
        const QRectF rect = m_option.rect;
        m_painter.fillRect(rect, shade(hovered() && !is(QStyle::State_Selected) ? 0.06F : 0));
        m_painter.fillRect(QRectF(rect.left(), rect.bottom() - 1, rect.width(), 1), color(QPalette::Mid));
        if (is(QStyle::State_Selected))
            m_painter.fillRect(QRectF(rect.left() + 4, rect.bottom() - 2, rect.width() - 8, 2),
                               color(QPalette::Highlight));
    }

    void slider(const QRectF& handle, bool level) const
    {
        const QRectF all = m_option.rect;
        const QPointF knob = handle.center();
        const QRectF track = level ? QRectF(all.left() + 2, knob.y() - 2.5, all.width() - 4, 5)
                                   : QRectF(knob.x() - 2.5, all.top() + 2, 5, all.height() - 4);
        box(track, shade(0.2F), Qt::transparent, 2);
        if (level && m_option.direction == Qt::LeftToRight)
            box({track.topLeft(), QPointF(knob.x(), track.bottom())}, color(QPalette::Highlight), Qt::transparent, 2);
        box({knob - QPointF(7, 7), QSizeF(14, 14)}, is(QStyle::State_Enabled) ? QColor(Qt::white) : shade(0.1F),
            is(QStyle::State_HasFocus) ? outline() : shade(0.35F), 7);
    }

    /// Through the middle, along the longer side.
    void rule(int inset) const
    {
        const QRect rect = m_option.rect;
        m_painter.fillRect(rect.width() > rect.height()
                               ? QRect(rect.left() + inset, rect.center().y(), rect.width() - 2 * inset, 1)
                               : QRect(rect.center().x(), rect.top() + inset, 1, rect.height() - 2 * inset),
                           color(QPalette::Mid));
    }

private:
    const QStyleOption& m_option;
    QPainter& m_painter;
};

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::polish(QWidget* widget)
{
    QProxyStyle::polish(widget);
    // With its focus proxy, Qt 6.4 leaves the buttons that were made before that one out of Tab's round.
    if (widget->inherits("QDialogButtonBox"))
        widget->setFocusProxy(nullptr);
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const ControlPainter control(*option, *painter);
    const QRect rect = option->rect;
    switch (element) {
    case PE_PanelButtonTool: return control.toolButton();
    case PE_PanelButtonCommand: return control.pushButton();
    case PE_IndicatorCheckBox: return control.checkBox();
    case PE_IndicatorToolBarSeparator: return control.rule(5);
    case PE_IndicatorDockWidgetResizeHandle: return control.rule(0);
    case PE_Frame: {
        const bool floats = widget != nullptr && widget->window()->windowType() == Qt::Popup &&
                            widget->size() == widget->window()->size();
        return control.box(rect, Qt::transparent, floats ? control.shade(0.4F) : control.color(QPalette::Mid), 0);
    }
    case PE_PanelMenu:
    case PE_FrameMenu:
        return control.box(rect, element == PE_PanelMenu ? control.color(QPalette::Button) : Qt::transparent,
                           control.shade(0.28F), 0);
    case PE_FrameTabBarBase:
        return painter->fillRect(QRect(rect.left(), rect.bottom(), rect.width(), 1), control.color(QPalette::Mid));
    case PE_FrameStatusBarItem: return;
    case PE_PanelLineEdit:
        // An edit with no frame lies inside a spin box or a combo box, which has painted the ground.
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option); frame && frame->lineWidth > 0)
            return control.box(rect, control.color(QPalette::Base), control.outline());
        if (widget != nullptr && widget->parent() != nullptr &&
            (widget->parent()->inherits("QAbstractSpinBox") || widget->parent()->inherits("QComboBox")))
            return;
        break;
    case PE_IndicatorTabClose:
        if (control.is(State_Raised))
            control.box(rect.adjusted(1, 1, -1, -1), control.shade(0.15F));
        control.stroke({{-3, -3}, {3, 3}, {0, 0}, {3, -3}, {-3, 3}}, QRectF(rect).center(), control.shade(0.6F));
        return;
    default: break;
    }
    painter->setRenderHint(QPainter::Antialiasing, false);
    QProxyStyle::drawPrimitive(element, option, painter, widget);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    const QRect rect = option->rect;
    if (element == CE_TabBarTabShape) {
        ControlPainter(*option, *painter).tab();
    } else if (const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
               item && element == CE_MenuItem) {
        if (item->menuItemType == QStyleOptionMenuItem::Separator)
            return ControlPainter(*option, *painter).rule(6);
        QStyleOptionMenuItem roomier = *item;
        roomier.maxIconWidth = std::max(item->maxIconWidth, 20) + 6;
        // Fusion asks for the same icon on a highlighted row as on a plain one.
        if (item->state.testFlags(State_Selected | State_Enabled) && !item->icon.isNull()) {
            const int side = pixelMetric(PM_SmallIconSize, option, widget);
            roomier.icon = item->icon.pixmap({side, side}, painter->device()->devicePixelRatio(), QIcon::Selected);
        }
        QProxyStyle::drawControl(element, &roomier, painter, widget);
    } else if (element == CE_ToolBar) {
        const bool level = option->state.testFlag(State_Horizontal);
        painter->fillRect(level ? QRect(rect.left(), rect.bottom(), rect.width(), 1)
                                : QRect(rect.right(), rect.top(), 1, rect.height()),
                          option->palette.mid());
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const
{
    const auto part = [&](SubControl which) { return subControlRect(control, option, which, widget); };
    if (const auto* spin = qstyleoption_cast<const QStyleOptionSpinBox*>(option)) {
        const ControlPainter parts(*option, *painter);
        parts.box(option->rect, parts.color(QPalette::Base), parts.outline());
        if (spin->buttonSymbols != QAbstractSpinBox::NoButtons) {
            parts.chevron(part(SC_SpinBoxUp).translated(0, 1), -1, option->activeSubControls == SC_SpinBoxUp);
            parts.chevron(part(SC_SpinBoxDown).translated(0, -1), 1, option->activeSubControls == SC_SpinBoxDown);
        }
    } else if (const auto* combo = qstyleoption_cast<const QStyleOptionComboBox*>(option)) {
        const ControlPainter parts(*option, *painter);
        parts.box(option->rect, parts.color(combo->editable ? QPalette::Base : QPalette::Button), parts.outline());
        parts.chevron(part(SC_ComboBoxArrow), 1);
    } else if (control == CC_ScrollBar) {
        const ControlPainter parts(*option, *painter);
        painter->fillRect(option->rect, option->palette.window());
        parts.box(part(SC_ScrollBarSlider).adjusted(2, 2, -2, -2), parts.shade(parts.hovered() ? 0.45F : 0.25F),
                  Qt::transparent, 3);
    } else if (control == CC_Slider) {
        ControlPainter(*option, *painter).slider(part(SC_SliderHandle), option->state.testFlag(State_Horizontal));
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_ScrollBarExtent: return 11;
    case PM_MenuVMargin: return 3;
    case PM_MenuHMargin: return 1;
    case PM_ToolBarIconSize: return 20;
    case PM_TabBarTabHSpace: return 18;
    case PM_TabBarTabVSpace: return 14;
    case PM_DockWidgetSeparatorExtent: return 3;
    case PM_TabBarTabOverlap:
    case PM_TabBarTabShiftVertical: return 0;
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* returned) const
{
    switch (hint) {
    case SH_ComboBox_Popup:
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    // Alt is a modifier of most tools, so letting go of it must not send the keys to the menu bar.
    case SH_MenuBar_AltKeyNavigation: return 0;
    case SH_Slider_AbsoluteSetButtons: return Qt::LeftButton;
    default: return QProxyStyle::styleHint(hint, option, widget, returned);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const
{
    const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
    switch (type) {
    case CT_LineEdit:
    case CT_SpinBox:
    case CT_ComboBox: return {usual.width(), std::max(option->fontMetrics.height() + 9, 24)};
    case CT_ItemViewItem: return usual.expandedTo({0, option->fontMetrics.height() + 7});
    case CT_PushButton: return usual + QSize(8, 4);
    case CT_MenuItem: return usual + QSize(16, usual.height() > option->fontMetrics.height() ? 2 : 4);
    default: return usual;
    }
}

QIcon FlatStyle::standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const
{
    switch (which) {
    case SP_MessageBoxCritical:
    case SP_MessageBoxWarning: return icon("warning");
    case SP_MessageBoxQuestion: return icon("help");
    case SP_TitleBarCloseButton:
    case SP_DockWidgetCloseButton:
    case SP_LineEditClearButton: return icon("close");
    case SP_TitleBarNormalButton: return icon("duplicate");
    default: return QProxyStyle::standardIcon(which, option, widget);
    }
}

} // namespace spandrel::ui::theme
