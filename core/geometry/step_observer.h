#pragma once

#include "core/geometry/point.h"

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

// Marks a sentence for lupdate where Qt's headers may not be included. Qt defines it in the very same words.
#define QT_TRANSLATE_NOOP(scope, x) x

namespace spandrel::inline geometry {

/// Rows of numbers under named columns: an edge table, a stack of seeds.
struct StepTable {
    /// A longer table shows only this many rows, so that a step stays cheap.
    static constexpr std::size_t mostRows = 32;

    std::vector<const char*> columns;
    std::vector<std::vector<double>> rows = {};
};

/// One variable of an algorithm. Its name is a key in JSON, so it is lower case with underscores and never changes.
struct StepValue {
    using Content = std::variant<double, bool, std::string, Point, StepTable>;

    template <typename Value> StepValue(const char* key, Value value) : name(key)
    {
        if constexpr (std::is_arithmetic_v<Value> && !std::is_same_v<Value, bool>)
            content = static_cast<double>(value);
        else if constexpr (std::is_same_v<Value, Pixel>)
            content = Point{static_cast<double>(value.x), static_cast<double>(value.y)};
        else
            content = std::move(value);
    }

    const char* name;
    Content content;
};

/// Geometry that belongs to one step only. One point shows as a dot.
struct StepShape {
    enum class Role : std::uint8_t {
        Focus, ///< What the step works on: an edge, a midpoint, a side of the window.
        Kept,  ///< The result so far.
        Dropped
    };

    Role role = Role::Focus;
    std::vector<Point> points;
    bool closed = false;
};

/// One move of an algorithm, as `explain` and the Pixel Inspector show it.
struct Step {
    /// A short, fixed sentence without a full stop. It is marked in the context "Steps" and translated where it is
    /// shown, so numbers go in `state`.
    const char* description = "";
    std::vector<StepValue> state = {};
    /// The pixels that this step sets.
    std::vector<Pixel> set = {};
    /// The pixels that it looks at and leaves alone.
    std::vector<Pixel> examined = {};
    std::vector<StepShape> shapes = {};
};

/// Collects the steps of an algorithm. Algorithms take a pointer to one, which is null when they just do their job.
struct StepObserver {
    /// Steps past this many are only counted.
    std::size_t limit = 100'000;
    std::size_t count = 0;
    std::vector<Step> steps = {};
};

namespace detail {

/// Out of line, so that the loop around an observe() stays as tight as it would be without.
template <typename MakeStep> [[gnu::cold, gnu::noinline]] void record(StepObserver& observer, MakeStep makeStep)
{
    if (observer.count++ < observer.limit)
        observer.steps.push_back(makeStep());
}

} // namespace detail

/// Reports `makeStep()`, which is called only if someone is watching:
///     observe(observer, [&] { return Step{sentence, {{"d", d}}, {pixel}}; });
template <typename MakeStep> void observe(StepObserver* observer, MakeStep makeStep)
{
    if (observer != nullptr) [[unlikely]]
        detail::record(*observer, makeStep);
}

} // namespace spandrel::inline geometry
