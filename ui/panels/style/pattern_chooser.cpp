#include "ui/panels/style/pattern_chooser.h"

#include "core/edit/drawing/patterns.h"
#include "core/scene/render.h"

namespace spandrel::ui::panels::style {

PatternChooser::PatternChooser()
{
    setAccessibleName(tr("Pattern to paint with"));
    setIconSize({48, 24});
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
}

QIcon PatternChooser::sampleOf(const Document& document, const Pattern& pattern) const
{
    const QSize size = iconSize() * devicePixelRatio();
    const PixelRect area{0, 0, size.width(), size.height()};
    const double scale = size.height() / std::max(pattern.tile.width(), pattern.tile.height());
    const Pattern upright{pattern.content, pattern.tile,
                          Transform::scaling(scale, scale) * Transform::translation(-pattern.tile.topLeft())};
    const NodePtr sample =
        makeShape(Path::rectangle(area.toRect()), {.fill = std::make_shared<const Pattern>(upright)});
    try {
        const raster::DisplayList list = displayList(evaluate(document, sample), document.rendering, {{}, area});
        return QPixmap::fromImage(renderImage(list.items, document.rendering, area));
    } catch (const std::exception&) {
        return {}; // The canvas names the limit that it has passed.
    }
}

void PatternChooser::showPatternsOf(const Document& document, NodeKey current)
{
    m_patterns = edit::drawing::patternsIn(document);
    m_sampled.resize(m_patterns.size());
    while (count() > std::ssize(m_patterns))
        removeItem(count() - 1);
    for (int i = 0; i < std::ssize(m_patterns); ++i) {
        if (i == count())
            addItem(tr("Pattern %1").arg(i + 1));
        const std::shared_ptr<const void> art = evaluate(document, pattern(i).content);
        if (std::exchange(m_sampled[static_cast<std::size_t>(i)], art) != art)
            setItemIcon(i, sampleOf(document, pattern(i)));
        if (pattern(i).content->key == current)
            setCurrentIndex(i);
    }
}

} // namespace spandrel::ui::panels::style
