#include "core/io/pdf/painting/text.h"

#include "core/io/pdf/objects/numbers.h"
#include "core/io/pdf/painting/paints.h"

namespace spandrel::io::pdf::painting {
namespace {

using namespace objects;

using Glyphs = std::span<const PlacedGlyph>;

/// Cuts the glyphs into pieces before each for which `startsPiece(before, glyph)` holds.
void forEachPiece(Glyphs glyphs, const auto& startsPiece, const auto& visit)
{
    while (!glyphs.empty()) {
        const auto last = std::ranges::adjacent_find(glyphs, startsPiece);
        const std::size_t count = std::min(static_cast<std::size_t>(last - glyphs.begin()) + 1, glyphs.size());
        visit(glyphs.first(count));
        glyphs = glyphs.subspan(count);
    }
}

/// In font sizes, from the end of one glyph to the next glyph, as the first sees it.
Transform stepBetween(const PlacedGlyph& glyph, const PlacedGlyph& next)
{
    return Transform::translation({-glyph.face->advance(glyph.id), 0}) *
           glyph.transform.inverted().value_or(Transform{}) * next.transform;
}

bool isSpace(const PlacedGlyph& glyph) { return !glyph.characters.isEmpty() && glyph.characters.front().isSpace(); }

/// Viewers find words by the gaps along a baseline, so they take apart one that is spaced out, bent or upright.
bool fallsApart(Glyphs word)
{
    constexpr double widestGap = 0.08;
    const auto isApart = [](const PlacedGlyph& glyph, const PlacedGlyph& next) {
        const Transform step = stepBetween(glyph, next);
        return !glyph.characters.isEmpty() && !next.characters.isEmpty() &&
               (step.e > widestGap || std::abs(step.f) > widestGap || std::abs(step.b) > 1e-3);
    };
    // They disagree about the order of a replacement that reads from right to left.
    return std::ranges::adjacent_find(word, isApart) != word.end() &&
           std::ranges::none_of(word, [](const PlacedGlyph& glyph) { return glyph.characters.isRightToLeft(); });
}

/// Writes glyphs, as one string for as long as they follow each other along a baseline.
class GlyphWriter {
public:
    GlyphWriter(const Item& leaf, const Scope& scope)
        : m_scope(scope), m_out(*scope.out), m_warp(leaf.warp()), m_isVertical(leaf.text()->isVertical())
    {
    }

    void write(Glyphs glyphs)
    {
        const auto startsWord = [&](const PlacedGlyph& glyph, const PlacedGlyph& next) {
            const Transform step = stepBetween(glyph, next);
            const bool isNewLine = length({step.e, step.f}) > 2 || (!m_isVertical && std::abs(step.f) > 0.6);
            return !next.characters.isEmpty() && (isSpace(glyph) || isSpace(next) || isNewLine);
        };
        const auto startsCluster = [](const PlacedGlyph&, const PlacedGlyph& next) {
            return !next.characters.isEmpty();
        };
        m_out.add("BT");
        forEachPiece(glyphs, startsWord, [&](Glyphs word) {
            if (fallsApart(word))
                writeTogether(word);
            else
                forEachPiece(word, startsCluster, [&](Glyphs cluster) { writeTogether(cluster); });
        });
        endString();
        m_out.add("ET");
    }

private:
    Transform toStream(const PlacedGlyph& glyph) const
    {
        return m_scope.toStream * (m_warp ? m_warp->near(glyph.transform.map({})) : Transform{}) * glyph.transform;
    }

    bool shows(const PlacedGlyph& glyph) const
    {
        const Rect ink = glyph.face->outline(glyph.id).controlBounds().united(Rect{0, -1, 1, 0});
        return toStream(glyph).mapBounds(ink).intersects(m_scope.view);
    }

    /// With their characters spelled out, unless it is one glyph whose code says them.
    void writeTogether(Glyphs glyphs)
    {
        if (std::ranges::none_of(glyphs, [&](const PlacedGlyph& glyph) { return shows(glyph); }))
            return;
        fonts::FontSet& fonts = m_scope.job->fonts;
        if (const fonts::GlyphCode code = fonts.codeOf(glyphs.front()); glyphs.size() == 1 && code.saysCharacters)
            return writeGlyph(glyphs.front(), code);
        std::string characters;
        for (const PlacedGlyph& glyph : glyphs)
            characters += hexOf(glyph.characters);
        endString();
        m_out.add("/Span <</ActualText <FEFF" + characters + ">>> BDC");
        for (const PlacedGlyph& glyph : glyphs)
            writeGlyph(glyph, fonts.codeOf(glyph));
        endString();
        m_out.add("EMC");
    }

