#include "ui/workspace/workspace.h"

#include "core/fill/map/region_map.h"
#include "ui/widgets/plain_text.h"
#include "ui/workspace/new_drawing.h"

#include <QDir>
#include <QStackedWidget>
#include <QTabBar>
#include <QUndoStack>
#include <QVBoxLayout>

namespace spandrel::ui::workspace {

Workspace::Workspace(QWidget* parent) : QWidget(parent), m_tabs(new QTabBar), m_pages(new QStackedWidget)
{
    m_tabs->setAccessibleName(tr("Open drawings"));
    m_tabs->setDocumentMode(true);
    m_tabs->setExpanding(false);
    m_tabs->setMovable(true);
    m_tabs->setTabsClosable(true);
    m_tabs->setElideMode(Qt::ElideMiddle);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    m_tabs->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_tabs);
    column->addWidget(m_pages);
    connect(m_tabs, &QTabBar::currentChanged, this, &Workspace::showCurrent);
    connect(m_tabs, &QTabBar::tabCloseRequested, this, [this](int index) { emit closeRequested(drawingAt(index)); });
    addBlank();
}

DrawingTab& Workspace::current() const { return *static_cast<DrawingTab*>(m_pages->currentWidget()); }

DrawingTab* Workspace::drawingAt(int index) const { return m_tabs->tabData(index).value<DrawingTab*>(); }

std::vector<DrawingTab*> Workspace::drawings() const
{
    std::vector<DrawingTab*> all(static_cast<std::size_t>(m_tabs->count()));
    std::ranges::generate(all, [this, index = 0]() mutable { return drawingAt(index++); });
    return all;
}

int Workspace::indexOf(const DrawingTab& drawing) const
{
    const std::vector<DrawingTab*> all = drawings();
    return static_cast<int>(std::ranges::find(all, &drawing) - all.begin());
}

void Workspace::setCurrent(DrawingTab& drawing) { m_tabs->setCurrentIndex(indexOf(drawing)); }

void Workspace::cycle(int step)
{
    m_tabs->setCurrentIndex((m_tabs->currentIndex() + step + m_tabs->count()) % m_tabs->count());
}

void Workspace::addBlank() { m_placeholder = &add(newDrawing()); }

DrawingTab& Workspace::add(Document document, const QString& name)
{
    DrawingTab* unused = std::exchange(m_placeholder, nullptr);
    if (unused != nullptr && (unused->session().undoStack().count() > 0 || !unused->session().filePath().isEmpty()))
        unused = nullptr;
    QString title = name.isEmpty() ? tr("Untitled") : name;
    const auto hasTitle = [&](DrawingTab* other) { return other != unused && other->name() == title; };
    for (int number = 2; name.isEmpty() && std::ranges::any_of(drawings(), hasTitle); ++number)
        title = tr("Untitled %1").arg(number);

    auto* drawing = new DrawingTab(std::move(document), title);
    m_pages->addWidget(drawing);
    {
        const QSignalBlocker quiet(m_tabs);
        m_tabs->setTabData(m_tabs->addTab({}), QVariant::fromValue(drawing));
        setCurrent(*drawing);
    }
    follow(*drawing);
    emit added(drawing);
    showCurrent();
    if (unused != nullptr)
        remove(*unused);
    return *drawing;
}

void Workspace::follow(DrawingTab& drawing)
{
    const Session* session = &drawing.session();
    for (const auto signal : {&Session::documentChanged, &Session::selectionChanged, &Session::containerChanged})
        connect(session, signal, this, &Workspace::stateChanged);
    // The stack counts a step only after the step has changed the document.
    connect(&session->undoStack(), &QUndoStack::indexChanged, this, &Workspace::stateChanged);
    connect(session, &Session::filePathChanged, this, &Workspace::updateTabs);
    connect(session, &Session::modifiedChanged, this, &Workspace::updateTabs);
    // Undo also cancels a gesture, so it has to know of one even in a drawing with no history.
    connect(&drawing.canvas(), &Canvas::refreshed, this, [this, session, active = false]() mutable {
        if (std::exchange(active, session->isGestureActive()) != session->isGestureActive())
            emit stateChanged();
    });
    connect(&drawing.canvas(), &Canvas::toolChanged, this, [this, &drawing] {
        m_toolId = drawing.canvas().toolId();
        emit stateChanged();
    });
}

void Workspace::remove(DrawingTab& drawing)
{
    if (m_placeholder == &drawing)
        m_placeholder = nullptr;
    DrawingTab* blank = m_tabs->count() == 1 ? &add(newDrawing(), tr("Untitled")) : m_placeholder;
    m_placeholder = blank;
    m_tabs->removeTab(indexOf(drawing));
    emit removing(&drawing);
    drawing.session().disconnect(this);
    drawing.session().undoStack().disconnect(this);
    drawing.canvas().disconnect(this);
    delete &drawing;
    // They would hold the closed drawing in memory. Those of the others are made again where they are needed.
    fill::map::RegionMap::forgetAll();
}

void Workspace::showCurrent()
{
    DrawingTab* drawing = drawingAt(m_tabs->currentIndex());
    m_pages->setCurrentWidget(drawing);
    // The tool belongs to the hand, not to the drawing.
    if (drawing->canvas().toolId() != m_toolId)
        drawing->canvas().setTool(m_toolId);
    drawing->setFocus();
    emit currentChanged();
    updateTabs();
}

void Workspace::updateTabs()
{
    for (int index = 0; index < m_tabs->count(); ++index) {
        DrawingTab& drawing = *drawingAt(index);
        const QString& path = drawing.session().filePath();
        m_tabs->setTabText(index, widgets::asMenuText(drawing.name()) + (drawing.session().isModified() ? " •" : ""));
        m_tabs->setTabToolTip(index, path.isEmpty() ? QString() : widgets::asToolTip(QDir::toNativeSeparators(path)));
    }
    emit stateChanged();
}

} // namespace spandrel::ui::workspace
