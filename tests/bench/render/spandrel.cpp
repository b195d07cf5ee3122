#include "core/scene/render.h"
#include "tests/bench/render/contender.h"

namespace spandrel::bench {
namespace {

void collect(const raster::DisplayItems& items, PlainScene& scene)
{
    for (const raster::DisplayItem& item : items) {
        if (const raster::Composite* composite = raster::compositeOf(item)) {
            collect(composite->items, scene);
            continue;
        }
        const auto& [figure, brush, opacity] = std::get<raster::Drawing>(item.content);
        PlainShape shape{.path = *figure.path, .transform = figure.transform, .rule = figure.rule};
        if (figure.pen != nullptr) {
            shape.pen = *figure.pen;
            shape.pen->dashes.clear();
        }
        if (const auto* color = std::get_if<Color>(&brush)) {
            shape.color = color->withAlpha(color->alpha * opacity);
        } else if (const auto* gradient = std::get_if<const Gradient*>(&brush)) {
            shape.gradient = **gradient;
            shape.gradient->spread = Spread::Pad;
            for (GradientStop& stop : shape.gradient->stops)
                stop.color.alpha *= opacity;
        } else {
            continue;
        }
        scene.push_back(std::move(shape));
    }
}

} // namespace

PlainScene plainScene(const Document& document)
{
    const PixelRect frame{0, 0, frameWidth, frameHeight};
    const double scale = std::min(frameWidth / document.width, frameHeight / document.height);
    const Transform fitted = Transform::translation(frame.toRect().centre() - document.page().centre() * scale) *
                             Transform::scaling(scale, scale);
    PlainScene scene{{.path = Path::rectangle(frame.toRect()), .color = Color::white()}};
    collect(displayList(document, {fitted, frame}).items, scene);
    return scene;
}

Draw drawWithSpandrel(const PlainScene& scene, const raster::RenderSettings& settings, int threads, double scale)
{
    std::vector<NodePtr> nodes;
    for (const PlainShape& shape : scene) {
        const Paint paint =
            shape.gradient ? Paint(std::make_shared<const Gradient>(*shape.gradient)) : Paint(shape.color);
        const Style style = shape.pen ? Style{.fill = NoPaint{}, .stroke = paint, .pen = *shape.pen}
                                      : Style{.fill = paint, .fillRule = shape.rule};
        nodes.push_back(makeNode({.content = Shape{shape.path, style}, .transform = shape.transform}));
    }
    const Document document{.root = makeGroup(std::array{makeLayer({}, nodes)}), .rendering = settings};
    return [=](QImage& frame) {
        const View view{Transform::scaling(scale, scale), {0, 0, frame.width(), frame.height()}};
        const raster::Execution execution{.threads = threads};
        raster::render(displayList(document, view).items, settings,
                       {view.area, raster::PixelLayout::Argb32Premultiplied, frame.bits(), frame.bytesPerLine()},
                       execution);
    };
}

} // namespace spandrel::bench
