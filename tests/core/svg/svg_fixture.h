#pragma once

#include "core/document/failure.h"
#include "core/document/tree.h"
#include "core/io/svg/svg_reader.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

namespace spandrel::testing {

inline QByteArray svgPage(const QByteArray& body, const QByteArray& attributes = "width='100' height='100'")
{
    return "<svg xmlns='http://www.w3.org/2000/svg' " + attributes + ">" + body + "</svg>";
}

inline io::Loaded readBody(const QByteArray& body) { return io::svg::readSvg(svgPage(body)); }

/// The objects that are not groups, back to front.
inline std::vector<Located> leavesOf(const Document& document)
{
    std::vector<Located> leaves;
    forEachNode(document, [&](const Located& place) {
        if (place.node->group() == nullptr)
            leaves.push_back(place);
    });
    return leaves;
}

inline NodePtr lastLeaf(const QByteArray& body)
{
    const auto leaves = leavesOf(readBody(body).document);
    return leaves.at(leaves.size() - 1).node;
}

inline Style lastStyle(const QByteArray& body) { return lastLeaf(body)->shape()->style; }

/// How far the pictures of two bodies differ, from 0 to 255.
inline int differenceOf(const QByteArray& body, const QByteArray& plainly)
{
    const QImage expected = picture(readBody(plainly).document);
    return paintedArea(expected) > 0 ? largestDifference(picture(readBody(body).document), expected) : 255;
}

/// Empty if the file is read.
inline QString refusalOf(const QByteArray& bytes)
{
    try {
        io::svg::readSvg(bytes);
    } catch (const Failure& failure) {
        return messageOf(failure);
    }
    return {};
}

} // namespace spandrel::testing
