#include "tests/bench/export/filters.h"

#include "core/io/file_access.h"
#include "core/io/svg/svg_reader.h"
#include "core/scene/render.h"

#include <cstdio>
#include <ctime>

namespace {

/// Twelve cards on a page of 1920 × 1080. The filter is on each of them, or else on all together.
QByteArray cardsUnder(const QByteArray& primitives, bool each)
{
    const QByteArray filter = " filter='url(#f)'";
    QByteArray svg = "<svg xmlns='http://www.w3.org/2000/svg' width='1920' height='1080'>"
                     "<filter id='f' x='-.2' y='-.2' width='1.4' height='1.4'>" +
                     primitives + "</filter><rect width='1920' height='1080' fill='#eee'/><g" + (each ? "" : filter) +
                     ">";
    for (int i = 0; i < 12; ++i)
        svg +=
            QString("<g transform='translate(%1 %2)'%3><rect width='360' height='240' rx='32' fill='hsl(%4,70%,60%)'/>"
                    "<circle cx='90' cy='90' r='50' fill='#fff'/></g>")
                .arg(90 + i % 4 * 460)
                .arg(80 + i / 4 * 340)
                .arg(each ? filter : "")
                .arg(i * 30)
                .toUtf8();
    return svg + "</g></svg>";
}

/// The best of several runs, in processor time.
double renderMilliseconds(const QByteArray& svg)
{
    constexpr int runs = 7;
    const spandrel::Document document = spandrel::io::svg::readSvg(svg).document;
    double best = std::numeric_limits<double>::infinity();
    for (int run = 0; run < runs; ++run) {
        const std::clock_t start = std::clock();
        renderImage(document, spandrel::View::ofPage(document), spandrel::raster::PixelLayout::Argb32, {.threads = 1});
        best = std::min(best, 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return best;
}

} // namespace

QStringList writeFilteredDrawings(const QString& folder)
{
    const std::pair<const char*, const char*> filters[] = {
        {"blur", "<feGaussianBlur stdDeviation='12'/>"},
        {"drop-shadow", "<feGaussianBlur in='SourceAlpha' stdDeviation='12'/><feOffset dy='10'/>"
                        "<feMerge><feMergeNode/><feMergeNode in='SourceGraphic'/></feMerge>"},
        {"spread-shadow",
         "<feColorMatrix in='SourceAlpha' values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0' result='hard'/>"
         "<feMorphology operator='dilate' radius='4'/><feOffset dy='8'/><feGaussianBlur stdDeviation='10'/>"
         "<feComposite in2='hard' operator='out'/><feColorMatrix values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 .3 0' "
         "result='shadow'/><feBlend in='SourceGraphic' in2='shadow'/>"},
        {"inner-shadow",
         "<feGaussianBlur in='SourceAlpha' stdDeviation='8'/><feOffset dy='8'/>"
         "<feComposite in2='SourceAlpha' operator='arithmetic' k2='-.6' k3='.6'/><feComposite in2='SourceGraphic'/>"},
        {"colour", "<feColorMatrix type='hueRotate' values='70'/>"},
        {"bevel", "<feGaussianBlur in='SourceAlpha' stdDeviation='8'/><feSpecularLighting surfaceScale='12' "
                  "specularExponent='20'><feDistantLight azimuth='225' elevation='40'/></feSpecularLighting>"
                  "<feComposite in2='SourceGraphic' operator='atop'/>"},
        {"rough-edge", "<feTurbulence type='fractalNoise' baseFrequency='.03' numOctaves='3' result='noise'/>"
                       "<feDisplacementMap in='SourceGraphic' in2='noise' scale='24' xChannelSelector='R'/>"}};
    QStringList paths;
    for (const auto& [name, primitives] : filters) {
        paths.append(folder + "/filter-" + name + ".svg");
        const QByteArray svg = cardsUnder(primitives, true);
        spandrel::io::writeAtomically(paths.back(), [&](QIODevice& file) { spandrel::io::writeBytes(file, svg); });
    }
    return paths;
}

void compareRadii()
{
    std::printf("\n%-12s %8s %8s %8s\n", "filter", "radius", "ms", "share");
    for (const auto& [name, primitive] : {std::pair("blur", "<feGaussianBlur stdDeviation='%1'/>"),
                                          {"dilation", "<feMorphology operator='dilate' radius='%1'/>"}}) {
        double smallest = 0;
        for (const int radius : {2, 8, 32, 128, 512, 2048}) {
            const double time = renderMilliseconds(cardsUnder(QString(primitive).arg(radius).toUtf8(), false));
            smallest = smallest > 0 ? smallest : time;
            std::printf("%-12s %8d %8.1f %8.2f\n", name, radius, time, time / smallest);
        }
    }
}
