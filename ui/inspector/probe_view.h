#pragma once

#include "core/raster/pixel_probe.h"
#include "ui/canvas/canvas.h"
#include "ui/session/session.h"

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

class QTextBrowser;

namespace spandrel::ui::inspector {

/// The pieces or samples in the page pixel on which the pointer last rested, and the value that they make.
class ProbeView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ProbeView)

public:
    ProbeView(Session& session, Canvas& canvas, QWidget* parent = nullptr);

    void probe(Pixel pixel);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    QString report() const;

    Session& m_session;
    Canvas& m_canvas;
    QTextBrowser* m_text;
    QTimer m_rest;
    std::optional<Pixel> m_pointed;
    std::optional<Pixel> m_pixel;
    raster::PixelProbe m_probe;
};

} // namespace spandrel::ui::inspector
