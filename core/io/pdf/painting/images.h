#pragma once

#include "core/document/node.h"
#include "core/io/pdf/objects/channels.h"
#include "core/io/pdf/objects/file.h"

namespace spandrel::io::pdf::painting {

struct StoredImage {
    objects::Object object;
    /// From the square that PDF paints an image in to the unit square of the upright picture, with y downwards.
    Transform toUpright;
};

/// A JPEG goes in as it came, with its colour profile. Anything else is compressed without loss.
StoredImage storeImage(objects::File& file, const ImageData& data, bool smooth, objects::Channels channels);

} // namespace spandrel::io::pdf::painting
