#pragma once

#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/tools/common/form_editor.h"

namespace spandrel::ui::tools::shapes {

/// Draws one shape with each drag, and offers the selected shape's handles.
class ShapeTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ShapeTool)

public:
    ShapeTool(Canvas& canvas, std::vector<edit::drawing::FormHandle> handles)
        : Tool(canvas), m_handles(canvas, std::move(handles))
    {
    }

    void hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    Draws draws() const override { return Draws::Shapes; }
    QCursor cursor() const override { return m_handles.isAimed() ? m_handles.cursor() : Tool::cursor(); }

protected:
    struct Draft {
        Shape shape;
        /// Shown beside the pointer.
        QString measure;
    };
    struct Wording {
        QString undoLabel;
        QString start;
        QString modifiers;
    };

    /// Nothing if the drag spans too little for a shape. The style is filled in afterwards.
    virtual std::optional<Draft> draft(Point from, Point to, const Pointer& pointer) const = 0;
    virtual Wording wording() const = 0;
    virtual Style newStyle() const;

    /// The selected shape's form if it is of this kind, or else `fallback`.
    template <typename Kind> Kind formOnShow(const Kind& fallback) const
    {
        const auto place = onlySelected(session());
        const Shape* shape = place ? place->node->shape() : nullptr;
        const Kind* form = shape != nullptr ? std::get_if<Kind>(&shape->form) : nullptr;
        return form != nullptr ? *form : fallback;
    }

    /// Changes the pattern for new shapes, and each selected shape of its kind.
    template <typename Kind, typename Change> void changeForms(Kind& pattern, Change change)
    {
        change(pattern);
        changeSelectedForms([&](Form& form) {
            if (auto* own = std::get_if<Kind>(&form))
                change(*own);
        });
    }

private:
    enum class State : std::uint8_t { Idle, Drawing, Adjusting };

    Point snappedForStyle(const Pointer& pointer) const;
    void changeSelectedForms(const std::function<void(Form&)>& change);

    State m_state = State::Idle;
    common::FormEditor m_handles;
    Point m_from;
    Point m_to;
    NodePtr m_drawn;
    QString m_measure;
};

} // namespace spandrel::ui::tools::shapes
