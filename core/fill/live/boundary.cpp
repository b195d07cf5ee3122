#include "core/fill/live/boundary.h"

namespace spandrel::fill::live {
namespace {

/// In Precision::pixel: how far beyond a fill the other side of its ink is looked for.
constexpr double widestInk = 24;
/// In Precision::pixel: a line that is drawn this near to an open edge closes it.
constexpr double closingSlack = 2;

/// Clear of all that an outline strays from an edge that it abuts.
double probeOffset(const map::Precision& precision)
{
    return precision.overlap() + precision.fit() + 4 * precision.flatness;
}

} // namespace

Boundary::Boundary(const Change& change, const DisturbedFill& fill)
    : m_change(change), m_fill(fill), m_outline(outlineOf(*fill.old->node, fill.old->toPage(), change.precision())),
      m_inside(m_outline),
      m_spacing(std::clamp(map::perimeterOf(m_outline) / 32, change.precision().crack(), 2 * change.precision().pixel)),
      m_view(m_inside.bounds().grown(widestInk * change.precision().pixel)), m_points(takeSamples()),
      m_pointIndex(m_points)
{
    const Rect near = m_inside.bounds().grown(probeOffset(change.precision()));
    const PlacedFill& old = *fill.old;
    KeySet above;
    m_paints = change.before().paintsIn(m_view, [&](const AddressedNode& object, const Rect& bounds) {
        if (!bounds.intersects(near) || liveFillOf(*object.node) != nullptr ||
            (!old.form().options.allLayers && object.address.front() != old.address.front()))
            return false;
        if (object.address > old.address)
            above.insert(object.node->key);
        return true;
    });
    chooseOwners(findContacts(above), above);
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

std::vector<Boundary::Contact> Boundary::findContacts(const KeySet& above)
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
        const double deepest = slack + (above.contains(paint.source) ? runOn : 0);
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
                contacts.push_back({i, paint.source});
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
KeySet Boundary::changedAmong(const KeySet& keys, const KeySet& above) const
{
    KeySet changed;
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
        if (!std::ranges::equal(before[key], after[key], [](auto* a, auto* b) { return *a == *b; }) &&
            !m_change.fateOf(key).isHidden)
            changed.insert(key);
    return changed;
}

/// Each sample goes to the object that runs along most of the outline, so a whisker that touches the edge bounds
/// nothing. Of two that lie on each other, the one that stayed has it.
void Boundary::chooseOwners(const std::vector<Contact>& contacts, const KeySet& above)
{
    std::unordered_map<NodeKey, double> claims{{0, 0.0}};
    KeySet touching;
    for (const Contact& contact : contacts) {
        claims[contact.object] += m_samples[contact.sample].length;
        touching.insert(contact.object);
    }
    const KeySet changed = changedAmong(touching, above);
    for (const NodeKey key : changed)
        claims[key] *= 0.8;
    for (const Contact& contact : contacts)
        if (NodeKey& owner = m_samples[contact.sample].owner; claims[contact.object] > claims[owner])
            owner = contact.object;

    for (Sample& sample : m_samples) {
        if (sample.owner == 0 || m_owners.contains(sample.owner))
            continue;
        if (changed.contains(sample.owner) && !m_change.fateOf(sample.owner).motion) {
            m_hasLostOwner = true;
            sample.owner = 0;
            continue;
        }
        m_owners.insert(sample.owner);
        if (changed.contains(sample.owner))
            m_changed.insert(sample.owner);
    }
}

std::optional<Transform> Boundary::commonMotion() const
{
    if (m_changed.empty() || m_changed.size() != m_owners.size() || m_hasLostOwner)
        return std::nullopt;
    const std::optional<Transform> first = m_change.fateOf(*m_changed.begin()).motion->asTransform();
    const auto agrees = [&](const std::optional<Transform>& other) {
        return first && other && std::ranges::all_of(m_inside.bounds().corners(), [&](Point p) {
                   return distance(first->map(p), other->map(p)) < m_change.precision().flatness;
               });
    };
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

void Boundary::forEachSide(const map::PaintedArea& paint, const Rect& area,
                           const std::function<void(Point, double)>& visit) const
{
    const double offset = probeOffset(m_change.precision());
    map::forEachEdgeOf(paint.rings, [&](Point from, Point to) {
        if (!area.intersects(Rect::between(from, to)))
            return;
        map::forEachSampleOf(from, to, m_spacing, [&](Point p, Point normal, double length) {
            if (area.contains(p)) {
                visit(p + normal * offset, length);
                visit(p - normal * offset, length);
            }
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
                probes.push_back({p, motion->map(p), length, m_inside.holds(p), paint.source});
            else if (m_inside.holds(p))
                probes.push_back({p, p, length, true});
        });
    }
    const double inset = std::min(closingSlack * m_change.precision().pixel, map::meanHalfWidth(m_outline));
    for (std::size_t i = 0; i < m_samples.size(); ++i)
        if (const Point p = m_points[i] - m_samples[i].outward * inset; m_samples[i].owner == 0 && m_inside.holds(p))
            probes.push_back({p, p, m_samples[i].length, true});
    return probes;
}

void Boundary::addProbesUnder(const map::PaintedArea& paint, std::vector<Probe>& probes) const
{
    std::vector<std::size_t> near;
    forEachSide(paint, m_inside.bounds(), [&](Point p, double length) {
        if (!m_inside.holds(p))
            return;
        m_pointIndex.findNear(p, p, closingSlack * m_change.precision().pixel + m_spacing / 8, near);
        if (near.empty())
            probes.push_back({p, p, length, true});
    });
}

} // namespace spandrel::fill::live
