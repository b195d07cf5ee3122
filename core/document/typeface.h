#pragma once

#include "core/document/text.h"

struct hb_buffer_t;
struct hb_feature_t;
struct hb_font_t;

namespace spandrel::inline document {

/// At the font's own size. Heights count upwards from the baseline, `descent` and `subscriptDepth` downwards.
struct FontMeasures {
    double ascent = 0;
    double descent = 0;
    double lineGap = 0;
    double xHeight = 0;
    double capHeight = 0;
    double zeroWidth = 0;
    double underlineHeight = 0;
    double strikeOutHeight = 0;
    double lineThickness = 0;
    /// The ascent by Windows's rules.
    double clippingAscent = 0;
    double superscriptHeight = 0;
    double subscriptDepth = 0;
    double hangingHeight = 0;
    double mathematicalHeight = 0;
    double ideographicHeight = 0;

    FontMeasures scaled(double factor) const;
};

/// A way in which a variable font can vary.
struct FontAxis {
    QString tag;
    QString name;
    double least = 0;
    double standard = 0;
    double most = 0;
};

/// One face of a font file, with its axes set. Glyphs are at a font size of one, with y downwards from the baseline.
/// Any thread may use it.
class Typeface {
public:
    struct Source {
        QString file;
        int index = 0;
        std::vector<FontSetting> axes = {};
        /// Made up, because the family has no bold or no italic. outline() includes both.
        bool emboldened = false;
        bool slanted = false;

        bool operator==(const Source&) const = default;
    };
    /// A made-up bold is the outline with a stroke this wide, and the same advance.
    static constexpr double emboldening = 1.0 / 24;
    /// A made-up italic moves each point right by this share of its height.
    static constexpr double slant = 0.2126;

    /// A part of a colour glyph: an area with a colour or a picture, or with nothing for the text's own fill.
    struct ColorLayer {
        Path path;
        std::optional<Paint> paint;
    };

    /// A file that cannot be read gives a face without glyphs.
    explicit Typeface(Source source);
    ~Typeface();
    Q_DISABLE_COPY_MOVE(Typeface)

    const Source& source() const;
    const FontMeasures& measures() const;
    /// Zero if it has none for the character.
    std::uint32_t glyphFor(char32_t code) const;
    double advance(std::uint32_t glyph) const;
    const Path& outline(std::uint32_t glyph) const;
    /// Back to front. Empty for a glyph that has no colours of its own.
    std::span<const ColorLayer> colorLayers(std::uint32_t glyph) const;

    std::vector<FontAxis> axes() const;
    /// The tags of its OpenType features, sorted.
    QStringList features() const;
    /// What the font calls a stylistic set or a character variant. It may be empty.
    QString featureName(const QString& tag) const;

    /// Returns what the buffer's positions have to be multiplied by.
    double shape(hb_buffer_t* buffer, const hb_feature_t* features, unsigned count) const;
    /// For reading its tables. Null unless it is a TrueType or an OpenType file.
    hb_font_t* openTypeFont() const;

private:
    struct Private;
    std::unique_ptr<Private> d;
};

using TypefacePtr = std::shared_ptr<const Typeface>;

} // namespace spandrel::inline document
