#include "ui/tools/common/gestures.h"

#include "core/document/failure.h"
#include "core/edit/snapping.h"
#include "ui/session/session.h"
#include "ui/theme/icon.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>

namespace spandrel {

std::optional<Point> nudgeOf(const QKeyEvent& event)
{
    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
        return std::nullopt;
    const double step = event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    switch (event.key()) {
    case Qt::Key_Left: return Point{-step, 0};
    case Qt::Key_Right: return Point{step, 0};
    case Qt::Key_Up: return Point{0, -step};
    case Qt::Key_Down: return Point{0, step};
    default: return std::nullopt;
    }
}

bool isEnter(const QKeyEvent& event) { return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter; }

bool isErase(const QKeyEvent& event) { return event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace; }

KeySet movableSelection(const Session& session)
{
    KeySet keys;
    for (const Located& place : session.selected())
        if (!place.locked)
            keys.insert(place.node->key);
    if (keys.empty() && !session.selection().empty())
        throw Failure(QCoreApplication::translate("Tools", "The selection is locked. Unlock it in the Layers panel."));
    return keys;
}

std::optional<Located> onlySelected(const Session& session)
{
    if (session.selected().size() != 1)
        return std::nullopt;
    const Located& place = session.selected().front();
    if (place.locked || !place.visible)
        return std::nullopt;
    return session.shown().root == session.document().root ? place : locate(session.shown(), place.node->key);
}

std::optional<OwnedStyle> selectionStyle(const Session& session)
{
    // This is asked at every move of the pointer, so it must not go through a large selection.
    for (const Located& place : session.selected())
        if (place.node->image() == nullptr)
            return firstStyle(session.document(), {place.node->key});
    return std::nullopt;
}

bool selectionSitsOnPixelCentres(const Session& session)
{
    const auto first = selectionStyle(session);
    return first && sitsOnPixelCentres(first->style, first->owner.scale);
}

QCursor iconCursor(const QString& iconName, QPoint hotSpot)
{
    const double ratio = qGuiApp->devicePixelRatio();
    const auto inColor = [&](const QColor& color) {
        QPixmap drawn = icon(iconName).pixmap(QSize(24, 24), ratio);
        QPainter painter(&drawn);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(drawn.rect(), color);
        return drawn;
    };
    QPixmap picture(QSize(32, 32) * ratio);
    picture.setDevicePixelRatio(ratio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    const QPixmap rim = inColor(Qt::white);
    for (int i = 0; i < 9; ++i)
        painter.drawPixmap(i % 3, i / 3, rim);
    painter.drawPixmap(1, 1, inColor(Qt::black));
    painter.end();
    return QCursor(picture, hotSpot.x() + 1, hotSpot.y() + 1);
}

} // namespace spandrel
