#include "app/start_up.h"
#include "ui/editor.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    spandrel::app::startUp();
    QGuiApplication::setDesktopFileName("org.spandrel.Spandrel");
    return spandrel::ui::runEditor(argc, argv);
}
