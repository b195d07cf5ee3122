#pragma once

#include "core/io/svg/xml/name.h"

#include <QStringList>
#include <initializer_list>
#include <memory>
#include <memory_resource>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

namespace spandrel::io::svg::xml {

struct SourceFile;

/// Also a CSS declaration.
struct Attribute {
    Name name;
    std::string_view value;
};

/// An element, or a run of characters inside one that holds text. Its file's arena owns all that it points to.
struct Element {
    struct Iterator {
        Element* at = nullptr;

        Element& operator*() const { return *at; }
        void operator++() { at = at->next; }
        bool operator==(const Iterator&) const = default;
    };

    static constexpr Name characters = "#text";

    Name name;
    /// An element's name without its prefix, or the characters.
    std::string_view text = {};
    const SourceFile* file = nullptr;
    Element* parent = nullptr;
    Element* firstChild = nullptr;
    Element* next = nullptr;
    /// Skips characters.
    Element* previous = nullptr;
    std::span<const Attribute> attributes = {};
    /// From style sheets and the `style` attribute, weakest first.
    std::span<const Attribute> declarations = {};
    /// Among its parent's elements, from 1.
    std::uint32_t position = 1;
    std::uint32_t childCount = 0;
    bool isSvg = false;
    /// It has a web attribute, a title, a description or metadata.
    bool isAnnotated = false;
    /// Some of its declarations are custom properties.
    bool hasVariables = false;

    bool is(Name other) const { return name.hash == other.hash; }
    /// Without a prefix, as selectors spell it.
    Name localName() const { return isSvg ? name : Name::of(text); }
    bool isAny(std::initializer_list<Name> names) const;
    std::optional<std::string_view> find(Name attribute) const;
    /// Empty if it is missing.
    std::string_view operator[](Name attribute) const { return find(attribute).value_or(std::string_view()); }
    /// `href`, or else `xlink:href`.
    std::string_view link() const;
    const Element* child(Name childName) const;
    /// The characters right inside it.
    std::string content() const;

    /// Its children.
    Iterator begin() const { return {firstChild}; }
    Iterator end() const { return {}; }
};

/// One parsed SVG file.
struct SourceFile {
    /// Where linked files are looked for. Empty: nowhere.
    QString folder;
    Element* root = nullptr;
    std::unordered_map<std::string_view, const Element*> byId;
    std::vector<const Element*> styleElements;
    /// From `<?xml-stylesheet?>`.
    std::vector<std::string_view> styleSheetLinks;
    /// How the file spells the names that the reader has no literal for: other programs' and web pages'.
    std::unordered_map<std::uint64_t, std::string_view> spellings;
    /// Each `metadata` element as XML that stands alone.
    std::unordered_map<const Element*, QString> metadata;
    /// Comments that give credit or state a licence.
    QStringList notices;
    bool hasOtherComments = false;
    bool hasUse = false;
    /// A comment says that Illustrator or CorelDRAW wrote it. They keep names in ids, and layers in plain groups.
    bool namesByIds = false;
    /// Of its text and of all in the arena.
    mutable std::size_t bytes = 0;
    /// See css::StyleBudget. Variables are expanded, and the results kept here, whenever an element is styled.
    mutable std::size_t styleSteps = 0;
    mutable std::pmr::monotonic_buffer_resource arena;

    template <typename Item> std::span<Item> keep(std::span<const Item> items) const
    {
        if (items.empty())
            return {};
        bytes += items.size_bytes();
        auto* kept = static_cast<Item*>(arena.allocate(items.size_bytes(), alignof(Item)));
        std::uninitialized_copy(items.begin(), items.end(), kept);
        return {kept, items.size()};
    }
    /// Empty for a name of SVG's own.
    std::string_view spellingOf(Name name) const;
    std::string_view keepText(std::string_view text) const;
};

} // namespace spandrel::io::svg::xml
