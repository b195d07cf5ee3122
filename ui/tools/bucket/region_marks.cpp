#include "ui/tools/bucket/region_marks.h"

#include "core/document/qt_conversions.h"
#include "core/fill/unfilled_pixels.h"
#include "ui/tools/bucket/bucket_settings.h"
#include "ui/tools/bucket/marks.h"

#include <QPainter>

namespace spandrel::ui::tools::bucket {

RegionMarks& RegionMarks::of(Canvas& canvas)
{
    auto* marks = canvas.findChild<RegionMarks*>({}, Qt::FindDirectChildrenOnly);
    return marks != nullptr ? *marks : *new RegionMarks(canvas);
}

RegionMarks::RegionMarks(Canvas& canvas)
    : QObject(&canvas), m_canvas(canvas), m_job([this](const QString& why) {
          m_toAnnounce.reset();
          show({});
          m_canvas.session().showMessage(why);
      })
{
    canvas.addOverlay(this, [this](Overlay& overlay) { paint(overlay); });
    // It follows each edit, each change of layer and each change of an option.
    connect(&canvas, &Canvas::refreshed, this, &RegionMarks::catchUp);
}

void RegionMarks::setShown(Kind kind, bool shown)
{
    m_shown.at(static_cast<std::size_t>(kind)) = shown;
    m_toAnnounce = shown ? std::optional(kind) : std::nullopt;
    m_job.cancel();
    m_asked.reset();
    m_painter.cancel();
    m_found = std::make_shared<Found>();
    m_picture = {};
    m_canvas.refresh();
}

void RegionMarks::catchUp()
{
    if (!shows(Kind::Unfilled) && !shows(Kind::Gaps))
        return;
    const Question question{m_canvas.session().document(), bucketSettings(m_canvas.session())};
    if (std::exchange(m_asked, question) == question)
        return;
    m_job.start([this, question, unfilled = shows(Kind::Unfilled),
                 gaps = shows(Kind::Gaps)](const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
        const auto found = std::make_shared<Found>();
        if (unfilled && question.document.rendering.antialias == raster::Antialias::None)
            found->unfilled =
                fill::unfilledPixels(question.document, question.settings.options.crossesCorners, cancelled);
        else if (unfilled)
            found->unfilled = fill::unfilledRegions(question.document, question.settings, cancelled);
        if (gaps)
            found->gaps = fill::bridgedGaps(question.document, question.settings, cancelled);
        return [this, found] { show(std::move(*found)); };
    });
}

void RegionMarks::show(Found found)
{
    m_painter.cancel();
    m_ordered.reset();
    if (found.unfilled.empty() && found.gaps.empty())
        m_picture = {};
    m_found = std::make_shared<Found>(std::move(found));
    m_canvas.viewport()->update();
    if (const auto kind = std::exchange(m_toAnnounce, std::nullopt))
        m_canvas.session().showMessage(summary(*kind));
}

QString RegionMarks::summary(Kind kind) const
{
    if (kind == Kind::Unfilled)
        return m_found->unfilled.empty() ? tr("No closed region is empty.")
                                         : tr("Empty regions: %L1").arg(m_found->unfilled.size());
    return m_found->gaps.empty() ? tr("No gap is closed. Raise the bucket's Close gaps to close wider ones.")
                                 : tr("Closed gaps: %L1").arg(m_found->gaps.size());
}

QImage RegionMarks::pictureOf(const Found& found, const Viewpoint& viewpoint)
{
    QImage picture(viewpoint.size * viewpoint.pixelRatio, QImage::Format_ARGB32_Premultiplied);
    picture.setDevicePixelRatio(viewpoint.pixelRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    Overlay overlay(painter, viewpoint.pageToView);
    markUnfilled(overlay, found.unfilled);
    markGaps(overlay, found.gaps, 7);
    painter.end();
    return picture;
}

void RegionMarks::paint(Overlay& overlay)
{
    if (m_found->unfilled.empty() && m_found->gaps.empty())
        return;
    const Viewpoint viewpoint{overlay.pageToView(), m_canvas.viewport()->size(),
                              m_canvas.viewport()->devicePixelRatioF()};
    if (std::exchange(m_ordered, viewpoint) != viewpoint)
        m_painter.queue(
            [this, viewpoint, found = m_found](const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
                const CancellationScope scope(cancelled);
                return [this, viewpoint, picture = pictureOf(*found, viewpoint)] {
                    m_picture = picture;
                    m_pictureView = viewpoint.pageToView;
                    m_canvas.viewport()->update();
                };
            });
    QPainter& painter = overlay.painter();
    painter.save();
    if (m_pictureView != viewpoint.pageToView)
        painter.setTransform(toQt(viewpoint.pageToView * m_pictureView.inverted().value_or(Transform{})), true);
    painter.drawImage(0, 0, m_picture);
    painter.restore();
}

} // namespace spandrel::ui::tools::bucket
