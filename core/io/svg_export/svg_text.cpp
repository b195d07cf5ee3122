#include "core/io/svg_export/svg_text.h"

namespace spandrel::io::svg_export {
namespace {

/// The part of a run that lies on one line.
struct Piece {
    const TextRun* run;
    QString text;
    /// Only a run's first piece is placed and shifted.
    bool startsRun;
};

struct Line {
    Point start;
    std::vector<Piece> pieces = {};
};

std::vector<Line> linesOf(const Text& text)
{
    const TextRun& first = text.runs.front();
    Point start{first.x.value_or(0), first.y.value_or(0)};
    std::vector<Line> lines{{start}};
    for (const TextRun& run : text.runs) {
        if (run.x || &run == &first)
            start.x = run.x.value_or(0) + run.shift.x;
        start.y = run.y.value_or(start.y) + run.shift.y;
        bool startsRun = true;
        for (const QString& part : run.text.split(u'\n')) {
            if (!startsRun) {
                start.y += text.lineHeight * run.font.size;
                lines.push_back({start});
            }
            if (!part.isEmpty())
                lines.back().pieces.push_back({&run, part, startsRun});
            startsRun = false;
        }
    }
    return lines;
}

QString familyList(const QStringList& families)
{
    QStringList quoted;
    for (QString family : families) {
        const bool isWord = std::ranges::all_of(family, [](QChar c) { return c.isLetter() || c == u'-'; });
        quoted.append(isWord ? family : u'\'' + family.replace(u'\\', "\\\\").replace(u'\'', "\\'") + u'\'');
    }
    return quoted.join(", ");
}

Properties runProperties(const Markup& out, const TextRun& run)
{
    const Font& font = run.font;
    Properties properties = out.propertiesOf(run.style);
    properties.insert(properties.begin(), {{"font-family", familyList(font.families)},
                                           {"font-size", spelling(font.size)},
                                           {"font-weight", QString::number(font.weight)},
                                           {"font-style", font.italic ? "italic" : "normal"},
                                           {"letter-spacing", spelling(font.letterSpacing)},
                                           {"word-spacing", spelling(font.wordSpacing)},
                                           {"text-anchor", nameOf(run.anchor)}});
    return properties;
}

QString decorationsOf(const Font& font)
{
    return (QString(font.underline ? "underline " : "") + (font.overline ? "overline " : "") +
            (font.strikeOut ? "line-through" : ""))
        .trimmed();
}

void writePiece(Markup& out, const Piece& piece, const Properties& inherited, bool isFirstOfText)
{
    const TextRun& run = *piece.run;
    Properties own;
    const auto add = [&](const char* name, double value, bool wanted) {
        if (wanted)
            own.emplace_back(name, spelling(value));
    };
    add("x", run.x.value_or(0), piece.startsRun && run.x && !isFirstOfText);
    add("y", run.y.value_or(0), piece.startsRun && run.y && !isFirstOfText);
    add("dx", run.shift.x, piece.startsRun && run.shift.x != 0);
    add("dy", run.shift.y, piece.startsRun && run.shift.y != 0);
    add("baseline-shift", run.baselineShift, run.baselineShift != 0);
    add("rotate", run.glyphAngle * 180 / std::numbers::pi, run.glyphAngle != 0);
    if (const QString decorations = decorationsOf(run.font); !decorations.isEmpty())
        own.emplace_back("text-decoration", decorations);

    const Properties properties = runProperties(out, run);
    const bool needsSpan =
        !own.empty() || !std::ranges::equal(properties, inherited, {}, &Properties::value_type::second,
                                            &Properties::value_type::second);
    if (needsSpan) {
        out.open("tspan");
        for (const auto& [name, value] : own)
            out.set(name, value);
        out.setChanged(properties, inherited);
    }
    out.xml.writeCharacters(spelling(piece.text));
    if (needsSpan)
        out.close();
}

} // namespace

void defineText(Markup& /*out*/, const NodePtr& /*node*/, const Document& /*document*/) {}

void writeText(Markup& out, const Node& node, const Document& /*document*/, const OpenObject& openObject)
{
    const Text& text = *node.text();
    const bool hasBreaks = std::ranges::any_of(text.runs, [](const TextRun& run) { return run.text.contains(u'\n'); });
    openObject("text", hasBreaks ? QStringList{"line-height:" + spelling(text.lineHeight)} : QStringList());
    if (text.runs.empty()) {
        out.close();
        return;
    }
    const std::vector<Line> lines = linesOf(text);
    const Properties properties = runProperties(out, text.runs.front());
    out.set("x", lines.front().start.x);
    out.set("y", lines.front().start.y);
    // Viewers differ in their default font, so it is always stated.
    out.setChanged(properties, runProperties(out, {.font = {.families = {}, .size = -1}}));
    out.set("xml:space", "preserve");

    // Indentation would become part of the text.
    out.xml.setAutoFormatting(false);
    for (const Line& line : lines) {
        if (lines.size() > 1) {
            out.open("tspan");
            out.set("sodipodi:role", "line");
            out.set("x", line.start.x);
            out.set("y", line.start.y);
        }
        for (const Piece& piece : line.pieces)
            writePiece(out, piece, properties, piece.run == &text.runs.front());
        if (lines.size() > 1)
            out.close();
    }
    out.close();
    out.xml.setAutoFormatting(true);
}

} // namespace spandrel::io::svg_export
