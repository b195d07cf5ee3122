#include "core/document/typesetting/segment.h"

#include "core/document/text_characters.h"
#include "core/document/typesetting/font_choice.h"
#include "core/document/typesetting/font_tables.h"

#include <hb.h>
#include <unicode/ubrk.h>

namespace spandrel::inline document::typesetting {
namespace {

/// The places after each cluster, or where a line may break, by Unicode's rules.
std::vector<std::uint32_t> boundariesIn(const QString& text, UBreakIteratorType type)
{
    using Iterator = std::unique_ptr<UBreakIterator, decltype(&ubrk_close)>;
    thread_local std::array kept{Iterator(nullptr, &ubrk_close), Iterator(nullptr, &ubrk_close)};
    Iterator& iterator = kept.at(type == UBRK_LINE ? 1 : 0);
    UErrorCode status = U_ZERO_ERROR;
    if (!iterator)
        iterator.reset(ubrk_open(type, "", nullptr, 0, &status));
    if (!iterator)
        throw std::bad_alloc();
    ubrk_setText(iterator.get(), QStringView(text).utf16(), static_cast<int>(text.size()), &status);
    std::vector<std::uint32_t> places;
    for (int place = ubrk_next(iterator.get()); place != UBRK_DONE; place = ubrk_next(iterator.get()))
        places.push_back(static_cast<std::uint32_t>(place));
    return places;
}

/// What neighbouring clusters must have in common to be shaped together. Size and paint are not among it.
struct ShapingKind {
    const TypefacePtr* face = nullptr;
    const std::vector<FontSetting>* features = nullptr;
    hb_script_t script = HB_SCRIPT_COMMON;
    std::uint8_t level = 0;
    bool isUpright = false;

    bool operator==(const ShapingKind& other) const
    {
        return *face == *other.face && script == other.script && level == other.level && isUpright == other.isUpright &&
               (features == other.features || *features == *other.features);
    }
};

class Shaper {
public:
    explicit Shaper(Segment& segment)
        : m_segment(segment), m_runs(segment.source.runs), m_clusters(segment.clusters), m_text(segment.characters)
    {
    }

    void shape()
    {
        for (const TextRun& run : m_runs) {
            m_separable = m_separable || run.font.letterSpacing != 0 || run.glyphAngle != 0 ||
                          (!m_text.isEmpty() && (run.shift != Point{} || run.baselineShift != 0));
            m_text += run.text;
            m_choices.push_back(FontChoice::of(run.font, m_segment.source.rules));
            m_segment.measures.push_back(m_choices.back()->primary()->measures().scaled(run.font.size));
        }
        for (QChar& c : m_text)
            if (c < u' ' || c == QChar::LineSeparator || c == QChar::ParagraphSeparator ||
                c == QChar::ObjectReplacementCharacter)
                c = u' ';
        const std::vector<ShapingKind> kinds = findClusters();
        for (std::size_t first = 0, end = 1; first < kinds.size(); first = end++) {
            while (end < kinds.size() && kinds[end] == kinds[first])
                ++end;
            const bool kernsOn = end < kinds.size() && kernsAcross(kinds[first], kinds[end], end);
            shapeItem(kinds[first], std::span(m_clusters).subspan(first, end - first),
                      kernsOn ? m_clusters[end].length : 0);
        }
        addSpacing();
        if (m_segment.source.wraps)
            findBreaks();
    }

private:
    QStringView textOf(const Cluster& cluster) const
    {
        return QStringView(m_text).sliced(cluster.first, cluster.length);
    }

