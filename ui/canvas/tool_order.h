#pragma once

#include <QString>
#include <compare>

namespace spandrel::ui::inline canvas {

struct ToolPlace {
    /// A rule parts the groups in the toolbox.
    std::size_t group = 0;
    std::size_t index = 0;

    auto operator<=>(const ToolPlace&) const = default;
};

/// A tool that the list does not name stands in a last group.
ToolPlace toolPlace(const QString& id);

} // namespace spandrel::ui::inline canvas
