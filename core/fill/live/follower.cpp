#include "core/fill/live/follower.h"

#include "core/fill/live/enclaves.h"
#include "core/fill/shape/fill_outline.h"

namespace spandrel::fill::live {
namespace {

constexpr int mostCandidates = 8;

double outerArea(const shape::Region& region)
{
    double area = 0;
    for (const overlay::Polygon& piece : region.area)
        area += signedArea(piece.outer);
    return area;
}

/// Past the page, so that a figure that hangs over its edge still counts as closed.
Rect leakLimit(const Document& document)
{
    const Rect page = document.page();
    return page.united(evaluate(document)->bounds)
        .intersected(page.grown(std::max(page.width(), page.height())))
        .grown(8);
}

} // namespace

Follower::Follower(const Document& before, std::optional<PlacedFill> old, const Document& after, PlacedFill now,
                   const std::atomic<bool>* cancelled)
    : m_before(before), m_old(std::move(old)), m_now(std::move(now)), m_cancelled(cancelled), m_toPage(m_now.toPage())
{
    if (m_old) {
        m_footing = footingOf(before, *m_old, after, m_now);
        // A fill that was moved by itself takes the region where it lands.
        if (m_toPage != m_old->toPage() && std::ranges::none_of(m_footing.footholds, &Foothold::moved))
            m_footing = {};
        // The page's border is part of such a fill's boundary, and that has not moved.
        if (m_footing.carried && !m_now.form().boundedByPage)
            m_toPage = *m_footing.carried * m_old->toPage();
    }
    m_seed = m_toPage.map(m_now.form().seed);
}

shape::Region Follower::regionAt(const Document& document, const PlacedFill& fill, Point seed, const KeySet& seen) const
{
    const Rect limit = fill.form().boundedByPage ? document.page() : leakLimit(document);
    const shape::SheetFilter counts = seenBy(fill, seen, m_footing.shading);
    if (!limit.contains(seed))
        return {};
    // What stands above the fill is not what it replaces.
    const shape::Vicinity spot(document, Rect::between(seed, seed).grown(1), counts);
    const shape::Sheets stack = spot.stackAt(seed);
    if (!fill.form().options.boundary && !stack.empty() && stack.back()->hides(fill.address))
        return {};
    return shape::findRegion(document, {seed, fill.form().options, limit, counts, m_cancelled});
}

std::optional<Follower::Candidate> Follower::candidateAt(const Document& document, Point seed, const KeySet& seen,
                                                         std::vector<bool>& tried) const
{
    shape::Region region = regionAt(document, m_now, seed, seen);
    if (region.area.empty())
        return std::nullopt;
    const shape::InsideIndex index(region.area);
    KeySet owners;
    std::size_t held = 0;
    for (std::size_t i = 0; i < tried.size(); ++i) {
        const Foothold& foothold = m_footing.footholds[i];
        if (!index.holds(foothold.at))
            continue;
        tried[i] = true;
        ++held;
        if (foothold.owner != 0)
            owners.insert(foothold.owner);
    }
    const bool keptUp = (held > 0 || tried.empty()) && std::ranges::all_of(m_footing.footholds, [&](const Foothold& f) {
                            return !f.moved || owners.contains(f.owner);
                        });
    return Candidate{std::move(region), {owners.size(), held}, keptUp};
}

/// An open fill's seed may lie in a closed region that is not its own. It recovers when an edit changes that.
bool Follower::wasAlreadySo(const shape::Region& region, const KeySet& seen) const
{
    if (!m_old || !m_old->form().open || m_old->toPage() != m_now.toPage())
        return false;
    const shape::Region earlier = regionAt(m_before, *m_old, m_old->pageSeed(), seen);
    return !hasLeaked(earlier) && std::abs(outerArea(earlier) - outerArea(region)) < 1e-4 * outerArea(region);
}

void Follower::follow(const Document& document, const KeySet& seen)
{
    const std::vector<Foothold>& footholds = m_footing.footholds;
    std::vector<bool> tried(footholds.size());
    m_seed = m_toPage.map(m_now.form().seed);
    std::optional<Candidate> best = candidateAt(document, m_seed, seen, tried);
    const bool seedHolds = best && best->keptUp;
    int candidates = 0;
    for (std::size_t i = 0; i < footholds.size() && !seedHolds && candidates < mostCandidates; ++i) {
        auto other = tried[i] ? std::nullopt : candidateAt(document, footholds[i].at, seen, tried);
        candidates += other ? 1 : 0;
        if (other && (!best || other->score > best->score))
            best = std::move(other);
    }

    m_area.clear();
    if (!best) {
        m_outcome = Outcome::Covered;
        return;
    }
    shape::Region& region = best->region;
    const bool estranged = m_footing.hadOwners && best->score.first == 0 && !m_now.form().boundedByPage;
    m_outcome = hasLeaked(region) || estranged || wasAlreadySo(region, seen) ? Outcome::Open : Outcome::Found;
    if (m_outcome == Outcome::Open)
        return;
    m_area = region.area;
    // A fill that was moved by itself has no claim on what it lands on.
    if (m_old && (m_footing.carried || m_toPage == m_old->toPage()))
        region.area = withEnclaves(region, {m_before, *m_old, document, m_now, m_toPage});
    m_outline = shape::fillOutline(region, m_now.address, m_cancelled);
    m_reachesPage = region.reachesLimit;
    if (!shape::holds(m_area, m_seed))
        m_seed = shape::innerPoint(shape::nearestPiece(m_area, m_seed));
}

bool Follower::hasOverrun(const Follower& other) const
{
    return m_outcome == Outcome::Found && shape::extentOf(m_area).contains(other.m_seed) &&
           shape::holds(m_area, other.m_seed) && !(m_old && other.m_old && m_old->holds(other.m_old->pageSeed()));
}

NodePtr Follower::updated(const NodePtr& node) const
{
    const auto fromPage = m_toPage.inverted();
    const auto toParent = m_now.parentToPage.inverted();
    if (!fromPage || !toParent)
        return node;
    const Shape& old = *node->shape();
    Shape shape = old;
    auto& form = std::get<LiveFill>(shape.form);
    if (m_outcome == Outcome::Open) {
        form.open = true;
    } else if (m_outcome == Outcome::Found) {
        shape.path = m_outline.transformed(*fromPage);
        form = {fromPage->map(m_seed), form.options, false, m_reachesPage};
        if (!m_footing.carried && std::ranges::any_of(m_footing.footholds, &Foothold::moved))
            shape.style.fill = transformed(old.style.fill, Transform::fitting(old.path.bounds(), shape.path.bounds()));
    }
    const Transform own = m_toPage == m_now.toPage() ? node->transform : *toParent * m_toPage;
    if (shape.path == old.path && shape.form == old.form && own == node->transform)
        return node;
    return edited(node, [&](Node& copy) {
        copy.content = std::move(shape);
        copy.transform = own;
    });
}

} // namespace spandrel::fill::live
