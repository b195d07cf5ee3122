#include "core/document/text_layout.h"

#include "core/document/qt_conversions.h"

#include <QFont>

namespace spandrel {

void layOut(Text& text)
{
    text.outlines.clear();
    text.cellBounds = {};
    for (const TextRun& run : text.runs) {
        QFont font(run.font.families);
        font.setPixelSize(qRound(run.font.size));
        QPainterPath glyphs;
        glyphs.addText(run.x.value_or(0), run.y.value_or(0), font, run.text);
        text.outlines.push_back({fromQt(glyphs), run.style});
        text.cellBounds = text.cellBounds.united(text.outlines.back().path.bounds());
    }
}

} // namespace spandrel
