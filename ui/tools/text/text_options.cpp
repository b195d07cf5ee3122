#include "core/edit/drawing/text_editing.h"
#include "core/edit/restyle.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/session/session.h"
#include "ui/tools/text/text_tool.h"

#include <QFontComboBox>

namespace spandrel::ui::tools::text {
namespace {

double textScale(const Located& place)
{
    const double scale = place.toPage().meanScale();
    return scale > 0 ? scale : 1;
}

} // namespace

std::pair<const TextRun&, double> TextTool::runOnShow() const
{
    if (m_editor)
        return {edit::drawing::runAt(m_editor->text(), m_editor->to()), textScale(m_editor->place())};
    for (const Located& place : session().selected())
        if (const Text* text = place.node->text(); text != nullptr && !text->runs.empty())
            return {text->runs.front(), textScale(place)};
    return {m_pattern, 1};
}

void TextTool::format(const QString& label, const std::function<void(TextRun&, double)>& change, bool whole)
{
    change(m_pattern, 1);
    if (m_editor) {
        m_editor->format(
            label, [&](TextRun& run) { change(run, textScale(m_editor->place())); }, whole, label);
        return;
    }
    KeySet texts;
    for (const Located& place : session().selected())
        if (place.node->text() != nullptr && !place.locked)
            texts.insert(place.node->key);
    const auto changeAll = [&](Node& node, const Located& place) {
        for (TextRun& run : std::get<Text>(node.content).runs)
            change(run, textScale(place));
    };
    session().commit(label, withEdited(session().document(), texts, changeAll), label);
}

bool TextTool::takeColor(Color color)
{
    if (!m_editor && !session().selection().empty())
        return false;
    recolor(color);
    return true;
}

void TextTool::recolor(Color color)
{
    format(tr("Change Colour"),
           [&](TextRun& run, double) { edit::setFlatColor(run.style, edit::PaintRole::Fill, color); });
}

void TextTool::addFontOptions(OptionsBar& bar)
{
    auto* family = new QFontComboBox;
    family->setFixedWidth(170);
    family->setInsertPolicy(QComboBox::NoInsert);
    bar.addWidget(tr("Font"), family);
    bar.controls().onRefresh([this, family] {
        const QString name = runOnShow().first.font.families.value(0);
        if (!family->hasFocus() && family->currentText() != name) {
            family->setCurrentIndex(family->findText(name));
            family->setEditText(name);
        }
    });
    connect(family, &QComboBox::textActivated, &bar, [this, &bar](const QString& entry) {
        // Qt lists a family that two foundries make as "Family [Foundry]", which no other program would know.
        const QString name = entry.section(" [", 0, 0);
        bar.controls().apply(
            [&] { format(tr("Change Font"), [&](TextRun& run, double) { run.font.families = {name}; }); });
        canvas().setFocus();
    });
    bar.addNumber(
        tr("Size"), {0.5, 10'000, 1, tr(" px"), 2}, [this] { return runOnShow().first.font.size * runOnShow().second; },
        [this](double size) {
            format(tr("Change Font Size"), [&](TextRun& run, double scale) { run.font.size = size / scale; });
        });
    bar.addChoice(
        tr("Weight"),
        {tr("Thin"), tr("Extra Light"), tr("Light"), tr("Regular"), tr("Medium"), tr("Semibold"), tr("Bold"),
         tr("Extra Bold"), tr("Black")},
        [this] { return std::clamp((runOnShow().first.font.weight - 50) / 100, 0, 8); },
        [this](int index) {
            format(tr("Change Weight"), [&](TextRun& run, double) { run.font.weight = 100 * (index + 1); });
        });
    const auto addFlag = [&](const QString& name, bool Font::*flag, const QString& iconName) {
        bar.addToggle(
            name, [this, flag] { return runOnShow().first.font.*flag; },
            [this, name, flag](bool on) { format(name, [&](TextRun& run, double) { run.font.*flag = on; }); },
            iconName);
    };
    addFlag(tr("Italic"), &Font::italic, QStringLiteral("text-italic"));
    addFlag(tr("Underline"), &Font::underline, QStringLiteral("text-underline"));
}

void TextTool::addOptions(OptionsBar& bar)
{
    bar.addColor(
        tr("Colour"),
        [this] {
            return edit::mainColor(session().document().swatches.resolved(runOnShow().first.style),
                                   edit::PaintRole::Fill)
                .value_or(Color::transparent());
        },
        [this](Color color) { recolor(color); });
    addFontOptions(bar);
    bar.addSeparator();
    const auto addAlignment = [&](const QString& name, TextAnchor anchor, const QString& iconName) {
        bar.addToggle(
            name, [this, anchor] { return runOnShow().first.anchor == anchor; },
            [this, anchor](bool) {
                format(
                    tr("Align Text"), [&](TextRun& run, double) { run.anchor = anchor; }, true);
            },
            iconName);
    };
    addAlignment(tr("Align left"), TextAnchor::Start, QStringLiteral("text-left"));
    addAlignment(tr("Centre"), TextAnchor::Middle, QStringLiteral("text-centre"));
    addAlignment(tr("Align right"), TextAnchor::End, QStringLiteral("text-right"));
}

} // namespace spandrel::ui::tools::text
