#include "core/document/crop_marks.h"
#include "core/document/pages.h"
#include "core/document/qt_conversions.h"
#include "core/scene/evaluate.h"
#include "ui/canvas/canvas_private.h"
#include "ui/session/current_page.h"
#include "ui/session/session.h"

#include <QScopedValueRollback>
#include <QScrollBar>

namespace spandrel::ui::inline canvas {
namespace {

frame::Frame::Options frameOptions(const Canvas& canvas, const Camera& camera)
{
    using enum Canvas::Aid;
    return {camera, canvas.palette(), canvas.shows(Grid), canvas.shows(PixelPreview), canvas.shows(DimOutside)};
}

/// With its bleed and its crop marks.
Rect currentSheet(Session& session)
{
    const Document& document = session.document();
    const Rect page = CurrentPage::of(session).page().box();
    return document.cropMarks ? cropMarksFor(page, document.bleed, document.resolution).bounds()
                              : page.grown(document.bleed);
}

} // namespace

void Canvas::Private::measure()
{
    const Point size{static_cast<double>(canvas.viewport()->width()), static_cast<double>(canvas.viewport()->height())};
    const double ratio = canvas.viewport()->devicePixelRatioF();
    if (size != camera.size || ratio != camera.pixelRatio) {
        const Point corner = camera.toPage({});
        camera.size = size;
        camera.pixelRatio = ratio;
        if (keepsPageFitted)
            aimAt(currentSheet(session));
        else
            camera.pin(corner, {});
        showView();
    } else if (canvas.isVisible()) {
        frame->setOptions(frameOptions(canvas, camera));
    }
}

void Canvas::Private::showView()
{
    // A canvas that is not on show yet has no real size to render at.
    if (canvas.isVisible())
        frame->setOptions(frameOptions(canvas, camera));
    updateScrollBars();
    canvas.viewport()->update();
    host->repeat();
    emit canvas.viewChanged();
}

void Canvas::Private::updateScrollBars()
{
    const QScopedValueRollback setting(settingScrollBars, true);
    const Rect content =
        camera.pageToPlane().mapBounds(boundsOfPages(session.document()).united(evaluate(session.document())->bounds));
    const auto set = [](QScrollBar& bar, double low, double high, double size, double at) {
        const auto whole = [](double value) {
            return static_cast<int>(std::clamp(value, -Camera::farthest, Camera::farthest));
        };
        bar.setRange(whole(std::min(low - size / 2, at)), whole(std::max(high - size / 2, at)));
        bar.setPageStep(whole(size));
        bar.setSingleStep(whole(size / 20) + 1);
        bar.setValue(whole(at));
    };
    const Point size = camera.size * camera.pixelRatio;
    set(*canvas.horizontalScrollBar(), content.left, content.right, size.x, camera.corner().x);
    set(*canvas.verticalScrollBar(), content.top, content.bottom, size.y, camera.corner().y);
}

void Canvas::Private::aimAt(const Rect& pageArea)
{
    constexpr double margin = 24;
    const auto zoomFor = [](double room, double side) {
        return side > 0 ? std::max(room - 2 * margin, room / 2) / side : largestZoom;
    };
    const Rect turned = camera.orientation.toView().mapBounds(pageArea);
    camera.zoom = std::clamp(std::min(zoomFor(camera.size.x, turned.width()), zoomFor(camera.size.y, turned.height())),
                             smallestZoom, largestZoom);
    // At a whole magnification all pixels are the same size.
    if (canvas.shows(Aid::PixelPreview) && camera.deviceScale() >= 3)
        camera.zoom = std::floor(camera.deviceScale()) / camera.pixelRatio;
    camera.pin(pageArea.centre(), camera.size / 2);
}

void Canvas::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    if (!d || d->settingScrollBars)
        return;
    d->keepsPageFitted = false;
    d->camera.scrollTo(fromQt(QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value())));
    d->showView();
}

double Canvas::zoom() const { return d->camera.zoom; }

void Canvas::setZoom(double zoom) { zoomAt(zoom, toQt(d->camera.size / 2)); }

void Canvas::zoomAt(double zoom, QPointF viewPoint)
{
    if (!(zoom > 0))
        return;
    const Point still = toPage(viewPoint);
    d->keepsPageFitted = false;
    d->camera.zoom = std::clamp(zoom, smallestZoom, largestZoom);
    d->camera.pin(still, fromQt(viewPoint));
    d->showView();
}

void Canvas::zoomBySteps(int steps)
{
    // The round zooms are the powers of two, and half as much again.
    const double power = std::floor(std::log2(zoom()) + 1e-9);
    const double rest = zoom() / std::exp2(power);
    const bool upperHalf = rest > 1.5 - 1e-9;
    const bool between = rest > (upperHalf ? 1.5 : 1) + 1e-9;
    const double rung = 2 * power + (upperHalf ? 1 : 0) + steps + (between && steps < 0 ? 1 : 0);
    const double whole = std::floor(rung / 2);
    setZoom(std::exp2(whole) * (rung > 2 * whole ? 1.5 : 1));
}

void Canvas::fitPage()
{
    fit(currentSheet(d->session));
    d->keepsPageFitted = true;
}

void Canvas::fit(const Rect& pageArea)
{
    if (pageArea.isEmpty() || !isFinite(pageArea.centre()))
        return;
    d->keepsPageFitted = false;
    d->aimAt(pageArea);
    d->showView();
}

void Canvas::centreOn(Point pagePoint)
{
    d->keepsPageFitted = false;
    d->camera.pin(pagePoint, d->camera.size / 2);
    d->showView();
}

void Canvas::panBy(QPointF viewPixels)
{
    d->keepsPageFitted = false;
    d->camera.scrollTo(d->camera.scroll - fromQt(viewPixels) * d->camera.pixelRatio);
    d->showView();
}

Orientation Canvas::orientation() const { return d->camera.orientation; }

void Canvas::setOrientation(const Orientation& orientation)
{
    Camera& camera = d->camera;
    if (orientation == camera.orientation || !std::isfinite(orientation.degrees))
        return;
    // With the scroll's fractions, so that the many steps of a drag do not make the page wander.
    const Point middle = camera.fromPlane(camera.scroll + camera.size * camera.pixelRatio / 2);
    d->keepsPageFitted = false;
    camera.orientation = orientation.turnedTo(orientation.degrees);
    camera.pin(middle, camera.size / 2);
    d->showView();
}

Transform Canvas::pageToView() const { return d->camera.pageToView(); }

Point Canvas::toPage(QPointF viewPoint) const { return d->camera.toPage(fromQt(viewPoint)); }

QPointF Canvas::toView(Point pagePoint) const { return toQt(pageToView().map(pagePoint)); }

Rect Canvas::visibleArea() const { return d->camera.visibleArea(); }

bool Canvas::isInView(Point pagePoint) const
{
    return Rect::between({}, d->camera.size).contains(pageToView().map(pagePoint));
}

} // namespace spandrel::ui::inline canvas
