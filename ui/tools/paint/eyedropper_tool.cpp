#include "core/document/failure.h"
#include "core/document/qt_conversions.h"
#include "core/document/render.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/session/styling.h"
#include "ui/theme/icon.h"
#include "ui/tools/common/style_options.h"

namespace spandrel::ui::tools::paint {
namespace {

class EyedropperTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(EyedropperTool)

public:
    using Tool::Tool;

    void hover(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        m_color = colorAt(pointer.position);
    }
    void press(const Pointer& pointer) override { hover(pointer); }
    void drag(const Pointer& pointer) override { hover(pointer); }

    void release(const Pointer& pointer) override
    {
        if (pointer.alt) {
            copyStyle(pointer.position);
            return;
        }
        if (m_color.alpha <= 0)
            throw Failure(tr("Nothing is painted there."));
        const edit::PaintRole role = pointer.shift != m_forStroke ? edit::PaintRole::Stroke : edit::PaintRole::Fill;
        setPaint(session(), role, m_color);
        session().showMessage((role == edit::PaintRole::Fill ? tr("The fill is now %1.") : tr("The stroke is now %1."))
                                  .arg(toQt(m_color).name()));
    }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_color.alpha <= 0 || !canvas().viewport()->underMouse())
            return;
        overlay.swatch(m_pointer + Point{onPage(2), onPage(24)}, m_color);
        overlay.label(m_pointer, toQt(m_color).name());
    }

    QString hint() const override
    {
        return m_forStroke ? tr("Click to take a colour for the stroke · Shift: for the fill · Alt: take an object's "
                                "whole style")
                           : tr("Click to take a colour for the fill · Shift: for the stroke · Alt: take an object's "
                                "whole style");
    }

    QCursor cursor() const override { return m_cursor; }

    void addOptions(OptionsBar& bar) override
    {
        bar.addChoice(
            tr("Pick for"), {tr("Fill"), tr("Stroke")}, [this] { return m_forStroke ? 1 : 0; },
            [this](int index) { m_forStroke = index == 1; });
        bar.addSeparator();
        common::addPaintOptions(bar, session(), true);
    }

private:
    /// A point's own colour, never an edge's blend; but in Pixel Preview the pixel that shows.
    Color colorAt(Point point) const
    {
        Document document = session().document();
        Transform toPixel = Transform::translation({-std::floor(point.x), -std::floor(point.y)});
        if (!canvas().shows(Canvas::Aid::PixelPreview)) {
            document.rendering.antialias = raster::Antialias::None;
            toPixel = Transform::translation({0.5, 0.5}) * Transform::scaling(canvas().zoom(), canvas().zoom()) *
                      Transform::translation(-point);
        }
        return fromQt(renderImage(document, {toPixel, {0, 0, 1, 1}}, raster::PixelLayout::Argb32, {.threads = 1})
                          .pixelColor(0, 0));
    }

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
    }

    QCursor m_cursor = theme::iconCursor(QStringLiteral("tool-eyedropper"), {3, 21});
    bool m_forStroke = false;
    Point m_pointer;
    Color m_color = Color::transparent();
};

const bool eyedropperRegistered =
    registerTool<EyedropperTool>({"eyedropper", QT_TRANSLATE_NOOP("Tools", "Eyedropper"), "tool-eyedropper", "I"});

} // namespace
} // namespace spandrel::ui::tools::paint
