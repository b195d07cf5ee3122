#pragma once

#include "core/document/typeface.h"

struct FT_FaceRec_;

/// How a Text becomes glyphs. Its paragraphs are cut into segments, which are shaped; their clusters are dealt out to
/// lines, which place them and give their ink.
namespace spandrel::inline document::typesetting {

std::uint32_t openTypeTag(const QString& tag);

/// At a font size of one. What the font does not state is guessed. `face` may be null.
FontMeasures measuresIn(hb_font_t* font, FT_FaceRec_* face);
std::vector<FontAxis> axesIn(hb_font_t* font);
QStringList featuresIn(hb_font_t* font);
QString featureNameIn(hb_font_t* font, const QString& tag);

} // namespace spandrel::inline document::typesetting
