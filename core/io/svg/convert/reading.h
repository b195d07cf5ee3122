#pragma once

#include "core/document/node.h"
#include "core/io/svg/convert/current_colors.h"
#include "core/io/svg/convert/links.h"
#include "core/io/svg/convert/text_links.h"
#include "core/io/svg/convert/uses.h"
#include "core/io/svg/css/computed_style.h"

#include <map>

namespace spandrel::io::svg::convert {

struct ContentConverters;

/// What the objects made so far amount to, with every copy counted.
struct Cost {
    std::size_t elements = 0;
    std::size_t bytes = 0;
    std::size_t characters = 0;
    std::size_t pixels = 0;
};

/// A gradient element with all that it takes from those it links. Its geometry depends on what it paints.
struct GradientSource {
    std::vector<const xml::Element*> chain;
    std::vector<GradientStop> stops;
    /// The last result, which the next shape shares if it comes out the same.
    GradientPtr last;
};

/// What an `image` element's address holds: one of the two, or neither.
struct ImageSource {
    std::shared_ptr<const ImageData> bitmap;
    const xml::SourceFile* drawing = nullptr;
};

/// The state of turning one drawing into nodes: its files, its warnings, its cost and what can be shared.
class Reading {
public:
    explicit Reading(const ContentConverters& converters) : convert(converters) {}

    /// Counts one level of nesting while it lives. Throws Failure past limits::depth.
    class Visit {
    public:
        /// `mayLoop`: a reference back to the element from inside it is a loop.
        Visit(Reading& reading, const xml::Element& element, bool mayLoop = true);
        ~Visit() { m_reading.m_open.pop_back(); }
        Q_DISABLE_COPY_MOVE(Visit)

    private:
        Reading& m_reading;
    };

    /// Throws Failure past a limit.
    void spend(const Cost& cost);
    /// Pays for reading an element's attributes, and stepping over its children, once more.
    void spendOn(const xml::Element& element);
    /// Refuses at once a file whose `use` elements multiply past the limit, before any copy is made.
    void checkExpansion(const xml::Element& root);
    /// Whether the element is being converted already. That is worth a warning.
    bool isLoop(const xml::Element& element);

    /// The style that an element has where it stands, as gradients, clips and the like do.
    const css::ComputedStyle& styleInPlace(const xml::Element& element);
    /// Gives the root of a file, and so all inside it, the size that `vw` and `vh` count in.
    const css::ComputedStyle& styleOfRoot(const xml::Element& root, Point pageSize);
    /// The element, then those of the given kinds that it links, one after the other.
    std::vector<const xml::Element*> linkChain(const xml::Element& element, std::initializer_list<xml::Name> kinds);

    /// Makes the content of a clip, a mask or a pattern once for each viewport, and shares it.
    /// `isRedrawn`: each user pays for it again, as the renderer will.
    NodePtr shared(const xml::Element& element, Point viewport, bool isRedrawn, const std::function<NodePtr()>& make);

    const ContentConverters& convert;
    Warnings warnings;
    Links links{warnings};
    std::unordered_map<const xml::Element*, GradientSource> gradients;
    std::map<std::pair<const xml::SourceFile*, std::string_view>, ImageSource> images;
    std::unordered_map<const xml::Element*, ImageSource> imageOfElement;
    std::unordered_map<std::string_view, std::shared_ptr<const Annotations>> annotationsByClass;
    Uses uses;
    GuideOrigins guideOrigins;
    CurrentColors currentColors;

private:
    struct SharedContent {
        NodePtr node;
        Cost cost;
        std::size_t depth = 0;
    };

    void reachDepth(std::size_t depth);
    std::size_t expandedSize(const xml::Element& element, std::size_t depth);

    Cost m_spent;
    std::vector<const xml::Element*> m_open;
    std::size_t m_deepest = 0;
    std::size_t m_sharedBeingMade = 0;
    std::unordered_map<const xml::Element*, css::ComputedStyle> m_styles;
    std::unordered_map<const xml::Element*, std::size_t> m_expandedSizes;
    std::map<std::tuple<const xml::Element*, double, double>, SharedContent> m_shared;
};

/// The attribute from the first element of a link chain that has it.
std::optional<std::string_view> inheritedAttribute(std::span<const xml::Element* const> chain, xml::Name name);

} // namespace spandrel::io::svg::convert
