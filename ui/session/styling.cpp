#include "ui/session/styling.h"

#include "ui/session/selection.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace spandrel::ui::inline session {
namespace {

struct Styling {
    Q_DECLARE_TR_FUNCTIONS(Styling)
};

} // namespace

edit::OwnedStyle currentStyle(const Session& session)
{
    return selectionStyle(session).value_or(edit::OwnedStyle{session.style(), {}});
}

void changeStyle(Session& session, const QString& label, const edit::StyleChange& change, bool merges)
{
    Style next = session.style();
    change(next, {});
    setStyleForNewObjects(session, next);
    session.commit(label, edit::withRestyled(session.document(), movableSelection(session), change),
                   merges ? label : QString());
}

void setStyleForNewObjects(Session& session, Style style)
{
    for (const edit::PaintRole role : {edit::PaintRole::Fill, edit::PaintRole::Stroke}) {
        if (const auto color = edit::mainColor(style, role);
            color && !std::holds_alternative<Color>(edit::paintIn(style, role)))
            edit::setFlatColor(style, role, *color);
    }
    style.pen.profiles.clear();
    session.setStyle(style);
}

void setPaint(Session& session, edit::PaintRole role, std::optional<Color> color, bool merges)
{
    const auto change = [&](Style& style, const edit::StyleOwner&) {
        if (color)
            edit::setFlatColor(style, role, *color);
        else
            edit::paintIn(style, role) = NoPaint{};
    };
    changeStyle(session, role == edit::PaintRole::Fill ? Styling::tr("Fill") : Styling::tr("Stroke"), change, merges);
}

void changePen(Session& session, const QString& label, const std::function<void(Pen&, double scale)>& change)
{
    const auto keepingDashes = [&](Style& style, const edit::StyleOwner& owner) {
        const int preset = dashPresetOf(style.pen);
        const std::vector<double> dashes = style.pen.dashes;
        change(style.pen, owner.scale);
        if (preset < dashPresetCount && style.pen.dashes == dashes && style.pen.width > 0)
            style.pen.dashes = dashPreset(preset, style.pen);
    };
    changeStyle(session, label, keepingDashes, true);
}

void setArrowhead(Session& session, Arrowhead Style::*end, Arrowhead head)
{
    changeStyle(session, Styling::tr("Arrowhead"), [&](Style& style, const edit::StyleOwner&) { style.*end = head; });
}

QStringList arrowheadTitles()
{
    return {Styling::tr("Plain"),  Styling::tr("Arrow"),   Styling::tr("Open arrow"), Styling::tr("Circle"),
            Styling::tr("Square"), Styling::tr("Diamond"), Styling::tr("Bar")};
}

std::vector<double> dashPreset(int index, const Pen& pen)
{
    std::vector<double> lengths =
        std::vector<std::vector<double>>{{}, {4, 2}, {1, 1}, {4, 2, 1, 2}}.at(static_cast<std::size_t>(index));
    // A cap adds a width to each dash.
    const double cap = pen.cap == LineCap::Butt || pen.hairline ? 0 : 1;
    for (std::size_t i = 0; i < lengths.size(); ++i)
        lengths[i] = (lengths[i] + (i % 2 == 0 ? -cap : cap)) * pen.width;
    return lengths;
}

int dashPresetOf(const Pen& pen)
{
    const auto near = [](double a, double b) { return std::abs(a - b) < 1e-6; };
    int index = 0;
    while (index < dashPresetCount && !std::ranges::equal(dashPreset(index, pen), pen.dashes, near))
        ++index;
    return index;
}

} // namespace spandrel::ui::inline session
