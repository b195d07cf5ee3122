#include "ui/session/session_private.h"

#include "core/document/links.h"
#include "core/edit/open_fills.h"
#include "core/edit/structure.h"
#include "core/scene/evaluate.h"

namespace spandrel::ui::inline session {
namespace {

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

Session::Private::Private(Session& owner, Document document)
    : session(owner), now{std::make_shared<Revision>(Revision{std::move(document)}), std::make_shared<KeySet>()}
{
    placeContainer(now.revision->document.currentLayer);
    chosenLayer = layer;
}

Document Session::Private::completed(const Document& edit) const
{
    Document result = withLinksMended(document(), edit);
    if (result.root->references.originals)
        evaluate(result);
    return result;
}

void Session::Private::arrive(const Moment& moment)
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

bool Session::Private::takeFills(int milliseconds)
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

void Session::Private::lendFills()
{
    if (!preview && !now.revision->fillsDateFrom)
        previewFills.clear();
    withLentFills = previewFills.lentTo(preview ? *preview : document());
}

void Session::Private::repaint()
{
    lendFills();
    emit session.shownChanged();
}

void Session::Private::takeLateFills()
{
    if (!gestureActive && !preview && takeFills(0))
        announce(*now.selection);
}

void Session::Private::announce(const KeySet& selection)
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

bool Session::Private::placeSelection(const KeySet& keys)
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

bool Session::Private::placeContainer(NodeKey wanted)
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

void Session::Private::followSelection()
{
    if (selected.empty() || (selected.back().parent == container && !selected.back().node->isLayer()))
        return;
    std::vector<Located> line = lineage(document(), selected.back().node->key);
    const bool inEnteredGroup = container != layer && std::any_of(line.begin(), line.end() - 1,
                                                                  [&](auto& at) { return at.node->key == container; });
    if (!inEnteredGroup && placeContainer(innermostLayer(line)))
        emit session.containerChanged();
}

bool Session::Private::interruptGesture()
{
    if (!gestureActive)
        return false;
    emit session.gestureInterrupted();
    return true;
}

} // namespace spandrel::ui::inline session
