#pragma once

#include "ui/session/arranging.h"
#include "ui/session/fill_updater.h"
#include "ui/session/given_ids.h"
#include "ui/session/preview_fills.h"
#include "ui/session/session.h"
#include "ui/session/undo_step.h"

#include <QUndoStack>

namespace spandrel::ui::inline session {

/// A session's state, and what brings it up to date when the document changes.
class Session::Private {
public:
    static constexpr Color startingInk{0x1f, 0x29, 0x37};
    static constexpr Color startingFill{0x8e, 0xca, 0xe6};

    Private(Session& owner, Document document);

    const Document& document() const { return now.revision->document; }
    /// Throws Failure if the edit has left a cycle of linked copies, or too many.
    Document completed(const Document& edit) const;
    void arrive(const Moment& moment);
    bool takeFills(int milliseconds);
    /// The fills that followed a drag stay until the edit's own have been found, so that they do not jump back.
    void lendFills();
    void repaint();
    /// A gesture works on the document that it began with, so fills that arrive late wait for its end.
    void takeLateFills();
    void announce(const KeySet& selection);
    bool placeSelection(const KeySet& keys);
    /// Falls back on the layer that held the last container, and then on the top one.
    bool placeContainer(NodeKey wanted);
    /// Work goes on in the layer of what was picked, or in the entered group if that holds it.
    void followSelection();
    bool interruptGesture();

    Session& session;
    Moment now;
    std::optional<Document> preview;
    std::optional<Document> withLentFills;
    GivenIds givenIds;
    std::vector<Located> selected;
    NodeKey container = 0;
    NodeKey layer = 0;
    NodeKey chosenLayer = 0;
    Style style{.fill = startingFill, .stroke = startingInk, .pen = {.width = 2, .cap = LineCap::Round}};
    edit::PaintRole paintRole = edit::PaintRole::Fill;
    std::size_t currentStop = 0;
    Arranging arranging{session};
    QString filePath;
    bool gestureActive = false;
    int mergeSeries = 0;
    QUndoStack stack;
    FillUpdater fills{[this] { takeLateFills(); }};
    PreviewFills previewFills{[this] { repaint(); }};
};

} // namespace spandrel::ui::inline session