    std::vector<ShapingKind> findClusters()
    {
        std::vector<ShapingKind> kinds;
        const std::vector<std::uint8_t>& levels = m_segment.source.levels;
        std::uint32_t run = 0;
        qsizetype runEnd = m_runs.front().text.size();
        hb_script_t script = HB_SCRIPT_COMMON;
        std::size_t sameWayFrom = 0;
        for (std::uint32_t first = 0; const std::uint32_t end : boundariesIn(m_text, UBRK_CHARACTER)) {
            while (first >= runEnd)
                runEnd += m_runs[++run].text.size();
            const Cluster& cluster =
                m_clusters.emplace_back(Cluster{.first = first,
                                                .length = end - first,
                                                .run = run,
                                                .level = levels.empty() ? std::uint8_t{} : levels[first]});
            const char32_t code = firstCodeOf(textOf(cluster));
            // Spaces and punctuation go with the letters before them that read the same way, or else with those after.
            if (!kinds.empty() && kinds.back().level != cluster.level) {
                script = HB_SCRIPT_COMMON;
                sameWayFrom = kinds.size();
            }
            if (const hb_script_t own = hb_unicode_script(hb_unicode_funcs_get_default(), code);
                own != HB_SCRIPT_COMMON && own != HB_SCRIPT_INHERITED && own != HB_SCRIPT_UNKNOWN) {
                if (std::exchange(script, own) == HB_SCRIPT_COMMON)
                    for (ShapingKind& earlier : std::span(kinds).subspan(sameWayFrom))
                        earlier.script = own;
            }
            kinds.push_back({&m_choices[run]->faceFor(textOf(cluster)), &m_runs[run].font.features, script,
                             cluster.level,
                             m_segment.source.isVertical && standsUpright(code, m_runs[run].orientation)});
            first = end;
        }
        return kinds;
    }

    std::vector<hb_feature_t> featuresOf(const ShapingKind& kind) const
    {
        std::vector<hb_feature_t> features;
        const auto add = [&](hb_tag_t tag, double value) {
            features.push_back({tag, static_cast<std::uint32_t>(std::clamp(value, 0.0, 65535.0)),
                                HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
        };
        // Letters that will be moved apart cannot be ligatures.
        if (m_separable)
            for (const hb_tag_t tag : {HB_TAG('l', 'i', 'g', 'a'), HB_TAG('c', 'l', 'i', 'g')})
                add(tag, 0);
        for (const FontSetting& feature : *kind.features)
            add(openTypeTag(feature.tag), feature.value);
        return features;
    }

    /// A word that turns bold keeps the kerning at that place, by the pair in the first of its faces.
    bool kernsAcross(const ShapingKind& kind, const ShapingKind& next, std::size_t nextCluster) const
    {
        return m_segment.source.rules == TextRules::Css && kind.level == 0 && next.level == 0 && !kind.isUpright &&
               kind.script == next.script && kind.face == &m_choices[m_clusters[nextCluster - 1].run]->primary() &&
               next.face == &m_choices[m_clusters[nextCluster].run]->primary() &&
               m_runs[m_clusters[nextCluster - 1].run].font.families ==
                   m_runs[m_clusters[nextCluster].run].font.families;
    }

    /// `lookAhead`: how many further characters are shaped with the clusters, only to be left out.
    void shapeItem(const ShapingKind& kind, std::span<Cluster> clusters, std::uint32_t lookAhead)
    {
        const bool backwards = kind.level % 2 == 1 && !kind.isUpright;
        const std::uint32_t end = clusters.back().first + clusters.back().length;
        hb_buffer_t* buffer = m_buffer.get();
        hb_buffer_clear_contents(buffer);
        hb_buffer_add_utf16(buffer, m_text.utf16(), static_cast<int>(m_text.size()), clusters.front().first,
                            static_cast<int>(end + lookAhead - clusters.front().first));
        hb_buffer_set_script(buffer, kind.script);
        hb_buffer_set_direction(buffer, kind.isUpright ? HB_DIRECTION_TTB
                                        : backwards    ? HB_DIRECTION_RTL
                                                       : HB_DIRECTION_LTR);
        const std::vector<hb_feature_t> features = featuresOf(kind);
        const double unit = (*kind.face)->shape(buffer, features.data(), static_cast<unsigned>(features.size()));

        unsigned count = 0;
        const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer, &count);
        const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer, nullptr);
        // They have gone into a ligature.
        if (lookAhead > 0 && count > 0 && infos[count - 1].cluster < end)
            return shapeItem(kind, clusters, 0);
        for (unsigned i = 0; i < count && infos[i].cluster < end; ++i) {
            Cluster& cluster = *(std::ranges::upper_bound(clusters, infos[i].cluster, {}, &Cluster::first) - 1);
            if (cluster.glyphCount++ == 0)
                cluster.firstGlyph = static_cast<std::uint32_t>(m_segment.glyphs.size());
            const hb_glyph_position_t& at = positions[i];
            const Point offset{at.x_offset * unit, -at.y_offset * unit};
            m_segment.glyphs.push_back({*kind.face, infos[i].codepoint,
                                        Point{cluster.advance, 0} + (kind.isUpright ? -perpendicular(offset) : offset),
                                        kind.isUpright});
            cluster.advance += (kind.isUpright ? -at.y_advance : at.x_advance) * unit;
        }
        shareLigatures(clusters, backwards);
    }

