#include "core/document/fonts.h"
#include "core/edit/drawing/text_frames.h"
#include "core/edit/restyle.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/panels/panel.h"
#include "ui/session/session.h"
#include "ui/tools/text/font_box.h"
#include "ui/tools/text/text_tool.h"

#include <QAbstractButton>

namespace spandrel::ui::tools::text {

TextTarget TextTool::target() { return {session(), m_editor ? &*m_editor : nullptr, &m_pattern}; }

bool TextTool::takeColor(Color color)
{
    if (!m_editor && !session().selection().empty())
        return false;
    recolor(color);
    return true;
}

void TextTool::recolor(Color color)
{
    target().formatRuns(tr("Change Colour"), [&](TextRun& run, double) {
        edit::setFlatColor(run.style, edit::PaintRole::Fill, color);
        run.decorationStyles.clear();
    });
}

void TextTool::addFontOptions(OptionsBar& bar)
{
    auto* family = new FontBox;
    family->setFixedWidth(170);
    bar.addWidget(tr("Font"), family);
    bar.controls().onRefresh([this, family] {
        if (const QString name = target().run().font.families.value(0); family->family() != name)
            family->showFamily(name);
    });
    connect(family, &FontBox::familyChosen, &bar, [this, &bar](const QString& name) {
        bar.controls().applyOnce(
            [&] { target().formatRuns(tr("Change Font"), [&](TextRun& run, double) { run.font.families = {name}; }); });
        canvas().setFocus();
    });
    bar.addNumber(
        tr("Size"), widgets::typeSizes(0.5, 10'000, 1, 2),
        [this] { return target().run().font.size * target().scale(); },
        [this](double size) {
            target().formatRuns(tr("Change Font Size"),
                                [&](TextRun& run, double scale) { run.font.size = size / scale; });
        });
    bar.addChoice(
        tr("Weight"),
        {tr("Thin"), tr("Extra Light"), tr("Light"), tr("Regular"), tr("Medium"), tr("Semibold"), tr("Bold"),
         tr("Extra Bold"), tr("Black")},
        [this] { return roundedWeight(target().run().font.weight) / 100 - 1; },
        [this](int index) {
            target().formatRuns(tr("Change Weight"), [&](TextRun& run, double) {
                run.font.weight = 100 * (index + 1);
                changeSetting(run.font.axes, QStringLiteral("wght"), std::nullopt);
            });
        });
    const auto addFlag = [&](const QString& name, bool Font::*flag, const QString& iconName) {
        bar.addToggle(
            name, [this, flag] { return target().run().font.*flag; },
            [this, name, flag](bool on) {
                target().formatRuns(name, [&](TextRun& run, double) { run.font.*flag = on; });
            },
            iconName);
    };
    addFlag(tr("Italic"), &Font::italic, QStringLiteral("text-italic"));
    addFlag(tr("Underline"), &Font::underline, QStringLiteral("text-underline"));
}

void TextTool::addAlignmentOptions(OptionsBar& bar)
{
    const auto addAlignment = [&](const QString& name, TextAnchor anchor, const QString& iconName) {
        bar.addToggle(
            name, [this, anchor] { return target().run().anchor == anchor && !target().text().justified; },
            [this, anchor](bool) {
                target().formatText(tr("Align Text"),
                                    [&](Text& text, double) { edit::drawing::setAlignment(text, anchor, false); });
            },
            iconName);
    };
    addAlignment(tr("Align left"), TextAnchor::Start, QStringLiteral("text-left"));
    addAlignment(tr("Centre"), TextAnchor::Middle, QStringLiteral("text-centre"));
    addAlignment(tr("Align right"), TextAnchor::End, QStringLiteral("text-right"));
    QAbstractButton* justify = bar.addToggle(
        tr("Justify"), [this] { return target().text().justified; },
        [this](bool) {
            target().formatText(tr("Align Text"), [](Text& text, double) {
                const bool rightToLeft = readsRightToLeft(plainText(text), text.direction);
                if (!text.isOnPath())
                    edit::drawing::setAlignment(text, rightToLeft ? TextAnchor::End : TextAnchor::Start, true);
            });
        },
        QStringLiteral("text-justify"));
    bar.enableWhen(justify, [this] { return !target().text().isOnPath(); });
}

void TextTool::addOptions(OptionsBar& bar)
{
    bar.addColor(
        tr("Colour"),
        [this] {
            return edit::mainColor(session().document().swatches.resolved(target().run().style), edit::PaintRole::Fill)
                .value_or(Color::transparent());
        },
        [this](Color color) { recolor(color); });
    addFontOptions(bar);
    bar.addSeparator();
    addAlignmentOptions(bar);
    bar.addSeparator();
    bar.addButton(tr("Spacing and More…"), [this] { panels::showPanel(&canvas(), QStringLiteral("text")); });
}

} // namespace spandrel::ui::tools::text
