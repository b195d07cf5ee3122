#pragma once

#include "core/fill/fill_plan.h"

namespace spandrel::edit {

// These carry out plans that were made for this document. They work out the outlines, which for large regions is too
// slow for the window's thread, and throw Cancelled. A gradient is stretched over each region.

Document withFill(const Document& document, const fill::FillPlan& plan, const Paint& paint, float opacity = 1,
                  const std::atomic<bool>* cancelled = nullptr);
/// Without a paint, each region gets its plan's flat colour.
Document withFills(const Document& document, std::span<const fill::FillPlan> plans, const std::optional<Paint>& paint,
                   float opacity = 1, const std::atomic<bool>* cancelled = nullptr);

/// The regions that a drag has filled so far. The first point is a click; the others fill each region that they cross
/// once, and pass over the lines in between. All are found in the drawing as it was when the drag began.
class BucketStroke {
public:
    BucketStroke(Document document, fill::BucketSettings settings, Paint paint, float opacity);

    /// Starts with a plan that is at hand already. Throws Cancelled.
    void start(const fill::FillPlan& plan, const std::atomic<bool>* cancelled = nullptr);
    /// Goes in a straight line from the last point, looking every `spacing`. Throws Cancelled.
    void moveTo(Point point, double spacing, const std::atomic<bool>* cancelled = nullptr);

    const Document& document() const { return m_document; }
    int regionCount() const { return m_filled; }
    /// A note on the result or, if nothing was filled, the reason.
    const QString& message() const { return m_message; }

private:
    void visit(Point point, const std::atomic<bool>* cancelled);
    bool hasPassed(Point point) const;
    void takeWithMatches(const fill::FillPlan& plan, const std::atomic<bool>* cancelled);
    void take(fill::FillPlan plan, const std::atomic<bool>* cancelled);

    Document m_base;
    Document m_document;
    fill::BucketSettings m_settings;
    Paint m_paint;
    float m_opacity;
    std::optional<Point> m_last;
    std::uint32_t m_firstColor = 0;
    std::vector<std::function<bool(Point)>> m_passed;
    /// Where fills were added, as places in `m_base`.
    std::vector<fill::FillPlace> m_added;
    int m_filled = 0;
    QString m_message;
};

} // namespace spandrel::edit
