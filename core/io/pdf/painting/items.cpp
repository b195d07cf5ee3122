#include "core/io/pdf/painting/items.h"

#include "core/edit/clipping/regions.h"
#include "core/io/pdf/painting/filters.h"
#include "core/io/pdf/painting/leaves.h"

namespace spandrel::io::pdf::painting {
namespace {

using namespace objects;

/// Whether fading what the item holds is the same as fading each of its figures.
bool isOnePiece(const Item& item, Job& job)
{
    if (item.appearance.filter != nullptr)
        return false;
    if (const Items* children = item.children())
        return children->size() == 1 && !job.traitsOf(item).blends;
    const std::span<const Shape> shapes = item.shapes();
    return shapes.empty() || (shapes.size() == 1 && !(paints(shapes[0].style.fill) && hasStroke(shapes[0].style)));
}

/// False if they leave nothing.
[[gnu::noinline]] bool applyClips(const Item& item, Scope& scope)
{
    for (const Matte& matte : item.mattes) {
        if (!matte.isClip())
            continue;
        overlay::FilledPath region =
            edit::clipping::regionOf(*matte.content, scope.toStream * matte.content->appearance.transform);
        if (matte.kind == Matte::Kind::InvertedClip)
            region = {overlay::combine({Path::rectangle(scope.view)}, std::move(region), overlay::BooleanOp::Subtract)};
        else if (isOutOfReach(region.path.controlBounds()))
            region = {
                overlay::combine({Path::rectangle(scope.view)}, std::move(region), overlay::BooleanOp::Intersect)};
        scope.narrowTo(region.path.controlBounds());
        if (scope.view.isEmpty())
            return false;
        scope.out->clip(region.path, {}, region.rule);
    }
    return true;
}

void drawFiltered(const Item& item, const Scope& scope)
{
    if (item.appearance.filter != nullptr)
        drawWithFilter(item, scope);
    else
        drawContent(item, scope);
}

[[gnu::noinline]] void drawAsGroup(const Item& item, const Scope& scope)
{
    Object mask;
    // A node has at most one mask.
    if (const auto matte = std::ranges::find(item.mattes, false, &Matte::isClip); matte != item.mattes.end()) {
        mask = softMask(scope, matte->kind == Matte::Kind::LuminanceMask,
                        [&](const Scope& inner) { drawShared(*matte->content, inner); });
        if (!mask)
            return;
    }
    composite(scope, transparencyGroup(scope, [&](const Scope& inner) { drawFiltered(item, inner); }),
              item.appearance.blend, mask);
}

/// Its coordinates are those of the item's parent, times `scale`.
Object formOf(const Item& item, const Scope& scope, double scale)
{
    Job& job = *scope.job;
    const std::tuple key(&item, static_cast<float>(scale), static_cast<float>(scope.pixel), scope.channels,
                         scope.textIsText);
    if (const auto known = job.forms.find(key); known != job.forms.end())
        return known->second;
    ContentStream content(job.file, scope.out->extent());
    Scope inner = scope;
    inner.out = &content;
    inner.opacity = 1;
    inner.toStream = Transform::scaling(scale, scale);
    inner.view = inner.toStream.mapBounds(item.bounds).grown(scope.pixel + content.extent() / 400);
    drawItem(item, inner);
    return job.forms[key] = job.file.stream(
               {{"/Subtype", "/Form"}, {"/BBox", inner.view}, {"/Resources", content.resources()}}, content.bytes());
}

} // namespace

void drawItem(const Item& item, const Scope& outer)
{
    const Appearance& own = item.appearance;
    if (!own.visible || !(own.opacity > 0))
        return;
    Scope scope = outer;
    scope.narrowTo(outer.toStream.mapBounds(item.bounds));
    scope.toStream = outer.toStream * own.transform;
    scope.opacity *= std::min(own.opacity, 1.0F);
    if (scope.view.isEmpty() || !std::isnormal(scope.toStream.determinant()))
        return;
    stopIfCancelled();

    Job& job = *scope.job;
    const bool isClipped = std::ranges::any_of(item.mattes, &Matte::isClip);
    const bool isIsolated = own.isolated || isClipped || own.filter != nullptr;
    const bool needsGroup = own.blend != BlendMode::Normal || !std::ranges::all_of(item.mattes, &Matte::isClip) ||
                            (scope.opacity < 1 && !isOnePiece(item, job)) || (isIsolated && job.traitsOf(item).blends);
    if (isClipped)
        scope.out->save();
    if (applyClips(item, scope))
        (needsGroup ? drawAsGroup : drawFiltered)(item, scope);
    if (isClipped)
        scope.out->restore();
}

void drawShared(const Item& item, const Scope& scope)
{
    // A form costs as much as this many points.
    constexpr std::uint32_t fewestPoints = 40;
    const bool dependsOnScale = scope.job->traitsOf(item).dependsOnScale;
    const bool isWorthSharing = dependsOnScale ? keepsShape(scope.toStream) : item.weight.points >= fewestPoints;
    if (!isWorthSharing || item.bounds.isEmpty() || isOutOfReach(scope.toStream.mapBounds(item.bounds)))
        return drawItem(item, scope);

    // Copies of about one size share a form.
    const double exact = scope.toStream.largestScale();
    const double scale = dependsOnScale ? exact : std::pow(4, std::ceil(std::log2(exact) / 2));
    const auto place = [&](const Scope& where) {
        const Object form = formOf(item, where, scale);
        where.out->setOpacity(1);
        where.out->save();
        where.out->transform(where.toStream * Transform::scaling(1 / scale, 1 / scale));
        where.out->draw(form);
        where.out->restore();
    };
    if (scope.opacity < 1)
        composite(scope, transparencyGroup(scope, place));
    else
        place(scope);
}

void drawContent(const Item& item, const Scope& scope)
{
    const Items* children = item.children();
    if (children == nullptr)
        drawLeaf(item, scope);
    else if (children->original() != nullptr)
        drawShared(*children->original(), scope);
    else if (const auto fromStream = scope.toStream.inverted())
        children->forEachIn(fromStream->mapBounds(scope.view.grown(scope.pixel)),
                            [&](const Item& child, std::size_t) { drawItem(child, scope); });
}

} // namespace spandrel::io::pdf::painting