    void writeGlyph(const PlacedGlyph& glyph, const fonts::GlyphCode& code)
    {
        constexpr double thousandths = 1000;
        const Transform placed = toStream(glyph) * code.toOutline;
        if (!std::isnormal(placed.determinant()))
            return;
        // In the font sizes of the last text matrix.
        const Transform step = m_fromLine * placed;
        const bool follows = code.font == m_font && std::max({std::abs(step.a - 1), std::abs(step.b), std::abs(step.c),
                                                              std::abs(step.d - 1), std::abs(step.f)}) < 1e-4;
        if (!follows)
            startLine(placed, code.font);
        long gap = follows ? std::lround(step.e * thousandths) - m_pen : 0;
        // Widths are rounded, which is put right only once it adds up.
        gap = std::abs(gap) > 1 ? gap : 0;
        if (m_string.empty())
            m_string = "[(";
        if (gap != 0)
            m_string += ')' + std::to_string(-gap) + '(';
        m_string += code.code;
        m_pen += gap + code.width;
    }

    void startLine(const Transform& placed, Object font)
    {
        constexpr int sizeDigits = 6;
        endString();
        const double size = length({placed.c, placed.d});
        std::string choice = m_out.use("/Font", font) + ' ';
        appendSignificant(choice, size, sizeDigits);
        if (choice != m_choice)
            m_out.add(choice + " Tf");
        m_out.add(placed * Transform::scaling(1 / size, 1 / size));
        m_out.add("Tm");
        m_choice = choice;
        m_font = font;
        m_fromLine = placed.inverted().value_or(Transform{});
        m_pen = 0;
    }

    void endString()
    {
        if (!m_string.empty())
            m_out.add(std::exchange(m_string, {}) + ")]TJ");
    }

    const Scope& m_scope;
    ContentStream& m_out;
    std::optional<Homography> m_warp;
    bool m_isVertical;
    Object m_font;
    /// The operands that chose the font and its size.
    std::string m_choice;
    Transform m_fromLine;
    /// Along the line, in thousandths of the font size.
    long m_pen = 0;
    std::string m_string;
};

} // namespace

std::vector<std::vector<PlacedGlyph>> glyphsOf(const Item& leaf, const Scope& scope)
{
    if (leaf.text() == nullptr || !scope.textIsText)
        return {};
    return TextLayout(*leaf.text()).glyphs();
}

void fillGlyphs(std::span<const PlacedGlyph> glyphs, const Item& leaf, Color color, const Scope& scope)
{
    // Viewers fade each glyph by itself, which would show where joined letters overlap.
    if (color.alpha * scope.opacity < 1) {
        Scope faded = scope;
        faded.opacity *= color.alpha;
        return composite(faded, transparencyGroup(faded, [&](const Scope& inner) {
                             fillGlyphs(glyphs, leaf, color.withAlpha(1), inner);
                         }));
    }
    scope.out->setOpacity(1);
    setColor(Painting::Fill, color, scope);
    GlyphWriter(leaf, scope).write(glyphs);
}

void addHiddenGlyphs(std::span<const PlacedGlyph> glyphs, const Item& leaf, const Scope& scope)
{
    if (glyphs.empty())
        return;
    scope.out->save();
    scope.out->add("3 Tr");
    GlyphWriter(leaf, scope).write(glyphs);
    scope.out->restore();
}

void addHiddenText(const Item& item, const Scope& scope)
{
    for (const std::vector<PlacedGlyph>& glyphs : glyphsOf(item, scope))
        addHiddenGlyphs(glyphs, item, scope);
    if (const Items* children = item.children()) {
        children->forEach([&](const Item& child) {
            Scope inner = scope;
            inner.toStream = scope.toStream * child.appearance.transform;
            if (child.appearance.visible && child.appearance.opacity > 0)
                addHiddenText(child, inner);
        });
    }
}

} // namespace spandrel::io::pdf::painting
