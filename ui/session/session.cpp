#include "ui/session/session.h"

#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/edit/live_fills.h"
#include "core/edit/open_fills.h"
#include "core/edit/structure.h"
#include "core/edit/transform.h"
#include "core/scene/evaluate.h"
#include "ui/session/fill_updater.h"
#include "ui/session/given_ids.h"
#include "ui/session/preview_fills.h"
#include "ui/session/undo_step.h"

#include <QUndoStack>

namespace spandrel::ui::inline session {
namespace {

constexpr Color startingInk{0x1f, 0x29, 0x37};
constexpr Color startingFill{0x8e, 0xca, 0xe6};
/// Most fills are found within this many milliseconds, and then appear in the same frame as the edit.
constexpr int patienceForFills = 25;

NodeKey topUsableLayer(const Document& document)
{
    NodeKey usable = 0;
    NodeKey top = 0;
    for (const NodePtr& layer : document.layers()) {
        if (layer->group() == nullptr)
            continue;
        top = layer->key;
        if (layer->visible && !layer->locked)
            usable = top;
    }
    return usable != 0 ? usable : top;
}

NodeKey innermostLayer(const std::vector<Located>& line)
{
    const auto found = std::find_if(line.rbegin(), line.rend(), [](const Located& at) { return at.node->isLayer(); });
    return found != line.rend() ? found->node->key : line.empty() ? 0 : line.front().node->key;
}

} // namespace

class Session::Private {
public:
    Private(Session& owner, Document document)
        : session(owner), now{std::make_shared<Revision>(Revision{std::move(document)}), std::make_shared<KeySet>()}
    {
        placeContainer(now.revision->document.currentLayer);
        chosenLayer = layer;
    }

    const Document& document() const { return now.revision->document; }

    /// Throws Failure if the edit has left a cycle of linked copies, or too many.
    Document completed(const Document& edit) const
    {
        Document result = withLinksMended(document(), edit);
        if (result.root->references.originals)
            evaluate(result);
        return result;
    }

    void arrive(const Moment& moment)
    {
        now.revision = moment.revision;
        preview.reset();
        fills.cancel();
        previewFills.stop();
        if (const auto& since = now.revision->fillsDateFrom) {
            fills.start(*since, document());
            takeFills(patienceForFills);
        }
        announce(*moment.selection);
    }

    bool takeFills(int milliseconds)
    {
        const auto result = fills.take(milliseconds);
        if (!result)
            return false;
        const bool opened = edit::openFills(result->document).size() > edit::openFills(document()).size();
        *now.revision = {result->document};
        if (!result->error.isEmpty())
            session.showMessage(Session::tr("The live fills could not be updated: %1").arg(result->error));
        else if (opened)
            session.showMessage(
                Session::tr("A filled region has opened. Its colour stays put until the lines close again."));
        return true;
    }

    /// The fills that followed a drag stay until the edit's own have been found, so that they do not jump back.
    void lendFills()
    {
        if (!preview && !now.revision->fillsDateFrom)
            previewFills.clear();
        withLentFills = previewFills.lentTo(preview ? *preview : document());
    }

    void repaint()
    {
        lendFills();
        emit session.shownChanged();
    }

    /// A gesture works on the document that it began with, so fills that arrive late wait for its end.
    void takeLateFills()
    {
        if (!gestureActive && !preview && takeFills(0))
            announce(*now.selection);
    }

    void announce(const KeySet& selection)
    {
        const bool otherSelection = placeSelection(selection);
        const bool otherContainer = placeContainer(container);
        lendFills();
        session.setStyle(document().swatches.resolved(style));
        emit session.documentChanged();
        emit session.shownChanged();
        if (otherContainer)
            emit session.containerChanged();
        if (otherSelection)
            emit session.selectionChanged();
    }

    bool placeSelection(const KeySet& keys)
    {
        selected = edit::outermost(document(), keys);
        KeySet kept;
        for (const Located& place : selected)
            kept.insert(place.node->key);
        if (kept == *now.selection)
            return false;
        now.selection = std::make_shared<const KeySet>(std::move(kept));
        return true;
    }

    /// Falls back on the layer that held the last container, and then on the top one.
    bool placeContainer(NodeKey wanted)
    {
        std::vector<Located> line;
        for (const NodeKey key : {wanted, layer, topUsableLayer(document())}) {
            line = lineage(document(), key);
            if (!line.empty() && line.back().node->group() != nullptr)
                break;
        }
        const NodeKey placed = line.empty() ? document().root->key : line.back().node->key;
        layer = innermostLayer(line);
        return std::exchange(container, placed) != placed;
    }

    /// Work goes on in the layer of what was picked, or in the entered group if that holds it.
    void followSelection()
    {
        if (selected.empty() || (selected.back().parent == container && !selected.back().node->isLayer()))
            return;
        std::vector<Located> line = lineage(document(), selected.back().node->key);
        const bool inEnteredGroup = container != layer && std::any_of(line.begin(), line.end() - 1, [&](auto& at) {
                                        return at.node->key == container;
                                    });
        if (!inEnteredGroup && placeContainer(innermostLayer(line)))
            emit session.containerChanged();
    }

    bool interruptGesture()
    {
        if (!gestureActive)
            return false;
        emit session.gestureInterrupted();
        return true;
    }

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
    QString filePath;
    bool gestureActive = false;
    int mergeSeries = 0;
    QUndoStack stack;
    FillUpdater fills{[this] { takeLateFills(); }};
    PreviewFills previewFills{[this] { repaint(); }};
};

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
        line.stroke = std::holds_alternative<Color>(line.fill) ? line.fill : startingInk;
    if (line.pen.width <= 0)
        line.pen.width = 1;
    line.fill = NoPaint{};
    return line;
}

const QString& Session::filePath() const { return d->filePath; }

void Session::setFilePath(const QString& path)
{
    if (std::exchange(d->filePath, path) != path)
        emit filePathChanged();
}

void Session::showMessage(const QString& text) { emit message(text); }

} // namespace spandrel::ui::inline session
