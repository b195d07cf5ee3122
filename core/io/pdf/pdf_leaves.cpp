#include "core/io/pdf/pdf_leaves.h"

#include "core/document/fonts.h"
#include "core/document/qt_conversions.h"
#include "core/document/text_geometry.h"
#include "core/geometry/dash.h"
#include "core/io/image/image_reader.h"
#include "core/io/vector/varied_outline.h"

#include <QFontMetricsF>
#include <QPainter>

namespace spandrel::io::pdf {
namespace {

QColor faded(Color color, float opacity) { return toQt(color.withAlpha(color.alpha * opacity)); }

QBrush gradientBrush(const Gradient& gradient, float opacity)
{
    if (gradient.stops.empty())
        return {};
    const bool linear = gradient.kind == Gradient::Kind::Linear;
    if (gradient.stops.size() == 1 || (linear ? gradient.start == gradient.end : gradient.endRadius <= 0))
        return faded(gradient.stops.back().color, opacity);
    QGradient result = linear ? QGradient(QLinearGradient(toQt(gradient.start), toQt(gradient.end)))
                              : QGradient(QRadialGradient(toQt(gradient.end), gradient.endRadius, toQt(gradient.start),
                                                          gradient.startRadius));
    // Qt keeps one stop for each offset, so those that make a hard edge are moved apart.
    constexpr double gap = 1e-5;
    double rank = 0;
    const double room = 1 - gap * static_cast<double>(gradient.stops.size());
    for (const GradientStop& stop : gradient.stops)
        result.setColorAt(std::clamp(stop.offset * room + gap * rank++, 0.0, 1.0), faded(stop.color, opacity));
    static constexpr std::array spreads{QGradient::PadSpread, QGradient::ReflectSpread, QGradient::RepeatSpread};
    result.setSpread(spreads.at(static_cast<std::size_t>(gradient.spread)));
    QBrush brush(result);
    brush.setTransform(toQt(gradient.transform));
    return brush;
}

QBrush brushOf(const Paint& paint, float opacity)
{
    if (const auto* color = std::get_if<Color>(&paint))
        return faded(*color, opacity);
    const auto* gradient = std::get_if<GradientPtr>(&paint);
    return gradient != nullptr ? gradientBrush(**gradient, opacity) : QBrush();
}

void fillWith(QPainter& painter, const Path& path, FillRule rule, const QBrush& brush)
{
    if (brush.style() != Qt::NoBrush && !path.isEmpty())
        painter.fillPath(toQt(path, rule), brush);
}

void drawStroke(QPainter& painter, const Shape& shape, float opacity)
{
    const QBrush brush = brushOf(shape.style.stroke, shape.style.strokeOpacity * opacity);
    Pen pen = shape.style.pen;
    const double toPage = std::sqrt(std::abs(painter.transform().determinant())) / unitsPerPixel;
    if (std::exchange(pen.hairline, false)) {
        pen.width = 1 / toPage;
        pen.profiles.clear();
    }
    if (brush.style() == Qt::NoBrush || !(pen.width > 0))
        return;

    if (isVaried(pen)) {
        fillWith(painter, vector::variedOutline(shape.path, pen), FillRule::NonZero, brush);
        return;
    }
    // Qt leaves only an opaque colour for the viewer to stroke, and drops a subpath that has no length.
    const bool hasDot = std::ranges::any_of(shape.path.subpaths(), [](const Subpath& subpath) {
        return std::ranges::all_of(subpath.segments, [&](const Segment& segment) {
            return segment.straight && segment.curve.p3 == subpath.start;
        });
    });
    if (brush.style() != Qt::SolidPattern || !brush.isOpaque() || pen.join == LineJoin::MiterClip || isDashed(pen) ||
        hasDot) {
        constexpr double tolerance = 0.01;
        fillWith(painter, Path::polygons(strokeOutline(shape.path, pen, tolerance / toPage).rings()), FillRule::NonZero,
                 brush);
        return;
    }
    static constexpr std::array caps{Qt::FlatCap, Qt::RoundCap, Qt::SquareCap};
    static constexpr std::array joins{Qt::SvgMiterJoin, Qt::MiterJoin, Qt::RoundJoin, Qt::BevelJoin};
    QPen native(brush, pen.width, Qt::SolidLine, caps.at(static_cast<std::size_t>(pen.cap)),
                joins.at(static_cast<std::size_t>(pen.join)));
    native.setMiterLimit(pen.miterLimit);
    painter.strokePath(toQt(shape.path), native);
}

/// A stretch of one run on one line.
struct Phrase {
    QString text;
    QFont font;
    /// From the font's coordinates to the text's.
    QTransform placement;
    const TextRun* run;
    /// Whether the font alone gives the very glyphs that the document shows.
    bool isExact;
};

Phrase phraseOf(const TextRun& run, const QString& text, std::span<const CharacterCell> cells)
{
    const double scale = run.font.size / shapingSize;
    QFont font = shapingFont(run.font);
    font.setStyleStrategy(QFont::PreferDefault);
    if (run.font.letterSpacing != 0)
        font.setLetterSpacing(QFont::AbsoluteSpacing, run.font.letterSpacing / scale);
    font.setWordSpacing(run.font.wordSpacing / scale);

    Rect baseline;
    for (const CharacterCell& cell : cells)
        baseline = baseline.united(cell.start).united(cell.end);
    const double width = QFontMetricsF(font).horizontalAdvance(text) * scale;
    const bool isPlain = std::holds_alternative<Color>(run.style.fill) && !paints(run.style.stroke) &&
                         run.glyphAngle == 0 && !run.font.underline && !run.font.overline && !run.font.strikeOut;
    return {text, font, QTransform(scale, 0, 0, scale, baseline.left, cells.front().start.y), &run,
            isPlain && std::abs(width - baseline.width()) < 0.02 * run.font.size};
}

std::vector<Phrase> phrasesOf(const Text& text)
{
    const TextGeometry geometry(text);
    std::vector<Phrase> phrases;
    std::size_t runStart = 0;
    for (const TextRun& run : text.runs) {
        std::size_t start = runStart;
        for (const QString& part : run.text.split(u'\n')) {
            const auto length = static_cast<std::size_t>(part.size());
            if (length > 0 && run.font.size > 0)
                phrases.push_back(phraseOf(run, part, geometry.cells().subspan(start, length)));
            start += length + 1;
        }
        runStart += static_cast<std::size_t>(run.text.size());
    }
    return phrases;
}

} // namespace

void drawShape(QPainter& painter, const Shape& shape, float opacity)
{
    const Style& style = shape.style;
    if (style.strokeBehindFill)
        drawStroke(painter, shape, opacity);
    fillWith(painter, shape.path, style.fillRule, brushOf(style.fill, style.fillOpacity * opacity));
    if (!style.strokeBehindFill)
        drawStroke(painter, shape, opacity);
}

void drawImage(QPainter& painter, const Image& image, float opacity)
{
    painter.setRenderHint(QPainter::LosslessImageRendering, image.data->mimeType != u"image/jpeg");
    painter.setOpacity(opacity);
    painter.drawImage(toQt(image.frame), image::viewOf(image.data->bitmap));
    painter.setOpacity(1);
}

void drawText(QPainter& painter, const Text& text, std::span<const Shape> outlines, float opacity)
{
    const std::vector<Phrase> phrases = phrasesOf(text);
    const bool isExact = std::ranges::all_of(phrases, &Phrase::isExact);
    if (!isExact)
        for (const Shape& outline : outlines)
            drawShape(painter, outline, opacity);
    for (const Phrase& phrase : phrases) {
        const Style& style = phrase.run->style;
        painter.save();
        painter.setTransform(phrase.placement, true);
        painter.setFont(phrase.font);
        painter.setPen(isExact ? faded(std::get<Color>(style.fill), style.fillOpacity * opacity) : Qt::transparent);
        painter.drawText(QPointF(), phrase.text);
        painter.restore();
    }
}

} // namespace spandrel::io::pdf
