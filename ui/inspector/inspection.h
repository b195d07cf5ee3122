#pragma once

#include "core/explain/catalogue.h"

namespace spandrel::ui::inspector {

/// What the Pixel Inspector has on show.
struct Inspection {
    /// Null if nothing could be run.
    const explain::Algorithm* algorithm = nullptr;
    explain::AlgorithmRun run = {};
    /// Null unless two are compared.
    const explain::Algorithm* rival = nullptr;
    explain::AlgorithmRun rivalRun = {};
    std::vector<Pixel> onlyOwn = {};
    std::vector<Pixel> onlyRival = {};
    /// Why the algorithm, or its rival, could not run.
    QString problem = {};

    /// The last step done at that position; null before the first.
    const Step* stepAt(std::size_t position) const
    {
        return position == 0 ? nullptr : &run.observer.steps.at(position - 1);
    }
    bool isFinishedAt(std::size_t position) const { return position == run.observer.steps.size(); }
};

/// The grid and the text beside it use the same colours.
namespace inspector_colors {
inline constexpr Color set{126, 160, 214};
inline constexpr Color current{245, 140, 30};
inline constexpr Color onlyOwn{217, 48, 100};
inline constexpr Color onlyRival{0, 160, 150};
inline constexpr Color geometry{32, 33, 36};
inline constexpr Color window{130, 70, 200};
inline constexpr Color kept{24, 140, 60};
inline constexpr Color dropped{217, 48, 37};
} // namespace inspector_colors

} // namespace spandrel::ui::inspector
