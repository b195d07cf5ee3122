#include "core/document/typeface.h"

#include "core/document/typesetting/color_glyphs.h"
#include "core/document/typesetting/font_tables.h"

#include <QFile>
#include <freetype/freetype.h>
#include <freetype/ftmm.h>
#include <freetype/ftoutln.h>
#include <hb-ft.h>
#include <hb-ot.h>
#include <mutex>
#include <unordered_map>

namespace spandrel::inline document {
namespace {

/// Both libraries count in whole numbers, so they work at this many times the font's own units.
constexpr int subunits = 64;
constexpr FT_Int32 unhinted = FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP;

Path pathOfOutline(FT_Outline& outline)
{
    static constexpr auto point = [](const FT_Vector* v) {
        return Point{static_cast<double>(v->x), -static_cast<double>(v->y)};
    };
    static constexpr FT_Outline_Funcs steps{
        [](const FT_Vector* to, void* target) {
            auto& path = *static_cast<Path*>(target);
            if (!path.isEmpty())
                path.close();
            path.moveTo(point(to));
            return 0;
        },
        [](const FT_Vector* to, void* target) {
            static_cast<Path*>(target)->lineTo(point(to));
            return 0;
        },
        [](const FT_Vector* control, const FT_Vector* to, void* target) {
            static_cast<Path*>(target)->quadTo(point(control), point(to));
            return 0;
        },
        [](const FT_Vector* first, const FT_Vector* second, const FT_Vector* to, void* target) {
            static_cast<Path*>(target)->cubicTo(point(first), point(second), point(to));
            return 0;
        },
        0,
        0};
    Path path;
    FT_Outline_Decompose(&outline, &steps, &path);
    if (!path.isEmpty())
        path.close();
    return path;
}

} // namespace

FontMeasures FontMeasures::scaled(double factor) const
{
    using M = FontMeasures;
    FontMeasures result = *this;
    for (double M::*length :
         {&M::ascent, &M::descent, &M::lineGap, &M::xHeight, &M::capHeight, &M::zeroWidth, &M::underlineHeight,
          &M::strikeOutHeight, &M::lineThickness, &M::clippingAscent, &M::superscriptHeight, &M::subscriptDepth,
          &M::hangingHeight, &M::mathematicalHeight, &M::ideographicHeight})
        result.*length *= factor;
    return result;
}

/// HarfBuzz shapes and FreeType gives the outlines. A file that HarfBuzz cannot read is shaped through FreeType.
struct Typeface::Private {
    Source source;
    FT_Library library = nullptr;
    FT_Face face = nullptr;
    hb_font_t* font = nullptr;
    bool isOpenType = false;
    /// The em, in the numbers that both give.
    int scale = 1;
    FontMeasures measures;

    std::mutex mutex;
    std::unordered_map<std::uint32_t, Path> outlines;
    std::mutex colorMutex;
    std::unordered_map<std::uint32_t, std::vector<ColorLayer>> colorLayers;

    void open()
    {
        const QByteArray name = QFile::encodeName(source.file);
        hb_blob_t* blob = hb_blob_create_from_file(name.constData());
        hb_face_t* tables = hb_face_create(blob, static_cast<unsigned>(source.index));
        hb_blob_destroy(blob);
        isOpenType = hb_face_get_glyph_count(tables) > 0;
        if (FT_Init_FreeType(&library) != 0 || FT_New_Face(library, name.constData(), source.index, &face) != 0)
            face = nullptr;
        const bool hasOutlines = face != nullptr && FT_IS_SCALABLE(face);
        scale = subunits * (hasOutlines ? face->units_per_EM : static_cast<int>(hb_face_get_upem(tables)));
        if (hasOutlines)
            FT_Set_Char_Size(face, scale, scale, 72, 72);
        if (isOpenType || !hasOutlines) {
            font = hb_font_create(tables);
            hb_font_set_scale(font, scale, scale);
        } else {
            font = hb_ft_font_create_referenced(face);
            hb_ft_font_set_load_flags(font, unhinted);
        }
        hb_face_destroy(tables);
    }

