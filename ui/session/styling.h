#pragma once

#include "core/edit/restyle.h"

namespace spandrel::ui::inline session {

class Session;

/// The selection's style, or with nothing styled selected the one for new objects.
edit::OwnedStyle currentStyle(const Session& session);

/// A gradient lies where its own object does, so new objects get its first colour. Likewise they get an even width.
void setStyleForNewObjects(Session& session, Style style);

// These change the style for new objects, and the selection's in one undo step. With `merges`, steps of the same label
// join. They throw Failure if the selection is locked.

void changeStyle(Session& session, const QString& label, const edit::StyleChange& change, bool merges = false);
/// A flat colour, or with nothing no paint.
void setPaint(Session& session, edit::PaintRole role, std::optional<Color> color, bool merges = false);
/// `scale` is the page pixels in a unit of the pen. Preset dashes keep their look through a change of width or cap.
void changePen(Session& session, const QString& label, const std::function<void(Pen&, double scale)>& change);
void setArrowhead(Session& session, Arrowhead Style::*end, Arrowhead head);

/// In the order of the enumeration.
QStringList arrowheadTitles();

constexpr int dashPresetCount = 4;
/// Solid, dashed, dotted and dash-dot, to suit the pen's width and cap.
std::vector<double> dashPreset(int index, const Pen& pen);
/// `dashPresetCount` if the dashes are none of the presets.
int dashPresetOf(const Pen& pen);

} // namespace spandrel::ui::inline session
