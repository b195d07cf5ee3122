#include "ui/tools/common/style_options.h"

#include "ui/canvas/options_bar.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/session/styling.h"

#include <QCoreApplication>

namespace spandrel::ui::tools::common {
namespace {

class StyleOptions {
    Q_DECLARE_TR_FUNCTIONS(StyleOptions)
};

edit::OwnedStyle styleOnShow(const Session& session, bool forLines)
{
    return selectionStyle(session).value_or(edit::OwnedStyle{forLines ? session.lineStyle() : session.style(), {}});
}

} // namespace

void addColorOption(OptionsBar& bar, Session& session, const QString& label, edit::PaintRole role, bool forLines)
{
    bar.addWidget(label, bar.controls().paint(
                             label, role, [&session, forLines] { return styleOnShow(session, forLines).style; },
                             [&session, role](Color color) { setPaint(session, role, color, true); }));
}

void addPaintOptions(OptionsBar& bar, Session& session, bool withFill)
{
    if (withFill)
        addColorOption(bar, session, StyleOptions::tr("Fill"), edit::PaintRole::Fill, false);
    addColorOption(bar, session, StyleOptions::tr("Stroke"), edit::PaintRole::Stroke, !withFill);
    bar.addNumber(
        StyleOptions::tr("Width"), widgets::lengths(0, 10'000, 2),
        [&session, withFill] {
            const auto [style, owner] = styleOnShow(session, !withFill);
            return style.pen.width * owner.scale;
        },
        [&session](double width) {
            changePen(session, StyleOptions::tr("Stroke Width"), [&](Pen& pen, double scale) {
                pen.width = width / scale;
                pen.hairline = false;
            });
        });
}

void addArrowOptions(OptionsBar& bar, Session& session)
{
    const auto add = [&](const QString& label, Arrowhead Style::*end) {
        bar.addChoice(
            label, arrowheadTitles(),
            [&session, end] { return static_cast<int>(styleOnShow(session, true).style.*end); },
            [&session, end](int index) { setArrowhead(session, end, static_cast<Arrowhead>(index)); });
    };
    add(StyleOptions::tr("Start"), &Style::startArrow);
    add(StyleOptions::tr("End"), &Style::endArrow);
}

} // namespace spandrel::ui::tools::common
