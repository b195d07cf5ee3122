#pragma once

#include "ui/canvas/tool.h"
#include "ui/tools/bucket/leak_offer.h"
#include "ui/tools/bucket/pouring.h"
#include "ui/tools/bucket/region_highlight.h"

namespace spandrel::ui::tools::bucket {

/// The flood bucket, and all that the boundary bucket has in common with it.
class BucketTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(BucketTool)

public:
    explicit BucketTool(Canvas& canvas);

    void activate() override;
    void deactivate() override;
    void hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool isBusy() const override { return m_pouring.isBusy(); }
    void cancel() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void keyPress(const QKeyEvent& event) override;

    void paintOverlay(Overlay& overlay) const override;
    QCursor cursor() const override;
    QString hint() const override;
    void addOptions(OptionsBar& bar) override;

protected:
    virtual bool picks(const Pointer& pointer) const { return pointer.alt; }
    virtual void pick(Color color);
    virtual std::optional<Color> boundary() const { return std::nullopt; }
    /// The hint while no region is highlighted.
    virtual QString usage() const;

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    fill::BucketSettings settings() const;
    void pointAt(std::optional<Point> point);
    void followDrawing();
    void aim();
    /// What a click on the highlighted region does, and on which layer.
    QString promise(const fill::FillPlan& plan) const;

    bool m_active = false;
    bool m_lasso = false;
    std::optional<Point> m_pointer;
    std::vector<Located> m_openFills;
    RegionHighlight m_highlight{[this] { changed(); }};
    Pouring m_pouring{session(), [this] {
                          aim();
                          changed();
                      }};
    LeakOffer m_leak{canvas(), m_pouring};
};

} // namespace spandrel::ui::tools::bucket
