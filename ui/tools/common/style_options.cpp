#include "ui/tools/common/style_options.h"

#include "ui/session/session.h"
#include "ui/tools/common/gestures.h"
#include "ui/tools/options_bar.h"
#include "ui/widgets/color_button.h"

#include <QCoreApplication>

namespace spandrel {
namespace {

class StyleOptions {
    Q_DECLARE_TR_FUNCTIONS(StyleOptions)
};

OwnedStyle styleOnShow(const Session& session, bool forLines)
{
    return selectionStyle(session).value_or(OwnedStyle{forLines ? session.lineStyle() : session.style(), {}});
}

} // namespace

void applyStyleChange(Session& session, const QString& label, const StyleChange& change, const QString& mergeId)
{
    Style style = session.style();
    change(style, {});
    session.setStyle(style);
    session.commit(label, withRestyled(session.document(), movableSelection(session), change), mergeId);
}

void addColorOption(OptionsBar& bar, Session& session, const QString& label, PaintRole role, bool forLines)
{
    auto* button = new ColorButton(label);
    button->setFocusPolicy(Qt::TabFocus);
    bar.addWidget(label, button);
    bar.onRefresh([button, &session, role, forLines, known = std::optional<Style>()]() mutable {
        const Style style = styleOnShow(session, forLines).style;
        if (std::exchange(known, style) == style)
            return;
        button->setColor(mainColor(style, role).value_or(button->color()));
        if (!std::holds_alternative<Color>(paintIn(style, role)))
            button->showPaint(paintIn(style, role));
    });
    QObject::connect(button, &ColorButton::colorPicked, &bar, [&bar, &session, role](Color color) {
        const auto change = [&](Style& style, const StyleOwner&) { setFlatColor(style, role, color); };
        bar.apply([&] {
            applyStyleChange(session, StyleOptions::tr("Change Colour"), change, QStringLiteral("tool colour"));
        });
    });
    QObject::connect(button, &ColorButton::pickFinished, &session, &Session::endMerging);
}

void addPaintOptions(OptionsBar& bar, Session& session, bool withFill)
{
    if (withFill)
        addColorOption(bar, session, StyleOptions::tr("Fill"), PaintRole::Fill, false);
    addColorOption(bar, session, StyleOptions::tr("Stroke"), PaintRole::Stroke, !withFill);
    bar.addNumber(
        StyleOptions::tr("Width"), {0, 10'000, 2, StyleOptions::tr(" px")},
        [&session, withFill] {
            const auto [style, owner] = styleOnShow(session, !withFill);
            return style.pen.width * owner.scale;
        },
        [&session](double width) {
            const auto change = [&](Style& style, const StyleOwner& owner) {
                style.pen.width = width / owner.scale;
                style.pen.hairline = false;
            };
            applyStyleChange(session, StyleOptions::tr("Change Stroke Width"), change, QStringLiteral("tool width"));
        });
}

void addArrowOptions(OptionsBar& bar, Session& session)
{
    const QStringList names{StyleOptions::tr("Plain"),  StyleOptions::tr("Arrow"),  StyleOptions::tr("Open arrow"),
                            StyleOptions::tr("Circle"), StyleOptions::tr("Square"), StyleOptions::tr("Diamond"),
                            StyleOptions::tr("Bar")};
    const auto add = [&](const QString& label, Arrowhead Style::*end) {
        bar.addChoice(
            label, names, [&session, end] { return static_cast<int>(styleOnShow(session, true).style.*end); },
            [&session, end](int index) {
                applyStyleChange(session, StyleOptions::tr("Change Arrowhead"),
                                 [&](Style& style, const StyleOwner&) { style.*end = static_cast<Arrowhead>(index); });
            });
    };
    add(StyleOptions::tr("Start"), &Style::startArrow);
    add(StyleOptions::tr("End"), &Style::endArrow);
}

} // namespace spandrel
