#pragma once

#include "core/edit/drawing/resize.h"
#include "ui/canvas/options_bar.h"
#include "ui/session/arranging.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace spandrel::ui::tools::select {

/// The reverse of SelectionBox::at().
Point shareOf(const edit::drawing::SelectionBox& box, Point onPage);

/// Where the selection lies on the page, and the numbers in the options bar that set it.
class SelectionGeometry {
    Q_DECLARE_TR_FUNCTIONS(SelectionGeometry)

public:
    explicit SelectionGeometry(Session& session) : m_session(session) {}

    /// Of the shown document, so it follows a drag.
    const edit::drawing::SelectionBox& box() const { return measured().box; }
    /// Call it when the selection changes.
    void forget() { m_measures.reset(); }
    bool keepsProportions() const { return m_keepsProportions; }
    Arranging::Step stretch(const Transform& onPage) const { return {onPage, !m_scalesStrokes}; }
    /// The middle of the box, until the user moves it.
    Point pivot() const;
    void addOptions(OptionsBar& bar);

private:
    struct Measures {
        /// What was measured.
        std::weak_ptr<const Node> root;

        edit::drawing::SelectionBox box;
        Rect upright;
    };

    const Measures& measured() const;
    void addLength(OptionsBar& bar, const QString& label, double least, std::function<double()> get,
                   std::function<void(double)> set);
    void moveBy(Point shift);
    void resize(bool width, double length);
    void turnTo(double degrees);

    Session& m_session;
    mutable std::optional<Measures> m_measures;
    bool m_keepsProportions = false;
    bool m_scalesStrokes = false;
};

} // namespace spandrel::ui::tools::select
