#pragma once

#include "core/io/svg/xml/element.h"

#include <functional>
#include <map>
#include <set>

namespace spandrel::io::svg {

/// What a file holds besides its picture, so that two files can be compared.
class Inventory {
public:
    using Test = std::function<bool(const xml::Element&)>;

    /// `isReferredTo` tells the definitions that the drawing uses.
    Inventory(const xml::SourceFile& file, const Test& isReferredTo);

    /// A line for the user for each kind of thing that `other` lacks.
    QStringList missingFrom(const Inventory& other) const;

private:
    enum class Kind : std::uint8_t {
        Unused,
        Element,
        Property,
        File,
        Description,
        Link,
        Class,
        Attribute,
        Id,
        Foreign
    };

    static QString headingOf(Kind kind);
    void add(Kind kind, const QString& item);
    void addElement(const xml::Element& element, const Test& isReferredTo);
    void addAttributes(const xml::Element& element);
    void addForeign(const xml::Element& element);

    std::map<Kind, std::set<QString>> m_items;
    std::size_t m_uses = 0;
    bool m_hasComments = false;
    bool m_fitsItsPlace = false;
};

} // namespace spandrel::io::svg
