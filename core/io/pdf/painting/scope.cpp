#include "core/io/pdf/painting/scope.h"

#include <QCoreApplication>

namespace spandrel::io::pdf::painting {
namespace {

using namespace objects;

Object groupForm(const Scope& scope, const Value& colorSpace, const Drawer& draw)
{
    File& file = scope.job->file;
    ContentStream content(file, scope.out->extent());
    Scope inner = scope;
    inner.out = &content;
    inner.opacity = 1;
    draw(inner);
    if (content.isEmpty())
        return {};
    const Rect& view = scope.view;
    // Round numbers are short, where the stream's units are fine enough for them.
    const Rect box = scope.out->extent() < 100 ? view
                                               : Rect{std::floor(view.left), std::floor(view.top),
                                                      std::ceil(view.right), std::ceil(view.bottom)};
    return file.stream({{"/Subtype", "/Form"},
                        {"/BBox", box},
                        {"/Group", file.dictionary({{"/S", "/Transparency"}, {"/I", true}, {"/CS", colorSpace}})},
                        {"/Resources", content.resources()}},
                       content.bytes());
}

const char* nameOf(BlendMode blend, Job& job)
{
    static constexpr std::array names{"/Normal",    "/Multiply",   "/Screen",     "/Overlay",
                                      "/Darken",    "/Lighten",    "/ColorDodge", "/ColorBurn",
                                      "/HardLight", "/SoftLight",  "/Difference", "/Exclusion",
                                      "/Hue",       "/Saturation", "/Color",      "/Luminosity"};
    if (blend != BlendMode::PlusLighter)
        return names.at(static_cast<std::size_t>(blend));
    job.warn(
        QCoreApplication::translate("PdfWriter", "PDF has no Plus Lighter blend mode, so Screen takes its place."));
    return "/Screen";
}

} // namespace

void Job::warn(const QString& warning)
{
    if (!warnings.contains(warning))
        warnings.append(warning);
}

Traits Job::traitsOf(const Item& item)
{
    if (const auto known = traits.find(&item); known != traits.end())
        return known->second;
    Traits all{item.appearance.blend != BlendMode::Normal,
               item.appearance.filter != nullptr || item.appearance.perspective != nullptr ||
                   std::ranges::any_of(item.shapes(), [](const Shape& shape) { return shape.style.pen.hairline; })};
    for (const Matte& matte : item.mattes)
        all.dependsOnScale |= !matte.isClip() && traitsOf(*matte.content).dependsOnScale;
    if (const Items* children = item.children()) {
        children->forEach([&](const Item& child) {
            const Traits part = traitsOf(child);
            all = {all.blends || part.blends, all.dependsOnScale || part.dependsOnScale};
        });
        traits.emplace(&item, all);
    }
    return all;
}

void Scope::narrowTo(const Rect& box) { view = view.intersected(box.grown(pixel + out->extent() / 400)); }

void Scope::fillView() const
{
    out->add(Path::rectangle(view), {});
    out->add("f");
}

Object transparencyGroup(const Scope& scope, const Drawer& draw) { return groupForm(scope, Object(), draw); }

Object softMask(const Scope& scope, bool ofLuminance, const Drawer& draw)
{
    Scope inner = scope;
    inner.channels = ofLuminance ? Channels::Luminance : Channels::Rgb;
    inner.textIsText = false;
    const Object group = groupForm(inner, colorSpaceOf(inner.channels), draw);
    return group ? scope.job->file.dictionary({{"/S", ofLuminance ? "/Luminosity" : "/Alpha"}, {"/G", group}}) : group;
}

void composite(const Scope& scope, Object group, BlendMode blend, Object mask)
{
    if (!group)
        return;
    ContentStream& out = *scope.out;
    if (blend == BlendMode::Normal && !mask) {
        out.setOpacity(scope.opacity);
        out.draw(group);
        return;
    }
    // A mask's group would inherit the opacity in some viewers.
    out.setOpacity(1);
    out.save();
    // Viewers work out a mask over all that is not clipped away.
    if (mask)
        out.clip(Path::rectangle(scope.view), {}, FillRule::NonZero);
    out.setParameters(
        {{"/BM", blend == BlendMode::Normal ? Value(Object()) : nameOf(blend, *scope.job)}, {"/SMask", mask}});
    out.setOpacity(scope.opacity);
    out.draw(group);
    out.restore();
}

bool keepsShape(const Transform& transform)
{
    const Point x{transform.a, transform.b};
    const Point y{transform.c, transform.d};
    const double tolerance = 1e-4 * dot(x, x);
    return std::abs(dot(x, x) - dot(y, y)) <= tolerance && std::abs(dot(x, y)) <= tolerance;
}

} // namespace spandrel::io::pdf::painting
