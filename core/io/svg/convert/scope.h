#pragma once

#include "core/io/svg/convert/reading.h"

namespace spandrel::io::svg::convert {

enum class Axis : std::uint8_t { X, Y, Diagonal };

/// What `context-fill` and `context-stroke` stand for: the paints of a `use`, or of the shape that bears a marker.
struct ContextPaints {
    Paint fill;
    Paint stroke;
    /// From the paints' coordinates.
    Transform toPage;
};

/// What an element is converted in, and hands on to its children.
struct Scope {
    Reading& reading;
    const css::ComputedStyle* style = nullptr;
    /// The size that percentages count in.
    Point viewport;
    Transform toPage = {};
    const ContextPaints* context = nullptr;
    /// An ancestor needs the bounding box.
    bool wantsBox = false;
    bool inClip = false;
    /// Ids stay with the original.
    bool isCopy = false;

    /// For the content of a clip, a mask, a pattern or a marker, which inherits from where it stands.
    Scope inside(const xml::Element& resource) const;
    /// Where percentages and numbers are both shares of a bounding box.
    Scope inUnitSquare() const;
    /// Where percentages count in the frame's size.
    Scope measuredIn(const Rect& frame) const;

    double pixels(const syntax::Length& length, Axis axis) const;
    std::optional<double> pixels(std::optional<std::string_view> text, Axis axis) const;
    /// What an attribute such as `x` or `r` says, unless CSS overrules it. Nothing if it is missing, `auto` or wrong.
    std::optional<double> geometry(const xml::Element& element, xml::Name name, Axis axis) const;
    /// Two of those, or zero for each that gives nothing.
    Point point(const xml::Element& element, xml::Name x, xml::Name y) const;
    /// From x, y, width and height of a link chain. The fallbacks are percentages of the viewport.
    Rect region(std::span<const xml::Element* const> chain, const Rect& fallback) const;

    /// Whether CSS that sets the attribute counts. It does from SVG 2 on; in a file of an earlier version it is a
    /// warning.
    bool obeysGeometry(const xml::Element& element, const xml::Attribute& declaration) const;

    void warn(const QString& message) const { reading.warnings.add(message); }
};

/// A node that can still be changed.
struct Built {
    Node node;
    /// SVG's bounding box, in the node's own coordinates, if the scope wants it.
    Rect box = {};
};

using MaybeBuilt = std::optional<Built>;

inline bool hasArea(const Rect& box) { return box.width() > 0 && box.height() > 0; }
inline Transform fromUnitSquare(const Rect& box) { return {box.width(), 0, 0, box.height(), box.left, box.top}; }

} // namespace spandrel::io::svg::convert
