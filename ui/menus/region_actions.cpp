#include "ui/actions/action.h"
#include "ui/tools/bucket/fill_all.h"
#include "ui/tools/bucket/region_marks.h"

#include <QCoreApplication>

namespace spandrel::ui::menus {
namespace {

struct RegionActions {
    Q_DECLARE_TR_FUNCTIONS(RegionActions)

public:
    using Context = const actions::ActionContext&;
    using Marks = tools::bucket::RegionMarks;

    static actions::Action showing(Marks::Kind kind, actions::Action action)
    {
        action.checked = [kind](Context at) { return Marks::of(at.canvas).shows(kind); };
        action.run = [kind](Context at) { Marks::of(at.canvas).setShown(kind, !Marks::of(at.canvas).shows(kind)); };
        return action;
    }

    static std::vector<actions::Action> make()
    {
        return {
            {.id = "layer.fill-all",
             .text = tr("&Fill All"),
             .shortcuts = {QKeySequence("Ctrl+Shift+K")},
             .icon = "fill-all",
             .tip = tr("Gives every empty closed region a flat colour that its neighbours do not have."),
             .run = [](Context at) { tools::bucket::fillAll(at.canvas); }},
            showing(Marks::Kind::Unfilled, {.id = "view.unfilled",
                                            .text = tr("Show Unfi&lled"),
                                            .shortcuts = {QKeySequence("U")},
                                            .tip = tr("Marks every closed region that has no colour yet.")}),
            showing(Marks::Kind::Gaps, {.id = "view.gaps",
                                        .text = tr("S&how Gaps"),
                                        .shortcuts = {QKeySequence("Shift+U")},
                                        .tip = tr("Marks the gaps in the lines that the bucket closes.")}),
        };
    }
};

const actions::ActionRegistration regionActions(&RegionActions::make);

} // namespace
} // namespace spandrel::ui::menus
