#include "ui/panels/layers/node_text.h"

#include "core/edit/open_fills.h"

#include <QCoreApplication>

namespace spandrel::ui::panels::layers {
namespace {

struct NodeText {
    Q_DECLARE_TR_FUNCTIONS(NodeText)

public:
    static QString kindOf(const Shape& shape)
    {
        if (std::holds_alternative<RectangleForm>(shape.form))
            return tr("Rectangle");
        if (std::holds_alternative<EllipseForm>(shape.form))
            return tr("Ellipse");
        if (const auto* star = std::get_if<StarForm>(&shape.form))
            return star->innerRatio ? tr("Star") : tr("Polygon");
        if (std::holds_alternative<LiveFill>(shape.form))
            return tr("Live fill");
        if (std::holds_alternative<PixelFill>(shape.form))
            return tr("Pixel fill");
        return shape.path.points().size() == 2 ? tr("Line") : tr("Path");
    }

    static QString excerptOf(const Text& text)
    {
        constexpr qsizetype longestExcerpt = 60;
        QString words;
        for (const TextRun& run : text.runs)
            words += run.text.left(std::max(longestExcerpt - words.size(), qsizetype{0}));
        return words.trimmed().isEmpty() ? tr("Text") : words.simplified();
    }

    static QString kindOf(const Node& node)
    {
        return match(
            node.content, [](const Shape& shape) { return kindOf(shape); },
            [](const Group& group) { return group.isLayer ? tr("Layer") : tr("Group"); },
            [](const Text& text) { return excerptOf(text); }, [](const Image&) { return tr("Image"); },
            [](const Copy&) { return tr("Linked copy"); });
    }
};

} // namespace

QString displayName(const Node& node) { return node.name.isEmpty() ? NodeText::kindOf(node) : node.name; }

std::vector<NodeMark> marksOf(const Node& node)
{
    std::vector<NodeMark> marks;
    if (edit::holdsOpenFill(node))
        marks.push_back({"warning",
                         node.group() != nullptr
                             ? NodeText::tr("It holds a fill whose region has opened. Take the bucket to see which.")
                             : NodeText::tr("Its region has opened, so it keeps its last outline."),
                         true});
    if (node.group() != nullptr && node.group()->clipsToBelow)
        marks.push_back({"layer-clip", NodeText::tr("It is clipped to the layer below.")});
    if (!node.clips.empty()) {
        const bool clips = std::ranges::any_of(node.clips, &Clip::enabled);
        marks.push_back(
            {"mark-clip", clips ? NodeText::tr("It is clipped.") : NodeText::tr("Its clip is switched off.")});
    }
    if (node.copy() != nullptr)
        marks.push_back({"linked-copy", NodeText::tr("It is a linked copy, and follows its original.")});
    if (node.mask.content)
        marks.push_back({"mark-mask", NodeText::tr("It has a mask.")});
    if (node.filter)
        marks.push_back({"mark-effect", NodeText::tr("It has effects.")});
    return marks;
}

} // namespace spandrel::ui::panels::layers
