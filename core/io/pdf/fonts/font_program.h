#pragma once

#include "core/document/typeface.h"

#include <QByteArray>
#include <set>

struct FT_FaceRec_;
struct FT_LibraryRec_;

namespace spandrel::io::pdf::fonts {

/// A TrueType or OpenType font, as far as PDF has to know it.
class FontProgram {
public:
    /// Null if PDF cannot hold the face as it looks, or its licence forbids that.
    static std::unique_ptr<FontProgram> of(const Typeface& face);

    explicit FontProgram(const Typeface& face);
    ~FontProgram();
    Q_DISABLE_COPY_MOVE(FontProgram)

    bool hasCffOutlines() const { return m_hasCffOutlines; }
    /// The number by which PDF calls the glyph, in a subset too.
    std::uint32_t cidOf(std::uint32_t glyph) const;
    /// TrueType or bare CFF with only these glyphs, and with its axes fixed. Empty if the font is damaged.
    QByteArray subset(const std::set<std::uint32_t>& glyphs) const;

private:
    hb_font_t* m_font;
    bool m_hasCffOutlines;
    FT_LibraryRec_* m_freeType = nullptr;
    /// Only for a font that has such numbers of its own, as those for Chinese and Japanese do.
    FT_FaceRec_* m_cidKeyed = nullptr;
};

/// Letters, digits and hyphens only.
std::string postScriptNameOf(const Typeface& face);

} // namespace spandrel::io::pdf::fonts
