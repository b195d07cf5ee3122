#pragma once

#include <QStringList>
#include <vector>

namespace spandrel::inline document {

/// An attribute for the web page around a drawing, such as `class`, `role` or `data-price`.
struct WebAttribute {
    QString name = {};
    QString value = {};

    bool operator==(const WebAttribute&) const = default;
};

/// What a file says of a drawing or an object that does not show in the picture.
struct Annotations {
    QString description = {};
    /// An object's tooltip. A drawing's is Document::title.
    QString title = {};
    /// By which `aria-labelledby` and its kind refer to those two.
    QString descriptionId = {};
    QString titleId = {};
    /// Where a click on the object leads.
    QString link = {};
    std::vector<WebAttribute> attributes = {};
    /// SVG's `metadata` elements as XML, where the author and the licence usually are.
    QStringList metadata = {};
    /// Comments that give credit or state a licence.
    QStringList notices = {};

    bool operator==(const Annotations&) const = default;
};

} // namespace spandrel::inline document
