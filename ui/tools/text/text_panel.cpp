#include "core/document/fonts.h"
#include "core/edit/drawing/text_frames.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/panel.h"
#include "ui/tools/text/font_settings.h"
#include "ui/tools/text/text_tool.h"

#include <QAbstractButton>
#include <QComboBox>

namespace spandrel::ui::tools::text {
namespace {

/// What the Text tool's options have no room for.
class TextPanel : public panels::FormPanel {
    Q_DECLARE_TR_FUNCTIONS(TextPanel)

public:
    explicit TextPanel(Canvas& canvas) : FormPanel(canvas.session()), m_canvas(canvas)
    {
        addNote([this] { return note(); });
        addSpacing();
        addLetterShapes();
        addParagraph();
        addFrame();
        addHeading(tr("Font features and axes"));
        auto* settings = new FontSettings(session(), [this] { return target(); });
        addRow({}, settings);
        controls().onRefresh([this, settings] {
            settings->refresh();
            widget()->setEnabled(!target().isEmpty());
        });
        // The caret is no part of the session.
        connect(&canvas, &Canvas::refreshed, this, [this] {
            if (isVisible())
                refresh();
        });
    }

    static panels::Panel describe()
    {
        return {.id = "text",
                .title = tr("Text"),
                .place = panels::Panel::Place::UpperRight,
                .openAtFirst = false,
                .create = [](Session&, Canvas& canvas) { return new TextPanel(canvas); }};
    }

private:
    TextTarget target() const
    {
        auto* tool = dynamic_cast<TextTool*>(&m_canvas.tool());
        return tool != nullptr ? tool->target() : TextTarget(session(), nullptr, nullptr);
    }

    QString note() const
    {
        if (target().isEmpty())
            return tr("Select a text, or take the Text tool.");
        const Font& font = target().run().font;
        if (font.families.isEmpty() || isInstalled(font.families.front()))
            return {};
        return tr("\"%1\" is not installed, so \"%2\" is shown in its place.")
            .arg(font.families.front(), familyInUse(font));
    }

    /// `lengthIn` finds the value in a run.
    void addLength(const QString& name, const QString& label, double& (*lengthIn)(TextRun&))
    {
        const auto get = [this, lengthIn] {
            TextRun run = target().run();
            return lengthIn(run) * target().scale();
        };
        const auto set = [this, label, lengthIn](double length) {
            target().formatRuns(label, [&](TextRun& run, double scale) { lengthIn(run) = length / scale; });
        };
        addRow(name, number(name, widgets::typeSizes(-10'000, 10'000, 2, 0.5), get, set));
    }

    void addSpacing()
    {
        addRow(tr("Line spacing"),
               number(
                   tr("Line spacing"), {0, 100, 2, {}, 0.05}, [this] { return target().text().lineHeight; },
                   [this](double height) {
                       target().formatText(tr("Line Spacing"), [&](Text& text, double) { text.lineHeight = height; });
                   }));
        addLength(tr("Letter spacing"), tr("Letter Spacing"),
                  [](TextRun& run) -> double& { return run.font.letterSpacing; });
        addLength(tr("Word spacing"), tr("Word Spacing"), [](TextRun& run) -> double& { return run.font.wordSpacing; });
        addLength(tr("Raise"), tr("Raise Letters"), [](TextRun& run) -> double& { return run.baselineShift; });
    }

