#include "ui/window/main_window.h"

#include "core/document/failure.h"
#include "ui/actions/action_set.h"
#include "ui/actions/latin_keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/files/clipboard.h"
#include "ui/files/opener.h"
#include "ui/files/recovery.h"
#include "ui/files/reloading.h"
#include "ui/files/saving.h"
#include "ui/panels/style/palette_strip.h"
#include "ui/theme/theme.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/plain_text.h"
#include "ui/window/docks.h"
#include "ui/window/menus.h"
#include "ui/window/status_line.h"
#include "ui/window/tool_box.h"
#include "ui/workspace/per_drawing.h"
#include "ui/workspace/workspace.h"

#include <QCloseEvent>
#include <QMenu>
#include <QMimeData>
#include <QStatusBar>
#include <QTimer>
#include <QUndoStack>
#include <QVBoxLayout>

namespace spandrel::ui::window {

MainWindow::MainWindow() : m_workspace(new workspace::Workspace)
{
    m_actions = std::make_unique<actions::ActionSet>(*this, [this] {
        return actions::ActionContext{m_workspace->current().session(), m_workspace->current().canvas(), this};
    });
    m_latinKeys = std::make_unique<actions::LatinKeys>(*this, *m_actions);
    m_opener = std::make_unique<files::Opener>(*m_workspace);
    m_recovery = std::make_unique<files::Recovery>(*m_workspace);
    m_fileWatch = std::make_unique<files::FileWatch>(*m_workspace);
    m_actions->add(toolActions());
    m_actions->add(windowActions(*this));
    m_actions->add(actions::registeredActions());
    m_docks = std::make_unique<Docks>(*this, *m_workspace, *m_actions);
    m_actions->loadShortcuts();
    buildMenus(*this);
    buildBars();
    m_docks->restoreLayout();
    setAcceptDrops(true);

    connect(m_workspace, &workspace::Workspace::stateChanged, this, &MainWindow::refresh);
    connect(m_workspace, &workspace::Workspace::currentChanged, this, &MainWindow::followCurrent);
    connect(m_workspace, &workspace::Workspace::closeRequested, this, &MainWindow::closeDrawing);
    followCurrent();
    refresh();
}

MainWindow::~MainWindow()
{
    // Panels must go before the sessions that they show, and nothing may ask for a refresh meanwhile.
    m_workspace->disconnect();
    m_fileWatch.reset();
    m_recovery.reset();
    m_docks.reset();
    qDeleteAll(findChildren<workspace::PerDrawing*>());
    for (workspace::DrawingTab* drawing : m_workspace->drawings()) {
        drawing->session().disconnect(m_workspace);
        drawing->canvas().disconnect(m_workspace);
    }
}

void MainWindow::buildBars()
{
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_workspace, 1);
    column->addWidget(new workspace::PerDrawing(
        *m_workspace, [](Session&, Canvas& canvas) { return new panels::style::PaletteStrip(canvas); }));
    setCentralWidget(centre);

    QToolBar* top = addToolBar(tr("Tool options"));
    top->setObjectName("options");
    top->setMovable(false);
    for (const char* id : {"file.new", "file.open", "file.save", "", "edit.undo", "edit.redo", ""}) {
        QAction* action = m_actions->find(id);
        if (action == nullptr) {
            top->addSeparator();
            continue;
        }
        top->addAction(action);
        top->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
    }
    auto* options =
        new workspace::PerDrawing(*m_workspace, [](Session&, Canvas& canvas) { return new OptionsBar(canvas); });
    // The canvas must not move, nor the window grow, when another tool's options appear.
    options->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    options->setFixedHeight(fontMetrics().height() + 15);
    top->addWidget(options);
    addToolBar(Qt::LeftToolBarArea, new ToolBox(*m_actions));
    setContextMenuPolicy(Qt::NoContextMenu);

    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(
        new workspace::PerDrawing(*m_workspace, [](Session&, Canvas& canvas) { return new StatusLine(canvas); }), 1);
}

void MainWindow::followCurrent()
{
    Canvas& canvas = m_workspace->current().canvas();
    connect(&canvas, &Canvas::contextMenuRequested, this, &MainWindow::showContextMenu, Qt::UniqueConnection);
    canvas.setFocus();
}

void MainWindow::showContextMenu(QPoint position)
{
    m_actions->refresh();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    m_actions->fillContextMenu(*menu);
    menu->popup(position);
}

void MainWindow::refresh()
{
    workspace::DrawingTab& drawing = m_workspace->current();
    // Qt takes "[*]" for the place of the modified mark, and two of them for the text itself.
    setWindowTitle(drawing.name().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(drawing.session().isModified());
    const QUndoStack& steps = drawing.session().undoStack();
    m_actions->find("edit.undo")->setText(tr("&Undo %1").arg(widgets::asMenuText(steps.undoText())).trimmed());
    m_actions->find("edit.redo")->setText(tr("&Redo %1").arg(widgets::asMenuText(steps.redoText())).trimmed());
    m_actions->refresh();
}

void MainWindow::closeDrawing(workspace::DrawingTab* drawing)
{
    if (drawing->session().isModified())
        m_workspace->setCurrent(*drawing);
    if (files::mayClose(*drawing))
        m_workspace->remove(*drawing);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    for (workspace::DrawingTab* drawing : m_workspace->drawings()) {
        if (!drawing->session().isModified())
            continue;
        m_workspace->setCurrent(*drawing);
        if (!files::mayClose(*drawing))
            return event->ignore();
    }
    m_docks->saveLayout();
    m_recovery->discardAll();
    event->accept();
}

bool MainWindow::event(QEvent* event)
{
    if (event->type() == QEvent::ThemeChange && theme::chosenTheme() == theme::Theme::System)
        QTimer::singleShot(0, this, &theme::applyTheme);
    return QMainWindow::event(event);
}

void MainWindow::keyPressEvent(QKeyEvent* event)
{
    // Done with a field, the user expects the tools' keys to work again.
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Escape)
        m_workspace->current().setFocus();
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (files::canPaste(*event->mimeData())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    Canvas& canvas = m_workspace->current().canvas();
    const QPoint inView = canvas.viewport()->mapFrom(this, event->position().toPoint());
    const bool onCanvas = canvas.viewport()->rect().contains(inView);
    const QStringList paths = files::filesIn(*event->mimeData());
    const auto isOurs = [](const QString& path) { return path.endsWith(".spandrel", Qt::CaseInsensitive); };
    if (!paths.isEmpty() && (!onCanvas || std::ranges::any_of(paths, isOurs)))
        return m_opener->open(paths);
    try {
        files::paste(canvas, *event->mimeData(),
                     {.centre = onCanvas ? std::optional(canvas.toPage(inView)) : std::nullopt});
    } catch (const std::exception& error) {
        // Once the drop is over, so that the program it came from is not kept waiting.
        QTimer::singleShot(0, this,
                           [this, cause = messageOf(error)] { widgets::showFailure(this, tr("Place"), cause); });
    }
}

} // namespace spandrel::ui::window
