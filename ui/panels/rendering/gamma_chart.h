#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace spandrel::ui::panels::rendering {

/// Black and white stripes, each one device pixel high, round greys that give half the light at various gammas.
/// The grey that melts into the stripes names the display's gamma.
class GammaChart : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GammaChart)

public:
    /// `choose` gets the gamma of a grey that is clicked.
    explicit GammaChart(std::function<void(double)> choose);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    std::function<void(double)> m_choose;
};

} // namespace spandrel::ui::panels::rendering
