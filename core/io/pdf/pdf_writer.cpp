#include "core/io/pdf/pdf_writer.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/qt_conversions.h"
#include "core/io/pdf/pdf_leaves.h"
#include "core/io/vector/stand_ins.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace spandrel::io::pdf {
namespace {

struct PdfWriter {
    Q_DECLARE_TR_FUNCTIONS(PdfWriter)
};

/// Whether fading each part on its own is the same as fading the whole. Qt writes no transparency groups.
bool fadesPartByPart(const Node& node)
{
    constexpr std::size_t mostCompared = 200;
    if (const Group* group = node.group()) {
        const std::vector<NodePtr> children = group->children.toVector();
        if (children.size() > mostCompared)
            return false;
        for (auto child = children.begin(); child != children.end(); ++child)
            if (!fadesPartByPart(**child) || std::any_of(children.begin(), child, [&](const NodePtr& other) {
                    return evaluateAlone(*other).bounds.intersects(evaluateAlone(**child).bounds);
                }))
                return false;
    }
    return std::ranges::none_of(shapesOf(node), [](const Shape& shape) {
        const Style& style = shape.style;
        return paints(style.stroke) &&
               (paints(style.fill) || style.startArrow != Arrowhead::None || style.endArrow != Arrowhead::None);
    });
}

/// Qt's mask for a varying alpha has no effect, and viewers disagree about its repeated rings.
bool isBeyondQt(const Paint& paint)
{
    const auto* gradient = std::get_if<GradientPtr>(&paint);
    if (gradient == nullptr)
        return false;
    const std::vector<GradientStop>& stops = (*gradient)->stops;
    return ((*gradient)->kind == Gradient::Kind::Radial && (*gradient)->spread != Spread::Pad) ||
           std::ranges::any_of(stops,
                               [&](const GradientStop& stop) { return stop.color.alpha != stops[0].color.alpha; });
}

QString beyondPdf(const Node& node)
{
    if (node.filter)
        return PdfWriter::tr("Objects with blur or shadows");
    if (node.mask.content)
        return PdfWriter::tr("Masked objects");
    if (vector::isPaintedWith<PatternPtr>(node))
        return PdfWriter::tr("Objects with patterns");
    for (const Shape& shape : shapesOf(node))
        if (isBeyondQt(shape.style.fill) || isBeyondQt(shape.style.stroke))
            return PdfWriter::tr("Gradients that fade or repeat in rings");
    if (node.opacity < 1 && !fadesPartByPart(node))
        return PdfWriter::tr("Translucent objects whose parts overlap");
    return vector::beyondVectors(node);
}

void drawItem(QPainter& painter, const Item& item, float opacity)
{
    const Transform& transform = item.appearance.transform;
    if (!(std::abs(transform.determinant()) > 0) || item.bounds.isEmpty())
        return;
    const bool changesState = !transform.isIdentity() || !item.mattes.empty();
    if (changesState) {
        painter.save();
        painter.setTransform(toQt(transform), true);
    }
    bool isClippedAway = false;
    for (const Matte& clip : item.mattes) {
        const Shape& region = *clip.content->shape();
        const QPainterPath outline =
            toQt(region.path.transformed(clip.content->appearance.transform), region.style.fillRule);
        isClippedAway = isClippedAway || outline.isEmpty();
        painter.setClipPath(outline, Qt::IntersectClip);
    }
    opacity *= item.appearance.opacity;
    if (!isClippedAway && opacity > 0)
        match(
            item.content, [&](const Image* image) { drawImage(painter, *image, opacity); },
            [&](const Items& children) {
                children.forEach([&](const Item& child) { drawItem(painter, child, opacity); });
            },
            [&](const Shapes& shapes) {
                if (const Text* text = item.text())
                    drawText(painter, *text, shapes.all, opacity);
                else
                    drawShape(painter, shapes.all.front(), opacity);
            });
    if (changesState)
        painter.restore();
}

/// A blend needs all that lies behind it, so the part of the page where any happens is covered by its picture.
NodePtr blendedPatch(const Document& document, const ExportOptions& options)
{
    Rect area;
    const Document unlinked = withAllUnlinked(document);
    forEachNode(unlinked, [&](const Located& place) {
        if (place.visible && place.node->blend != BlendMode::Normal)
            area = area.united(pageBounds(unlinked, place));
    });
    if (area.isEmpty())
        return nullptr;
    const Path page = Path::rectangle(document.page().grown(1));
    const NodePtr drawing =
        makeNode({.content = Group{{makeShape(page, {.fill = document.background}), document.root}}, .isolated = true});
    const NodePtr onPaper = makeGroup(std::array{makeShape(page, {.fill = Color::white()}), drawing});
    return vector::pictureOf(evaluate(document, onPaper), area.intersected(document.page()), {}, document, options);
}

} // namespace

QByteArray writePdf(std::span<const Sheet> sheets, const ExportOptions& options, QStringList& warnings)
{
    const Document& document = sheets.front().drawing;
    const Document plain = vector::withStandIns(document, {beyondPdf, false}, options, warnings);
    const NodePtr patch = blendedPatch(document, options);
    if (patch)
        warnings.append(PdfWriter::tr("The part of the page that has blend modes is embedded as a picture."));
    options.advance(0.5);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    // Older versions stop at 200 inches.
    writer.setPdfVersion(QPagedPaintDevice::PdfVersion_1_6);
    writer.setCreator("Spandrel");
    writer.setTitle(document.title);
    writer.setResolution(static_cast<int>(pixelsPerInch * unitsPerPixel));
    // Qt states a page's size in whole points.
    const QSize points =
        (QSizeF(document.width, document.height) * 72 / document.resolution).toSize().expandedTo({1, 1});
    writer.setPageLayout({QPageSize(points, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});

    QPainter painter;
    if (!painter.begin(&writer))
        throw Failure(PdfWriter::tr("Qt's PDF writer did not start."));
    const double scale = unitsPerPixel * pixelsPerInch / document.resolution;
    painter.scale(scale, scale);
    if (document.background.alpha > 0)
        drawShape(painter, {Path::rectangle(document.page().grown(1)), {.fill = document.background}}, 1);
    drawItem(painter, *evaluate(plain), 1);
    if (patch)
        drawItem(painter, evaluateAlone(*patch), 1);
    painter.end();
    return buffer.data();
}

} // namespace spandrel::io::pdf
