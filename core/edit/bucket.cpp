#include "core/edit/bucket.h"

#include "core/document/failure.h"

namespace spandrel::edit {
namespace {

/// Keeps the gradient's kind, stops and direction.
Paint fittedTo(const Rect& box, const Paint& paint)
{
    const auto* source = std::get_if<GradientPtr>(&paint);
    if (source == nullptr || !(box.width() > 0 && box.height() > 0))
        return paint;
    Gradient gradient = **source;
    const Point centre = box.centre();
    if (gradient.kind == Gradient::Kind::Radial) {
        const double radius = std::max(box.width(), box.height()) / 2;
        const double scale = gradient.endRadius > 0 ? radius / gradient.endRadius : 0;
        gradient.start = centre + (gradient.start - gradient.end) * scale;
        gradient.end = centre;
        gradient.startRadius *= scale;
        gradient.endRadius = radius;
    } else {
        const Point run = gradient.transform.mapVector(gradient.end - gradient.start);
        const Point along = run == Point{} ? Point{1, 0} : normalized(run);
        const double reach = (std::abs(along.x) * box.width() + std::abs(along.y) * box.height()) / 2;
        gradient.start = centre - along * reach;
        gradient.end = centre + along * reach;
    }
    gradient.transform = {};
    return std::make_shared<const Gradient>(std::move(gradient));
}

} // namespace

Document withFill(const Document& document, const fill::FillPlan& plan, const Paint& paint, float opacity)
{
    const Paint onPage = fittedTo(plan.region.controlBounds(), paint);
    if (plan.recoloured != 0)
        return rewritten(document, {plan.recoloured}, [&](const Located& place) {
            Style style = place.node->shape()->style;
            style.fill = transformed(onPage, place.toPage().inverted().value_or(Transform{}));
            style.fillOpacity = opacity;
            if (style == place.node->shape()->style)
                return std::vector{place.node};
            return std::vector{edited(place.node, [&](Node& copy) { std::get<Shape>(copy.content).style = style; })};
        });

    Shape shape{plan.outline, {.fill = onPage, .fillOpacity = opacity}, plan.form};
    if (auto* live = std::get_if<LiveFill>(&shape.form))
        live->seed = plan.seed;
    else
        std::get<PixelFill>(shape.form).seed = plan.seed;
    const fill::FillPlace& place = plan.placement;
    const NodePtr fill = makeNode({.content = std::move(shape), .transform = *place.parentToPage.inverted()});
    return withInserted(document, place.parent, std::span(&fill, 1), place.level.back());
}

BucketStroke::BucketStroke(Document document, const fill::BucketSettings& settings, Paint paint, float opacity)
    : m_document(std::move(document)), m_settings(settings), m_paint(std::move(paint)), m_opacity(opacity)
{
}

void BucketStroke::start(const fill::FillPlan& plan)
{
    m_last = plan.seed;
    take(plan);
}

void BucketStroke::moveTo(Point point, double spacing, const std::atomic<bool>* cancelled)
{
    const Point from = m_last.value_or(point);
    const int steps = static_cast<int>(std::clamp(std::ceil(distance(from, point) / spacing), 1.0, 1e4));
    for (int step = 1; step <= steps; ++step) {
        visit(lerp(from, point, static_cast<double>(step) / steps), cancelled);
        m_last = point;
    }
}

void BucketStroke::visit(Point point, const std::atomic<bool>* cancelled)
{
    if (std::ranges::any_of(m_passed, [&](const auto& holds) { return holds(point); }))
        return;
    try {
        take(fill::planFill(m_document, point, m_settings, cancelled));
    } catch (const Failure& refusal) {
        if (m_filled == 0)
            m_message = messageOf(refusal);
    }
}

void BucketStroke::take(const fill::FillPlan& plan)
{
    m_passed.push_back(plan.holds);
    if (m_filled == 0)
        m_firstColor = plan.color;
    else if (plan.isLine && plan.color != m_firstColor)
        return;
    m_document = withFill(m_document, plan, m_paint, m_opacity);
    if (m_filled++ == 0 || !plan.note.isEmpty())
        m_message = plan.note;
}

} // namespace spandrel::edit
