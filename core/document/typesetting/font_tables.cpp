#include "core/document/typesetting/font_tables.h"

#include <freetype/freetype.h>
#include <freetype/tttables.h>
#include <hb-ot.h>

namespace spandrel::inline document::typesetting {
namespace {

QString tagName(hb_tag_t tag)
{
    std::array<char, 4> letters{};
    hb_tag_to_string(tag, letters.data());
    return QString::fromLatin1(letters.data(), letters.size());
}

QString statedName(hb_face_t* face, hb_ot_name_id_t id)
{
    std::array<char, 128> name{};
    unsigned size = name.size();
    hb_ot_name_get_utf8(face, id, HB_LANGUAGE_INVALID, &size, name.data());
    return QString::fromUtf8(name.data(), size);
}

std::vector<hb_tag_t> featureTags(hb_face_t* face, hb_tag_t table)
{
    unsigned count = hb_ot_layout_table_get_feature_tags(face, table, 0, nullptr, nullptr);
    std::vector<hb_tag_t> tags(count);
    hb_ot_layout_table_get_feature_tags(face, table, 0, &count, tags.data());
    return tags;
}

} // namespace

std::uint32_t openTypeTag(const QString& tag) { return hb_tag_from_string(tag.toLatin1().constData(), -1); }

FontMeasures measuresIn(hb_font_t* font, FT_FaceRec_* face)
{
    int scale = 1;
    hb_font_get_scale(font, &scale, nullptr);
    const double unit = 1.0 / std::max(scale, 1);
    const auto stated = [&](hb_ot_metrics_tag_t tag, double guess) {
        hb_position_t value = 0;
        return hb_ot_metrics_get_position(font, tag, &value) != 0 && value != 0 ? value * unit : guess;
    };
    const auto baseline = [&](hb_ot_layout_baseline_tag_t tag, double guess) {
        hb_position_t value = 0;
        const bool isStated = hb_ot_layout_get_baseline(font, tag, HB_DIRECTION_LTR, HB_OT_TAG_DEFAULT_SCRIPT,
                                                        HB_OT_TAG_DEFAULT_LANGUAGE, &value) != 0;
        return isStated ? value * unit : guess;
    };
    const auto glyphOf = [&](char32_t code) {
        hb_codepoint_t glyph = 0;
        hb_font_get_nominal_glyph(font, code, &glyph);
        return glyph;
    };
    const auto heightOf = [&](char32_t code, double guess) {
        hb_glyph_extents_t box{};
        return glyphOf(code) != 0 && hb_font_get_glyph_extents(font, glyphOf(code), &box) != 0 ? box.y_bearing * unit
                                                                                               : guess;
    };
    hb_font_extents_t extents{};
    hb_font_get_extents_for_direction(font, HB_DIRECTION_LTR, &extents);

    FontMeasures m{extents.ascender * unit, -extents.descender * unit, extents.line_gap * unit};
    m.xHeight = stated(HB_OT_METRICS_TAG_X_HEIGHT, heightOf(U'x', 0.5));
    m.capHeight = stated(HB_OT_METRICS_TAG_CAP_HEIGHT, heightOf(U'H', 0.7));
    m.zeroWidth = hb_font_get_glyph_h_advance(font, glyphOf(U'0')) * unit;
    m.underlineHeight = stated(HB_OT_METRICS_TAG_UNDERLINE_OFFSET, -0.1);
    m.strikeOutHeight = stated(HB_OT_METRICS_TAG_STRIKEOUT_OFFSET, m.xHeight / 2);
    m.lineThickness = std::abs(stated(HB_OT_METRICS_TAG_UNDERLINE_SIZE, 0.05));
    const auto* os2 = face != nullptr ? static_cast<const TT_OS2*>(FT_Get_Sfnt_Table(face, FT_SFNT_OS2)) : nullptr;
    static constexpr unsigned usesTypographicMetrics = 1U << 7;
    m.clippingAscent = os2 != nullptr && (os2->fsSelection & usesTypographicMetrics) != 0
                           ? m.ascent
                           : stated(HB_OT_METRICS_TAG_HORIZONTAL_CLIPPING_ASCENT, m.ascent);
    m.superscriptHeight = stated(HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_OFFSET, 0.4);
    m.subscriptDepth = std::abs(stated(HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_OFFSET, 0.2));
    m.hangingHeight = baseline(HB_OT_LAYOUT_BASELINE_TAG_HANGING, m.ascent * 0.8);
    m.mathematicalHeight = baseline(HB_OT_LAYOUT_BASELINE_TAG_MATH, m.ascent / 2);
    m.ideographicHeight = baseline(HB_OT_LAYOUT_BASELINE_TAG_IDEO_EMBOX_BOTTOM_OR_LEFT, -m.descent);
    return m;
}

std::vector<FontAxis> axesIn(hb_font_t* font)
{
    hb_face_t* face = hb_font_get_face(font);
    unsigned count = hb_ot_var_get_axis_count(face);
    std::vector<hb_ot_var_axis_info_t> stated(count);
    hb_ot_var_get_axis_infos(face, 0, &count, stated.data());
    std::vector<FontAxis> axes;
    for (const hb_ot_var_axis_info_t& axis : stated)
        if ((axis.flags & HB_OT_VAR_AXIS_FLAG_HIDDEN) == 0)
            axes.push_back({tagName(axis.tag), statedName(face, axis.name_id), axis.min_value, axis.default_value,
                            axis.max_value});
    return axes;
}

QStringList featuresIn(hb_font_t* font)
{
    QStringList names;
    for (const hb_tag_t table : {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS})
        for (const hb_tag_t tag : featureTags(hb_font_get_face(font), table))
            names.append(tagName(tag));
    names.removeDuplicates();
    names.sort();
    return names;
}

QString featureNameIn(hb_font_t* font, const QString& tag)
{
    hb_face_t* face = hb_font_get_face(font);
    const std::vector<hb_tag_t> tags = featureTags(face, HB_OT_TAG_GSUB);
    const auto index = static_cast<unsigned>(std::ranges::find(tags, openTypeTag(tag)) - tags.begin());
    hb_ot_name_id_t label = HB_OT_NAME_ID_INVALID;
    hb_ot_layout_feature_get_name_ids(face, HB_OT_TAG_GSUB, index, &label, nullptr, nullptr, nullptr, nullptr);
    return label != HB_OT_NAME_ID_INVALID ? statedName(face, label) : QString();
}

} // namespace spandrel::inline document::typesetting
