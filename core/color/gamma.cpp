#include "core/color/gamma.h"

#include <cmath>

namespace spandrel::inline color {

double Gamma::toLight(double value) const
{
    if (!isSrgb())
        return std::pow(value, exponent);
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

double Gamma::toValue(double light) const
{
    if (!isSrgb())
        return std::pow(light, 1 / exponent);
    return light <= 0.0031308 ? light * 12.92 : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

} // namespace spandrel::inline color
