#include "ui/actions/editing.h"

#include "ui/session/selection.h"

namespace spandrel::ui::actions {

ActionBody editingSelection(const QString& label, std::function<Document(const Document&, const KeySet&)> operation)
{
    return [label, operation = std::move(operation)](const ActionContext& context) {
        context.session.edit(
            label, [&](const Document& document) { return operation(document, movableSelection(context.session)); });
    };
}

ActionBody restructuringSelection(const QString& label,
                                  std::function<edit::Restructured(const Document&, const KeySet&)> operation)
{
    return [label, operation = std::move(operation)](const ActionContext& context) {
        Session& session = context.session;
        const edit::Restructured result = operation(session.document(), movableSelection(session));
        session.commitAndSelect(label, result.document, result.made);
    };
}

ActionTest selectsAtLeast(std::size_t count)
{
    return [count](const ActionContext& context) { return context.session.selection().size() >= count; };
}

ActionTest selectsAny(bool (*test)(const Node&))
{
    return [test](const ActionContext& context) {
        return std::ranges::any_of(context.session.selected(), [&](const Located& place) { return test(*place.node); });
    };
}

} // namespace spandrel::ui::actions
