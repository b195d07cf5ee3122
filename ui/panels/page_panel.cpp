#include "core/edit/fragment.h"
#include "ui/actions/action.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/panel.h"
#include "ui/widgets/units.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QPushButton>

namespace spandrel::ui::panels {
namespace {

class PagePanel : public FormPanel {
    Q_DECLARE_TR_FUNCTIONS(PagePanel)

public:
    explicit PagePanel(Canvas& canvas) : FormPanel(canvas.session())
    {
        addRow(tr("Size"), sideBySide({length(tr("Page width"), tr("Page Size"), &Document::width),
                                       length(tr("Page height"), tr("Page Size"), &Document::height)}));
        addRow(tr("Unit"), choice(
                               tr("Unit"), widgets::unitTitles(), [this] { return static_cast<int>(page().unit); },
                               [this](int unit) { change(tr("Unit"), &Document::unit, static_cast<Unit>(unit)); }));
        addRow(tr("Resolution"), number(
                                     tr("Resolution"), {1, Document::finestResolution, 2, tr(" dpi")},
                                     [this] { return page().resolution; },
                                     [this](double value) { change(tr("Resolution"), &Document::resolution, value); }));
        addBackground();
        addRow(tr("Grid"), length(tr("Grid spacing"), tr("Grid Spacing"), &Document::gridSpacing));
        auto* fit = new QPushButton(tr("Fit Page to Drawing"));
        fit->setFocusPolicy(Qt::TabFocus);
        connect(fit, &QPushButton::clicked, this, [&canvas] { fitPage(canvas); });
        addRow({}, fit);
    }

    static void fitPage(Canvas& canvas)
    {
        canvas.session().edit(tr("Fit Page to Drawing"), &edit::withPageFitted);
        canvas.fitPage();
    }

private:
    const Document& page() const { return session().document(); }

    template <typename Value> void change(const QString& label, Value Document::*field, Value value)
    {
        Document changed = page();
        changed.*field = value;
        session().commit(label, changed, label);
    }

    QWidget* length(const QString& name, const QString& label, double Document::*field)
    {
        QDoubleSpinBox* box = number(
            name, {}, [this, field] { return page().*field / widgets::pixelsPerUnit(page()); },
            [this, label, field](double value) {
                change(label, field, std::max(value * widgets::pixelsPerUnit(page()), 1.0));
            });
        controls().onRefresh([this, box, field] { widgets::showPageSide(*box, page().*field, page()); });
        return box;
    }

    void addBackground()
    {
        const auto paint = [this](Color color) { change(tr("Background"), &Document::background, color); };
        QWidget* well = controls().color(
            tr("Background colour"), [this] { return page().background; }, paint);
        QWidget* clear = controls().toggle(
            tr("Transparent"), [this] { return page().background.alpha == 0; },
            [paint](bool on) { paint(on ? Color::transparent() : Color::white()); });
        addRow(tr("Background"), sideBySide({well, clear}));
    }
};

const PanelRegistration pagePanel([] {
    return Panel{.id = "page",
                 .title = PagePanel::tr("Page"),
                 .shortcut = QKeySequence("Ctrl+Shift+D"),
                 .create = [](Session&, Canvas& canvas) { return new PagePanel(canvas); }};
});

const actions::ActionRegistration pageActions([] {
    return std::vector<actions::Action>{
        {.id = "page.set-up",
         .text = PagePanel::tr("Page Size and &Background…"),
         .run = [](const actions::ActionContext& at) { showPanel(at.window, "page"); }},
        {.id = "page.fit", .text = PagePanel::tr("&Fit Page to Drawing"), .run = [](const actions::ActionContext& at) {
             PagePanel::fitPage(at.canvas);
         }}};
});

} // namespace
} // namespace spandrel::ui::panels
