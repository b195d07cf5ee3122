#pragma once

#include "core/document/effects.h"
#include "tests/core/svg/svg_fixture.h"

namespace spandrel::testing {

/// An orange square from 20 to 60.
inline const QByteArray orangeSquare = "<rect x='20' y='20' width='40' height='40' fill='#ff8000'/>";

/// The content under a filter of these primitives, which works in sRGB over the whole page.
inline QByteArray filteredBody(const QByteArray& primitives, const QByteArray& content = orangeSquare)
{
    return "<filter id='f' filterUnits='userSpaceOnUse' x='0' y='0' width='100' height='100' "
           "color-interpolation-filters='sRGB'>" +
           primitives + "</filter><g filter='url(#f)'>" + content + "</g>";
}

inline QImage pictureOfBody(const QByteArray& body, double scale = 1)
{
    return picture(readBody(body).document, scale);
}

inline NodePtr withEffects(const NodePtr& node, const std::vector<Effect>& effects)
{
    return edited(node, [&](Node& copy) { copy.filter = std::make_shared<const EffectStack>(EffectStack{effects}); });
}

/// Of the first object that has one.
inline EffectStackPtr stackIn(const Document& document)
{
    EffectStackPtr found;
    forEachNode(document, [&](const Located& place) { found = found ? found : place.node->filter; });
    return found;
}

/// Filters that between them have every primitive, and each way of reading beyond a pixel.
inline std::vector<QByteArray> sampleFilters()
{
    return {
        "<feGaussianBlur stdDeviation='1.2 9'/>",
        "<feMorphology operator='dilate' radius='23 2'/><feMorphology radius='3 1'/>",
        ("<feColorMatrix in='SourceAlpha' values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0' result='hard'/>"
         "<feOffset dy='6'/><feGaussianBlur stdDeviation='4'/><feComposite in2='hard' operator='out' result='shadow'/>"
         "<feBlend in='SourceGraphic' in2='shadow'/>"),
        ("<feTurbulence baseFrequency='.07 .04' numOctaves='2' seed='3' stitchTiles='stitch' result='noise'/>"
         "<feDisplacementMap in='SourceGraphic' in2='noise' scale='15' xChannelSelector='R' yChannelSelector='G'/>"),
        ("<feGaussianBlur in='SourceAlpha' stdDeviation='3' result='hill'/>"
         "<feSpecularLighting surfaceScale='4' specularExponent='8' lighting-color='#fc8' result='shine'>"
         "<feSpotLight x='10' y='5' z='60' pointsAtX='50' pointsAtY='50' limitingConeAngle='30'/></feSpecularLighting>"
         "<feDiffuseLighting in='hill' color-interpolation-filters='linearRGB'><feDistantLight elevation='40'/>"
         "</feDiffuseLighting><feComposite in2='shine' operator='arithmetic' k1='.2' k2='.7' k3='.5' k4='.05'/>"),
        "<feOffset x='15' y='15' width='20' height='30' dx='-2'/><feTile/><feBlend mode='hue' in2='SourceGraphic'/>",
        ("<feOffset x='22' y='22' width='50' height='50'/>"
         "<feConvolveMatrix order='3 2' kernelMatrix='1 -2 1 0 2 1' targetX='2' edgeMode='wrap' "
         "kernelUnitLength='2'/>"),
        ("<feComponentTransfer color-interpolation-filters='linearRGB'><feFuncR type='table' tableValues='1 0 .5'/>"
         "<feFuncG type='gamma' exponent='2' offset='.1'/><feFuncB type='linear' slope='.5' intercept='.3'/>"
         "<feFuncA type='discrete' tableValues='.2 1'/></feComponentTransfer>"),
        ("<feFlood flood-color='teal' flood-opacity='.4' x='10' width='30' result='band'/>"
         "<feImage href='#dot' x='30' y='5' result='dot'/>"
         "<feMerge><feMergeNode in='band'/><feMergeNode in='SourceGraphic'/><feMergeNode in='dot'/></feMerge>")};
}

inline Document sampleDrawing(const QByteArray& primitives)
{
    return readBody(
               "<defs><circle id='dot' cx='20' cy='20' r='12' fill='purple'/></defs>" +
               filteredBody(primitives, orangeSquare + "<circle cx='60' cy='55' r='17' fill='blue' opacity='.7'/>"))
        .document;
}

} // namespace spandrel::testing