    void addLetterShapes()
    {
        static constexpr std::array widths{50.0, 62.5, 75.0, 87.5, 100.0, 112.5, 125.0, 150.0, 200.0};
        const auto nearestWidth = [this] {
            const auto apart = [wanted = target().run().font.width](double width) { return std::abs(width - wanted); };
            return static_cast<int>(std::ranges::min_element(widths, {}, apart) - widths.begin());
        };
        QComboBox* width =
            choice(tr("Width"),
                   {tr("Ultra condensed"), tr("Extra condensed"), tr("Condensed"), tr("Semi condensed"), tr("Normal"),
                    tr("Semi expanded"), tr("Expanded"), tr("Extra expanded"), tr("Ultra expanded")},
                   nearestWidth, [this](int index) {
                       target().formatRuns(tr("Font Width"), [&](TextRun& run, double) {
                           run.font.width = widths.at(static_cast<std::size_t>(index));
                           changeSetting(run.font.axes, QStringLiteral("wdth"), std::nullopt);
                       });
                   });
        addRow(tr("Width"), width);
        enableWhen(width, [this] { return widthsOf(target().run().font).size() > 1; });
        addRow(tr("Stretch"),
               number(
                   tr("Stretch"), {1, 1000, 1, tr(" %")}, [this] { return target().run().stretch * 100; },
                   [this](double percent) {
                       target().formatRuns(tr("Stretch Letters"),
                                           [&](TextRun& run, double) { run.stretch = percent / 100; });
                   }));
        addRow(tr("Position"), choice(
                                   tr("Position"), {tr("Normal"), tr("Superscript"), tr("Subscript")},
                                   [this] { return static_cast<int>(target().run().script); },
                                   [this](int index) {
                                       target().formatRuns(tr("Letter Position"), [&](TextRun& run, double) {
                                           run.script = static_cast<ScriptPosition>(index);
                                       });
                                   }));
        addRow({}, controls().toggle(
                       tr("Line through"), [this] { return target().run().font.strikeOut; },
                       [this](bool on) {
                           target().formatRuns(tr("Line Through"),
                                               [&](TextRun& run, double) { run.font.strikeOut = on; });
                       }));
    }

    template <typename Choice> void addChoice(const QString& name, const QStringList& choices, Choice Text::*member)
    {
        const auto set = [this, name, member](int index) {
            target().formatText(name, [&](Text& text, double) { text.*member = static_cast<Choice>(index); });
        };
        addRow(name, choice(
                         name, choices, [this, member] { return static_cast<int>(target().text().*member); }, set));
    }

    void addParagraph()
    {
        addChoice(tr("Direction"), {tr("By the first letter"), tr("Left to right"), tr("Right to left")},
                  &Text::direction);
        addChoice(tr("Lines"), {tr("Across"), tr("Down, from the right"), tr("Down, from the left")},
                  &Text::writingMode);
        QWidget* upright = controls().toggle(
            tr("All letters upright"), [this] { return target().run().orientation == GlyphOrientation::Upright; },
            [this](bool on) {
                target().formatRuns(tr("Upright Letters"), [&](TextRun& run, double) {
                    run.orientation = on ? GlyphOrientation::Upright : GlyphOrientation::Mixed;
                });
            });
        addRow({}, upright);
        showRowWhen(upright, [this] { return target().text().isVertical(); });
    }

    /// Its row shows, and it changes texts, only where they flow that way.
    void addForFlow(TextFlow flow, const QString& name, const widgets::NumberRange& range, Get<double> get,
                    const std::function<void(Text&, double value, double scale)>& set)
    {
        QWidget* field = number(name, range, std::move(get), [=, this](double value) {
            target().formatText(name, [&](Text& text, double scale) {
                if (text.flow == flow)
                    set(text, value, scale);
            });
        });
        addRow(name, field);
        showRowWhen(field, [this, flow] { return target().text().flow == flow; });
    }

    void addFrame()
    {
        addForFlow(
            TextFlow::Box, tr("Box width"), widgets::lengths(1, 1e6),
            [this] { return target().text().boxWidth * target().scale(); },
            [](Text& text, double width, double scale) {
                const double left = edit::drawing::frameOf(text).left;
                edit::drawing::setBoxSides(text, left, left + width / scale);
            });
        addForFlow(
            TextFlow::Shapes, tr("Padding"), widgets::lengths(0, 1e6),
            [this] { return target().text().padding * target().scale(); },
            [](Text& text, double padding, double scale) { text.padding = padding / scale; });
        addForFlow(
            TextFlow::Path, tr("Start on path"), {-100, 200, 1, tr(" %")},
            [this] { return target().text().pathStart * 100; },
            [](Text& text, double percent, double) { text.pathStart = percent / 100; });
        QWidget* side = controls().toggle(
            tr("On the other side"), [this] { return target().text().pathFlipped; },
            [this](bool flipped) {
                target().formatText(tr("Flip Text"), [&](Text& text, double) {
                    if (text.isOnPath() && text.pathFlipped != flipped)
                        edit::drawing::flipOnPath(text);
                });
            });
        addRow({}, side);
        showRowWhen(side, [this] { return target().text().isOnPath(); });
    }

    Canvas& m_canvas;
};

const panels::PanelRegistration textPanel(&TextPanel::describe);

} // namespace
} // namespace spandrel::ui::tools::text
