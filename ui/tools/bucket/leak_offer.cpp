#include "ui/tools/bucket/leak_offer.h"

#include "ui/theme/theme.h"
#include "ui/tools/bucket/bucket_settings.h"
#include "ui/tools/bucket/marks.h"
#include "ui/widgets/icon_button.h"
#include "ui/widgets/units.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QUndoStack>

namespace spandrel::ui::tools::bucket {

LeakOffer::LeakOffer(Canvas& canvas, Pouring& pouring) : m_canvas(canvas), m_pouring(pouring)
{
    connect(&canvas.session().undoStack(), &QUndoStack::indexChanged, this, &LeakOffer::withdraw);
}

LeakOffer::~LeakOffer() { delete m_bar; }

void LeakOffer::examine(const Document& before, const Pouring::Gesture& click)
{
    m_click = click;
    m_job.start([this, before, click](const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
        return [this, leak = fill::findLeak(before, click.points.front(), click.settings, cancelled)] {
            m_leak = leak;
            if (leak)
                showBar(*leak);
            m_canvas.refresh();
        };
    });
}

void LeakOffer::accept()
{
    if (!m_leak)
        return;
    // The field that shows the option has one decimal.
    const double gap = std::ceil(m_leak->closingGap * 10) / 10;
    m_canvas.session().undo();
    changeBucketSettings(m_canvas.session(), [gap](fill::BucketSettings& settings) { settings.options.gap = gap; });
    m_click.settings.options.gap = gap;
    m_pouring.begin(m_click);
    m_canvas.refresh();
}

void LeakOffer::withdraw()
{
    m_job.cancel();
    m_leak.reset();
    if (QWidget* bar = std::exchange(m_bar, nullptr)) {
        bar->hide();
        // One of its buttons may be the caller.
        bar->deleteLater();
        m_canvas.viewport()->update();
    }
}

void LeakOffer::showBar(const fill::Leak& leak)
{
    const Point widest = lerp(leak.gaps.front().from, leak.gaps.front().to, 0.5);
    const bool several = leak.gaps.size() > 1;
    const QString text = several ? tr("The colour ran out through the ringed gaps. The widest is at %1, %2.")
                                 : tr("The colour ran out through the ringed gap at %1, %2.");
    const auto placeText = [&drawing = m_canvas.session().document()](double pixels) {
        return drawing.unit == Unit::Pixels ? QString::number(qRound(pixels)) : widgets::lengthText(pixels, drawing);
    };
    auto* close = new QPushButton(several ? tr("Close the Gaps") : tr("Close the Gap"));
    close->setAccessibleName(close->text());
    close->setToolTip(tr("Raises Close gaps and fills again (Enter)"));
    connect(close, &QPushButton::clicked, this, &LeakOffer::accept);
    QToolButton* dismiss = widgets::iconButton(tr("Leave it open"), "close", 16);
    connect(dismiss, &QToolButton::clicked, this, &LeakOffer::withdraw);
    for (QWidget* button : std::array<QWidget*, 2>{close, dismiss})
        button->setFocusPolicy(Qt::TabFocus);

    auto* bar = new QFrame(m_canvas.viewport());
    QPalette colors = bar->palette();
    colors.setColor(QPalette::Window, theme::mixed(colors.color(QPalette::Window), theme::warningColor(), 0.25F));
    bar->setPalette(colors);
    bar->setBackgroundRole(QPalette::Window);
    bar->setAutoFillBackground(true);
    bar->setFrameShape(QFrame::StyledPanel);
    bar->setAttribute(Qt::WA_NoMousePropagation);
    bar->setCursor(Qt::ArrowCursor);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(10, 5, 5, 5);
    row->addWidget(new QLabel(text.arg(placeText(widest.x), placeText(widest.y))));
    row->addWidget(close);
    row->addWidget(dismiss);
    bar->adjustSize();

    constexpr int margin = 8;
    const QSize room = m_canvas.viewport()->size() - bar->size();
    const bool gapIsAtTop = m_canvas.toView(widest).y() < 3 * bar->height();
    bar->move(std::min(room.width() / 2, room.width() - margin), gapIsAtTop ? room.height() - margin : margin);
    bar->show();
    m_bar = bar;
}

void LeakOffer::paint(Overlay& overlay) const
{
    if (m_leak)
        markGaps(overlay, m_leak->gaps, 18);
}

} // namespace spandrel::ui::tools::bucket
