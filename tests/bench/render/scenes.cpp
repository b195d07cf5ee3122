#include "tests/bench/render/scenes.h"

#include "core/io/svg/svg_reader.h"
#include "tests/bench/render/contender.h"

#include <numbers>
#include <random>

namespace spandrel::bench {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

QString spelled(Point p) { return QString("%1,%2 ").arg(p.x, 0, 'f', 3).arg(p.y, 0, 'f', 3); }

/// A Catmull–Rom spline through all the points but the first and the last.
QString splineThrough(const Ring& p)
{
    QString data = "M" + spelled(p[1]);
    for (std::size_t i = 1; i + 2 < p.size(); ++i)
        data += "C" + spelled(p[i] + (p[i + 1] - p[i - 1]) / 6) + spelled(p[i + 1] - (p[i + 2] - p[i]) / 6) +
                spelled(p[i + 1]);
    return data;
}

/// Writes the parts of a scene. Two of them give the same parts.
class Scatter {
public:
    // The standard's distributions differ between libraries, but its engines do not.
    double between(double low, double high) { return std::lerp(low, high, static_cast<double>(m_random()) / 0x1p32); }
    Point place() { return {between(0, frameWidth), between(0, frameHeight)}; }
    QString color(std::uint32_t mask = 0xFFFFFF) { return QString("#%1").arg(m_random() & mask, 6, 16, QChar('0')); }

    QString blob(Point centre, double radius, int corners)
    {
        const double start = between(0, fullTurn);
        Ring ring;
        ring.reserve(static_cast<std::size_t>(corners) + 3);
        for (int i = 0; i < corners; ++i)
            ring.push_back(centre + direction(start + fullTurn * i / corners) * (radius * between(0.55, 1)));
        for (std::size_t i = 0; i < 3; ++i)
            ring.push_back(ring[i]);
        return splineThrough(ring) + "Z";
    }

