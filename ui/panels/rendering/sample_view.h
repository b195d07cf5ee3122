#pragma once

#include "core/document/document.h"
#include "ui/canvas/canvas.h"
#include "ui/work/background_job.h"

#include <QCoreApplication>
#include <QImage>
#include <QWidget>

namespace spandrel::ui::panels::rendering {

/// A few of the drawing's pixels, magnified, under the settings before the last change and under the present ones.
class SampleView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SampleView)

public:
    explicit SampleView(Canvas& canvas);

    /// Before, then after; null until they have been rendered.
    const std::array<QImage, 2>& samples() const { return m_samples; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void follow();
    void request();
    /// In page pixels.
    QSize sampleSize() const;

    Canvas& m_canvas;
    raster::RenderSettings m_before;
    raster::RenderSettings m_after;
    /// The user has dragged the sample this far from the edge that was found for it.
    QPoint m_shift;
    QPoint m_grip;
    std::array<QImage, 2> m_samples;
    work::BackgroundJob m_job;
};

} // namespace spandrel::ui::panels::rendering
