#pragma once

#include <functional>

class QString;
class QWidget;

namespace spandrel {

/// Runs `work` on another thread and waits for it. The window goes on painting but takes no input, and says what it is
/// doing if that takes long. What `work` throws is thrown here.
void runInBackground(QWidget* parent, const QString& label, const std::function<void()>& work);

} // namespace spandrel
