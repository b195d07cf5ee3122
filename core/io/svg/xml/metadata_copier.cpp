#include "core/io/svg/xml/metadata_copier.h"

#include "core/io/svg/messages.h"

namespace spandrel::io::svg::xml {
namespace {

constexpr std::string_view svgAddress = "http://www.w3.org/2000/svg";

std::string_view prefixOf(std::string_view qualified)
{
    const std::size_t colon = qualified.find(':');
    return qualified.substr(0, colon == std::string_view::npos ? 0 : colon);
}

/// For a file that uses a prefix without declaring it.
QString customaryAddress(std::string_view prefix)
{
    return prefix.empty()    ? toQString(svgAddress)
           : prefix == "rdf" ? "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
           : prefix == "dc"  ? "http://purl.org/dc/elements/1.1/"
           : prefix == "cc"  ? "http://creativecommons.org/ns#"
                             : QString("urn:undeclared:" + toQString(prefix));
}

} // namespace

MetadataCopier::MetadataCopier(const Namespaces& namespaces) : m_namespaces(namespaces)
{
    m_addresses[{}].append(toQString(svgAddress));
    m_xml.writeStartElement("metadata");
}

void MetadataCopier::declare(std::string_view prefix)
{
    const std::string_view stated = m_namespaces.addressOf(prefix);
    const QString address = stated.empty() ? customaryAddress(prefix) : toQString(stated);
    QStringList& addresses = m_addresses[toQString(prefix)];
    if (prefix == "xml" || (!addresses.isEmpty() && addresses.back() == address))
        return;
    addresses.append(address);
    m_declared.back().append(toQString(prefix));
    m_xml.writeAttribute(prefix.empty() ? QString("xmlns") : QString("xmlns:" + toQString(prefix)), address);
}

void MetadataCopier::open(std::string_view qualified, const char** pairs)
{
    // Illustrator would open its private copy of the drawing in place of the edited one.
    if (m_skippedDepth > 0 ||
        m_namespaces.addressOf(prefixOf(qualified)).find("adobe.com/AdobeIllustrator") != std::string_view::npos) {
        ++m_skippedDepth;
        return;
    }
    m_xml.writeStartElement(toQString(qualified));
    m_declared.emplace_back();
    declare(prefixOf(qualified));
    for (const char** pair = pairs; *pair != nullptr; pair += 2) {
        const std::string_view name = pair[0];
        if (const std::string_view prefix = prefixOf(name); prefix == "xmlns") {
            declare(name.substr(prefix.size() + 1));
        } else if (name != "xmlns") {
            if (!prefix.empty())
                declare(prefix);
            m_xml.writeAttribute(toQString(name), toQString(pair[1]));
        }
    }
}

void MetadataCopier::addCharacters(std::string_view characters)
{
    if (m_skippedDepth == 0)
        m_xml.writeCharacters(toQString(characters));
}

void MetadataCopier::close()
{
    if (m_skippedDepth > 0) {
        --m_skippedDepth;
        return;
    }
    for (const QString& prefix : m_declared.back())
        m_addresses[prefix].removeLast();
    m_declared.pop_back();
    m_xml.writeEndElement();
}

QString MetadataCopier::finish()
{
    while (!m_declared.empty())
        close();
    m_xml.writeEndElement();
    return m_text;
}

} // namespace spandrel::io::svg::xml
