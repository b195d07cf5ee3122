#pragma once

#include "core/io/svg/css/cascade_layer.h"
#include "core/io/svg/css/selector.h"
#include "core/io/svg/messages.h"

#include <functional>

namespace spandrel::io::svg::css {

struct Declarations {
    std::vector<xml::Attribute> normal;
    std::vector<xml::Attribute> important;
    /// Some are custom properties.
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
        const CascadeLayer* layer = nullptr;
    };

    /// Reads the file's `style` elements, and the sheets that it links and imports.
    StyleSheet(xml::SourceFile& file, LinkReader readLink, Warnings& warnings);
    Q_DISABLE_COPY_MOVE(StyleSheet)

    const std::vector<Rule>& rules() const { return m_rules; }
    const std::vector<Declarations>& blocks() const { return m_blocks; }

private:
    /// What stands around some rules.
    struct Context {
        QString folder;
        CascadeLayer* layer = nullptr;
        int nesting = 0;
        /// Those of the rule that they are nested in.
        std::string_view selectors = {};
    };

    void import(std::string_view address, Context context);
    void readImport(std::string_view arguments, const Context& context);
    void readRules(std::string_view text, Context context);
    void readAtRule(std::string_view prelude, std::optional<std::string_view> body, Context context);
    void readRule(std::string_view selectors, std::string_view body, Context context);
    /// False if a selector is not understood.
    bool addBlock(std::string_view declarations, const Context& context);
    CascadeLayer* layerNamed(std::string_view name, const Context& context);

    xml::SourceFile& m_file;
    LinkReader m_readLink;
    Warnings& m_warnings;
    QStringList m_imported;
    CascadeLayer m_unlayered;
    std::size_t m_layerMentions = 0;
    std::vector<Rule> m_rules;
    std::vector<Declarations> m_blocks;
};

/// Sets the `declarations` of every element.
void applyCascade(xml::SourceFile& file, const StyleSheet& sheet);

} // namespace spandrel::io::svg::css
