#include "ui/window/tool_box.h"

#include "ui/actions/action_set.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/tool.h"
#include "ui/canvas/tool_order.h"
#include "ui/session/session.h"
#include "ui/widgets/plain_text.h"

#include <QPainter>
#include <QToolButton>

namespace spandrel::ui::window {
namespace {

constexpr int toolSide = 32;
constexpr int toolMargin = 5;
constexpr int toolGroupGap = 7;

} // namespace

std::vector<actions::Action> toolActions()
{
    std::vector<actions::Action> actions;
    for (const ToolInfo& tool : allTools()) {
        const auto choose = [id = tool.id](const actions::ActionContext& context) {
            const Tool& last = context.canvas.tool();
            context.canvas.setTool(id);
            const Tool& next = context.canvas.tool();
            if (&next != &last && next.draws() != Tool::Draws::Nothing && last.draws() != Tool::Draws::Nothing)
                context.session.select({});
            context.canvas.setFocus();
        };
        actions.push_back(
            {.id = "tool." + tool.id,
             .text = widgets::asMenuText(tool.name()),
             .shortcuts = {QKeySequence(tool.shortcut)},
             .icon = tool.icon,
             .category = ToolBox::tr("Tool"),
             .checked = [id = tool.id](const actions::ActionContext& at) { return at.canvas.toolId() == id; },
             .run = choose});
    }
    return actions;
}

ToolBox::ToolBox(const actions::ActionSet& actions) : QToolBar(tr("Tools"))
{
    setObjectName("tools");
    setMovable(false);
    setMinimumHeight(8 * toolSide);
    std::optional<std::size_t> lastGroup;
    for (const ToolInfo& tool : allTools()) {
        if (const std::size_t group = toolPlace(tool.id).group; std::exchange(lastGroup, group) != group)
            m_groups.emplace_back();
        auto* button = new QToolButton(this);
        button->setDefaultAction(actions.find("tool." + tool.id));
        button->setAccessibleName(tool.name());
        button->setAutoRaise(true);
        button->setIconSize({24, 24});
        m_groups.back().push_back(button);
    }
    setFixedWidth(toolSide + 2 * toolMargin + 1);
}

int ToolBox::arrange(int columns)
{
    m_rules.clear();
    int top = toolMargin;
    for (const std::vector<QWidget*>& group : m_groups) {
        if (top > toolMargin) {
            m_rules.push_back(top + toolGroupGap / 2);
            top += toolGroupGap;
        }
        int index = 0;
        for (QWidget* button : group) {
            button->setGeometry(toolMargin + index % columns * toolSide, top + index / columns * toolSide, toolSide,
                                toolSide);
            ++index;
        }
        top += (index + columns - 1) / columns * toolSide;
    }
    return top;
}

void ToolBox::resizeEvent(QResizeEvent* event)
{
    QToolBar::resizeEvent(event);
    constexpr int mostColumns = 3;
    int columns = 1;
    while (arrange(columns) > height() && columns < mostColumns)
        ++columns;
    setFixedWidth(columns * toolSide + 2 * toolMargin + 1);
}

void ToolBox::paintEvent(QPaintEvent* event)
{
    QToolBar::paintEvent(event);
    QPainter painter(this);
    for (const int y : m_rules)
        painter.fillRect(2 * toolMargin, y, width() - 4 * toolMargin - 1, 1, palette().mid());
}

} // namespace spandrel::ui::window
