#pragma once

#include "core/io/svg/xml/namespaces.h"

#include <QHash>
#include <QXmlStreamWriter>

namespace spandrel::io::svg::xml {

/// Copies what a `metadata` element holds, as it is parsed, into XML that declares the namespaces that it uses.
class MetadataCopier {
public:
    explicit MetadataCopier(const Namespaces& namespaces);

    /// `pairs` are names and values by turns, up to a null.
    void open(std::string_view qualified, const char** pairs);
    void addCharacters(std::string_view characters);
    void close();
    QString finish();

    std::size_t size() const { return static_cast<std::size_t>(m_text.size()); }

private:
    void declare(std::string_view prefix);

    const Namespaces& m_namespaces;
    QString m_text;
    QXmlStreamWriter m_xml{&m_text};
    /// What each prefix stands for in the copy, the innermost last.
    QHash<QString, QStringList> m_addresses;
    /// The prefixes that each open element declares.
    std::vector<QStringList> m_declared;
    std::size_t m_skippedDepth = 0;
};

} // namespace spandrel::io::svg::xml
