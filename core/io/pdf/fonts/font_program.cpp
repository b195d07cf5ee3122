#include "core/io/pdf/fonts/font_program.h"

#include <QFile>
#include <QFileInfo>
#include <QtEndian>
#include <hb-ot.h>
#include <hb-subset.h>

// The others need it first.
#include <ft2build.h>

#include <freetype/freetype.h>
#include <freetype/ftcid.h>

namespace spandrel::io::pdf::fonts {
namespace {

/// Takes over the reference.
QByteArray bytesOf(hb_blob_t* blob, unsigned most = std::numeric_limits<unsigned>::max())
{
    unsigned size = 0;
    const char* data = hb_blob_get_data(blob, &size);
    QByteArray bytes(data, std::min(size, most));
    hb_blob_destroy(blob);
    return bytes;
}

QByteArray startOfTable(hb_font_t* font, const char* tag)
{
    return bytesOf(hb_face_reference_table(hb_font_get_face(font), hb_tag_from_string(tag, 4)), 16);
}

bool mayBeEmbedded(hb_font_t* font)
{
    // The bits of fsType, in the OS/2 table.
    constexpr unsigned permissions = 0x000e;
    constexpr unsigned restricted = 0x0002;
    constexpr unsigned onlyWholeOrAsBitmaps = 0x0300;
    const QByteArray table = startOfTable(font, "OS/2");
    const unsigned type = table.size() >= 10 ? qFromBigEndian<quint16>(table.constData() + 8) : 0;
    return (type & permissions) != restricted && (type & onlyWholeOrAsBitmaps) == 0;
}

bool pinAxes(hb_subset_input_t* input, hb_font_t* font)
{
    hb_face_t* face = hb_font_get_face(font);
    unsigned count = hb_ot_var_get_axis_count(face);
    std::vector<hb_ot_var_axis_info_t> axes(count);
    hb_ot_var_get_axis_infos(face, 0, &count, axes.data());
    unsigned setCount = 0;
    const float* values = hb_font_get_var_coords_design(font, &setCount);
    return std::ranges::all_of(axes, [&](const hb_ot_var_axis_info_t& axis) {
        const float value = axis.axis_index < setCount ? values[axis.axis_index] : axis.default_value;
        return hb_subset_input_pin_axis_location(input, face, axis.tag, value) != 0;
    });
}

} // namespace

std::unique_ptr<FontProgram> FontProgram::of(const Typeface& face)
{
    hb_font_t* font = face.openTypeFont();
    if (font == nullptr || face.source().emboldened || !mayBeEmbedded(font) ||
        (startOfTable(font, "glyf").isEmpty() && startOfTable(font, "CFF ").isEmpty()))
        return nullptr;
    auto program = std::make_unique<FontProgram>(face);
    return program->subset({0}).isEmpty() ? nullptr : std::move(program);
}

FontProgram::FontProgram(const Typeface& face)
    : m_font(face.openTypeFont()), m_hasCffOutlines(!startOfTable(m_font, "CFF ").isEmpty())
{
    FT_Face opened = nullptr;
    FT_Bool isCidKeyed = 0;
    if (m_hasCffOutlines && FT_Init_FreeType(&m_freeType) == 0 &&
        FT_New_Face(m_freeType, QFile::encodeName(face.source().file).constData(), face.source().index, &opened) == 0 &&
        FT_Get_CID_Is_Internally_CID_Keyed(opened, &isCidKeyed) == 0 && isCidKeyed != 0)
        m_cidKeyed = opened;
}

// That closes the face too.
FontProgram::~FontProgram() { FT_Done_FreeType(m_freeType); }

std::uint32_t FontProgram::cidOf(std::uint32_t glyph) const
{
    FT_UInt cid = glyph;
    if (m_cidKeyed != nullptr)
        FT_Get_CID_From_Glyph_Index(m_cidKeyed, glyph, &cid);
    return cid;
}

QByteArray FontProgram::subset(const std::set<std::uint32_t>& glyphs) const
{
    const std::unique_ptr<hb_subset_input_t, decltype(&hb_subset_input_destroy)> input(hb_subset_input_create_or_fail(),
                                                                                       hb_subset_input_destroy);
    if (!input || !pinAxes(input.get(), m_font))
        return {};
    for (const std::uint32_t glyph : glyphs)
        hb_set_add(hb_subset_input_glyph_set(input.get()), glyph);
    // The text is set already, so only the outlines and their measures are needed.
    hb_set_t* dropped = hb_subset_input_set(input.get(), HB_SUBSET_SETS_DROP_TABLE_TAG);
    hb_set_clear(dropped);
    for (const char* kept : {"head", "hhea", "hmtx", "maxp", "loca", "glyf", "CFF ", "cmap", "OS/2", "post", "name",
                             "cvt ", "fpgm", "prep"})
        hb_set_add(dropped, hb_tag_from_string(kept, 4));
    hb_set_invert(dropped);
    hb_set_t* names = hb_subset_input_set(input.get(), HB_SUBSET_SETS_NAME_ID);
    hb_set_clear(names);
    hb_set_add(names, HB_OT_NAME_ID_POSTSCRIPT_NAME);
    // Hints stay, since some Chinese fonts put their glyphs together with them.
    unsigned flags = HB_SUBSET_FLAGS_NOTDEF_OUTLINE | HB_SUBSET_FLAGS_DESUBROUTINIZE;
    if (m_cidKeyed == nullptr)
        flags |= HB_SUBSET_FLAGS_RETAIN_GIDS;
    hb_subset_input_set_flags(input.get(), flags);

    hb_face_t* result = hb_subset_or_fail(hb_font_get_face(m_font), input.get());
    if (result == nullptr)
        return {};
    // Poppler misreads CID-keyed outlines that come wrapped in an OpenType file.
    QByteArray bytes = bytesOf(m_hasCffOutlines ? hb_face_reference_table(result, HB_TAG('C', 'F', 'F', ' '))
                                                : hb_face_reference_blob(result));
    hb_face_destroy(result);
    return bytes;
}

std::string postScriptNameOf(const Typeface& face)
{
    std::string name;
    if (hb_font_t* font = face.openTypeFont()) {
        std::array<char, 128> text{};
        auto size = static_cast<unsigned>(text.size());
        hb_ot_name_get_utf8(hb_font_get_face(font), HB_OT_NAME_ID_POSTSCRIPT_NAME, HB_LANGUAGE_INVALID, &size,
                            text.data());
        name = text.data();
    }
    if (name.empty())
        name = QFileInfo(face.source().file).baseName().toStdString();
    std::erase_if(name, [](char c) { return c != '-' && !(c > 0 && QChar::fromLatin1(c).isLetterOrNumber()); });
    return name.empty() ? "Font" : name;
}

} // namespace spandrel::io::pdf::fonts
