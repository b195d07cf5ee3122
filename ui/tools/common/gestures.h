#pragma once

#include "core/edit/restyle.h"

#include <QCursor>

class QKeyEvent;

namespace spandrel {

class Session;

/// An arrow key's step on the page: one pixel, or ten with Shift.
std::optional<Point> nudgeOf(const QKeyEvent& event);
bool isEnter(const QKeyEvent& event);
/// Delete or Backspace.
bool isErase(const QKeyEvent& event);

/// The selection without what is locked. Throws Failure if that leaves nothing of it.
KeySet movableSelection(const Session& session);
/// The selected node in the shown document, if it is the only one and may be edited.
std::optional<Located> onlySelected(const Session& session);

/// That of its lowest shape or text.
std::optional<OwnedStyle> selectionStyle(const Session& session);
bool selectionSitsOnPixelCentres(const Session& session);

/// An icon in black with a white rim. The hot spot is in the icon's 24 × 24 units.
QCursor iconCursor(const QString& iconName, QPoint hotSpot);

} // namespace spandrel
