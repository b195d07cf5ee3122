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

    explicit RegionMarks(Canvas& canvas);

    void catchUp();
    void show(Found found);
    QString summary(Kind kind) const;
    void paint(Overlay& overlay);

    Canvas& m_canvas;
    std::array<bool, 2> m_shown{};
    /// What was just switched on, and is yet to be summed up in the status bar.
    std::optional<Kind> m_toAnnounce;
    std::optional<Question> m_asked;
    Found m_found;
    /// The overlay is painted at each move of the pointer, and there may be thousands of marks.
    QImage m_picture;
    Transform m_pictureView;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::tools::bucket
