#pragma once

#include "core/io/svg/css/selector.h"
#include "core/io/svg/messages.h"

#include <functional>

namespace spandrel::io::svg::css {

struct Declarations {
    std::vector<xml::Attribute> normal;
    std::vector<xml::Attribute> important;
    /// Some value holds var().
    bool hasVariables = false;

    /// Appends what a `style` attribute or the inside of a rule's braces declares. The file keeps what must be copied.
    void read(std::string_view text, xml::SourceFile& file);
};

struct LinkedFile {
    QByteArray bytes;
    /// Canonical; empty for a data: address.
    QString path;

    QString folder() const { return path.left(path.lastIndexOf(u'/') + 1); }
};

/// Reads what an address names, relative to a folder. It warns if it gives nothing.
using LinkReader = std::function<std::optional<LinkedFile>(std::string_view address, const QString& folder)>;

/// All the rules of one file, in their order.
class StyleSheet {
public:
    struct Rule {
        Selector selector;
        /// An index into blocks().
        std::size_t block = 0;
    };

    /// Reads the file's `style` elements, and the sheets that it links and imports.
    StyleSheet(xml::SourceFile& file, LinkReader readLink, Warnings& warnings);

    const std::vector<Rule>& rules() const { return m_rules; }
    const std::vector<Declarations>& blocks() const { return m_blocks; }

private:
    void import(std::string_view address, const QString& folder, int nesting);
    void readRules(std::string_view text, const QString& folder, int nesting);
    void readAtRule(std::string_view prelude, std::string_view body, const QString& folder, int nesting);
    void readRule(std::string_view selectors, std::string_view body);

    xml::SourceFile& m_file;
    LinkReader m_readLink;
    Warnings& m_warnings;
    QStringList m_imported;
    std::vector<Rule> m_rules;
    std::vector<Declarations> m_blocks;
};

/// Sets the `declarations` of every element.
void applyCascade(xml::SourceFile& file, const StyleSheet& sheet);

} // namespace spandrel::io::svg::css
