#pragma once

#include "core/color/color.h"

namespace spandrel {

/// A tool that can have a part of an object selected, such as a gradient's stop or some letters.
class ColorTaker {
public:
    virtual ~ColorTaker() = default;

    /// Colours that part. False if there is none, so that the colour is for the selection as a whole.
    virtual bool takeColor(Color color) = 0;
};

} // namespace spandrel
