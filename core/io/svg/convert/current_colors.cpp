#include "core/io/svg/convert/current_colors.h"

#include "core/color/bitmap.h"
#include "core/document/current_color.h"

namespace spandrel::io::svg::convert {

Color CurrentColors::linked(Color color)
{
    if (m_swatches.size() == Swatches::most)
        return color;
    const auto [entry, isNew] = m_indices.try_emplace(argbOf(color.withAlpha(1)), m_swatches.size());
    if (isNew)
        m_swatches.push_back({{}, color.withAlpha(1)});
    return m_swatches[entry->second].linkedColor(color.alpha);
}

Swatches CurrentColors::swatches(Color ofRoot) const
{
    std::vector<Swatch> named = m_swatches;
    std::size_t others = 0;
    for (Swatch& swatch : named)
        swatch.name = swatch.color == ofRoot.withAlpha(1) ? currentColorName() : currentColorName(2 + others++);
    return Swatches(std::move(named));
}

} // namespace spandrel::io::svg::convert
