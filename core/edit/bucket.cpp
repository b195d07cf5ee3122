#include "core/edit/bucket.h"

#include "core/document/failure.h"
#include "core/edit/matching_fills.h"
#include "core/fill/map/parallel.h"

#include <map>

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
    if (gradient.kind != Gradient::Kind::Linear) {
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
    const Point first = gradient.transform.mapVector({1, 0});
    gradient.transform = gradient.kind == Gradient::Kind::Conic
                             ? Transform::rotation(std::atan2(first.y, first.x)).about(centre)
                             : Transform{};
    return std::make_shared<const Gradient>(std::move(gradient));
}

Document withRecoloured(const Document& document, const std::unordered_map<NodeKey, Paint>& paintsOnPage, float opacity)
{
    KeySet keys;
    for (const auto& [key, paint] : paintsOnPage)
        keys.insert(key);
    return rewritten(document, keys, [&](const Located& place) {
        Style style = place.node->shape()->style;
        style.fill = transformed(paintsOnPage.at(place.node->key), place.toPage().inverted().value_or(Transform{}));
        style.fillOpacity = opacity;
        if (style == place.node->shape()->style)
            return std::vector{place.node};
        return std::vector{edited(place.node, [&](Node& copy) { std::get<Shape>(copy.content).style = style; })};
    });
}

NodePtr newFill(const fill::FillPlan& plan, Path outline, const Paint& onPage, float opacity)
{
    Shape shape{std::move(outline), {.fill = onPage, .fillOpacity = opacity}, plan.form};
    if (auto* live = std::get_if<LiveFill>(&shape.form))
        live->seed = plan.seed;
    else
        std::get<PixelFill>(shape.form).seed = plan.seed;
    return makeNode(
        {.content = std::move(shape), .transform = *plan.placement.parentToPage.inverted(), .blend = plan.blend});
}

} // namespace

Document withFill(const Document& document, const fill::FillPlan& plan, const Paint& paint, float opacity,
                  const std::atomic<bool>* cancelled)
{
    return withFills(document, std::span(&plan, 1), paint, opacity, cancelled);
}

Document withFills(const Document& document, std::span<const fill::FillPlan> plans, const std::optional<Paint>& paint,
                   float opacity, const std::atomic<bool>* cancelled)
{
    std::vector<Path> outlines(plans.size());
    fill::map::forEachInParallel(plans.size(), [&](std::size_t i) {
        if (plans[i].recoloured == 0)
            outlines[i] = plans[i].outline(cancelled);
    });

    std::unordered_map<NodeKey, Paint> recoloured;
    KeySet scans;
    // From the top down, so that adding some leaves the places of the others as they were.
    std::map<std::pair<NodeKey, std::size_t>, std::vector<NodePtr>, std::greater<>> added;
    for (std::size_t i = 0; i < plans.size(); ++i) {
        const fill::FillPlan& plan = plans[i];
        const Paint onPage = paint ? fittedTo(plan.region.controlBounds(), *paint) : Paint(plan.flat);
        scans.insert(plan.multipliedScans.begin(), plan.multipliedScans.end());
        if (plan.recoloured != 0)
            recoloured[plan.recoloured] = onPage;
        else
            added[{plan.placement.parent, plan.placement.level.back()}].push_back(
                newFill(plan, std::move(outlines[i]), onPage, opacity));
    }
    Document result = withEdited(withRecoloured(document, recoloured, opacity), scans,
                                 [](Node& scan, const Located&) { scan.blend = BlendMode::Multiply; });
    for (const auto& [place, nodes] : added)
        result = withInserted(result, place.first, nodes, place.second);
    return result;
}

BucketStroke::BucketStroke(Document document, fill::BucketSettings settings, Paint paint, float opacity)
    : m_base(document), m_document(std::move(document)), m_settings(std::move(settings)), m_paint(std::move(paint)),
      m_opacity(opacity)
{
}

void BucketStroke::start(const fill::FillPlan& plan, const std::atomic<bool>* cancelled)
{
    m_last = plan.seed;
    takeWithMatches(plan, cancelled);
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
    if (hasPassed(point))
        return;
    try {
        takeWithMatches(fill::planFill(m_base, point, m_settings, cancelled), cancelled);
    } catch (const Failure& refusal) {
        if (m_filled == 0)
            m_message = messageOf(refusal);
    }
}

bool BucketStroke::hasPassed(Point point) const
{
    return std::ranges::any_of(m_passed, [&](const auto& holds) { return holds(point); });
}

void BucketStroke::takeWithMatches(const fill::FillPlan& plan, const std::atomic<bool>* cancelled)
{
    for (fill::FillPlan& match : withMatchingPlans(m_base, {plan}, m_settings, cancelled))
        if (match.seed == plan.seed || !hasPassed(match.seed))
            take(std::move(match), cancelled);
    // A linked copy is recoloured through its original, and so is not among the matches.
    if (!m_settings.repeats.empty() && !hasPassed(plan.seed))
        m_passed.push_back(plan.holds);
}

void BucketStroke::take(fill::FillPlan plan, const std::atomic<bool>* cancelled)
{
    m_passed.push_back(plan.holds);
    if (m_filled == 0)
        m_firstColor = plan.color;
    else if (plan.isLine && plan.color != m_firstColor)
        return;
    const fill::FillPlace place = plan.placement;
    for (const fill::FillPlace& earlier : m_added)
        plan.placement.level.back() += earlier.parent == place.parent && earlier.level <= place.level ? 1U : 0U;
    m_document = withFill(m_document, plan, m_paint, m_opacity, cancelled);
    if (plan.recoloured == 0)
        m_added.push_back(place);
    if (m_filled++ == 0 || !plan.note.isEmpty())
        m_message = plan.note;
}

} // namespace spandrel::edit
