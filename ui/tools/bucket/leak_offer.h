#pragma once

#include "core/fill/survey.h"
#include "ui/canvas/canvas.h"
#include "ui/tools/bucket/pouring.h"

#include <QPointer>

namespace spandrel::ui::tools::bucket {

/// After a click that ran out to the page's edge through a small gap, rings the gap and offers to close it.
class LeakOffer : public QObject {
    Q_DECLARE_TR_FUNCTIONS(LeakOffer)

public:
    LeakOffer(Canvas& canvas, Pouring& pouring);
    ~LeakOffer() override;

    /// `click` made the last undo step, out of `before`. The offer lasts until the history moves on.
    void examine(const Document& before, const Pouring::Gesture& click);
    bool isOpen() const { return m_leak.has_value(); }
    /// Takes the fill back, raises Close gaps and clicks again.
    void accept();
    void withdraw();
    void paint(Overlay& overlay) const;

private:
    void showBar(const fill::Leak& leak);

    Canvas& m_canvas;
    Pouring& m_pouring;
    Pouring::Gesture m_click;
    std::optional<fill::Leak> m_leak;
    QPointer<QWidget> m_bar;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::tools::bucket
