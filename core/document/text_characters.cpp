#include "core/document/text_characters.h"

#include <unicode/ubidi.h>
#include <unicode/uchar.h>

namespace spandrel::inline document {
namespace {

constexpr double scriptScale = 0.65;

/// In the full font's sizes.
double scriptHeight(ScriptPosition script) { return script == ScriptPosition::Superscript ? 0.35 : -0.15; }

} // namespace

QString plainText(const Text& text)
{
    QString joined;
    for (const TextRun& run : text.runs)
        joined += run.text;
    return joined;
}

char32_t firstCodeOf(QStringView characters)
{
    const bool isPair = characters.size() > 1 && characters[0].isHighSurrogate() && characters[1].isLowSurrogate();
    return isPair ? QChar::surrogateToUcs4(characters[0], characters[1]) : characters[0].unicode();
}

bool isOfJoinedScript(char32_t code)
{
    switch (QChar::script(code)) {
    case QChar::Script_Arabic:
    case QChar::Script_HanifiRohingya:
    case QChar::Script_Mandaic:
    case QChar::Script_Mongolian:
    case QChar::Script_Nko:
    case QChar::Script_PhagsPa:
    case QChar::Script_Syriac: return true;
    default: return false;
    }
}

bool standsUpright(char32_t code, GlyphOrientation orientation)
{
    if (orientation != GlyphOrientation::Mixed)
        return orientation == GlyphOrientation::Upright;
    return u_getIntPropertyValue(static_cast<UChar32>(code), UCHAR_VERTICAL_ORIENTATION) != U_VO_ROTATED;
}

bool readsRightToLeft(QStringView paragraph, TextDirection direction)
{
    if (direction != TextDirection::Auto || paragraph.isEmpty())
        return direction == TextDirection::RightToLeft;
    return ubidi_getBaseDirection(paragraph.utf16(), static_cast<int>(paragraph.size())) == UBIDI_RTL;
}

bool continuesRun(const TextRun& previous, const TextRun& run)
{
    return !run.x && !run.y && run.shift == Point{} && run.font == previous.font && run.style == previous.style &&
           run.anchor == previous.anchor && run.baselineShift == previous.baselineShift &&
           run.glyphAngle == previous.glyphAngle && run.stretch == previous.stretch && run.script == previous.script &&
           run.decorationStyles == previous.decorationStyles && run.orientation == previous.orientation;
}

TextRun withScriptApplied(TextRun run)
{
    if (run.script == ScriptPosition::Normal)
        return run;
    run.baselineShift += scriptHeight(std::exchange(run.script, ScriptPosition::Normal)) * run.font.size;
    run.font.size *= scriptScale;
    return run;
}

TextRun withScriptRestored(TextRun run, ScriptPosition script)
{
    if (script == ScriptPosition::Normal)
        return run;
    run.script = script;
    run.font.size /= scriptScale;
    run.baselineShift -= scriptHeight(script) * run.font.size;
    if (std::abs(run.baselineShift) < run.font.size * 1e-6)
        run.baselineShift = 0;
    return run;
}

Point originOf(const Text& text)
{
    return text.runs.empty() ? Point{} : Point{text.runs.front().x.value_or(0), text.runs.front().y.value_or(0)};
}

Transform lineFrameOf(const Text& text) { return text.isVertical() ? Transform{0, 1, -1, 0} : Transform{}; }

} // namespace spandrel::inline document
