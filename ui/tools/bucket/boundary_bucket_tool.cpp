#include "core/document/pages.h"
#include "core/scene/leaves.h"
#include "ui/canvas/options_bar.h"
#include "ui/tools/bucket/bucket_tool.h"

namespace spandrel::ui::tools::bucket {
namespace {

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
        forEachLeafIn(document, boundsOfPages(document), [&](const PlacedItem& leaf) {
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

const bool boundaryBucketRegistered = registerTool<BoundaryBucketTool>(
    {"boundary", QT_TRANSLATE_NOOP("Tools", "Boundary Bucket"), "bucket-boundary", "Shift+K"});

} // namespace
} // namespace spandrel::ui::tools::bucket
