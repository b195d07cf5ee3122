#include "core/document/failure.h"
#include "core/scene/leaves.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/tool.h"
#include "ui/session/session.h"
#include "ui/tools/bucket/pouring.h"
#include "ui/tools/bucket/region_highlight.h"
#include "ui/tools/common/style_options.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QEvent>

namespace spandrel::ui::tools::bucket {
namespace {

/// The flood bucket, and all that the boundary bucket has in common with it.
class BucketTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(BucketTool)

public:
    explicit BucketTool(Canvas& canvas) : Tool(canvas)
    {
        canvas.viewport()->installEventFilter(this);
        connect(&session(), &Session::documentChanged, this, [this] { aim(); });
        connect(&session(), &Session::containerChanged, this, [this] { aim(); });
    }

    /// Choosing the next colour must not repaint whatever was selected.
    void activate() override { session().select({}); }
    void deactivate() override { pointAt({}); }

    void hover(const Pointer& pointer) override
    {
        pointAt(picks(pointer) ? std::nullopt : std::optional(pointer.position));
    }

    void press(const Pointer& pointer) override
    {
        if (picks(pointer)) {
            pick(fill::colorSeenAt(session().document(), pointer.position));
            return;
        }
        session().requireEditableContainer();
        if (!paints(session().style().fill))
            throw Failure(tr("There is no fill colour. Choose one in the palette."));
        session().select({});
        const fill::BucketSettings now = settings();
        auto plan = m_highlight.planFor(session().document(), pointer.position, now);
        pointAt({});
        const double spacing = now.mode == fill::BucketMode::Pixel ? std::max(0.5, onPage(1)) : onPage(1);
        m_pouring.press(pointer.position, now, std::move(plan), spacing);
    }

    void drag(const Pointer& pointer) override
    {
        if (pointer.dragged)
            m_pouring.drag(pointer.position);
    }

    void release(const Pointer& /*pointer*/) override { m_pouring.release(); }
    bool isBusy() const override { return m_pouring.isBusy(); }
    void cancel() override { m_pouring.cancel(); }
    void paintOverlay(Overlay& overlay) const override { m_highlight.paint(overlay); }
    QCursor cursor() const override { return isBusy() ? Qt::BusyCursor : Qt::CrossCursor; }

    QString hint() const override
    {
        if (isBusy())
            return tr("Filling; drag on to fill more regions, Esc to cancel");
        return m_highlight.remark().isEmpty() ? usage() : m_highlight.remark();
    }

    void addOptions(OptionsBar& bar) override
    {
        BucketOptions& options = m_settings.options;
        common::addColorOption(bar, session(), tr("Fill"), edit::PaintRole::Fill, false);
        bar.addChoice(
               tr("Mode"), {tr("Shape"), tr("Pixel")}, [this] { return static_cast<int>(mode()); },
               [this](int index) { m_mode = static_cast<fill::BucketMode>(index); })
            ->setToolTip(tr("Shape follows exact edges and stays live. Pixel fills the page's pixels."));
        bar.addNumber(
               tr("Close gaps"), {0, fill::BucketSettings::widestGap, 1, tr(" px")}, [&] { return options.gap; },
               [&](double gap) { options.gap = gap; })
            ->setToolTip(tr("The widest gap in the lines that the fill does not leak through"));
        bar.addNumber(
               tr("Tolerance"), {0, 255}, [&] { return options.tolerance; },
               [&](double tolerance) { options.tolerance = static_cast<int>(tolerance); })
            ->setToolTip(tr("The largest difference in any channel that still counts as the same colour"));
        bar.addChoice(
               tr("Connect"), {tr("4: sides"), tr("8: corners")}, [&] { return options.crossesCorners ? 1 : 0; },
               [&](int index) { options.crossesCorners = index == 1; })
            ->setToolTip(tr("Whether the fill also spreads where regions touch only at a corner"));
        bar.addChoice(
            tr("Sample"), {tr("All layers"), tr("Current layer")}, [&] { return options.allLayers ? 0 : 1; },
            [&](int index) { options.allLayers = index == 0; });
        addPixelOptions(bar);
    }

protected:
    virtual bool picks(const Pointer& pointer) const { return pointer.alt; }
    virtual std::optional<Color> boundary() const { return std::nullopt; }

    virtual void pick(Color color)
    {
        if (color.alpha <= 0)
            throw Failure(tr("There is no colour there."));
        Style style = session().style();
        style.fill = color;
        style.fillOpacity = 1;
        session().setStyle(style);
    }

