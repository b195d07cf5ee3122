#pragma once

#include "core/document/text_layout.h"
#include "core/io/pdf/objects/file.h"

#include <map>

namespace spandrel::io::pdf::fonts {

class FontProgram;

/// How a content stream calls a glyph.
struct GlyphCode {
    objects::Object font;
    /// As it stands between the round brackets of a string.
    std::string code;
    /// In thousandths of the font size.
    int width = 0;
    /// From the PDF font's glyph, at a size of one, to the coordinates of Typeface::outline().
    Transform toOutline;
    /// Whether a viewer reads the glyph's characters from its code. One glyph may stand for different ones.
    bool saysCharacters = true;
};

/// The fonts of a file, which hold only the glyphs that are asked for. A face that cannot be embedded becomes fonts of
/// Type 3, whose glyphs are its outlines.
class FontSet {
public:
    explicit FontSet(objects::File& file);
    ~FontSet();
    Q_DISABLE_COPY_MOVE(FontSet)

    GlyphCode codeOf(const PlacedGlyph& glyph);
    /// Once, after the last glyph. Throws Failure if a font is damaged.
    void embed();

private:
    struct Glyph {
        std::uint32_t id = 0;
        QString characters;
    };
    struct Font {
        objects::Object object;
        std::map<std::uint32_t, Glyph> byCode = {};
    };
    struct Face {
        TypefacePtr typeface;
        /// Null for Type 3.
        std::unique_ptr<FontProgram> program;
        /// One, unless it is Type 3, which has codes of a single byte.
        std::vector<Font> fonts;
        /// For each glyph, the place of its font and its code.
        std::map<std::uint32_t, std::pair<std::size_t, std::uint32_t>> codes;
    };

    void embedProgram(const Face& face, const Font& font);
    void embedOutlines(const Face& face, const Font& font);
    static std::string nameOf(const Face& face, const Font& font);
    static objects::Entries descriptorOf(const Face& face, const Font& font);
    static Rect boundsOf(const Face& face, const Font& font);
    objects::Object unicodeMapOf(const Font& font, int codeBytes);

    objects::File& m_file;
    /// In the order of their first use, so that the same drawing gives the same bytes.
    std::vector<Face> m_faces;
};

} // namespace spandrel::io::pdf::fonts
