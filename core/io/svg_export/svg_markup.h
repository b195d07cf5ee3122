#pragma once

#include "core/document/names.h"

#include <QHash>
#include <QSet>
#include <QXmlStreamWriter>

namespace spandrel::io::svg_export {

/// Values as SVG spells them. Numbers are rounded to eight digits.
QString spelling(double number);
QString spelling(float number);
QString spelling(const QString& text);
QString spelling(std::span<const double> numbers);
QString spelling(Color color);
QString spelling(const Transform& transform);
QString spelling(const Path& path);

/// Inherited properties, in a fixed order, each with its value even where that is the default.
using Properties = std::vector<std::pair<const char*, QString>>;

/// The file that is being written, and the ids of what it has defined so far.
class Markup {
public:
    explicit Markup(QByteArray* bytes) : xml(bytes) {}

    void open(const char* element) { xml.writeStartElement(QLatin1String(element)); }
    void close() { xml.writeEndElement(); }
    void set(const char* name, const char* word) { xml.writeAttribute(QLatin1String(name), QLatin1String(word)); }
    template <typename Value> void set(const char* name, const Value& value)
    {
        xml.writeAttribute(QLatin1String(name), spelling(value));
    }
    template <typename Value> void setUnless(const char* name, const Value& value, const Value& standard)
    {
        if (value != standard)
            set(name, value);
    }
    /// As x, y, width and height.
    void setBox(const Rect& box);
    void setChanged(const Properties& properties, const Properties& inherited);

    /// Keeps an object's id from being given to a definition.
    void reserveId(const QString& id) { m_reserved.insert(id); }
    /// Whether `subject` has yet to be defined; if so, <defs> is open.
    bool needsDefinition(const void* subject);
    void closeDefinitions();
    /// Opens an element with a new id, by which reference() knows `subject` from then on.
    void openDefinition(const char* element, const void* subject);
    bool isDefined(const void* subject) const { return m_ids.contains(subject); }
    QString link(const void* subject) const { return u'#' + m_ids.value(subject); }
    QString reference(const void* subject) const { return "url(" + link(subject) + u')'; }

    /// A style whose gradients and patterns are defined.
    Properties propertiesOf(const Style& style) const;

    QXmlStreamWriter xml;

private:
    QSet<QString> m_reserved;
    QHash<const void*, QString> m_ids;
    int m_serial = 0;
    bool m_hasDefinitions = false;
};

} // namespace spandrel::io::svg_export
