#pragma once

#include "core/document/tree.h"

#include <QCoreApplication>

namespace spandrel::ui::inline session {

class Session;

/// How the selection is transformed and aligned: about which point, to what, and what was done to it last.
class Arranging {
    Q_DECLARE_TR_FUNCTIONS(Arranging)

public:
    enum class AlignTo : std::uint8_t { Selection, KeyObject, Page };

    struct Step {
        Transform onPage;
        /// Outlines keep their width; see edit::drawing::withStretched().
        bool keepsStrokes = false;
        /// A duplicate is transformed, and the selection stays behind.
        bool duplicates = false;
    };

    explicit Arranging(Session& session) : m_session(session) {}

    /// Where the user has put it, in the shown document. It goes where its objects go, and to their duplicates.
    std::optional<Point> pivot() const;
    /// Nothing puts it back in the middle.
    void setPivot(std::optional<Point> onPage);

    /// The one that was clicked last, or else the top one. Nothing unless several objects are to align to it.
    std::optional<Located> keyObject() const;
    void offerKeyObject(NodeKey key) { m_clicked = key; }
    /// What the selection lines up with; nothing for its own box.
    std::optional<Rect> alignmentBox() const;

    /// The committed document after a step that does not duplicate.
    Document transformed(const Step& step) const;
    /// These make one undo step, and throw Failure if the selection is locked.
    void commit(const QString& label, const Step& step, const QString& mergeId = {});
    void duplicate();
    /// The last step once more. Other objects take it about their own middle, unless they have a pivot.
    void repeat(bool duplicates);
    bool canRepeat() const { return m_last.has_value(); }

    AlignTo alignTo = AlignTo::Selection;

private:
    struct Pivot {
        KeySet of;
        /// In the coordinates of the lowest of them.
        Point at;
    };

    struct Done {
        Step step;
        /// The middle of the objects before it.
        Point centre;
        KeySet result;
    };

    std::optional<Point> pivotIn(const Document& document) const;
    Rect box() const;
    void apply(const QString& label, const Step& step, const QString& mergeId);

    Session& m_session;
    std::optional<Pivot> m_pivot;
    std::optional<Done> m_last;
    NodeKey m_clicked = 0;
};

} // namespace spandrel::ui::inline session
