#include "ui/actions/action.h"
#include "ui/dialogs/paper_sizes.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/pages/page_list.h"
#include "ui/panels/panel.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/units.h"

#include <QAbstractButton>
#include <QComboBox>

namespace spandrel::ui::panels::pages {
namespace {

class PagePanel : public FormPanel {
    Q_DECLARE_TR_FUNCTIONS(PagePanel)

public:
    explicit PagePanel(Canvas& canvas)
        : FormPanel(canvas.session()), m_canvas(canvas), m_current(CurrentPage::of(session()))
    {
        auto* list = new PageList(canvas);
        controls().onRefresh([list] { list->refresh(); });
        addRow({}, list);
        addRow({}, sideBySide({command("page.add"), command("page.duplicate"), command("page.earlier"),
                               command("page.later"), command("page.delete")}));
        addPaper();
        addRow(tr("Size"), sideBySide({side(tr("Page width"), &Page::width), side(tr("Page height"), &Page::height)}));
        addRow({}, command("page.fit"));

        addHeading(tr("All pages"));
        addRow(tr("Unit"), choice(
                               tr("Unit"), widgets::unitTitles(), [this] { return static_cast<int>(drawing().unit); },
                               [this](int unit) { change(tr("Unit"), &Document::unit, static_cast<Unit>(unit)); }));
        addRow(tr("Resolution"), setting(tr("Resolution"), tr("Resolution"),
                                         {1, Document::finestResolution, 2, tr(" dpi")}, &Document::resolution));
        addBackground();
        addRow(tr("Bleed"), sideBySide({setting(tr("Bleed"), tr("Bleed"), widgets::lengths(0, Document::largestSide),
                                                &Document::bleed),
                                        controls().toggle(
                                            tr("Crop marks"), [this] { return drawing().cropMarks; },
                                            [this](bool on) { change(tr("Crop Marks"), &Document::cropMarks, on); })}));
        addRow(tr("Grid"), setting(tr("Grid spacing"), tr("Grid Spacing"), widgets::lengths(1, Document::largestSide),
                                   &Document::gridSpacing));
        connect(&m_current, &CurrentPage::changed, this, [this] { refresh(); });
    }

private:
    const Document& drawing() const { return session().document(); }

    template <typename Value> void change(const QString& label, Value Document::*field, Value value)
    {
        Document changed = drawing();
        changed.*field = value;
        session().commit(label, changed, label);
    }

    QWidget* setting(const QString& name, const QString& label, const widgets::NumberRange& range,
                     double Document::*field)
    {
        return number(
            name, range, [this, field] { return drawing().*field; },
            [this, label, field](double value) { change(label, field, value); });
    }

    QWidget* command(const QString& id)
    {
        const actions::Action action = actions::registeredAction(id);
        const actions::ActionContext context{session(), m_canvas, this};
        QAbstractButton* button = controls().button(
            widgets::bareText(action.text), [action, context] { action.run(context); }, action.icon);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        enableWhen(button, [action, context] { return !action.enabled || action.enabled(context); });
        return button;
    }

    void resizePage(Point size)
    {
        Page page = m_current.page();
        page.width = size.x;
        page.height = size.y;
        m_current.change(tr("Page Size"), page);
    }

    QWidget* side(const QString& name, double Page::*field)
    {
        return number(
            name, widgets::lengths(1, Document::largestSide), [this, field] { return m_current.page().*field; },
            [this, field](double pixels) {
                Page page = m_current.page();
                page.*field = pixels;
                resizePage({page.width, page.height});
            });
    }

    void addPaper()
    {
        const std::vector<dialogs::PaperSize> papers = dialogs::paperSizes();
        QStringList names{tr("Custom")};
        for (const dialogs::PaperSize& paper : papers)
            names.append(paper.name);
        const auto shown = [this, papers] {
            const Page page = m_current.page();
            const auto found = std::ranges::find_if(papers, [&](const dialogs::PaperSize& paper) {
                const Point size = paper.at(drawing().resolution);
                return std::min(distance(size, {page.width, page.height}), distance(size, {page.height, page.width})) <
                       0.01;
            });
            return found != papers.end() ? static_cast<int>(found - papers.begin()) + 1 : 0;
        };
        const auto take = [this, papers](int index) {
            if (index == 0)
                return;
            const dialogs::PaperSize& paper = papers[static_cast<std::size_t>(index - 1)];
            resizePage(paper.at(drawing().resolution));
            // The label makes it one step with the size.
            if (drawing().unit == Unit::Pixels)
                change(tr("Page Size"), &Document::unit, paper.unit);
        };
        const auto turn = [this] { resizePage({m_current.page().height, m_current.page().width}); };
        addRow(tr("Paper"), sideBySide({choice(tr("Paper"), names, shown, take),
                                        controls().button(tr("Swap width and height"), turn, "swap")}));
    }

    void addBackground()
    {
        const auto paint = [this](Color color) { change(tr("Background"), &Document::background, color); };
        QWidget* well = controls().color(
            tr("Background colour"), [this] { return drawing().background; }, paint);
        QWidget* clear = controls().toggle(
            tr("Transparent"), [this] { return drawing().background.alpha == 0; },
            [paint](bool on) { paint(on ? Color::transparent() : Color::white()); });
        addRow(tr("Background"), sideBySide({well, clear}));
    }

    Canvas& m_canvas;
    CurrentPage& m_current;
};

const PanelRegistration pagePanel([] {
    return Panel{.id = "page",
                 .title = PagePanel::tr("Pages"),
                 .shortcut = QKeySequence("Ctrl+Shift+D"),
                 .create = [](Session&, Canvas& canvas) { return new PagePanel(canvas); }};
});

const actions::ActionRegistration pageActions([] {
    return std::vector<actions::Action>{
        {.id = "page.set-up",
         .text = PagePanel::tr("Page Size and &Background…"),
         .run = [](const actions::ActionContext& at) { showPanel(at.window, "page"); }}};
});

} // namespace
} // namespace spandrel::ui::panels::pages