    /// Each cluster of a ligature gets an equal part of its advance, so that the caret can stand inside it.
    void shareLigatures(std::span<Cluster> clusters, bool backwards)
    {
        for (std::size_t first = 0, end = 1; first < clusters.size(); first = end++) {
            while (end < clusters.size() && clusters[end].glyphCount == 0)
                clusters[end++].continuesLigature = true;
            Cluster& lead = clusters[first];
            const double whole = lead.advance;
            for (Cluster& cluster : clusters.subspan(first, end - first))
                cluster.advance = whole / static_cast<double>(end - first);
            for (std::uint32_t i = 0; backwards && i < lead.glyphCount; ++i)
                m_segment.glyphs[lead.firstGlyph + i].offset.x -= whole - lead.advance;
        }
    }

    void addSpacing()
    {
        for (std::size_t i = 0; i < m_clusters.size(); ++i) {
            Cluster& cluster = m_clusters[i];
            const TextRun& run = m_runs[cluster.run];
            const QChar character = m_text[cluster.first];
            const bool isTied = run.font.letterSpacing != 0 && m_segment.source.rules == TextRules::Css &&
                                (isOfJoinedScript(firstCodeOf(textOf(cluster))) ||
                                 (i + 1 < m_clusters.size() && m_clusters[i + 1].continuesLigature));
            cluster.spacing = cluster.advance > 0 && !isTied ? run.font.letterSpacing * run.stretch : 0;
            const double wordSpacing = character == u' ' || character == QChar::Nbsp ? run.font.wordSpacing : 0;
            cluster.advance = (cluster.advance * run.font.size + wordSpacing) * run.stretch + cluster.spacing;
            cluster.isSpace = character == u' ' || character == u'\u3000';
        }
    }

    void findBreaks()
    {
        auto cluster = m_clusters.begin();
        for (const std::uint32_t place : boundariesIn(m_text, UBRK_LINE)) {
            while (cluster->first + cluster->length < place)
                ++cluster;
            cluster->mayBreakAfter = cluster + 1 == m_clusters.end() || !(cluster + 1)->continuesLigature;
            if (m_text[cluster->first] != QChar::SoftHyphen || cluster->glyphCount != 1)
                continue;
            SegmentGlyph& glyph = m_segment.glyphs[cluster->firstGlyph];
            glyph.id = glyph.face->glyphFor(U'-');
            cluster->isSoftHyphen = true;
        }
    }

    Segment& m_segment;
    const std::vector<TextRun>& m_runs;
    std::vector<Cluster>& m_clusters;
    QString& m_text;
    std::vector<std::shared_ptr<const FontChoice>> m_choices;
    std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> m_buffer{hb_buffer_create(), &hb_buffer_destroy};
    bool m_separable = false;
};

} // namespace

Segment::Segment(Source from) : source(std::move(from)) { Shaper(*this).shape(); }

double Segment::hyphenWidth(const Cluster& cluster) const
{
    if (!cluster.isSoftHyphen)
        return 0;
    const SegmentGlyph& glyph = glyphs[cluster.firstGlyph];
    const TextRun& run = source.runs[cluster.run];
    return glyph.face->advance(glyph.id) * run.font.size * run.stretch;
}

} // namespace spandrel::inline document::typesetting
