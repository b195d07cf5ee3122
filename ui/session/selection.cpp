#include "ui/session/selection.h"

#include "core/document/failure.h"
#include "core/edit/copies.h"
#include "core/edit/snapping.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace spandrel::ui::inline session {

KeySet movableSelection(const Session& session)
{
    KeySet keys;
    for (const Located& place : session.selected())
        if (!place.locked)
            keys.insert(place.node->key);
    if (keys.empty() && !session.selection().empty())
        throw Failure(QCoreApplication::translate("Tools", "The selection is locked. Unlock it in the Layers panel."));
    return keys;
}

std::optional<Located> onlySelected(const Session& session)
{
    if (session.selected().size() != 1)
        return std::nullopt;
    const Located& place = session.selected().front();
    if (place.locked || !place.visible)
        return std::nullopt;
    return session.shown().root == session.document().root ? place : locate(session.shown(), place.node->key);
}

std::vector<Located> imagesAtHand(const Session& session)
{
    std::vector<Located> images;
    std::ranges::copy_if(session.selected(), std::back_inserter(images),
                         [](const Located& place) { return place.node->image() != nullptr; });
    for (const NodePtr& layer : session.document().layers())
        if (const NodeList& objects = layer->group()->children;
            session.selected().empty() && images.empty() && objects.size() == 1 && objects[0]->image() != nullptr)
            images.push_back(*locate(session.document(), objects[0]->key));
    return images;
}

void selectOriginals(Session& session, const KeySet& copies)
{
    const auto [document, originals] = edit::withOriginalsShown(session.document(), copies);
    const bool wasSymbol = document != session.document();
    session.commitAndSelect(QCoreApplication::translate("Tools", "Show Original"), document, originals);
    session.showMessage(wasSymbol ? QCoreApplication::translate(
                                        "Tools", "The original was on no layer, so it has taken this copy's place.")
                                  : QCoreApplication::translate(
                                        "Tools", "This is the original. Its linked copies follow what you do to it."));
}

std::optional<edit::OwnedStyle> selectionStyle(const Session& session)
{
    // This is asked at every move of the pointer, so it must not go through a large selection.
    for (const Located& place : session.selected())
        if (auto style =
                place.node->image() == nullptr ? edit::firstStyle(session.document(), {place.node->key}) : std::nullopt)
            return style;
    return std::nullopt;
}

bool selectionSitsOnPixelCentres(const Session& session)
{
    const auto first = selectionStyle(session);
    return first && edit::sitsOnPixelCentres(first->style, first->owner.scale);
}

} // namespace spandrel::ui::inline session
