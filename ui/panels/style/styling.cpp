#include "ui/panels/style/styling.h"

#include "ui/actions/action.h"
#include "ui/session/session.h"
#include "ui/tools/common/style_options.h"

#include <QCoreApplication>

namespace spandrel {
namespace {

struct Styling {
    Q_DECLARE_TR_FUNCTIONS(Styling)

public:
    static void swapPaints(const ActionContext& context)
    {
        changeStyle(context.session, tr("Swap Fill and Stroke"), [](Style& style, const StyleOwner&) {
            std::swap(style.fill, style.stroke);
            std::swap(style.fillOpacity, style.strokeOpacity);
        });
    }

    static void resetPaints(const ActionContext& context)
    {
        changeStyle(context.session, tr("Black and White"), [](Style& style, const StyleOwner&) {
            setFlatColor(style, PaintRole::Fill, Color::white());
            setFlatColor(style, PaintRole::Stroke, Color::black());
        });
    }

    static std::vector<Action> make()
    {
        return {{.id = "style.swap",
                 .text = tr("&Swap Fill and Stroke"),
                 .shortcuts = {Qt::Key_X},
                 .icon = "swap",
                 .menu = Menu::Object,
                 .order = 700,
                 .run = &swapPaints},
                {.id = "style.reset",
                 .text = tr("&White Fill, Black Stroke"),
                 .shortcuts = {Qt::Key_D},
                 .menu = Menu::Object,
                 .order = 710,
                 .run = &resetPaints}};
    }
};

const ActionRegistration styleActions(&Styling::make);

} // namespace

OwnedStyle currentStyle(const Session& session)
{
    // The lowest object nearly always has one, and finding it alone is far quicker than finding thousands.
    if (!session.selected().empty()) {
        if (auto lowest = firstStyle(session.document(), {session.selected().front().node->key}))
            return std::move(*lowest);
    }
    return firstStyle(session.document(), session.selection()).value_or(OwnedStyle{session.style(), {}});
}

void changeStyle(Session& session, const QString& label, const StyleChange& change, bool merges)
{
    session.attempt([&] { applyStyleChange(session, label, change, merges ? label : QString()); });
    Style next = session.style();
    // A gradient lies where its own object does, so new objects get its first colour.
    for (const PaintRole role : {PaintRole::Fill, PaintRole::Stroke}) {
        if (const auto color = mainColor(next, role); color && !std::holds_alternative<Color>(paintIn(next, role)))
            setFlatColor(next, role, *color);
    }
    session.setStyle(next);
}

void setPaint(Session& session, PaintRole role, std::optional<Color> color, bool merges)
{
    const auto change = [&](Style& style, const StyleOwner&) {
        if (color)
            setFlatColor(style, role, *color);
        else
            paintIn(style, role) = NoPaint{};
    };
    changeStyle(session, role == PaintRole::Fill ? Styling::tr("Fill") : Styling::tr("Stroke"), change, merges);
}

} // namespace spandrel
