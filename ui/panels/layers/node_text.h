#pragma once

#include "core/document/node.h"

namespace spandrel::ui::panels::layers {

/// The name that the user gave a node, or else a word for what it is.
QString displayName(const Node& node);

/// A small sign beside a node's name.
struct NodeMark {
    QString icon;
    QString meaning;
    bool warns = false;
};

std::vector<NodeMark> marksOf(const Node& node);

} // namespace spandrel::ui::panels::layers
