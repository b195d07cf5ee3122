#include "ui/tools/bucket/region_marks.h"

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
    m_picture = {};
    if (kind == Kind::Unfilled)
        m_found.unfilled.clear();
    else
        m_found.gaps.clear();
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
        if (unfilled)
            found->unfilled = fill::unfilledRegions(question.document, question.settings, cancelled);
        if (gaps)
            found->gaps = fill::bridgedGaps(question.document, question.settings, cancelled);
        return [this, found] { show(std::move(*found)); };
    });
}

void RegionMarks::show(Found found)
{
    m_found = std::move(found);
    m_picture = {};
    m_canvas.viewport()->update();
    if (const auto kind = std::exchange(m_toAnnounce, std::nullopt))
        m_canvas.session().showMessage(summary(*kind));
}

QString RegionMarks::summary(Kind kind) const
{
    if (kind == Kind::Unfilled)
        return m_found.unfilled.empty() ? tr("No closed region is empty.")
                                        : tr("Empty regions: %L1").arg(m_found.unfilled.size());
    return m_found.gaps.empty() ? tr("No gap is closed. Raise the bucket's Close gaps to close wider ones.")
                                : tr("Closed gaps: %L1").arg(m_found.gaps.size());
}

void RegionMarks::paint(Overlay& overlay)
{
    if (m_found.unfilled.empty() && m_found.gaps.empty())
        return;
    const double ratio = m_canvas.viewport()->devicePixelRatioF();
    const QSize size = m_canvas.viewport()->size() * ratio;
    if (m_picture.size() != size || m_pictureView != overlay.pageToView()) {
        m_pictureView = overlay.pageToView();
        m_picture = QImage(size, QImage::Format_ARGB32_Premultiplied);
        m_picture.setDevicePixelRatio(ratio);
        m_picture.fill(Qt::transparent);
        QPainter painter(&m_picture);
        painter.setRenderHint(QPainter::Antialiasing);
        Overlay onPicture(painter, m_pictureView);
        markUnfilled(onPicture, m_found.unfilled);
        markGaps(onPicture, m_found.gaps, 7);
    }
    overlay.painter().drawImage(0, 0, m_picture);
}

} // namespace spandrel::ui::tools::bucket
