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
    Markup(QByteArray* bytes, Swatches swatches) : xml(bytes), m_swatches(std::move(swatches)) {}

    void open(const char* element);
    void close();
    /// Runs `write` once the open element has all its attributes: before its first child element, or at its end.
    void afterAttributes(std::function<void()> write) { m_afterAttributes = std::move(write); }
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
    bool isReserved(const QString& id) const { return m_reserved.contains(id); }
    /// False if an element has been given this id already.
    bool claimId(const QString& id);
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

    /// What `color` is on the root.
    Color rootColor() const;
    /// Whether the colour is to be written as `currentColor`.
    bool isCurrent(Color color) const;

    QXmlStreamWriter xml;
    /// Page pixels to a unit of the object that is being written. A hairline's dashes are written in those.
    double pageScale = 1;

private:
    void finishAttributes();

    Swatches m_swatches;
    std::function<void()> m_afterAttributes;
    QSet<QString> m_reserved;
    QSet<QString> m_claimed;
    QHash<const void*, QString> m_ids;
    int m_serial = 0;
    bool m_hasDefinitions = false;
};

} // namespace spandrel::io::svg_export
