#pragma once

#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// What an element in a text hands down to those inside it.
struct TextLook {
    Properties attributes;
    /// Those that count only in CSS.
    Properties declarations;

    /// `rightToLeft`: SVG's anchors count from where reading starts.
    TextLook(const Markup& out, const TextRun& run, bool rightToLeft);

    bool isLike(const TextLook& other) const;
    QStringList declarationsUnlike(const TextLook& inherited) const;
};

/// The lines of those kinds that the font asks for, as `text-decoration` lists them.
QString decorationsOf(const Font& font, const std::function<bool(TextDecoration)>& isWanted);

} // namespace spandrel::io::svg_export
