#include "core/trace/grain.h"

#include "core/trace/tint.h"

namespace spandrel::trace {
namespace {

/// The median of the squared difference between pixels that lie close together.
float grainOf(const Bitmap& image)
{
    std::vector<float> differences;
    const int stride = 1 + static_cast<int>(std::sqrt(static_cast<double>(image.pixels.size()) / 10'000));
    for (int y = 0; y < image.height; y += stride) {
        for (int x = 0; x < image.width; x += stride)
            differences.push_back(Tint::at(image, {x, y}).squaredDistance(Tint::at(image, {x + 1, y + 1})));
    }
    const auto median = differences.begin() + std::ssize(differences) / 2;
    std::ranges::nth_element(differences, median);
    return *median;
}

} // namespace

std::optional<Bitmap> withoutGrain(const Bitmap& image)
{
    const float grain = grainOf(image);
    if (grain < 6)
        return std::nullopt;
    // About three standard deviations. More than this is detail, however busy the image.
    const float reach = std::min(10 * grain, 26.0F * 26);
    const int side = std::clamp(std::max(image.width, image.height) / 250, 3, 16);
    Grid<Tint> means(image.width / side + 1, image.height / side + 1);
    means.forEachPixel([&](Pixel block) {
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x)
                means[block] = means[block].plus(Tint::at(image, {block.x * side + x, block.y * side + y}),
                                                 1 / static_cast<float>(side * side));
        }
    });
    Bitmap result = image;
    std::uint32_t* pixel = result.pixels.data();
    for (int y = 0; y < image.height; ++y) {
        stopIfCancelled();
        for (int x = 0; x < image.width; ++x, ++pixel) {
            const Point place = centreOf({x, y}) / side + Point{0.5, 0.5};
            const Pixel after{static_cast<int>(place.x), static_cast<int>(place.y)};
            const auto inRow = [&](int row) {
                return mixed(means.nearest({after.x - 1, row}), means.nearest({after.x, row}),
                             static_cast<float>(place.x - after.x));
            };
            const Tint mean = mixed(inRow(after.y - 1), inRow(after.y), static_cast<float>(place.y - after.y));
            if (mean.squaredDistance(Tint::of(*pixel)) <= reach)
                *pixel = argbOf(colorOf(mean));
        }
    }
    return result;
}

} // namespace spandrel::trace
