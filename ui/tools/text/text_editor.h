#pragma once

#include "core/document/text_geometry.h"
#include "core/document/tree.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"

#include <QCoreApplication>

class QKeyEvent;

namespace spandrel::ui::tools::text {

/// One text with a caret in it. Each change goes straight into the drawing, where an empty text has no place.
class TextEditor {
    Q_DECLARE_TR_FUNCTIONS(TextEditor)

public:
    /// For a new text, `place` has no parent and its transform leads to the page.
    TextEditor(Session& session, const Located& place);

    static bool canEdit(const Located& place)
    {
        return place.node->text() != nullptr && !place.node->text()->runs.empty();
    }

    NodeKey key() const { return m_place.node->key; }
    const Located& place() const { return m_place; }
    const Text& text() const { return *m_place.node->text(); }
    QString characters() const { return plainText(text()); }
    bool isInDrawing() const { return m_place.parent != 0; }
    /// Takes up an undo or another's edit. False if the text can no longer be edited.
    bool followSession();

    int caret() const { return m_caret; }
    int anchor() const { return m_anchor; }
    int from() const { return std::min(m_caret, m_anchor); }
    int to() const { return std::max(m_caret, m_anchor); }
    void moveCaret(int position, bool selecting);
    void selectWordAt(int position);
    /// Points are on the page.
    int positionAt(Point point) const;
    bool isAt(Point point, double reach) const;

    /// In place of the selection.
    void insert(const QString& characters);
    /// Changes the selected characters, or with no selection all of them.
    void format(const QString& label, const std::function<void(TextRun&)>& changeRun, const QString& mergeId = {});
    void change(const QString& label, const std::function<void(Text&)>& changeText, const QString& mergeId = {});
    /// Shows another version of the text, until the session's preview ends.
    void preview(const Text& shown) const { m_session.preview(withText(shown)); }
    /// Shows what an input method is composing at the caret, with its own caret `at` characters in.
    void compose(const QString& preedit, int at);
    bool isComposing() const { return m_composed.has_value(); }

    static bool wantsKey(const QKeyEvent& event);
    void keyPress(const QKeyEvent& event);

    /// On the page.
    TextGeometry::Caret caretLine() const;
    void paint(Overlay& overlay, bool withCaret) const;
    /// The box or the guides of a version of the text, and a note if not all of it has room.
    void paintFrame(Overlay& overlay, const Text& shown) const;

private:
    struct Composition {
        TextGeometry geometry;
        int length = 0;
        int caret = 0;
    };

    void adopt(const Located& place);
    void detach(Text emptied);
    Path onPage(const Path& own) const;
    Document withText(const Text& text) const;
    void write(const QString& label, const Text& text, const QString& mergeId);
    std::optional<int> destinationOf(const QKeyEvent& event) const;
    int stepFromCaret(bool forwards, bool byWord) const;
    /// As if the lines ran across from left to right.
    int arrowInLines(int key) const;

    Session& m_session;
    Located m_place;
    TextGeometry m_geometry;
    std::optional<Composition> m_composed;
    int m_caret = 0;
    int m_anchor = 0;
    bool m_writing = false;
};

} // namespace spandrel::ui::tools::text
