#pragma once

#include "core/raster/render_settings.h"

#include <QString>
#include <vector>

namespace spandrel::ui::panels::rendering {

struct RenderChoice {
    QString title;
    /// One sentence on when to use it.
    QString advice;
};
using RenderChoices = std::vector<RenderChoice>;

/// Each in the order of its enumeration.
RenderChoices modeChoices();
RenderChoices filterChoices();
RenderChoices blendSpaceChoices();
RenderChoices lineChoices();
RenderChoices circleChoices();
RenderChoices polygonChoices();
RenderChoices triangleChoices();
/// The sRGB curve, an exponent of 1, and any other.
RenderChoices gammaChoices();

/// A word or two for the first setting in which `settings` differs from `other`.
QString differenceOf(const raster::RenderSettings& settings, const raster::RenderSettings& other);

} // namespace spandrel::ui::panels::rendering
