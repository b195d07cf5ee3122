#include "core/document/text_shaping.h"

#include "core/document/fonts.h"
#include "core/document/qt_conversions.h"

#include <QGlyphRun>
#include <QTextLayout>

namespace spandrel::inline document {
namespace {

/// At a font size of one.
std::shared_ptr<const Path> glyphOutline(const QRawFont& face, quint32 glyph)
{
    static constexpr qsizetype mostKept = 20'000;
    thread_local QHash<std::pair<QString, quint32>, std::shared_ptr<const Path>> kept;
    if (kept.size() > mostKept)
        kept.clear();
    const QString faceName = face.familyName() + u'/' + face.styleName() + u'/' + QString::number(face.weight()) +
                             QString::number(face.style());
    std::shared_ptr<const Path>& outline = kept[{faceName, glyph}];
    if (!outline)
        outline = std::make_shared<const Path>(
            fromQt(face.pathForGlyph(glyph)).transformed(Transform::scaling(1.0 / shapingSize, 1.0 / shapingSize)));
    return outline;
}

struct FaceRange {
    int end = 0;
    QFont font;
};

/// Neighbours that differ only in size or paint share a range, so that they are shaped together.
std::vector<FaceRange> faceRanges(std::span<const ShapingSpan> spans, bool separable)
{
    std::vector<FaceRange> ranges;
    const Font* last = nullptr;
    int end = 0;
    for (const ShapingSpan& span : spans) {
        const Font& font = *span.font;
        if (last == nullptr || font.families != last->families || font.weight != last->weight ||
            font.italic != last->italic) {
            ranges.push_back({0, shapingFont(font)});
            // Any spacing at all makes Qt leave out ligatures.
            if (separable)
                ranges.back().font.setLetterSpacing(QFont::AbsoluteSpacing, 1.0 / 64);
        }
        last = &font;
        ranges.back().end = end += static_cast<int>(span.text.size());
    }
    return ranges;
}

/// Qt takes time in proportion to a line for each cluster that it is asked about, so long lines go in pieces.
int pieceEnd(const QString& line, int first)
{
    static constexpr int longestPiece = 400;
    if (line.size() - first <= longestPiece)
        return static_cast<int>(line.size());
    const auto space = static_cast<int>(QStringView(line).sliced(first, longestPiece).lastIndexOf(u' '));
    if (space > 0)
        return first + space + 1;
    return first + longestPiece - (line[first + longestPiece].isLowSurrogate() ? 1 : 0);
}

QTextLine layOutPiece(QTextLayout& layout, std::span<const FaceRange> ranges, int first, bool rightToLeft)
{
    const int end = first + static_cast<int>(layout.text().size());
    auto range = std::ranges::upper_bound(ranges, first, {}, &FaceRange::end);
    layout.setFont(range->font);
    QList<QTextLayout::FormatRange> formats;
    for (int start = range->end; start < end; start = range->end) {
        QTextCharFormat format;
        format.setFont((++range)->font);
        formats.append({start - first, std::min(range->end, end) - start, format});
    }
    layout.setFormats(formats);

    QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
    option.setWrapMode(QTextOption::NoWrap);
    option.setFlags(QTextOption::IncludeTrailingSpaces);
    option.setUseDesignMetrics(true);
    option.setTextDirection(rightToLeft ? Qt::RightToLeft : Qt::LeftToRight);
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    return line;
}

/// From left to right.
std::vector<Cluster> clustersOf(const QTextLayout& layout, const QTextLine& line, int firstInLine)
{
    std::vector<std::pair<double, Cluster>> placed;
    std::vector<std::pair<quint32, QPointF>> before;
    std::vector<std::pair<quint32, QPointF>> now;
    const auto size = static_cast<int>(layout.text().size());
    for (int first = 0, end = 0; first < size; first = end) {
        end = std::max(layout.nextCursorPosition(first), first + 1);
        const QList<QGlyphRun> runs = line.glyphRuns(first, end - first);
        Rect box;
        for (const QGlyphRun& run : runs)
            box = box.united(fromQt(run.boundingRect()));
        const double left = runs.isEmpty() ? line.cursorToX(first) : box.left;
        Cluster cluster{firstInLine + first, end - first, 0, runs.isEmpty() ? 0 : box.width() / shapingSize};
        for (const QGlyphRun& run : runs) {
            cluster.rightToLeft = run.isRightToLeft();
            const QList<quint32> glyphs = run.glyphIndexes();
            const QList<QPointF> positions = run.positions();
            for (qsizetype i = 0; i < glyphs.size(); ++i) {
                now.emplace_back(glyphs[i], positions[i]);
                // Qt repeats a ligature for each of its characters.
                if (std::ranges::find(before, now.back()) == before.end())
                    cluster.glyphs.push_back({glyphOutline(run.rawFont(), glyphs[i]),
                                              (fromQt(positions[i]) - Point{left, line.ascent()}) / shapingSize});
            }
        }
        before = std::exchange(now, {});
        placed.emplace_back(left + cluster.advance * shapingSize / 2, std::move(cluster));
    }
    std::ranges::stable_sort(placed, {}, &std::pair<double, Cluster>::first);
    std::vector<Cluster> clusters;
    clusters.reserve(placed.size());
    for (auto& [middle, cluster] : placed)
        clusters.push_back(std::move(cluster));
    return clusters;
}

} // namespace

std::vector<Cluster> shapeLine(std::span<const ShapingSpan> spans, bool separable)
{
    QString line;
    std::vector<int> spanEnds;
    for (const ShapingSpan& span : spans)
        spanEnds.push_back(static_cast<int>(line.append(span.text).size()));
    for (QChar& c : line)
        if (c < u' ' || c == QChar::LineSeparator || c == QChar::ParagraphSeparator ||
            c == QChar::ObjectReplacementCharacter)
            c = u' ';
    const std::vector<FaceRange> ranges = faceRanges(spans, separable);
    const bool rightToLeft = line.isRightToLeft();

    std::vector<std::vector<Cluster>> pieces;
    for (int first = 0, end = 0; first < line.size(); first = end) {
        end = pieceEnd(line, first);
        QTextLayout layout(line.sliced(first, end - first));
        pieces.push_back(clustersOf(layout, layOutPiece(layout, ranges, first, rightToLeft), first));
    }
    if (rightToLeft)
        std::ranges::reverse(pieces);
    std::vector<Cluster> clusters;
    for (std::vector<Cluster>& piece : pieces) {
        for (Cluster& cluster : piece) {
            cluster.span =
                static_cast<std::size_t>(std::ranges::upper_bound(spanEnds, cluster.first) - spanEnds.begin());
            clusters.push_back(std::move(cluster));
        }
    }
    return clusters;
}

} // namespace spandrel::inline document
