#pragma once

#include "core/document/typeface.h"
#include "core/document/typesetting/font_catalogue.h"

#include <unordered_map>

namespace spandrel::inline document::typesetting {

/// The faces that draw one font: those of the families that it names, by CSS's rules, and then the system's fallbacks.
class FontChoice {
public:
    /// Throws Failure if no font is installed.
    static std::shared_ptr<const FontChoice> of(const Font& font, TextRules rules);
    FontChoice(Font font, TextRules rules);

    const TypefacePtr& primary() const { return m_primary; }
    const QString& primaryFamily() const { return m_named.front()->family; }
    /// For the characters of one cluster.
    const TypefacePtr& faceFor(QStringView cluster) const;

private:
    const InstalledFace* bestOf(FontCatalogue::Faces faces) const;
    const InstalledFace* find(std::span<const char32_t> codes, bool inColor) const;
    TypefacePtr open(const InstalledFace& face) const;

    Font m_font;
    TextRules m_rules;
    std::vector<const InstalledFace*> m_named;
    TypefacePtr m_primary;
    mutable std::mutex m_mutex;
    mutable std::unordered_map<const InstalledFace*, TypefacePtr> m_opened;
};

} // namespace spandrel::inline document::typesetting
