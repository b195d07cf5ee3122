#include "tests/support/pictures.h"

namespace spandrel::testing {

Document documentOf(const std::vector<NodePtr>& objects, double width, double height)
{
    return {.width = width, .height = height, .root = makeGroup(std::array{makeLayer("Layer 1", objects)})};
}

NodePtr filled(const Path& path, const Paint& paint, FillRule rule)
{
    return makeShape(path, {.fill = paint, .fillRule = rule});
}

NodePtr stroked(const Path& path, const Paint& paint, const Pen& pen)
{
    return makeShape(path, {.fill = NoPaint{}, .stroke = paint, .pen = pen});
}

QImage picture(const Document& document, double scale) { return renderImage(document, View::ofPage(document, scale)); }

int largestDifference(const QImage& a, const QImage& b)
{
    if (a.size() != b.size())
        return 255;
    const QImage first = a.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    const QImage second = b.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    const uchar* p = first.constBits();
    const uchar* q = second.constBits();
    int largest = 0;
    for (qsizetype i = 0, size = first.sizeInBytes(); i < size; ++i)
        largest = std::max(largest, std::abs(p[i] - q[i]));
    return largest;
}

double paintedArea(const QImage& image)
{
    double sum = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            sum += qAlpha(image.pixel(x, y));
    return sum / 255;
}

} // namespace spandrel::testing
