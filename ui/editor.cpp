#include "ui/editor.h"

#include <QApplication>
#include <QMainWindow>

namespace spandrel {

int runEditor(int& argc, char** argv)
{
    const QApplication application(argc, argv);
    QMainWindow window;
    window.show();
    return QApplication::exec();
}

} // namespace spandrel
