#include "core/io/image/palette_builder.h"

#include <span>

namespace spandrel::io::image {
namespace {

struct CountedColor {
    QRgb color = 0;
    Tint tint = {};
    double weight = 0;
};

/// Colours that one palette entry stands for.
struct Cluster {
    std::span<CountedColor> members;
    double weight = 0;
    std::array<double, 4> mean = {};
    /// The channel with the largest sum of squared errors, and that sum.
    std::size_t widest = 0;
    double error = 0;

    explicit Cluster(std::span<CountedColor> colors) : members(colors)
    {
        for (const CountedColor& member : members)
            weight += member.weight;
        for (std::size_t channel = 0; channel < mean.size(); ++channel) {
            for (const CountedColor& member : members)
                mean[channel] += member.tint[channel] * member.weight / weight;
            double squares = 0;
            for (const CountedColor& member : members)
                squares += std::pow(member.tint[channel] - mean[channel], 2) * member.weight;
            if (squares > error && members.size() > 1) {
                error = squares;
                widest = channel;
            }
        }
    }

    QRgb entry() const
    {
        const CountedColor& commonest = *std::ranges::max_element(members, {}, &CountedColor::weight);
        if (commonest.weight * 2 > weight)
            return commonest.color;
        const auto straight = [&](double value) { return std::min(qRound(value * 255 / mean[3]), 255); };
        return qRgba(straight(mean[0]), straight(mean[1]), straight(mean[2]), qRound(mean[3]));
    }
};

} // namespace

Tint tintOf(QRgb color)
{
    const auto alpha = static_cast<float>(qAlpha(color));
    const auto faded = [&](int channel) { return static_cast<float>(channel) * alpha / 255; };
    return {faded(qRed(color)), faded(qGreen(color)), faded(qBlue(color)), alpha};
}

void PaletteBuilder::count(const QImage& band)
{
    // Past this many, further colours are counted coarsely, which bounds the table.
    constexpr std::size_t mostExactColors = 1 << 17;
    for (int y = 0; y < band.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(band.constScanLine(y));
        for (int x = 0, run = 0, width = band.width(); x < width; x += run) {
            for (run = 1; x + run < width && row[x + run] == row[x];)
                ++run;
            QRgb color = qAlpha(row[x]) == 0 ? 0 : row[x];
            if (m_counts.size() > mostExactColors && run == 1 && !m_counts.contains(color))
                color = (color & 0xf8f8f8f8) | ((color >> 5) & 0x07070707);
            m_counts[color] += run;
        }
    }
}

QList<QRgb> PaletteBuilder::palette(int mostColors) const
{
    QList<QRgb> entries;
    std::vector<CountedColor> colors;
    for (const auto& [color, weight] : m_counts) {
        if (qAlpha(color) != 0)
            colors.push_back({color, tintOf(color), weight});
        else if (entries.isEmpty())
            entries.append(0);
    }
    std::ranges::sort(colors, {}, &CountedColor::color);
    if (entries.size() + std::ssize(colors) <= mostColors) {
        for (const CountedColor& counted : colors)
            entries.append(counted.color);
        return entries;
    }

    // Splits the cluster with the largest error at its mean, until there are enough.
    std::vector<Cluster> clusters{Cluster(colors)};
    while (entries.size() + std::ssize(clusters) < mostColors) {
        Cluster& worst = *std::ranges::max_element(clusters, {}, &Cluster::error);
        const std::span<CountedColor> all = worst.members;
        const auto upper = std::ranges::partition(
            all, [&](const CountedColor& member) { return member.tint[worst.widest] <= worst.mean[worst.widest]; });
        if (upper.empty() || upper.size() == all.size())
            break;
        worst = Cluster(all.first(all.size() - upper.size()));
        clusters.emplace_back(all.last(upper.size()));
    }
    for (const Cluster& cluster : clusters)
        entries.append(cluster.entry());
    return entries;
}

} // namespace spandrel::io::image
