#pragma once

#include "core/io/svg/css/style_sheet.h"

#include <QHash>
#include <unordered_set>

namespace spandrel::io::svg::convert {

/// The files that one drawing is read from: itself, and the local ones that it links. Nothing else is ever opened.
class Links {
public:
    explicit Links(Warnings& warnings) : m_warnings(warnings) {}

    /// Parses and styles an SVG file, which lives as long as this object. Throws Failure.
    const xml::SourceFile& add(const QByteArray& bytes, const QString& folder);
    /// The same for a linked file: a path is parsed once, and a fault is a warning that gives null.
    const xml::SourceFile* addLinked(const css::LinkedFile& file, std::string_view address);

    /// What a data: address holds, or a local file. Anything else is a warning.
    std::optional<css::LinkedFile> read(std::string_view address, const QString& folder);
    /// The element that `#id` or `file#id` names, or null.
    const xml::Element* find(std::string_view address, const xml::Element& from);
    /// Whether find() has given it.
    bool wasFound(const xml::Element& element) const { return m_found.contains(&element); }

private:
    void countBytes(std::size_t bytes);

    Warnings& m_warnings;
    std::vector<std::unique_ptr<xml::SourceFile>> m_files;
    QHash<QString, const xml::SourceFile*> m_byPath;
    QHash<std::pair<QString, QString>, const xml::SourceFile*> m_byAddress;
    std::unordered_set<const xml::Element*> m_found;
    std::size_t m_linksRead = 0;
    std::size_t m_bytesRead = 0;
};

} // namespace spandrel::io::svg::convert
