#include "core/document/pages.h"
#include "core/edit/page_editing.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/tool.h"
#include "ui/session/current_page.h"
#include "ui/tools/select/box_handles.h"
#include "ui/widgets/units.h"

#include <QKeyEvent>

namespace spandrel::ui::tools::pages {
namespace {

/// A page's handles, as shares of its width and height.
constexpr std::array<Point, 8> pageHandles{{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0.5, 0}, {1, 0.5}, {0.5, 1}, {0, 0.5}}};

Point handleOf(const Page& page, Point share)
{
    return page.origin + Point{page.width * share.x, page.height * share.y};
}

class PageTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(PageTool)

public:
    explicit PageTool(Canvas& canvas) : Tool(canvas), m_current(CurrentPage::of(canvas.session()))
    {
        connect(&m_current, &CurrentPage::changed, this, [this] { changed(); });
    }

    void hover(const Pointer& pointer) override
    {
        const auto* handle = std::ranges::find_if(pageHandles, [&, page = m_current.page()](Point share) {
            return distance(handleOf(page, share), pointer.position) <= reach();
        });
        m_share = handle != pageHandles.end() ? *handle : Point{};
        m_aim = handle != pageHandles.end()                                                            ? Aim::Handle
                : pageNearest(session().document(), pointer.position).box().contains(pointer.position) ? Aim::Page
                                                                                                       : Aim::Desk;
    }

    void press(const Pointer& pointer) override
    {
        hover(pointer);
        if (m_aim == Aim::Page && !m_current.page().box().contains(pointer.position))
            m_current.choose(pageNearest(session().document(), pointer.position).key);
        m_start = m_aim == Aim::Desk ? placed(pointer, pointer.position) : pointer.position;
    }

    void drag(const Pointer& pointer) override
    {
        if (!pointer.dragged)
            return;
        const Document& document = session().document();
        const Page old = m_current.page();
        if (m_aim == Aim::Handle) {
            m_dragged = resized(old, placed(pointer, pointer.position));
            session().preview(edit::withPageChanged(document, *m_dragged));
        } else if (m_aim == Aim::Desk) {
            const Rect box = Rect::between(m_start, placed(pointer, pointer.position));
            m_dragged = {std::max(box.width(), 1.0),
                         std::max(box.height(), 1.0),
                         box.topLeft(),
                         {},
                         edit::pageAfter(document, old).key};
            session().preview(edit::withPageAdded(document, *m_dragged, old.key));
        } else {
            move(old, pointer);
        }
    }

    void release(const Pointer& pointer) override
    {
        const std::optional<Page> page = std::exchange(m_dragged, {});
        if (page && m_aim == Aim::Desk)
            m_current.add(*page);
        else if (page)
            session().commit(m_aim == Aim::Handle ? tr("Resize Page") : tr("Move Page"), session().shown());
        hover(pointer);
    }

    void cancel() override { m_dragged.reset(); }

    bool wantsKey(const QKeyEvent& event) const override
    {
        const bool deletes = event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace;
        return deletes && !m_dragged && session().selection().empty();
    }
    void keyPress(const QKeyEvent& /*event*/) override { m_current.remove(); }
    void activate() override { session().select({}); }

    void paintOverlay(Overlay& overlay) const override
    {
        const Page page = m_dragged.value_or(m_current.page());
        overlay.outline(Path::rectangle(page.box()));
        for (const Point share : pageHandles)
            overlay.handle(handleOf(page, share), Overlay::Handle::Square, m_aim == Aim::Handle && share == m_share);
        if (m_dragged && m_aim != Aim::Page)
            overlay.label(page.box().bottomRight(), widgets::sizeText({page.width, page.height}, session().document()));
    }

    QString hint() const override
    {
        return m_aim == Aim::Handle ? tr("Drag to resize the page · Ctrl: no snapping")
               : m_aim == Aim::Page
                   ? tr("Drag to move the page with its art · Alt: without it · Shift: level or upright")
                   : tr("Drag to add a page · Click a page to choose it");
    }

    QCursor cursor() const override
    {
        if (m_aim == Aim::Handle)
            return select::BoxHandles({m_current.page().box()}, onPage(1))
                .sizingCursor(m_share, canvas().orientation());
        return m_aim == Aim::Page ? Qt::SizeAllCursor : Qt::CrossCursor;
    }

    void addOptions(OptionsBar& bar) override
    {
        for (const auto& [label, side] : {std::pair(tr("Width"), &Page::width), std::pair(tr("Height"), &Page::height)})
            bar.addNumber(
                label, widgets::lengths(1, Document::largestSide),
                [this, side = side] { return m_current.page().*side; },
                [this, side = side](double pixels) {
                    Page page = m_current.page();
                    page.*side = pixels;
                    m_current.change(tr("Resize Page"), page);
                });
        bar.addSeparator();
        bar.addButton(
            tr("Add Page"),
            [this] {
                m_current.add();
                canvas().fit(boundsOfPages(session().document()));
            },
            "plus");
        bar.addButton(
            tr("Duplicate Page"),
            [this] {
                m_current.duplicate();
                canvas().fit(boundsOfPages(session().document()));
            },
            "duplicate");
        bar.enableWhen(bar.addButton(
                           tr("Delete Page"), [this] { m_current.remove(); }, "delete"),
                       [this] { return !session().document().morePages.empty(); });
    }

private:
    enum class Aim : std::uint8_t { Desk, Page, Handle };

    /// Snapped, or else at a round place.
    Point placed(Pointer pointer, Point wanted, const KeySet& ignored = {}) const
    {
        pointer.position = wanted;
        const Point at = snapped(pointer, ignored);
        const double step = widgets::smallStep(session().document());
        const auto settled = [&](double value, double free) {
            return value != free ? value : std::round(value / step) * step;
        };
        return {settled(at.x, wanted.x), settled(at.y, wanted.y)};
    }

    Page resized(Page page, Point to) const
    {
        const auto pull = [](double share, double target, double& start, double& side) {
            const double end = start + side;
            if (share == 0)
                start = std::min(target, end - 1);
            if (share != 0.5)
                side = std::max((share == 0 ? end : target) - start, 1.0);
        };
        pull(m_share.x, to.x, page.origin.x, page.width);
        pull(m_share.y, to.y, page.origin.y, page.height);
        return page;
    }

    void move(const Page& old, const Pointer& pointer)
    {
        const Document& document = session().document();
        Point by =
            placed(pointer, old.origin + pointer.position - m_start, edit::artOnPage(document, old.key)) - old.origin;
        if (pointer.shift)
            (std::abs(by.x) < std::abs(by.y) ? by.x : by.y) = 0;
        m_dragged = old;
        m_dragged->origin = old.origin + by;
        session().preview(pointer.alt ? edit::withPageChanged(document, *m_dragged)
                                      : edit::withPageMoved(document, old.key, by));
    }

    CurrentPage& m_current;
    Aim m_aim = Aim::Desk;
    Point m_share;
    Point m_start;
    std::optional<Page> m_dragged;
};

const bool pageRegistered =
    registerTool<PageTool>({"page", QT_TRANSLATE_NOOP("Tools", "Pages"), "tool-page", "Shift+O"});

} // namespace
} // namespace spandrel::ui::tools::pages
