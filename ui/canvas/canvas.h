#pragma once

#include "ui/canvas/orientation.h"
#include "ui/session/session.h"

#include <QAbstractScrollArea>
#include <functional>
#include <memory>

namespace spandrel::ui::inline canvas {

class CanvasSnapping;
class CanvasSymmetry;
class Overlay;
class Tool;

/// Shows a session's drawing, with rulers and scroll bars, and passes input to the current tool.
/// View coordinates are the logical pixels of viewport().
class Canvas : public QAbstractScrollArea {
    Q_OBJECT

public:
    static constexpr double largestZoom = 256;
    static constexpr double smallestZoom = 1.0 / 4096;

    /// The grid follows the drawing.
    enum class Aid : std::uint8_t { Rulers, Grid, Guides, PixelPreview, Outlines, DimOutside };

    /// The session must outlive the canvas. The page stays fitted to the view until the user zooms, pans or draws.
    explicit Canvas(Session& session, QWidget* parent = nullptr);
    ~Canvas() override;

    Session& session() const;

    Tool& tool() const;
    QString toolId() const;
    /// An unknown id changes nothing.
    void setTool(const QString& id);
    /// What the status bar should say.
    QString hint() const;
    /// Repaints the overlay and asks the tool again for its hint and cursor.
    void refresh();

    /// Logical pixels for each page pixel.
    double zoom() const;
    /// These keep the middle of the view, or the given view point, still.
    void setZoom(double zoom);
    void zoomAt(double zoom, QPointF viewPoint);
    /// To the next round zoom: in for a positive count, out for a negative one.
    void zoomBySteps(int steps);
    void fitPage();
    void fit(const Rect& pageArea);
    void centreOn(Point pagePoint);
    void panBy(QPointF viewPixels);
    Orientation orientation() const;
    /// Turns or mirrors the view about its middle.
    void setOrientation(const Orientation& orientation);
    Transform pageToView() const;
    Point toPage(QPointF viewPoint) const;
    QPointF toView(Point pagePoint) const;
    /// The box round all of the page that is in view. In a turned view its corners are not.
    Rect visibleArea() const;
    bool isInView(Point pagePoint) const;

    bool shows(Aid aid) const;
    void setShown(Aid aid, bool shown);
    CanvasSnapping& snapping() const;
    CanvasSymmetry& symmetry() const;

    /// Paints over the drawing, whatever the tool, for as long as `owner` lives. Call refresh() after a change.
    void addOverlay(QObject* owner, std::function<void(Overlay&)> paint);

    /// Waits until every pixel in view is up to date.
    void finishRendering();

signals:
    void toolChanged();
    void hintChanged(const QString& hint);
    /// After each refresh().
    void refreshed();
    /// The zoom, the position, the orientation, an aid or the symmetry.
    void viewChanged();
    void pointerMoved(QPointF pagePoint);
    /// After a right click, which first selects the object under it.
    void contextMenuRequested(QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    QVariant inputMethodQuery(Qt::InputMethodQuery query) const override;

private:
    class Private;
    std::unique_ptr<Private> d;
};

} // namespace spandrel::ui::inline canvas
