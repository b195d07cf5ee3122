#include "core/io/svg/css/cascade_layer.h"

namespace spandrel::io::svg::css {

CascadeLayer& CascadeLayer::inner(std::string_view name)
{
    // What is left of a longer name counts as one part, which bounds the recursion over layers.
    static constexpr int mostParts = 8;
    CascadeLayer* layer = this;
    for (int count = 1; count == 1 || !name.empty(); ++count) {
        const std::string_view part = name.substr(0, count < mostParts ? name.find('.') : name.size());
        name.remove_prefix(std::min(part.size() + 1, name.size()));
        CascadeLayer*& named = layer->m_named[std::string(part)];
        if (named == nullptr || part.empty())
            named = layer->m_inner.emplace_back(std::make_unique<CascadeLayer>()).get();
        layer = named;
    }
    return *layer;
}

std::size_t CascadeLayer::rankFrom(std::size_t first)
{
    for (const auto& layer : m_inner)
        first = layer->rankFrom(first);
    rank = first;
    return first + 1;
}

} // namespace spandrel::io::svg::css
