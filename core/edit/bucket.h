#pragma once

#include "core/fill/fill_plan.h"

namespace spandrel::edit {

/// Carries out a plan made for this document. A gradient is stretched over the region.
Document withFill(const Document& document, const fill::FillPlan& plan, const Paint& paint, float opacity = 1);

/// The regions that a drag has filled so far. The first point is a click; the others fill each region that they cross
/// once, and pass over the lines in between.
class BucketStroke {
public:
    BucketStroke(Document document, const fill::BucketSettings& settings, Paint paint, float opacity);

    /// Starts with a plan that is at hand already.
    void start(const fill::FillPlan& plan);
    /// Goes in a straight line from the last point, looking every `spacing`. Throws Cancelled.
    void moveTo(Point point, double spacing, const std::atomic<bool>* cancelled = nullptr);

    const Document& document() const { return m_document; }
    int regionCount() const { return m_filled; }
    /// A note on the result or, if nothing was filled, the reason.
    const QString& message() const { return m_message; }

private:
    void visit(Point point, const std::atomic<bool>* cancelled);
    void take(const fill::FillPlan& plan);

    Document m_document;
    fill::BucketSettings m_settings;
    Paint m_paint;
    float m_opacity;
    std::optional<Point> m_last;
    std::uint32_t m_firstColor = 0;
    std::vector<std::function<bool(Point)>> m_passed;
    int m_filled = 0;
    QString m_message;
};

} // namespace spandrel::edit
