#pragma once

#include <functional>
#include <memory>
#include <optional>

class QString;
class QWidget;

namespace spandrel::ui::work {

enum class Waiting : std::uint8_t { ToTheEnd, UnlessCancelled };

/// Runs `work` on another thread and waits for it. The window goes on painting but takes no input, and says what it is
/// doing if that takes long. What `work` throws is thrown here. False if the user cancels: the work then
/// unwinds at its next stopIfCancelled(). Nothing waits for that, so it must own what it uses.
bool runInBackground(QWidget* parent, const QString& label, const std::function<void()>& work,
                     Waiting waiting = Waiting::ToTheEnd);

/// What `work` returns, or nothing if the user cancels.
template <typename Work> auto computedInBackground(QWidget* parent, const QString& label, const Work& work)
{
    using Result = std::optional<std::invoke_result_t<Work>>;
    const auto result = std::make_shared<Result>();
    return runInBackground(
               parent, label, [result, work] { *result = work(); }, Waiting::UnlessCancelled)
               ? *result
               : Result();
}

} // namespace spandrel::ui::work
