#pragma once

#include "core/scene/render.h"

#include <array>
#include <random>

namespace spandrel::testing {

/// The drawing as a scanner would give it: slightly blurred, on grainy, off-white paper that is darker to the right.
inline QImage scanOf(Document drawing, unsigned seed)
{
    drawing.background = Color::white();
    drawing.rendering.gamma = Gamma{1};
    const QImage sharp = renderImage(drawing, View::ofPage(drawing));
    const int width = sharp.width();
    QImage scan(sharp.size(), QImage::Format_RGB32);
    std::mt19937 random(seed);
    std::normal_distribution<double> grain(0, 4);
    std::vector<int> columns(static_cast<std::size_t>(width));
    const auto column = [&](int x) -> int& { return columns[static_cast<std::size_t>(std::clamp(x, 0, width - 1))]; };
    for (int y = 0; y < sharp.height(); ++y) {
        const auto row = [&](int step) {
            return reinterpret_cast<const QRgb*>(sharp.constScanLine(std::clamp(y + step, 0, sharp.height() - 1)));
        };
        const std::array rows{row(-1), row(0), row(1)};
        for (int x = 0; x < width; ++x)
            column(x) = qGreen(rows[0][x]) + 2 * qGreen(rows[1][x]) + qGreen(rows[2][x]);
        auto* out = reinterpret_cast<QRgb*>(scan.scanLine(y));
        for (int x = 0; x < width; ++x) {
            const double bare = (column(x - 1) + 2 * column(x) + column(x + 1)) / (16 * 255.0);
            const double rest = 28 * (1 - bare) + grain(random);
            const double lit = bare * (1 - 0.2 * x / width);
            const auto channel = [&](int paper) { return std::clamp(static_cast<int>(paper * lit + rest), 0, 255); };
            out[x] = qRgb(channel(238), channel(232), channel(218));
        }
    }
    return scan;
}

} // namespace spandrel::testing
