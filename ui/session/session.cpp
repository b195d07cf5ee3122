#include "ui/session/session.h"

#include "core/document/failure.h"
#include "core/edit/live_fills.h"
#include "core/edit/transform.h"
#include "core/geometry/cancellation.h"
#include "ui/session/session_private.h"

namespace spandrel::ui::inline session {

namespace {

bool isForeseen(const std::exception& error)
{
    return dynamic_cast<const Failure*>(&error) != nullptr || dynamic_cast<const Cancelled*>(&error) != nullptr ||
           dynamic_cast<const std::length_error*>(&error) != nullptr;
}

} // namespace

Session::Session(Document document, QObject* parent)
    : QObject(parent), d(std::make_unique<Private>(*this, std::move(document)))
{
    connect(&d->stack, &QUndoStack::cleanChanged, this, [this](bool clean) { emit modifiedChanged(!clean); });
}

Session::~Session() { d->stack.disconnect(); }

const Document& Session::document() const { return d->document(); }

const Document& Session::settledDocument()
{
    if (d->takeFills(-1))
        d->announce(selection());
    return document();
}

Document Session::documentToSave()
{
    Document saved = d->givenIds.named(settledDocument());
    saved.currentLayer = currentLayer();
    return saved;
}

const Document& Session::painted() const { return d->withLentFills ? *d->withLentFills : shown(); }

const Document& Session::shown() const { return d->preview ? *d->preview : document(); }

void Session::preview(const Document& document)
{
    d->preview = d->completed(document);
    // With nothing selected the preview is of new art, which moves no fill.
    if (!selection().empty())
        d->previewFills.follow(d->now.revision->fillsDateFrom.value_or(d->document()), *d->preview);
    d->repaint();
}

void Session::cancelPreview()
{
    if (!d->preview)
        return;
    d->preview.reset();
    d->previewFills.clear();
    d->repaint();
    d->takeLateFills();
}

void Session::commit(const QString& label, const Document& document, const QString& mergeId)
{
    commitAndSelect(label, document, selection(), mergeId);
}

void Session::commitAndSelect(const QString& label, const Document& document, const KeySet& selection,
                              const QString& mergeId)
{
    if (document == d->document()) {
        cancelPreview();
        select(selection);
        return;
    }
    Moment after{std::make_shared<Revision>(Revision{d->completed(document)}), d->now.selection};
    if (after.revision->document.root != document.root)
        showMessage(tr("An original has gone, so its linked copies are now objects of their own."));
    if (selection != *after.selection)
        after.selection = std::make_shared<const KeySet>(selection);
    const Document since = d->now.revision->fillsDateFrom.value_or(d->document());
    if (edit::disturbsLiveFills(since, after.revision->document))
        after.revision->fillsDateFrom = since;
    const QString series = mergeId.isEmpty() ? QString() : QString::number(d->mergeSeries) + u' ' + mergeId;
    d->stack.push(new UndoStep(label, d->now, after, series, [this](const Moment& moment) { d->arrive(moment); }));
}

void Session::replace(const QString& label, const Document& document)
{
    d->interruptGesture();
    const Moment after{std::make_shared<Revision>(Revision{document}), std::make_shared<KeySet>()};
    d->stack.push(new UndoStep(label, d->now, after, {}, [this](const Moment& moment) { d->arrive(moment); }));
    setContainer(document.currentLayer);
}

bool Session::edit(const QString& label, const Edit& change, const QString& mergeId)
{
    return attempt([&] { commit(label, change(document()), mergeId); });
}

void Session::endMerging() { ++d->mergeSeries; }

bool Session::attempt(const std::function<void()>& work)
{
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        showMessage(messageOf(error));
        if (!isForeseen(error))
            emit faulted(messageOf(error));
    }
    cancelPreview();
    return false;
}

void Session::undo()
{
    endMerging();
    if (!d->interruptGesture())
        d->stack.undo();
}

void Session::redo()
{
    endMerging();
    if (!d->interruptGesture())
        d->stack.redo();
}

QUndoStack& Session::undoStack() const { return d->stack; }

bool Session::isModified() const { return !d->stack.isClean(); }

void Session::setGestureActive(bool active)
{
    d->gestureActive = active;
    d->takeLateFills();
}

bool Session::isGestureActive() const { return d->gestureActive; }

const KeySet& Session::selection() const { return *d->now.selection; }

const std::vector<Located>& Session::selected() const { return d->selected; }

void Session::select(const KeySet& keys)
{
    if (!d->placeSelection(keys))
        return;
    endMerging();
    d->followSelection();
    emit selectionChanged();
}

NodeKey Session::container() const { return d->container; }

void Session::setContainer(NodeKey layerOrGroup)
{
    const bool moved = d->placeContainer(layerOrGroup);
    if (d->container == d->layer)
        d->chosenLayer = d->layer;
    if (moved)
        emit containerChanged();
}

NodeKey Session::currentLayer() const { return d->layer; }

NodeKey Session::chosenLayer() const { return d->chosenLayer; }

void Session::requireEditableContainer() const
{
    for (const Located& place : lineage(document(), container())) {
        const Node& node = *place.node;
        const QString what = !node.isLayer()       ? tr("This group")
                             : node.name.isEmpty() ? tr("This layer")
                                                   : tr("The layer “%1”").arg(node.name);
        if (node.locked)
            throw Failure(tr("%1 is locked. Unlock it in the Layers panel, or pick another layer.").arg(what));
        if (!node.visible)
            throw Failure(tr("%1 is hidden. Show it in the Layers panel, or pick another layer.").arg(what));
    }
}

Document Session::withAdded(const std::vector<NodePtr>& nodes) const
{
    requireEditableContainer();
    const auto place = locate(document(), container());
    const auto fromPage = place ? place->toPage().inverted() : Transform{};
    if (!fromPage)
        throw Failure(tr("This group is scaled to nothing, so nothing can be drawn in it."));
    return withInserted(document(), container(), edit::transformedTogether(nodes, *fromPage));
}

bool Session::add(const QString& label, const std::vector<NodePtr>& nodes)
{
    return attempt([&] { commitAndSelect(label, nodes.empty() ? document() : withAdded(nodes), keysOf(nodes)); });
}

const Style& Session::style() const { return d->style; }

void Session::setStyle(const Style& style)
{
    if (std::exchange(d->style, style) != style)
        emit styleChanged();
}

Style Session::lineStyle() const
{
    Style line = style();
    if (!paints(line.stroke))
        line.stroke = std::holds_alternative<Color>(line.fill) ? line.fill : Private::startingInk;
    if (line.pen.width <= 0)
        line.pen.width = 1;
    line.fill = NoPaint{};
    return line;
}

edit::PaintRole Session::paintRole() const { return d->paintRole; }

void Session::setPaintRole(edit::PaintRole role)
{
    if (std::exchange(d->paintRole, role) != role)
        emit styleChanged();
}

std::size_t Session::currentStop() const { return d->currentStop; }

void Session::setCurrentStop(std::size_t index)
{
    if (std::exchange(d->currentStop, index) != index)
        emit styleChanged();
}

Arranging& Session::arranging() const { return d->arranging; }

const QString& Session::filePath() const { return d->filePath; }

void Session::setFilePath(const QString& path)
{
    if (std::exchange(d->filePath, path) != path)
        emit filePathChanged();
}

void Session::showMessage(const QString& text) { emit message(text); }

} // namespace spandrel::ui::inline session
