#pragma once

#include "core/document/style.h"

#include <QString>
#include <span>

namespace spandrel::inline document {

SwatchKey newSwatchKey();

/// A named colour. Each paint that uses it keeps an alpha of its own.
struct Swatch {
    QString name;
    /// Opaque, and linked to no swatch.
    Color color;
    SwatchKey key = newSwatchKey();

    /// What a paint holds in order to use it.
    Color linkedColor(float alpha = 1) const { return {color.red, color.green, color.blue, alpha, key}; }
    bool operator==(const Swatch&) const = default;
};

/// A drawing's swatches, in the user's order. No two have the same name. Copies share the list.
class Swatches {
public:
    static constexpr std::size_t most = 10'000;

    Swatches() = default;
    explicit Swatches(std::vector<Swatch> swatches);

    std::span<const Swatch> all() const;
    /// Null if there is none.
    const Swatch* find(SwatchKey key) const;
    const Swatch* named(const QString& name) const;

    /// As it shows: with its swatch's present colour, or unlinked if that is not among these.
    Color resolved(Color color) const;
    Style resolved(Style style) const;

    /// By identity, as trees compare.
    bool operator==(const Swatches&) const = default;

private:
    struct List;
    std::shared_ptr<const List> m_list;
};

} // namespace spandrel::inline document
