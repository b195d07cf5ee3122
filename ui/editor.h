#pragma once

namespace spandrel::ui {

/// Makes the QApplication, opens the files named in the arguments, and returns the exit status.
/// Set the application's name, organisation and version first.
int runEditor(int& argc, char** argv);

} // namespace spandrel::ui
