#include "core/color/working_space.h"

#include <algorithm>
#include <mutex>
#include <tuple>
#include <vector>

namespace spandrel::inline color {
namespace {

Gamma curveOf(BlendSpace space) { return space == BlendSpace::Linear ? Gamma::srgb() : Gamma{1}; }

/// From values that `from` has decoded to values that `to` has.
std::function<double(double)> recoding(Gamma from, Gamma to)
{
    if (from == to)
        return {};
    return [from, to](double value) { return to.toLight(from.toValue(value)); };
}

} // namespace

ChannelCurve::ChannelCurve(std::function<double(double)> function, bool precise)
    : m_function(std::move(function)), m_precise(precise)
{
    if (m_function && !precise)
        for (std::size_t i = 0; i < m_table.size(); ++i) {
            const double root = static_cast<double>(i) / lastEntry;
            m_table[i] = static_cast<float>(m_function(root * root));
        }
}

Rgba ChannelCurve::calculated(Rgba color) const
{
    const Rgba c = straightened(color);
    const auto at = [&](float value) { return static_cast<float>(m_function(value)); };
    return Rgba{at(c[0]), at(c[1]), at(c[2]), 1} * alphaOf(color);
}

WorkingSpace::WorkingSpace(Gamma gamma, BlendSpace space, bool precise)
    : m_space(space), m_worksInLight(gamma == curveOf(space)), m_toLight(recoding(curveOf(space), gamma), precise),
      m_fromLight(recoding(gamma, curveOf(space)), precise), m_toStored(recoding(curveOf(space), Gamma{1}), precise)
{
    for (std::size_t i = 0; i < m_working.size(); ++i) {
        m_working[i] = static_cast<float>(curveOf(space).toLight(static_cast<double>(i) / 255));
        m_light[i] = static_cast<float>(gamma.toLight(static_cast<double>(i) / 255));
    }
}

std::shared_ptr<const WorkingSpace> WorkingSpace::get(Gamma gamma, BlendSpace space, bool precise)
{
    using Entry = std::pair<std::tuple<Gamma, BlendSpace, bool>, std::shared_ptr<const WorkingSpace>>;
    constexpr std::size_t kept = 8;
    static std::mutex mutex;
    static std::vector<Entry> recent;

    const std::scoped_lock lock(mutex);
    const Entry::first_type key{gamma, space, precise};
    if (const auto found = std::ranges::find(recent, key, &Entry::first); found != recent.end())
        return found->second;
    if (recent.size() == kept)
        recent.erase(recent.begin());
    return recent.emplace_back(key, std::make_shared<const WorkingSpace>(gamma, space, precise)).second;
}

} // namespace spandrel::inline color
