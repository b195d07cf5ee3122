#pragma once

namespace spandrel::app {

/// For a process that does one job and ends. In an export of a tenth of a second, the system would otherwise spend a
/// sixth of the time mapping small pages, taking them back and mapping them again.
void prepareHeapForShortRun();

/// For a job whose threads seldom allocate. They then use again what reading its file has freed.
void shareHeapAmongThreads();

} // namespace spandrel::app
