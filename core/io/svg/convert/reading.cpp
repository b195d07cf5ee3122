#include "core/io/svg/convert/reading.h"

#include "core/io/svg/limits.h"

namespace spandrel::io::svg::convert {
namespace {

void checkElementCount(std::size_t count)
{
    if (count > limits::elements)
        refuse(SvgReader::tr("With the copies that references make, there are more elements than the limit of %1."),
               limits::elements);
}

} // namespace

void Reading::spendOn(const xml::Element& element)
{
    Cost cost{.bytes = std::size_t{16} * element.childCount};
    const bool isImage = element.is("image") || element.is("feImage");
    for (const auto entries : {element.attributes, element.declarations})
        for (const xml::Attribute& entry : entries)
            // The data of an image is shared by its copies.
            cost.bytes += 4 + (isImage && entry.value.starts_with("data:") ? 0 : entry.value.size());
    spend(cost);
}

Reading::Visit::Visit(Reading& reading, const xml::Element& element, bool mayLoop) : m_reading(reading)
{
    reading.spend({.elements = 1});
    reading.spendOn(element);
    reading.reachDepth(reading.m_open.size() + 1);
    reading.m_open.push_back(mayLoop ? &element : nullptr);
}

void Reading::reachDepth(std::size_t depth)
{
    if (depth > limits::depth)
        refuse(SvgReader::tr("Elements and references are nested deeper than the limit of %1."), limits::depth);
    m_deepest = std::max(m_deepest, depth);
}

void Reading::spend(const Cost& cost)
{
    m_spent.elements += cost.elements;
    m_spent.bytes += cost.bytes;
    m_spent.characters += cost.characters;
    m_spent.pixels += cost.pixels;
    checkElementCount(m_spent.elements);
    if (m_spent.bytes > limits::bytes)
        refuse(SvgReader::tr("With the copies that references make, the drawing is larger than the limit of %1 MiB."),
               limits::mebibytes);
    if (m_spent.characters > limits::characters)
        refuse(SvgReader::tr("There are more characters of text than the limit of %1."), limits::characters);
    if (m_spent.pixels > limits::imagePixels)
        refuse(SvgReader::tr("The images have more pixels than the limit of %1."), limits::imagePixels);
}

void Reading::checkExpansion(const xml::Element& root)
{
    if (root.file->hasUse)
        expandedSize(root, 0);
}

std::size_t Reading::expandedSize(const xml::Element& element, std::size_t depth)
{
    if (depth > limits::depth || !element.isAny({"svg", "g", "a", "symbol", "use"}))
        return 1;
    // The entry is zero while it is being worked out, which ends loops.
    const auto [known, isNew] = m_expandedSizes.try_emplace(&element, 0);
    std::size_t& result = known->second;
    if (!isNew)
        return result;
    std::size_t size = 1;
    if (!element.is("use")) {
        for (const xml::Element& child : element)
            size += child.is("symbol") ? 0 : expandedSize(child, depth + 1);
    } else if (const xml::Element* target = links.find(element.link(), element)) {
        size += expandedSize(*target, depth + 1);
    }
    checkElementCount(size);
    return result = size;
}

bool Reading::isLoop(const xml::Element& element)
{
    if (std::ranges::find(m_open, &element) == m_open.end())
        return false;
    warnings.add(SvgReader::tr("A reference from <%1> back to itself was left out.").arg(excerpt(element.text)));
    return true;
}

const css::ComputedStyle& Reading::styleInPlace(const xml::Element& element)
{
    static const css::ComputedStyle initial;
    if (const auto found = m_styles.find(&element); found != m_styles.end())
        return found->second;
    const css::ComputedStyle& parent = element.parent != nullptr ? styleInPlace(*element.parent) : initial;
    return m_styles.try_emplace(&element, element, parent).first->second;
}

const css::ComputedStyle& Reading::styleOfRoot(const xml::Element& root, Point pageSize)
{
    css::ComputedStyle page;
    page.pageSize = pageSize;
    return m_styles.insert_or_assign(&root, css::ComputedStyle(root, page)).first->second;
}

std::vector<const xml::Element*> Reading::linkChain(const xml::Element& element, std::initializer_list<xml::Name> kinds)
{
    std::vector<const xml::Element*> chain;
    const xml::Element* next = &element;
    for (; next != nullptr && next->isAny(kinds) && std::ranges::find(chain, next) == chain.end();
         next = links.find(next->link(), *next)) {
        chain.push_back(next);
        spendOn(*next);
        if (chain.size() > limits::depth)
            reachDepth(chain.size());
    }
    return chain;
}

NodePtr Reading::shared(const xml::Element& element, Point viewport, bool isRedrawn,
                        const std::function<NodePtr()>& make)
{
    const std::tuple key(&element, viewport.x, viewport.y);
    if (const auto found = m_shared.find(key); found != m_shared.end()) {
        reachDepth(m_open.size() + found->second.depth);
        // Sharing inside shared content multiplies, level by level, for whoever walks the result.
        if (isRedrawn || m_sharedBeingMade > 0)
            spend(found->second.cost);
        return found->second.node;
    }
    const Cost before = m_spent;
    const std::size_t deepestBefore = std::exchange(m_deepest, m_open.size());
    ++m_sharedBeingMade;
    SharedContent content{make()};
    --m_sharedBeingMade;
    content.cost = {m_spent.elements - before.elements, m_spent.bytes - before.bytes};
    content.depth = m_deepest - m_open.size();
    m_deepest = std::max(m_deepest, deepestBefore);
    return (m_shared[key] = content).node;
}

std::optional<std::string_view> inheritedAttribute(std::span<const xml::Element* const> chain, xml::Name name)
{
    for (const xml::Element* element : chain)
        if (const auto value = element->find(name))
            return syntax::trimmed(*value);
    return std::nullopt;
}

} // namespace spandrel::io::svg::convert
