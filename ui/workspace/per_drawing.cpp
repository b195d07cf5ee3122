#include "ui/workspace/per_drawing.h"

#include "ui/workspace/workspace.h"

namespace spandrel::ui::workspace {

PerDrawing::PerDrawing(Workspace& workspace, Factory create) : m_workspace(workspace), m_create(std::move(create))
{
    connect(&workspace, &Workspace::currentChanged, this, [this] {
        if (isVisible())
            showCurrent();
    });
    connect(&workspace, &Workspace::removing, this, [this](DrawingTab* drawing) { delete m_widgets.take(drawing); });
}

void PerDrawing::showEvent(QShowEvent* event)
{
    QStackedWidget::showEvent(event);
    showCurrent();
}

void PerDrawing::showCurrent()
{
    DrawingTab& drawing = m_workspace.current();
    if (!m_widgets.contains(&drawing)) {
        QWidget* widget = m_create(drawing.session(), drawing.canvas());
        m_widgets.insert(&drawing, widget);
        addWidget(widget);
    }
    setCurrentWidget(m_widgets.value(&drawing));
}

} // namespace spandrel::ui::workspace
