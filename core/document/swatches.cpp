#include "core/document/swatches.h"

#include "core/document/parts.h"

#include <QHash>

namespace spandrel::inline document {

struct Swatches::List {
    std::vector<Swatch> swatches;
    QHash<SwatchKey, const Swatch*> byKey = {};
    QHash<QString, const Swatch*> byName = {};
};

SwatchKey newSwatchKey()
{
    static std::atomic<SwatchKey> last = 0;
    return ++last;
}

Swatches::Swatches(std::vector<Swatch> swatches)
{
    if (swatches.empty())
        return;
    auto list = std::make_shared<List>(List{std::move(swatches)});
    for (const Swatch& swatch : list->swatches) {
        list->byKey.insert(swatch.key, &swatch);
        list->byName.insert(swatch.name, &swatch);
    }
    m_list = std::move(list);
}

std::span<const Swatch> Swatches::all() const { return m_list ? m_list->swatches : std::span<const Swatch>(); }

const Swatch* Swatches::find(SwatchKey key) const { return m_list && key != 0 ? m_list->byKey.value(key) : nullptr; }

const Swatch* Swatches::named(const QString& name) const { return m_list ? m_list->byName.value(name) : nullptr; }

Color Swatches::resolved(Color color) const
{
    const Swatch* swatch = find(color.swatch);
    return swatch != nullptr ? swatch->linkedColor(color.alpha) : color.withoutSwatch();
}

Style Swatches::resolved(Style style) const
{
    for (Paint* paint : {&style.fill, &style.stroke})
        *paint = withColorsMapped(*paint, [&](Color color) { return resolved(color); });
    return style;
}

} // namespace spandrel::inline document