    QString wanderingLine()
    {
        Ring line{place()};
        for (double heading = between(0, fullTurn); line.size() < 9; heading += between(-0.8, 0.8))
            line.push_back(line.back() + direction(heading) * 22);
        return splineThrough(line);
    }

private:
    std::mt19937 m_random{1};
};

/// `count` parts on white paper.
QByteArray pageOf(int count, const std::function<QString(Scatter&, int)>& part)
{
    QString svg = QString("<svg xmlns='http://www.w3.org/2000/svg' width='%1' height='%2'>"
                          "<rect width='%1' height='%2' fill='white'/>\n")
                      .arg(frameWidth)
                      .arg(frameHeight);
    Scatter scatter;
    for (int i = 0; i < count; ++i)
        svg += part(scatter, i) + '\n';
    return (svg + "</svg>\n").toUtf8();
}

QByteArray mosaic()
{
    constexpr int side = 12;
    constexpr int columns = frameWidth / side;
    constexpr int rows = frameHeight / side;
    Scatter jitter;
    const auto along = [&](int i, int last) { return side * (i + (i % last == 0 ? 0 : jitter.between(-0.24, 0.24))); };
    std::vector<QString> corners;
    for (int y = 0; y <= rows; ++y)
        for (int x = 0; x <= columns; ++x)
            corners.push_back(spelled({along(x, columns), along(y, rows)}));
    return pageOf(2 * columns * rows, [&](Scatter& scatter, int i) {
        const auto corner = [&](int right, int down) {
            const int index = (i / 2 / columns + down) * (columns + 1) + i / 2 % columns + right;
            return corners[static_cast<std::size_t>(index)];
        };
        return QString("<path d='M%1Z' fill='%2'/>")
            .arg(corner(0, 0) + (i % 2 == 0 ? corner(1, 0) + corner(1, 1) : corner(1, 1) + corner(0, 1)),
                 scatter.color());
    });
}

struct Blobs {
    int count;
    double smallest;
    double largest;
    int corners = 7;
    double opacity = 0.5;
};

/// In `around`, %1 is each blob's number, %2 its element, and %3 and %4 are two colours.
QByteArray blobs(const Blobs& kind, const QString& around = "<g id='b%1' fill='%3' color='%4'>%2</g>")
{
    return pageOf(kind.count, [&](Scatter& scatter, int i) {
        const Point centre = scatter.place();
        const QString path = QString("<path d='%1' fill-opacity='%2'/>")
                                 .arg(scatter.blob(centre, scatter.between(kind.smallest, kind.largest), kind.corners))
                                 .arg(kind.opacity);
        const QString first = scatter.color();
        return around.arg(QString::number(i), path, first, scatter.color());
    });
}

QByteArray sketch()
{
    return pageOf(5000, [](Scatter& scatter, int) {
        const QString line = scatter.wanderingLine();
        const double width = scatter.between(1.2, 5);
        return QString("<path d='%1' fill='none' stroke='%2' stroke-width='%3' stroke-linecap='round' "
                       "stroke-linejoin='round'/>")
            .arg(line, scatter.color(0x5F5F5F), QString::number(width));
    });
}

QByteArray gradients()
{
    return pageOf(1500, [](Scatter& scatter, int i) {
        const Point centre = scatter.place();
        const QString outline = scatter.blob(centre, scatter.between(16, 96), 7);
        const QString first = scatter.color();
        return QString("<%1Gradient id='g%2'><stop stop-color='%3'/><stop offset='1' stop-color='%4' "
                       "stop-opacity='%5'/></%1Gradient><path d='%6' fill='url(#g%2)'/>")
            .arg(i % 2 == 0 ? "linear" : "radial", QString::number(i), first, scatter.color(), i % 3 == 0 ? "1" : ".4",
                 outline);
    });
}

QByteArray text()
{
    return pageOf(frameHeight / 18, [](Scatter& scatter, int line) {
        QString words;
        while (words.size() < 260)
            words += scatter.between(0, 6) < 1 ? QChar(' ') : QChar('a' + static_cast<int>(scatter.between(0, 26)));
        return QString("<text x='8' y='%1' font-family='DejaVu Serif' font-size='14'>%2</text>")
            .arg(14 + 18 * line)
            .arg(words);
    });
}

NodePtr tapered(const NodePtr& node)
{
    if (node->shape() == nullptr)
        return withEachChild(node, tapered);
    return edited(node, [](Node& copy) {
        std::get<Shape>(copy.content).style.pen.profiles = {smoothProfile({{0, 0.1}, {0.5, 1}, {1, 0.1}})};
    });
}

} // namespace

std::vector<MadeScene> madeScenes()
{
    return {{"mosaic", mosaic()}, {"glass", blobs({5000, 8, 64})}, {"collage", blobs({3000, 30, 220, 9, 1})},
            {"sketch", sketch()}, {"gradients", gradients()},      {"text", text()}};
}

std::vector<FeatureScene> featureScenes()
{
    const auto read = [](const QByteArray& svg) { return io::svg::readSvg(svg).document; };
    const Blobs few{1000, 16, 96};
    const auto blobsWith = [&](const QString& definition, const QString& attribute) {
        return read(blobs(few, definition + "<g " + attribute + "='url(#d%1)' fill='%3' color='%4'>%2</g>"));
    };
    const Document plain = read(blobs(few));
    const Document even = read(sketch());
    Document varied = even;
    varied.root = tapered(even.root);
    return {
        {"clips",
         blobsWith("<clipPath id='d%1' clipPathUnits='objectBoundingBox'><circle cx='.4' cy='.4' r='.5'/></clipPath>",
                   "clip-path"),
         plain},
        {"tapered strokes", varied, even},
        {"drop shadows",
         blobsWith("<filter id='d%1' x='-.5' y='-.5' width='2' height='2'><feDropShadow stdDeviation='3'/></filter>",
                   "filter"),
         plain}};
}

} // namespace spandrel::bench
