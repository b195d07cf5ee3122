#include "core/document/pages.h"
#include "core/edit/page_editing.h"
#include "ui/actions/action.h"
#include "ui/canvas/view_settings.h"
#include "ui/session/current_page.h"

namespace spandrel::ui::menus {
namespace {

class PageActions {
    Q_DECLARE_TR_FUNCTIONS(PageActions)

public:
    static std::vector<actions::Action> make()
    {
        std::vector<actions::Action> all = editing();
        std::ranges::move(viewing(), std::back_inserter(all));
        return all;
    }

private:
    using Context = const actions::ActionContext&;

    static CurrentPage& current(Context at) { return CurrentPage::of(at.session); }
    static bool hasSeveral(Context at) { return !at.session.document().morePages.empty(); }
    static bool hasEarlier(Context at) { return current(at).index() > 0; }
    static bool hasLater(Context at) { return current(at).index() < at.session.document().morePages.size(); }

    /// The new page is shown beside the one that it came from.
    static void addPage(Context at, void (CurrentPage::*add)())
    {
        const Rect old = current(at).page().box();
        (current(at).*add)();
        at.canvas.fit(old.united(current(at).page().box()).grown(at.session.document().bleed));
    }

    static void goTo(Context at, std::size_t index)
    {
        current(at).choose(at.session.document().pages().at(index).key);
        at.canvas.fitPage();
    }

    static std::vector<actions::Action> editing()
    {
        return {{.id = "page.add",
                 .text = tr("&Add Page"),
                 .icon = "plus",
                 .run = [](Context at) { addPage(at, &CurrentPage::add); }},
                {.id = "page.duplicate",
                 .text = tr("D&uplicate Page"),
                 .icon = "duplicate",
                 .tip = tr("Adds a page with a copy of this one's art."),
                 .run = [](Context at) { addPage(at, &CurrentPage::duplicate); }},
                {.id = "page.delete",
                 .text = tr("&Delete Page"),
                 .icon = "delete",
                 .tip = tr("Its art stays, and is selected."),
                 .enabled = hasSeveral,
                 .run = [](Context at) { current(at).remove(); }},
                {.id = "page.earlier",
                 .text = tr("Move Page &Earlier"),
                 .icon = "forward",
                 .enabled = hasEarlier,
                 .run = [](Context at) { current(at).reorder(current(at).index() - 1); }},
                {.id = "page.later",
                 .text = tr("Move Page &Later"),
                 .icon = "backward",
                 .enabled = hasLater,
                 .run = [](Context at) { current(at).reorder(current(at).index() + 1); }},
                {.id = "page.fit", .text = tr("&Fit Page to Drawing"), .run = [](Context at) {
                     at.session.commit(tr("Fit Page to Drawing"),
                                       edit::withPageFittedToArt(at.session.document(), current(at).page().key));
                     at.canvas.fitPage();
                 }}};
    }

    static std::vector<actions::Action> viewing()
    {
        constexpr auto dim = Canvas::Aid::DimOutside;
        return {{.id = "page.previous",
                 .text = tr("&Previous Page"),
                 .shortcuts = {QKeySequence("Alt+PgUp")},
                 .enabled = hasEarlier,
                 .run = [](Context at) { goTo(at, current(at).index() - 1); }},
                {.id = "page.next",
                 .text = tr("&Next Page"),
                 .shortcuts = {QKeySequence("Alt+PgDown")},
                 .enabled = hasLater,
                 .run = [](Context at) { goTo(at, current(at).index() + 1); }},
                {.id = "view.fit-pages",
                 .text = tr("Fit A&ll Pages"),
                 .shortcuts = {QKeySequence("Ctrl+4")},
                 .run =
                     [](Context at) {
                         at.canvas.fit(boundsOfPages(at.session.document()).grown(at.session.document().bleed));
                     }},
                {.id = "view.dim-outside",
                 .text = tr("Dim Outside t&he Page"),
                 .tip = tr("Fades the art that an export leaves out."),
                 .checked = [](Context at) { return at.canvas.shows(dim); },
                 .run =
                     [](Context at) {
                         at.canvas.setShown(dim, !at.canvas.shows(dim));
                         saveViewSettings(at.canvas);
                     }}};
    }
};

const actions::ActionRegistration pageMenuActions(&PageActions::make);

} // namespace
} // namespace spandrel::ui::menus
