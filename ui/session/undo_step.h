#pragma once

#include "core/document/tree.h"

#include <QUndoCommand>

namespace spandrel::ui::inline session {

/// A version of the drawing. The steps on either side share it, so both see its live fills once they arrive.
struct Revision {
    Document document;
    /// While the live fills lag behind: the last document in which they were right.
    std::optional<Document> fillsDateFrom = {};
};

struct Moment {
    std::shared_ptr<Revision> revision;
    std::shared_ptr<const KeySet> selection;
};

/// The only undo command. Documents share their nodes, so keeping both sides costs as much as the change.
class UndoStep : public QUndoCommand {
public:
    /// Steps in a row with the same non-empty `series` merge.
    UndoStep(const QString& label, Moment before, Moment after, QString series,
             std::function<void(const Moment&)> arrive)
        : QUndoCommand(label), m_before(std::move(before)), m_after(std::move(after)), m_series(std::move(series)),
          m_arrive(std::move(arrive))
    {
    }

    void undo() override { m_arrive(m_before); }
    void redo() override { m_arrive(m_after); }
    int id() const override { return m_series.isEmpty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = static_cast<const UndoStep*>(other);
        if (next->m_series != m_series)
            return false;
        m_after = next->m_after;
        return true;
    }

private:
    Moment m_before;
    Moment m_after;
    QString m_series;
    std::function<void(const Moment&)> m_arrive;
};

} // namespace spandrel::ui::inline session