    void setAxes() const
    {
        std::vector<hb_variation_t> wanted;
        wanted.reserve(source.axes.size());
        for (const FontSetting& axis : source.axes)
            wanted.push_back({typesetting::openTypeTag(axis.tag), static_cast<float>(axis.value)});
        hb_font_set_variations(font, wanted.data(), static_cast<unsigned>(wanted.size()));
        unsigned count = 0;
        const int* normalised = hb_font_get_var_coords_normalized(font, &count);
        std::vector<FT_Fixed> coordinates;
        // From 14 bits after the point to 16.
        for (const int value : std::span(normalised, count))
            coordinates.push_back(FT_Fixed{value} * 4);
        if (face != nullptr && count > 0)
            FT_Set_Var_Blend_Coordinates(face, count, coordinates.data());
    }

    Path load(std::uint32_t glyph) const
    {
        if (face == nullptr || FT_Load_Glyph(face, glyph, unhinted) != 0 ||
            face->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
            return {};
        FT_Outline& outline = face->glyph->outline;
        if (source.emboldened) {
            const FT_Pos strength = std::lround(emboldening * scale);
            FT_Outline_Embolden(&outline, strength);
            // FreeType grows it to the right and upwards only.
            FT_Outline_Translate(&outline, -strength / 2, -strength / 2);
        }
        const double unit = 1.0 / scale;
        return pathOfOutline(outline).transformed({unit, 0, source.slanted ? -slant * unit : 0, unit});
    }
};

Typeface::Typeface(Source source) : d(std::make_unique<Private>())
{
    d->source = std::move(source);
    d->open();
    if (!d->source.axes.empty())
        d->setAxes();
    hb_font_make_immutable(d->font);
    d->measures = typesetting::measuresIn(d->font, d->face);
}

Typeface::~Typeface()
{
    hb_font_destroy(d->font);
    FT_Done_FreeType(d->library);
}

const Typeface::Source& Typeface::source() const { return d->source; }
const FontMeasures& Typeface::measures() const { return d->measures; }
hb_font_t* Typeface::openTypeFont() const { return d->isOpenType ? d->font : nullptr; }
std::vector<FontAxis> Typeface::axes() const { return typesetting::axesIn(d->font); }
QStringList Typeface::features() const { return typesetting::featuresIn(d->font); }
QString Typeface::featureName(const QString& tag) const { return typesetting::featureNameIn(d->font, tag); }

std::uint32_t Typeface::glyphFor(char32_t code) const
{
    const std::scoped_lock lock(d->mutex);
    hb_codepoint_t glyph = 0;
    return hb_font_get_nominal_glyph(d->font, code, &glyph) != 0 ? glyph : 0;
}

double Typeface::advance(std::uint32_t glyph) const
{
    const std::scoped_lock lock(d->mutex);
    return static_cast<double>(hb_font_get_glyph_h_advance(d->font, glyph)) / d->scale;
}

const Path& Typeface::outline(std::uint32_t glyph) const
{
    const std::scoped_lock lock(d->mutex);
    const auto found = d->outlines.find(glyph);
    return found != d->outlines.end() ? found->second : d->outlines[glyph] = d->load(glyph);
}

std::span<const Typeface::ColorLayer> Typeface::colorLayers(std::uint32_t glyph) const
{
    if (d->face == nullptr || !FT_HAS_COLOR(d->face))
        return {};
    const std::scoped_lock lock(d->colorMutex);
    const auto found = d->colorLayers.find(glyph);
    return found != d->colorLayers.end() ? found->second
                                         : d->colorLayers[glyph] = typesetting::colorLayersOf(*this, glyph);
}

double Typeface::shape(hb_buffer_t* buffer, const hb_feature_t* features, unsigned count) const
{
    const std::scoped_lock lock(d->mutex);
    hb_shape(d->font, buffer, features, count);
    return 1.0 / d->scale;
}

} // namespace spandrel::inline document
