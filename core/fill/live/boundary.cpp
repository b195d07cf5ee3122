#include "core/fill/live/boundary.h"

namespace spandrel::fill::live {
namespace {

/// In Precision::pixel: how far beyond a fill the other side of its ink is looked for.
constexpr double widestInk = 12;
/// In Precision::pixel: a line that is drawn this near to an open edge closes it.
constexpr double closingSlack = 2;

/// Clear of all that an outline strays from an edge that it abuts.
double probeOffset(const map::Precision& precision)
{
    return precision.overlap() + precision.fit() + 4 * precision.flatness;
}

double spacingAlong(const map::Rings& outline, const map::Precision& precision)
{
    static constexpr double mostSamples = 50'000;
    const double perimeter = map::perimeterOf(outline);
    return std::max(std::clamp(perimeter / 32, precision.crack(), 4 * precision.pixel), perimeter / mostSamples);
}

bool crosses(const map::Rings& rings, Point a, Point b)
{
    const Rect way = Rect::between(a, b);
    for (const Ring& ring : rings) {
        Point from = ring.back();
        for (const Point to : ring) {
            if (way.intersects(Rect::between(from, to)) && cross(b - a, from - a) * cross(b - a, to - a) <= 0 &&
                cross(to - from, a - from) * cross(to - from, b - from) < 0)
                return true;
            from = to;
        }
    }
    return false;
}

} // namespace

Boundary::Boundary(const Change& change, const DisturbedFill& fill)
    : m_change(change), m_fill(fill), m_outline(outlineOf(*fill.old->node, fill.old->toPage(), change.precision())),
      m_inside(m_outline), m_spacing(spacingAlong(m_outline, change.precision())),
      m_view(m_inside.bounds().grown(widestInk * change.precision().pixel)), m_points(takeSamples()),
      m_pointIndex(m_points)
{
    const Rect near = m_inside.bounds().grown(probeOffset(change.precision()));
    const PlacedFill& old = *fill.old;
    KeySet above;
    KeySet doubted;
    m_paints = change.before().paintsIn(m_view, [&](const AddressedNode& object, const Rect& bounds) {
        if (!bounds.intersects(near) || liveFillOf(*object.node) != nullptr ||
            (!old.form().options.allLayers && object.address.front() != old.address.front()))
            return false;
        if (object.address > old.address)
            above.insert(object.node->key);
        if (object.address.front() != old.address.front() &&
            !change.mayBoundFills(change.before().document().layers()[object.address.front()]->key))
            doubted.insert(object.node->key);
        return true;
    });
    chooseOwners(above, doubted);
}

std::vector<Point> Boundary::takeSamples()
{
    std::vector<Point> points;
    map::forEachSampleOf(m_outline, m_spacing, [&](Point p, Point outward, double length) {
        points.push_back(p);
        m_samples.push_back({outward, length});
    });
    return points;
}

std::vector<Contact> Boundary::findContacts(const KeySet& above)
{
    // The cosine of the widest angle at which an edge still runs along the outline.
    static constexpr double alongside = 0.9;
    const map::Precision& precision = m_change.precision();
    const double slack = probeOffset(precision);
    std::vector<Contact> contacts;
    std::vector<std::size_t> near;
    std::vector<NodeKey> lastTouched(m_samples.size());
    for (const map::PaintedArea& paint : m_paints) {
        const double runOn = std::max(precision.runOnUnder(paint.halfWidth), precision.runOn);
        const double deepest =
            slack + (above.contains(paint.source) || paint.scanPart == map::ScanPart::Ink ? runOn : 0);
        const Rect reach = m_inside.bounds().grown(slack);
        double length = 0;
        double lengthUnder = 0;
        map::forEachEdgeOf(paint.rings, [&](Point from, Point to) {
            if (!reach.intersects(Rect::between(from, to)))
                return;
            const Point along = normalized(to - from);
            m_pointIndex.findNear(from, to, deepest / alongside, near);
            for (const std::size_t i : near) {
                const Point outward = m_samples[i].outward;
                const double facing = cross(along, outward);
                if (std::abs(facing) < alongside || lastTouched[i] == paint.source ||
                    cross(outward, from - m_points[i]) * cross(outward, to - m_points[i]) > 0)
                    continue;
                const double depth = cross(along, m_points[i] - from) / facing;
                if (depth < -slack || depth > deepest)
                    continue;
                lastTouched[i] = paint.source;
                contacts.push_back({i, m_samples[i].length, paint.source, std::max(depth, slack)});
                length += m_samples[i].length;
                lengthUnder += depth > slack ? m_samples[i].length : 0;
            }
        });
        if (2 * lengthUnder > length && (paint.isStroke || paint.opaque))
            m_ranUnder.insert(paint.source);
    }
    return contacts;
}

/// An object has changed if it covers something else near the fill, or has passed it in the stack.
KeySet Boundary::changedAmong(KeySet keys, const KeySet& above) const
{
    KeySet changed;
    const bool keptItsPlace =
        m_fill.old->address == m_fill.now->address && !m_change.mayHaveChanged(m_fill.old->node->key);
    std::erase_if(keys, [&](NodeKey key) {
        if (!m_change.mayHaveChanged(key))
            return keptItsPlace;
        const Change::Fate& fate = m_change.fateOf(key);
        const auto moved = fate.motion ? fate.motion->asTransform() : std::nullopt;
        if (!fate.isHidden && moved && !agree(*moved, {}))
            changed.insert(key);
        return fate.isHidden || changed.contains(key);
    });
    if (keys.empty())
        return changed;

    const auto isWanted = [&](const AddressedNode& object, const Rect&) {
        const NodeKey key = object.node->key;
        if (keys.contains(key) && above.contains(key) != (object.address > m_fill.now->address))
            changed.insert(key);
        return keys.contains(key);
    };
    std::unordered_map<NodeKey, std::vector<const map::Rings*>> before;
    std::unordered_map<NodeKey, std::vector<const map::Rings*>> after;
    const std::vector<map::PaintedArea> paints = m_change.after().paintsIn(m_view, isWanted);
    for (const map::PaintedArea& paint : m_paints)
        before[paint.source].push_back(&paint.rings);
    for (const map::PaintedArea& paint : paints)
        after[paint.source].push_back(&paint.rings);
    for (const NodeKey key : keys)
        if (!std::ranges::equal(before[key], after[key], [](auto* a, auto* b) { return *a == *b; }))
            changed.insert(key);
    return changed;
}

bool Boundary::agree(const Transform& a, const Transform& b) const
{
    return std::ranges::all_of(m_inside.bounds().corners(), [&](Point p) {
        return distance(a.map(p), b.map(p)) < m_change.precision().flatness / 16;
    });
}

/// Art that lies across the fill's edge may run along it by chance, where it has a corner or closes a gap.
bool Boundary::liesOnFill(NodeKey key, double lengthOwned) const
{
    if (lengthOwned > 6 * m_change.precision().pixel + 2 * m_fill.old->form().options.gap)
        return false;
    double lengthInside = 0;
    for (const map::PaintedArea& paint : m_paints)
        if (paint.source == key)
            forEachSide(paint, m_inside.bounds(),
                        [&](Point p, double length) { lengthInside += m_inside.holds(p) ? length : 0; });
    return lengthInside > 3 * lengthOwned;
}

void Boundary::chooseOwners(const KeySet& above, const KeySet& doubted)
{
    const std::vector<Contact> contacts = findContacts(above);
    KeySet touching;
    for (const Contact& contact : contacts)
        touching.insert(contact.object);
    const KeySet changed = changedAmong(std::move(touching), above);
    const std::vector<NodeKey> owners = ownersOf(m_samples.size(), contacts, doubted, changed);

    std::unordered_map<NodeKey, double> lengths;
    for (std::size_t i = 0; i < owners.size(); ++i)
        lengths[owners[i]] += m_samples[i].length;
    lengths.erase(0);
    for (const auto& [key, length] : lengths) {
        m_isDisturbed = m_isDisturbed || changed.contains(key);
        if (liesOnFill(key, length))
            continue;
        if (changed.contains(key) && !m_change.fateOf(key).motion) {
            m_hasLostOwner = true;
            continue;
        }
        m_owners.insert(key);
        if (changed.contains(key))
            m_changed.insert(key);
    }
    for (std::size_t i = 0; i < owners.size(); ++i)
        m_samples[i].owner = m_owners.contains(owners[i]) ? owners[i] : 0;
}

std::optional<Transform> Boundary::commonMotion() const
{
    if (m_changed.empty() || m_changed.size() != m_owners.size() || m_hasLostOwner)
        return std::nullopt;
    const std::optional<Transform> first = m_change.fateOf(*m_changed.begin()).motion->asTransform();
    const auto agrees = [&](const std::optional<Transform>& other) { return first && other && agree(*first, *other); };
    double unowned = 0;
    for (const Sample& sample : m_samples)
        unowned += sample.owner == 0 ? sample.length : 0;
    // What is left of a figure takes an open fill along only if that was moved too.
    const auto fromPage = m_fill.old->toPage().inverted();
    const bool belongs =
        4 * unowned < map::perimeterOf(m_outline) || (fromPage && agrees(m_fill.now->toPage() * *fromPage));
    const auto movedAlike = [&](NodeKey key) { return agrees(m_change.fateOf(key).motion->asTransform()); };
    return belongs && !agrees(Transform{}) && std::ranges::all_of(m_changed, movedAlike) ? first : std::nullopt;
}

std::vector<map::PaintedArea> Boundary::unchangedInk(const Rect& window) const
{
    std::vector<map::PaintedArea> ink;
    for (const map::PaintedArea& paint : m_paints) {
        const NodeKey key = paint.source;
        if (m_view.contains(window) && paint.isStroke && paint.occludes() && m_owners.contains(key) && ranUnder(key) &&
            !m_changed.contains(key) && !m_change.mayHaveChanged(key) &&
            std::ranges::count(m_paints, key, &map::PaintedArea::source) == 1)
            ink.push_back(paint);
    }
    return ink;
}

/// As an object sees it, the point has come from the other side of one of its edges.
bool Boundary::isSwept(Point p) const
{
    return std::ranges::any_of(m_paints, [&](const map::PaintedArea& paint) {
        if (!m_changed.contains(paint.source))
            return false;
        const Point back = m_change.fateOf(paint.source).motionBack->map(p);
        // A line that is dragged back into an opening need not take the straight way there.
        const auto crossesVia = [&](Point bend) {
            return crosses(paint.rings, p, bend) || crosses(paint.rings, bend, back);
        };
        return crosses(paint.rings, p, back) ||
               (m_fill.old->form().open && (crossesVia({p.x, back.y}) || crossesVia({back.x, p.y})));
    });
}

void Boundary::forEachSide(const map::PaintedArea& paint, const Rect& area,
                           const std::function<void(Point, double)>& visit) const
{
    const double offset = probeOffset(m_change.precision());
    // A stroke's outline winds one way throughout, and nothing is to be learnt under its ink.
    const double sense = paint.isStroke && m_ranUnder.contains(paint.source) ? map::areaOf(paint.rings) : 0;
    map::forEachEdgeOf(paint.rings, [&](Point from, Point to) {
        if (!area.intersects(Rect::between(from, to)))
            return;
        map::forEachSampleOf(from, to, m_spacing, [&](Point p, Point normal, double length) {
            if (area.contains(p) && sense >= 0)
                visit(p + normal * offset, length);
            if (area.contains(p) && sense <= 0)
                visit(p - normal * offset, length);
        });
    });
}

std::vector<Probe> Boundary::probes() const
{
    std::vector<Probe> probes;
    for (const map::PaintedArea& paint : m_paints) {
        if (!m_owners.contains(paint.source))
            continue;
        const Motion* motion = m_changed.contains(paint.source) ? &*m_change.fateOf(paint.source).motion : nullptr;
        const double beyond = motion == nullptr ? 0
                              : paint.isStroke  ? 2 * paint.halfWidth
                                                : widestInk * m_change.precision().pixel;
        forEachSide(paint, m_inside.bounds().grown(beyond + m_change.precision().pixel), [&](Point p, double length) {
            if (motion != nullptr)
                probes.push_back({p, motion->map(p), length, m_inside.holds(p), true});
            else if (m_inside.holds(p))
                probes.push_back({p, p, length, true});
        });
    }
    // A closed gap moves with the ends of its lines.
    const LiveFill& form = m_fill.old->form();
    if (form.options.gap > 0 && !form.open && !m_hasLostOwner && !m_owners.empty() && !form.boundedByPage)
        return probes;
    const double inset = std::min(closingSlack * m_change.precision().pixel, map::meanHalfWidth(m_outline));
    for (std::size_t i = 0; i < m_samples.size(); ++i)
        if (const Point p = m_points[i] - m_samples[i].outward * inset; m_samples[i].owner == 0 && m_inside.holds(p))
            probes.push_back({p, p, m_samples[i].length, true});
    return probes;
}

std::vector<Probe> Boundary::probesAlong(const map::PaintedArea& paint) const
{
    std::vector<Probe> probes;
    std::vector<std::size_t> near;
    forEachSide(paint, m_inside.bounds(), [&](Point p, double length) {
        if (!m_inside.holds(p))
            return;
        m_pointIndex.findNear(p, p, std::hypot(closingSlack * m_change.precision().pixel, m_spacing / 2), near);
        if (near.empty())
            probes.push_back({p, p, length, true});
    });
    return probes;
}

} // namespace spandrel::fill::live
