#pragma once

#include "core/fill/survey.h"
#include "ui/canvas/canvas.h"
#include "ui/work/background_job.h"

#include <QImage>

namespace spandrel::ui::tools::bucket {

/// Show Unfilled and Show Gaps: marks over a canvas, whatever the tool, that keep up with the drawing.
class RegionMarks : public QObject {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Unfilled, Gaps };

    /// The canvas owns them.
    static RegionMarks& of(Canvas& canvas);

    bool shows(Kind kind) const { return m_shown.at(static_cast<std::size_t>(kind)); }
    void setShown(Kind kind, bool shown);

private:
    struct Question {
        Document document;
        fill::BucketSettings settings;

        bool operator==(const Question&) const = default;
    };
    struct Found {
        std::vector<fill::UnfilledRegion> unfilled;
        std::vector<fill::Gap> gaps;
    };

    struct Viewpoint {
        Transform pageToView;
        QSize size;
        double pixelRatio = 1;

        bool operator==(const Viewpoint&) const = default;
    };

    explicit RegionMarks(Canvas& canvas);

    void catchUp();
    void show(Found found);
    QString summary(Kind kind) const;
    static QImage pictureOf(const Found& found, const Viewpoint& viewpoint);
    void paint(Overlay& overlay);

    Canvas& m_canvas;
    std::array<bool, 2> m_shown{};
    /// What was just switched on, and is yet to be summed up in the status bar.
    std::optional<Kind> m_toAnnounce;
    std::optional<Question> m_asked;
    std::shared_ptr<const Found> m_found = std::make_shared<Found>();
    work::BackgroundJob m_job;
    /// There may be thousands of marks, so a worker paints them. Meanwhile the last picture moves with the view.
    QImage m_picture;
    Transform m_pictureView;
    std::optional<Viewpoint> m_ordered;
    work::BackgroundJob m_painter;
};

} // namespace spandrel::ui::tools::bucket
