#pragma once

#include "core/edit/restyle.h"

#include <QObject>

class QUndoStack;

namespace spandrel::ui::inline session {

class Arranging;

/// One open drawing: its history, what is selected in it and where new objects go. It needs no widget.
class Session : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<Document(const Document&)>;

    explicit Session(Document document = {}, QObject* parent = nullptr);
    ~Session() override;

    /// As of the last undo step. Edits start from this one.
    const Document& document() const;
    /// document(), once every live fill has caught up, which it waits for. Export this one.
    const Document& settledDocument();
    /// settledDocument() with its current layer, and with ids that stay the same from one save to the next.
    Document documentToSave();
    /// The preview while there is one, or else document().
    const Document& shown() const;
    /// What the canvas paints: shown(), with the live fills following a drag as fast as they can. Never commit it.
    const Document& painted() const;
    void preview(const Document& document);
    void cancelPreview();

    /// Makes one undo step, unless nothing changed, and ends the preview. Live fills follow in the same step.
    /// Steps in a row with the same non-empty `mergeId` become one, until endMerging() or a new selection.
    void commit(const QString& label, const Document& document, const QString& mergeId = {});
    void commitAndSelect(const QString& label, const Document& document, const KeySet& selection,
                         const QString& mergeId = {});
    /// One undo step to a drawing that is no edit of this one, so nothing in it follows or is mended.
    void replace(const QString& label, const Document& document);
    /// Commits what `change` makes of document(), under attempt().
    bool edit(const QString& label, const Edit& change, const QString& mergeId = {});
    void endMerging();
    /// Runs `work`. If it throws, the preview ends, the message is shown and the result is false.
    bool attempt(const std::function<void()>& work);

    /// During a gesture these cancel it and do no more, so call them instead of the stack's own.
    void undo();
    void redo();
    /// For a history view, for the steps' labels, and for setClean() after saving.
    QUndoStack& undoStack() const;
    bool isModified() const;
    /// The canvas sets this while a tool is in the middle of something, and answers gestureInterrupted().
    void setGestureActive(bool active);
    bool isGestureActive() const;

    /// Only nodes that exist, and never both a group and something inside it. Undo restores it.
    const KeySet& selection() const;
    /// The selection in document(), back to front.
    const std::vector<Located>& selected() const;
    void select(const KeySet& keys);

    /// The current layer or the entered group: new objects go on top of it. It always exists.
    NodeKey container() const;
    void setContainer(NodeKey layerOrGroup);
    NodeKey currentLayer() const;
    /// The layer that was current before selecting objects led to another. It may have been deleted.
    NodeKey chosenLayer() const;
    /// Throws Failure, saying why, if the container is locked or hidden.
    void requireEditableContainer() const;
    /// document() with nodes that are given in page coordinates on top of the container. It throws likewise.
    Document withAdded(const std::vector<NodePtr>& nodes) const;
    /// Commits withAdded() and selects the nodes, under attempt().
    bool add(const QString& label, const std::vector<NodePtr>& nodes);

    /// For new objects.
    const Style& style() const;
    void setStyle(const Style& style);
    /// style() for what has no inside: no fill, and always a stroke.
    Style lineStyle() const;

    /// The paint that tools and panels edit, and which stop if it is a gradient. The index may lie past its last.
    edit::PaintRole paintRole() const;
    void setPaintRole(edit::PaintRole role);
    std::size_t currentStop() const;
    void setCurrentStop(std::size_t index);

    Arranging& arranging() const;

    /// Empty for a drawing that has no file yet.
    const QString& filePath() const;
    void setFilePath(const QString& path);

    /// Plain text for the status bar.
    void showMessage(const QString& text);

signals:
    void documentChanged();
    /// Also follows each documentChanged().
    void shownChanged();
    void selectionChanged();
    void containerChanged();
    /// Also the paint role and the current stop.
    void styleChanged();
    void filePathChanged();
    void modifiedChanged(bool modified);
    void message(const QString& text);
    /// Work threw something other than Failure, Cancelled or a limit: a fault of ours. The user gets message() too.
    void faulted(const QString& what);
    void gestureInterrupted();

private:
    class Private;
    std::unique_ptr<Private> d;
};

} // namespace spandrel::ui::inline session
