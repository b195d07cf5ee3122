#include "core/document/failure.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/session/styling.h"
#include "ui/tools/common/color_probe.h"
#include "ui/tools/common/style_options.h"

namespace spandrel::ui::tools::paint {
namespace {

class EyedropperTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(EyedropperTool)

public:
    explicit EyedropperTool(Canvas& canvas) : Tool(canvas)
    {
        // The brush paints with the stroke's colour, and whoever picks a colour and then the brush means it for that.
        connect(&canvas, &Canvas::toolChanged, this, [this, &canvas] {
            if (const auto picked = std::exchange(m_picked, {}); picked && canvas.toolId() == u"brush")
                setPaint(session(), edit::PaintRole::Stroke, picked);
        });
    }

    void hover(const Pointer& pointer) override { m_probe.moveTo(pointer.position); }
    void press(const Pointer& pointer) override { hover(pointer); }
    void drag(const Pointer& pointer) override { hover(pointer); }

    void release(const Pointer& pointer) override
    {
        if (pointer.alt) {
            copyStyle(pointer.position);
            return;
        }
        m_probe.giveTo(pointer.shift != m_forStroke ? edit::PaintRole::Stroke : edit::PaintRole::Fill);
        m_picked = m_probe.color();
    }

    void paintOverlay(Overlay& overlay) const override { m_probe.paint(overlay); }

    QString hint() const override
    {
        return m_forStroke ? tr("Click to take a colour for the stroke · Shift: for the fill · Alt: take an object's "
                                "whole style")
                           : tr("Click to take a colour for the fill · Shift: for the stroke · Alt: take an object's "
                                "whole style");
    }

    QCursor cursor() const override { return m_probe.cursor(); }

    void addOptions(OptionsBar& bar) override
    {
        bar.addChoice(
            tr("Pick for"), {tr("Fill"), tr("Stroke")}, [this] { return m_forStroke ? 1 : 0; },
            [this](int index) { m_forStroke = index == 1; });
        bar.addSeparator();
        common::addPaintOptions(bar, session(), true);
    }

private:
    void copyStyle(Point point)
    {
        const auto leaf = edit::leafAt(session().document(), point, onPage(3));
        const auto source = leaf ? edit::firstStyle(session().document(), {leaf->node->key}) : std::nullopt;
        if (!source)
            throw Failure(tr("There is no shape or text there."));
        const auto takeOver = [&](Style& style, const edit::StyleOwner& owner) {
            style = source->style;
            style.pen.width *= source->owner.scale / owner.scale;
            const Transform onto = Transform::fitting(source->owner.box.grown(1e-6), owner.box.grown(1e-6));
            for (Paint* paint : {&style.fill, &style.stroke})
                if (std::holds_alternative<GradientPtr>(*paint))
                    *paint = transformed(*paint, onto);
        };
        session().commit(tr("Pick Style"),
                         edit::withRestyled(session().document(), movableSelection(session()), takeOver));
        Style next = source->style;
        next.pen.width *= source->owner.scale;
        setStyleForNewObjects(session(), next);
        m_picked.reset();
    }

    common::ColorProbe m_probe{canvas()};
    bool m_forStroke = false;
    /// Since the tool was taken in hand.
    std::optional<Color> m_picked;
};

const bool eyedropperRegistered =
    registerTool<EyedropperTool>({"eyedropper", QT_TRANSLATE_NOOP("Tools", "Eyedropper"), "tool-eyedropper", "I"});

} // namespace
} // namespace spandrel::ui::tools::paint
