#pragma once

#include "core/io/native/fields.h"

/// The properties of shapes and their forms.
namespace spandrel::io::native {

template <>
inline constexpr auto alternativesOf<Form> =
    std::array{"path", "rectangle", "ellipse", "star", "live-fill", "pixel-fill"};

// clang-format off
template <> inline constexpr auto fieldsOf<Shape> = std::tuple{
    Field{"form", &Shape::form},
    Field{"style", &Shape::style},
    Field{"path", &Shape::path}};

template <> inline constexpr auto fieldsOf<FreePath> = std::tuple{};

template <> inline constexpr auto fieldsOf<RectangleForm> = std::tuple{
    Field{"box", &RectangleForm::box},
    Field{"cornerRadii", &RectangleForm::cornerRadii}};

template <> inline constexpr auto fieldsOf<EllipseForm> = std::tuple{
    Field{"centre", &EllipseForm::centre},
    Field{"radii", &EllipseForm::radii},
    Field{"startAngle", &EllipseForm::startAngle},
    Field{"sweep", &EllipseForm::sweep},
    Field{"closure", &EllipseForm::closure}};

template <> inline constexpr auto fieldsOf<StarForm> = std::tuple{
    Field{"centre", &StarForm::centre},
    Field{"radius", &StarForm::radius},
    Field{"corners", &StarForm::corners, Range{2, 1024}},
    Field{"angle", &StarForm::angle},
    Field{"innerRatio", &StarForm::innerRatio}};

template <> inline constexpr auto fieldsOf<LiveFill> = std::tuple{
    Field{"seed", &LiveFill::seed},
    Field{"options", &LiveFill::options},
    Field{"open", &LiveFill::open},
    Field{"boundedByPage", &LiveFill::boundedByPage}};

template <> inline constexpr auto fieldsOf<PixelFill> = std::tuple{
    Field{"seed", &PixelFill::seed},
    Field{"options", &PixelFill::options}};

template <> inline constexpr auto fieldsOf<BucketOptions> = std::tuple{
    Field{"boundary", &BucketOptions::boundary},
    Field{"crossesCorners", &BucketOptions::crossesCorners},
    Field{"tolerance", &BucketOptions::tolerance, Range{0, 255}},
    Field{"gap", &BucketOptions::gap, Range{0, Document::largestSide}},
    Field{"allLayers", &BucketOptions::allLayers}};
// clang-format on

} // namespace spandrel::io::native
