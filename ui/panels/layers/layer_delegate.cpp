#include "ui/panels/layers/layer_delegate.h"

#include "ui/panels/layers/layer_model.h"
#include "ui/panels/layers/node_text.h"
#include "ui/session/session.h"
#include "ui/theme/icon.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace spandrel::ui::panels::layers {
namespace {

constexpr int thumbnailSide = 22;
constexpr int switchWidth = 24;
constexpr int signSide = 16;

QRect nameIn(const QRect& row) { return row.adjusted(thumbnailSide + 9, 0, -2 * switchWidth - 2, 0); }

QRect centredIn(const QRect& box, int side)
{
    return {box.left() + (box.width() - side) / 2, box.top() + (box.height() - side) / 2, side, side};
}

} // namespace

LayerDelegate::LayerDelegate(const LayerModel& model, const Session& session, QWidget& viewport)
    : QStyledItemDelegate(&viewport), m_model(model), m_session(session), m_thumbnails(viewport),
      m_eye(theme::icon("eye")), m_shutEye(theme::icon("eye-off")), m_lock(theme::icon("lock")),
      m_openLock(theme::icon("unlock")), m_nib(theme::icon("layer-reference"))
{
}

QRect LayerDelegate::eyeIn(const QRect& row)
{
    return {row.right() - switchWidth - 1, row.top(), switchWidth, row.height()};
}

QRect LayerDelegate::lockIn(const QRect& row) { return eyeIn(row).translated(-switchWidth, 0); }

QRect LayerDelegate::nibIn(const QRect& row, const QModelIndex& index)
{
    return index.parent().isValid() ? QRect() : lockIn(row).translated(-switchWidth, 0);
}

void LayerDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const NodePtr node = m_model.nodeAt(index);
    const QRect row = option.rect;
    const auto paintSign = [&](const QIcon& sign, const QRect& box, double opacity) {
        painter->setOpacity(opacity);
        sign.paint(painter, centredIn(box, signSide));
    };
    const auto paintBadge = [&](const QRect& box, const QColor& color) {
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(theme::mixed(option.palette.color(QPalette::Base), color, 0.6F));
        painter->drawRoundedRect(centredIn(box, signSide + 4), 4, 4);
    };
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(row, option.palette.highlight());
    const QRect frame = centredIn({row.left() + 2, row.top(), thumbnailSide, row.height()}, thumbnailSide);
    painter->setOpacity(node->visible ? 1 : 0.45);
    painter->fillRect(frame.adjusted(-1, -1, 1, 1), option.palette.mid());
    painter->fillRect(frame, QColor(0xe6, 0xe7, 0xeb));
    painter->drawImage(frame, m_thumbnails.of(m_session.document(), node,
                                              qRound(thumbnailSide * painter->device()->devicePixelRatio())));

    const QRect nib = nibIn(row, index);
    QRect name = nameIn(row).adjusted(0, 0, -nib.width(), 0);
    for (const NodeMark& mark : marksOf(*node)) {
        const QRect box(name.right() - signSide - 2, row.top(), signSide + 4, row.height());
        if (mark.warns)
            paintBadge(box, theme::warningColor());
        theme::icon(mark.icon).paint(painter, centredIn(box, signSide));
        name.setRight(box.left() - 2);
    }
    QFont font = option.font;
    font.setBold(node->key == m_session.container());
    painter->setFont(font);
    painter->setPen(option.palette.color(QPalette::Text));
    painter->drawText(name, Qt::AlignVCenter | Qt::TextSingleLine,
                      QFontMetrics(font).elidedText(displayName(*node), Qt::ElideRight, name.width()));

    if (!nib.isEmpty() && node->group() != nullptr) {
        if (node->group()->isReference)
            paintBadge(nib, option.palette.color(QPalette::Link).lighter());
        paintSign(m_nib, nib, node->group()->isReference ? 1 : 0.3);
    }
    if (node->locked || node->isLayer() || option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_Selected))
        paintSign(node->locked ? m_lock : m_openLock, lockIn(row), node->locked ? 1 : 0.4);
    paintSign(node->visible ? m_eye : m_shutEye, eyeIn(row), node->visible ? 0.55 : 1);
    painter->restore();
}

QSize LayerDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const
{
    return {6 * switchWidth, std::max(thumbnailSide, option.fontMetrics.height()) + 6};
}

void LayerDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const
{
    editor->setGeometry(nameIn(option.rect).adjusted(-3, 2, 0, -2));
}

} // namespace spandrel::ui::panels::layers
