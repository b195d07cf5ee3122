#pragma once

#include <QImage>
#include <unordered_map>

namespace spandrel::io::image {

/// A colour with its alpha multiplied in, then that alpha, each from 0 to 255: the space that palettes are judged in.
using Tint = std::array<float, 4>;
Tint tintOf(QRgb color);

/// Chooses a picture's palette. QImage's own conversion falls back on a fixed colour cube, which ruins flat colours.
class PaletteBuilder {
public:
    /// Takes rows of Format_ARGB32.
    void count(const QImage& band);
    /// The picture's own colours if there are few enough. Otherwise the commonest are still kept exactly.
    QList<QRgb> palette(int mostColors) const;

private:
    std::unordered_map<QRgb, double> m_counts;
};

} // namespace spandrel::io::image
