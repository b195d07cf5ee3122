#include "core/fill/shape/fillable_area.h"

namespace spandrel::fill::shape {
namespace {

/// A part of a tile whose colour is not settled yet, with the translucent sheets in front of it.
struct Face {
    overlay::Polygons area;
    Sheets stack;
};

/// Peels sheets off from the front. What an opaque one covers is settled, so hidden edges never cut anything.
class Peeler {
public:
    Peeler(const Vicinity& vicinity, const LookRule& rule, const std::atomic<bool>* cancelled)
        : m_vicinity(vicinity), m_rule(rule), m_cancelled(cancelled)
    {
    }

    /// Overlapping translucent sheets multiply faces, and each sheet is tried on every face, so crowded tiles divide.
    void addTile(Rect tile, const Sheets& all)
    {
        const Sheets sheets = thatMatter(tile, all);
        if (tile.isEmpty())
            return;
        if (crowding(sheets) > mostCrowding &&
            std::max(tile.width(), tile.height()) > 400 * m_vicinity.fineness().grain) {
            Rect first = tile;
            Rect second = tile;
            if (tile.width() > tile.height())
                first.right = second.left = tile.centre().x;
            else
                first.bottom = second.top = tile.centre().y;
            const Sheets inFirst = meeting(first, sheets);
            const Sheets inSecond = meeting(second, sheets);
            if (inFirst.size() + inSecond.size() < sheets.size() * 7 / 4) {
                addTile(first, inFirst);
                addTile(second, inSecond);
                return;
            }
        }
        peel(tile, sheets);
    }

    overlay::Polygons result() &&
    {
        if (m_accepted.size() == 1)
            return std::move(m_accepted.front());
        overlay::FilledRings all;
        for (overlay::Polygons& piece : m_accepted)
            gather(all, overlay::toArea(std::move(piece)));
        // Pieces that abut along a curve, or that were rounded apart, may have a crack between them.
        const double grain = m_vicinity.fineness().grain;
        return mitredOffset(mitredOffset(overlay::polygonsOf(all), grain), -grain);
    }

private:
    static constexpr std::size_t mostCrowding = 400;
    static constexpr std::size_t longestBatch = 128;

    static std::size_t crowding(const Sheets& sheets)
    {
        std::size_t total = 0;
        for (const Sheet* sheet : sheets)
            total += sheet->hidesAll() ? 1U : 25U;
        return total;
    }

    static Sheets meeting(const Rect& tile, const Sheets& sheets)
    {
        Sheets near;
        std::ranges::copy_if(sheets, std::back_inserter(near), [&](auto* s) { return s->bounds.intersects(tile); });
        return near;
    }

    /// Narrows the tile to the sheets that could give an accepted colour, and leaves out what lies behind them all.
    Sheets thatMatter(Rect& tile, const Sheets& sheets) const
    {
        if (m_rule.accepts(Look{}))
            return sheets;
        Rect reach;
        Sheets kept;
        for (auto sheet = sheets.rbegin(); sheet != sheets.rend(); ++sheet) {
            if (!(*sheet)->hidesAll())
                return sheets;
            if (m_rule.accepts((*sheet)->look))
                reach = reach.united(extentOf(m_vicinity.areaOf(**sheet)));
            if ((*sheet)->bounds.intersects(reach))
                kept.push_back(*sheet);
        }
        std::ranges::reverse(kept);
        tile = tile.intersected(reach);
        return kept;
    }

    void peel(const Rect& tile, std::span<const Sheet* const> sheets)
    {
        std::vector<Face> faces{{{overlay::Polygon{boxArea(tile).rings.front()}}, {}}};
        while (!sheets.empty() && !faces.empty()) {
            const std::size_t count = batchLength(sheets, faces.size() == 1 && faces.front().stack.empty());
            faces = cut(std::move(faces), *sheets.front(), m_vicinity.areaOf(sheets.first(count)));
            sheets = sheets.subspan(count);
        }
        for (Face& face : faces)
            if (m_rule.accepts(m_vicinity.lookOf(face.stack)))
                m_accepted.push_back(std::move(face.area));
    }

    /// How many sheets from the front have the same effect as the first, and so can be taken as one.
    std::size_t batchLength(std::span<const Sheet* const> sheets, bool nothingInFront) const
    {
        const Sheet& first = *sheets.front();
        const auto alike = [&](const Sheet& sheet) {
            if (!first.opaque || !sheet.opaque || sheet.veil != first.veil)
                return false;
            return sheet.look == first.look ||
                   (nothingInFront && first.hidesAll() && m_rule.accepts(sheet.look) == m_rule.accepts(first.look));
        };
        std::size_t count = 1;
        while (count < std::min(sheets.size(), longestBatch) && alike(*sheets[count]))
            ++count;
        return count;
    }

    std::vector<Face> cut(std::vector<Face> faces, const Sheet& sheet, const overlay::FilledRings& area)
    {
        const Rect extent = extentOf(area);
        std::vector<Face> unsettled;
        for (Face& face : faces) {
            stopIfCancelled(m_cancelled);
            const bool hidden =
                !face.stack.empty() && face.stack.back()->opaque && face.stack.back()->veil == sheet.veil;
            if (!hidden && extent.intersects(extentOf(face.area))) {
                Face under{{}, face.stack};
                under.stack.push_back(&sheet);
                const std::optional<bool> verdict = verdictOn(under.stack);
                if (verdict != false)
                    under.area = common(face.area, area);
                if (verdict == false || !under.area.empty())
                    face.area = without(face.area, area);
                if (!under.area.empty() && verdict)
                    m_accepted.push_back(std::move(under.area));
                else if (!under.area.empty())
                    unsettled.push_back(std::move(under));
            }
            if (!face.area.empty())
                unsettled.push_back(std::move(face));
        }
        return unsettled;
    }

    /// Whether the rule accepts the stack, if that is the same whatever lies behind it.
    std::optional<bool> verdictOn(const Sheets& stack) const
    {
        if (stack.back()->hidesAll())
            return m_rule.accepts(m_vicinity.lookOf(stack));
        if (std::ranges::any_of(stack, [](const Sheet* sheet) { return sheet->veil != nullptr; }))
            return std::nullopt;
        return m_rule.acceptsAllBetween(m_vicinity.lookOf(stack, Color::black()).color,
                                        m_vicinity.lookOf(stack, Color::white()).color);
    }

    const Vicinity& m_vicinity;
    const LookRule& m_rule;
    const std::atomic<bool>* m_cancelled;
    std::vector<overlay::Polygons> m_accepted;
};

} // namespace

overlay::Polygons fillableArea(const Vicinity& vicinity, const LookRule& rule, const std::atomic<bool>* cancelled)
{
    Peeler peeler(vicinity, rule, cancelled);
    peeler.addTile(vicinity.window(), vicinity.sheets());
    return std::move(peeler).result();
}

} // namespace spandrel::fill::shape
