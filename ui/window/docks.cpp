#include "ui/window/docks.h"

#include "ui/actions/action_set.h"
#include "ui/panels/panel.h"
#include "ui/workspace/per_drawing.h"

#include <QDockWidget>
#include <QGuiApplication>
#include <QMainWindow>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QVBoxLayout>

namespace spandrel::ui::window {
namespace {

/// A layout that was saved under another number is ignored. Raise it when the old ones would look wrong.
constexpr int layoutVersion = 1;
const char* const geometryKey = "window/geometry";
const char* const layoutKey = "window/layout";
const char* const lockedKey = "window/panelsLocked";

/// A widget with no margins, and no size if it holds nothing.
QWidget* holderOf(QWidget* content)
{
    auto* holder = new QWidget;
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins({});
    if (content != nullptr)
        column->addWidget(content);
    return holder;
}

} // namespace

Docks::Docks(QMainWindow& window, workspace::Workspace& workspace, actions::ActionSet& actions)
    : m_window(window), m_locked(QSettings().value(lockedKey, true).toBool())
{
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setDocumentMode(true);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    for (const panels::Panel& panel : panels::registeredPanels()) {
        QDockWidget* dock = m_docks.emplace_back(makeDock(panel, workspace));
        const auto inFront = [dock](const actions::ActionContext&) {
            return dock->isVisible() && dock->findChild<workspace::PerDrawing*>()->isVisible();
        };
        const auto toggle = [dock, inFront](const actions::ActionContext& context) {
            dock->setVisible(!inFront(context));
            dock->raise();
            // Qt gives a dock that was never on show only what the canvas can spare.
            if (auto* window = qobject_cast<QMainWindow*>(dock->parentWidget());
                dock->isVisible() && window->dockWidgetArea(dock) == Qt::BottomDockWidgetArea)
                window->resizeDocks({dock}, {std::max(dock->height(), window->height() * 2 / 5)}, Qt::Vertical);
        };
        actions.add({{.id = "panel." + panel.id,
                      .text = panel.title,
                      .shortcuts = {panel.shortcut},
                      .checked = inFront,
                      .run = toggle}});
    }
    const auto toggleLock = [this](const actions::ActionContext&) {
        m_locked = !m_locked;
        QSettings().setValue(lockedKey, m_locked);
        updateTitleBars();
    };
    actions.add({{.id = "window.lock-panels",
                  .text = tr("Lock &Panels"),
                  .tip = tr("Unlocked panels have a title bar to drag, float or close them by."),
                  .checked = [this](const actions::ActionContext&) { return m_locked; },
                  .run = toggleLock},
                 {.id = "window.reset-layout",
                  .text = tr("Reset La&yout"),
                  .run = [this](const actions::ActionContext&) { arrangeAsAtFirst(); }}});
}

QDockWidget* Docks::makeDock(const panels::Panel& panel, workspace::Workspace& workspace)
{
    auto* dock = new QDockWidget(panel.title, &m_window);
    dock->setObjectName(panel.id);
    auto* content = new workspace::PerDrawing(workspace, panel.create);
    content->setAccessibleName(panel.title);
    dock->setWidget(holderOf(content));
    dock->setMinimumWidth(m_window.fontMetrics().height() * 12 + 90);
    // Qt only moves a dock behind another tab off the screen. Hidden, its panel knows that it need not keep up.
    content->hide();
    connect(dock, &QDockWidget::visibilityChanged, content, &QWidget::setVisible);
    connect(dock, &QDockWidget::visibilityChanged, this, &Docks::updateTitleBars, Qt::QueuedConnection);
    connect(dock, &QDockWidget::dockLocationChanged, this, &Docks::updateTitleBars, Qt::QueuedConnection);
    return dock;
}

void Docks::arrangeAsAtFirst()
{
    const std::vector<panels::Panel> panels = panels::registeredPanels();
    QMap<panels::Panel::Place, QDockWidget*> leaders;
    for (QDockWidget* dock : m_docks) {
        dock->setFloating(false);
        m_window.removeDockWidget(dock);
    }
    for (const auto place :
         {panels::Panel::Place::UpperRight, panels::Panel::Place::LowerRight, panels::Panel::Place::Bottom}) {
        for (std::size_t i = 0; i < panels.size(); ++i) {
            if (panels[i].place != place)
                continue;
            m_window.addDockWidget(
                place == panels::Panel::Place::Bottom ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea, m_docks[i]);
            if (leaders.contains(place))
                m_window.tabifyDockWidget(leaders[place], m_docks[i]);
            else
                leaders[place] = m_docks[i];
            m_docks[i]->setVisible(panels[i].openAtFirst);
        }
    }
    for (QDockWidget* leader : leaders)
        leader->raise();
    const QList<QDockWidget*> right{leaders[panels::Panel::Place::UpperRight],
                                    leaders[panels::Panel::Place::LowerRight]};
    m_window.resizeDocks(right, {m_window.height() * 56 / 100, m_window.height() * 30 / 100}, Qt::Vertical);
    m_window.resizeDocks({right.front()}, {right.front()->minimumWidth()}, Qt::Horizontal);
}

void Docks::updateTitleBars()
{
    for (QDockWidget* dock : m_docks) {
        const bool hasTab = std::ranges::any_of(m_window.tabifiedDockWidgets(dock), &QWidget::isVisible);
        const bool bare = m_locked && hasTab && !dock->isFloating();
        QWidget* blank = dock->titleBarWidget();
        if (bare == (blank != nullptr))
            continue;
        dock->setTitleBarWidget(bare ? holderOf(nullptr) : nullptr);
        delete blank;
    }
    for (QTabBar* bar : m_window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        bar->setAccessibleName(tr("Panels"));
        bar->setFocusPolicy(Qt::TabFocus);
    }
}

void Docks::restoreLayout()
{
    const QSettings settings;
    if (!m_window.restoreGeometry(settings.value(geometryKey).toByteArray())) {
        const QSize usual(1440, 900);
        // Wayland does not say what the desktop's own bars take.
        const int unseenBars = QGuiApplication::platformName().startsWith("wayland") ? 48 : 0;
        const QSize room = m_window.screen()->availableSize() - QSize(0, unseenBars);
        m_window.resize(usual.boundedTo(room - QSize(16, 48)));
        if (room.width() < usual.width() || room.height() < usual.height())
            m_window.setWindowState(Qt::WindowMaximized);
    }
    arrangeAsAtFirst();
    m_window.restoreState(settings.value(layoutKey).toByteArray(), layoutVersion);
}

void Docks::saveLayout() const
{
    QSettings settings;
    settings.setValue(geometryKey, m_window.saveGeometry());
    settings.setValue(layoutKey, m_window.saveState(layoutVersion));
}

} // namespace spandrel::ui::window
