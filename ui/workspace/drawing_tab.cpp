#include "ui/workspace/drawing_tab.h"

#include "core/io/file_names.h"
#include "ui/canvas/canvas_snapping.h"

#include <QFileInfo>
#include <QVBoxLayout>

namespace spandrel::ui::workspace {

DrawingTab::DrawingTab(Document document, QString name)
    : m_session(std::move(document)), m_canvas(m_session), m_name(std::move(name))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(&m_warnings);
    column->addWidget(&m_canvas, 1);
    setFocusProxy(&m_canvas);

    const Document& opened = m_session.document();
    if (opened.rendering.antialias == raster::Antialias::None) {
        // Pixel Preview brings its own grid, and snaps to its pixels.
        m_canvas.setShown(Canvas::Aid::PixelPreview, true);
        m_canvas.snapping().enabled = true;
        Style style = m_session.style();
        style.pen.width = 1;
        m_session.setStyle(style);
    }
}

QString DrawingTab::name() const
{
    return m_session.filePath().isEmpty() ? m_name : io::readable(QFileInfo(m_session.filePath()).fileName());
}

} // namespace spandrel::ui::workspace
