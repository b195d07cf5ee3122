#pragma once

#include "core/io/export_options.h"
#include "core/io/pdf/fonts/font_set.h"
#include "core/io/pdf/objects/content_stream.h"
#include "core/io/pdf/painting/images.h"
#include "core/scene/item.h"

#include <unordered_map>

namespace spandrel::io::pdf::painting {

/// What is true of an item or of anything in it.
struct Traits {
    bool blends = false;
    /// Hairlines and pictures are made to suit their size on the page.
    bool dependsOnScale = false;
};

/// What all the pages of a file share. The scenes have to outlive it, as it knows their parts by address.
struct Job {
    const ExportOptions& options;
    QStringList& warnings;
    objects::File file = {};
    fonts::FontSet fonts{file};
    /// That of the page being written.
    const Document* drawing = nullptr;

    std::map<std::tuple<const ImageData*, bool, objects::Channels>, StoredImage> images = {};
    std::map<std::tuple<const Item*, float, float, objects::Channels, bool>, objects::Object> forms = {};
    std::unordered_map<const Item*, Traits> traits = {};

    void warn(const QString& warning);
    Traits traitsOf(const Item& item);
};

/// Where an item is written, and what it inherits on the way down the tree.
struct Scope {
    Job* job = nullptr;
    objects::ContentStream* out = nullptr;
    Transform toStream = {};
    /// All that can show, in the stream's coordinates.
    Rect view = {};
    /// The length of a page pixel in those.
    double pixel = 1;
    /// Of groups that hold a single figure, which need no transparency group.
    float opacity = 1;
    objects::Channels channels = objects::Channels::Rgb;
    /// In masks and patterns it is not: a search would find words that nobody can read there.
    bool textIsText = true;

    /// Narrows the view to a box in the stream's coordinates, with room for hairlines and smoothed edges.
    void narrowTo(const Rect& box);
    void fillView() const;
};

using Drawer = std::function<void(const Scope&)>;

/// An isolated transparency group of what `draw` paints. None if it paints nothing.
objects::Object transparencyGroup(const Scope& scope, const Drawer& draw);
/// Lets through the luminance of what `draw` paints, or else its alpha. None if it paints nothing.
objects::Object softMask(const Scope& scope, bool ofLuminance, const Drawer& draw);
/// Paints a transparency group with the scope's opacity.
void composite(const Scope& scope, objects::Object group, BlendMode blend = BlendMode::Normal,
               objects::Object mask = {});

/// Whether it keeps circles round, so that a stroke's width is still one number.
bool keepsShape(const Transform& transform);

} // namespace spandrel::io::pdf::painting
