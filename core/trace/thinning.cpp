#include "core/trace/thinning.h"

namespace spandrel::trace {
namespace {

/// Whether a pixel can go without parting its neighbours or shortening a line: Yokoi's connectivity number is one.
bool isSpare(const Labels& mask, Pixel p)
{
    std::array<bool, 8> set{};
    std::ranges::transform(aroundSteps, set.begin(), [&](Pixel step) { return mask.valueOr(p + step, 0) != 0; });
    int parts = 0;
    for (std::size_t side = 0; side < set.size(); side += 2)
        parts += !set[side] && (set[side + 1] || set[(side + 2) % 8]) ? 1 : 0;
    return parts == 1 && std::ranges::count(set, true) > 1;
}

} // namespace

Depths::Depths(const Labels& mask, bool outside) : m_fifths(mask.width, mask.height)
{
    // A chamfer distance: five for a step to the side, and seven for one across a corner.
    constexpr std::uint16_t far = 60'000;
    const std::uint16_t beyond = outside ? far : 0;
    const auto relax = [&](Pixel p, int way, int least) {
        const auto via = [&](int dx, int dy) { return m_fifths.valueOr({p.x + way * dx, p.y + way * dy}, beyond); };
        m_fifths[p] = static_cast<std::uint16_t>(
            std::min({least, via(-1, 0) + 5, via(0, -1) + 5, via(-1, -1) + 7, via(1, -1) + 7}));
    };
    mask.forEachPixel([&](Pixel p) {
        if (mask[p] != 0)
            relax(p, 1, far);
    });
    mask.forEachPixel([&](Pixel mirrored) {
        if (const Pixel p{mask.width - 1 - mirrored.x, mask.height - 1 - mirrored.y}; mask[p] != 0)
            relax(p, -1, m_fifths[p]);
    });
}

double Depths::typicalRadius() const
{
    std::vector<double> ridge;
    m_fifths.forEachPixel([&](Pixel p) {
        const auto isDeeper = [&](Pixel step) { return m_fifths.valueOr(p + step, 0) > m_fifths[p] + 2; };
        if (m_fifths[p] > 0 && std::ranges::none_of(aroundSteps, isDeeper))
            ridge.push_back(at(p));
    });
    if (ridge.empty())
        return 0;
    const auto median = ridge.begin() + std::ssize(ridge) / 2;
    std::ranges::nth_element(ridge, median);
    return *median;
}

void thin(Labels& mask)
{
    // Rosenfeld's method peels one side at a time. Only pixels on the border are looked at, and they are marked so.
    constexpr std::uint8_t listed = 2;
    std::vector<Pixel> border;
    const auto list = [&](Pixel p) {
        if (mask.valueOr(p, 0) == 1) {
            mask[p] = listed;
            border.push_back(p);
        }
    };
    mask.forEachPixel([&](Pixel p) {
        if (mask[p] != 0 && std::ranges::any_of(sideSteps, [&](Pixel step) { return mask.valueOr(p + step, 0) == 0; }))
            list(p);
    });
    std::vector<Pixel> peeled;
    while (!border.empty()) {
        for (const std::size_t side : {3U, 1U, 0U, 2U}) {
            stopIfCancelled();
            peeled.clear();
            for (const Pixel p : border) {
                if (mask[p] != 0 && mask.valueOr(p + sideSteps[side], 0) == 0 && isSpare(mask, p))
                    peeled.push_back(p);
            }
            for (const Pixel p : peeled)
                mask[p] = 0;
            for (const Pixel p : peeled) {
                for (const Pixel step : aroundSteps)
                    list(p + step);
            }
        }
        std::erase_if(border, [&](Pixel p) {
            const auto isOpen = [&](Pixel step) { return mask.valueOr(p + step, 0) == 0; };
            if (mask[p] != 0 && !(std::ranges::any_of(sideSteps, isOpen) && isSpare(mask, p)))
                mask[p] = 1;
            return mask[p] != listed;
        });
    }
}

} // namespace spandrel::trace
