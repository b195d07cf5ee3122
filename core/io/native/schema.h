#pragma once

#include "core/io/native/annotation_schema.h"
#include "core/io/native/document_schema.h"
#include "core/io/native/filter_schema.h"
#include "core/io/native/form_schema.h"
#include "core/io/native/style_schema.h"
#include "core/io/native/text_schema.h"

/// The .spandrel format as tables, which drive both the reader and the writer. A new property is one line here.
/// A property that equals its default in the model is left out, so those defaults are part of the format.
namespace spandrel::io::native {

/// What is stored once, in the file's "shared" list, and referred to by its index there.
using ImagePtr = std::shared_ptr<const ImageData>;
using FilterPtr = decltype(Node::filter);
using Shared = std::variant<GradientPtr, PatternPtr, ImagePtr, FilterPtr, NodePtr>;
inline constexpr std::array sharedKinds{"gradient", "pattern", "image", "filter", "node"};

template <>
inline constexpr auto alternativesOf<decltype(Node::content)> = std::array{"shape", "group", "text", "image", "copy"};

static_assert(alternativesOf<decltype(Node::content)>.size() == std::variant_size_v<decltype(Node::content)>);

// clang-format off
template <> inline constexpr auto fieldsOf<Node> = std::tuple{
    Field{"id", &Node::id},
    Field{"name", &Node::name},
    Field{"transform", &Node::transform},
    Field{"opacity", &Node::opacity, share},
    Field{"blend", &Node::blend},
    Field{"isolated", &Node::isolated},
    Field{"visible", &Node::visible},
    Field{"locked", &Node::locked},
    Field{"antialias", &Node::antialias},
    Field{"clips", &Node::clips},
    Field{"mask", &Node::mask},
    Field{"filter", &Node::filter},
    Field{"perspective", &Node::perspective},
    Field{"annotations", &Node::annotations},
    Field{"type", &Node::content}};

template <> inline constexpr auto fieldsOf<Group> = std::tuple{
    Field{"layer", &Group::isLayer},
    Field{"reference", &Group::isReference},
    Field{"clipsToBelow", &Group::clipsToBelow},
    Field{"children", &Group::children}};

template <> inline constexpr auto fieldsOf<Copy> = std::tuple{
    Field{"original", &Copy::original},
    Field{"followsMoves", &Copy::followsMoves}};

template <> inline constexpr auto fieldsOf<Swatch> = std::tuple{
    Field{"name", &Swatch::name},
    Field{"color", &Swatch::color}};

template <> inline constexpr auto fieldsOf<Image> = std::tuple{
    Field{"image", &Image::data},
    Field{"frame", &Image::frame},
    Field{"smooth", &Image::smooth},
    Field{"inkOnly", &Image::inkOnly}};

template <> inline constexpr auto fieldsOf<Clip> = std::tuple{
    Field{"region", &Clip::region},
    Field{"inverted", &Clip::inverted},
    Field{"enabled", &Clip::enabled}};

template <> inline constexpr auto fieldsOf<Mask> = std::tuple{
    Field{"content", &Mask::content},
    Field{"kind", &Mask::kind}};

template <> inline constexpr auto fieldsOf<Perspective> = std::tuple{
    Field{"source", &Perspective::source},
    Field{"corners", &Perspective::corners}};
// clang-format on

} // namespace spandrel::io::native