    virtual QString usage() const
    {
        return tr("Click to fill a region of one colour, or drag across several · Alt: pick up a colour");
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Leave && m_pointer) {
            pointAt({});
            changed();
        }
        return false;
    }

private:
    fill::BucketMode mode() const
    {
        const bool aliased = session().document().rendering.antialias == raster::Antialias::None;
        return m_mode.value_or(aliased ? fill::BucketMode::Pixel : fill::BucketMode::Shape);
    }

    fill::BucketSettings settings() const
    {
        fill::BucketSettings now = m_settings;
        now.mode = mode();
        now.options.boundary = boundary();
        const auto layer = locate(session().document(), session().currentLayer());
        now.layer = layer ? layer->layer : 0;
        return now;
    }

    void addPixelOptions(OptionsBar& bar)
    {
        QWidget* growth = bar.addNumber(
            tr("Grow"), {0, fill::BucketSettings::largestGrowth, 0, tr(" px")}, [this] { return m_settings.growth; },
            [this](double pixels) { m_settings.growth = static_cast<int>(pixels); });
        growth->setToolTip(tr("How far the fill goes on under soft edges"));
        QWidget* algorithm = bar.addChoice(
            tr("Algorithm"), {tr("By runs"), tr("By neighbour")},
            [this] { return static_cast<int>(m_settings.algorithm); },
            [this](int index) { m_settings.algorithm = static_cast<fill::PixelAlgorithm>(index); });
        for (QWidget* control : {growth, algorithm})
            bar.showWhen(control, [this] { return mode() == fill::BucketMode::Pixel; });
    }

    void pointAt(std::optional<Point> point)
    {
        m_pointer = point;
        aim();
    }

    void aim()
    {
        if (m_pointer && !isBusy() && session().document().page().contains(*m_pointer))
            m_highlight.aim(session().document(), *m_pointer, settings());
        else
            m_highlight.clear();
    }

    fill::BucketSettings m_settings;
    /// Until the user chooses, the mode goes by the document's antialiasing.
    std::optional<fill::BucketMode> m_mode;
    std::optional<Point> m_pointer;
    RegionHighlight m_highlight{[this] { changed(); }};
    Pouring m_pouring{session(), [this] { changed(); }};
};

class BoundaryBucketTool : public BucketTool {
    Q_DECLARE_TR_FUNCTIONS(BoundaryBucketTool)

public:
    using BucketTool::BucketTool;

    void activate() override
    {
        BucketTool::activate();
        m_picking = false;
        if (!m_chosen)
            m_boundary = commonestInk(session().document());
    }

    void addOptions(OptionsBar& bar) override
    {
        bar.addColor(
            tr("Boundary"), [this] { return m_boundary; }, [this](Color color) { pick(color); });
        bar.addToggle(
            tr("Pick the boundary colour from the canvas"), [this] { return m_picking; },
            [this](bool on) { m_picking = on; }, QStringLiteral("bucket-pick"));
        bar.addSeparator();
        BucketTool::addOptions(bar);
    }

protected:
    bool picks(const Pointer& pointer) const override { return m_picking || pointer.alt; }
    std::optional<Color> boundary() const override { return m_boundary; }

    void pick(Color color) override
    {
        m_boundary = color;
        m_chosen = true;
        m_picking = false;
    }

    QString usage() const override
    {
        return m_picking ? tr("Click a line to make its colour the boundary")
                         : tr("Click to fill up to the boundary colour, or drag across several regions · Alt: pick the "
                              "boundary colour");
    }

private:
    /// The colour that most strokes have is most likely the boundary.
    static Color commonestInk(const Document& document)
    {
        QHash<QRgb, int> counts;
        Color commonest = Color::black();
        int most = 0;
        forEachLeafIn(document, document.page(), [&](const PlacedItem& leaf) {
            const Shape* shape = leaf.item->shape();
            const Color* ink = shape != nullptr ? std::get_if<Color>(&shape->style.stroke) : nullptr;
            if (ink != nullptr && ink->alpha >= 1 && ++counts[qRgb(ink->red, ink->green, ink->blue)] > most) {
                ++most;
                commonest = *ink;
            }
        });
        return commonest;
    }

    Color m_boundary;
    bool m_chosen = false;
    bool m_picking = false;
};

const bool floodBucketRegistered =
    registerTool<BucketTool>({"flood", QT_TRANSLATE_NOOP("Tools", "Flood Bucket"), "bucket-flood", "K"});
const bool boundaryBucketRegistered = registerTool<BoundaryBucketTool>(
    {"boundary", QT_TRANSLATE_NOOP("Tools", "Boundary Bucket"), "bucket-boundary", "Shift+K"});

} // namespace
} // namespace spandrel::ui::tools::bucket
