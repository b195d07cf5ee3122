#include "ui/session/patterns.h"

#include "core/document/failure.h"
#include "core/edit/drawing/gradient_editing.h"
#include "core/edit/drawing/patterns.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace spandrel::ui::inline session {
namespace {

struct PatternCommands {
    Q_DECLARE_TR_FUNCTIONS(PatternCommands)
};

/// The first selected leaf with a pattern, preferring the paint that is being edited.
std::optional<std::pair<Located, edit::PaintRole>> selectedPattern(const Session& session)
{
    const std::vector<Located> leaves = edit::drawing::paintableLeaves(session.selected());
    for (const edit::PaintRole role : {session.paintRole(), edit::PaintRole::Fill, edit::PaintRole::Stroke})
        for (const Located& leaf : leaves)
            if (edit::drawing::patternOnPage(leaf, role))
                return std::pair(leaf, role);
    return std::nullopt;
}

/// What is drawn next must neither hold the pattern that it is part of, nor link to a tile that has gone.
void dropPatternsForNewObjects(Session& session)
{
    Style style = session.style();
    for (Paint* paint : {&style.fill, &style.stroke})
        if (std::holds_alternative<PatternPtr>(*paint))
            *paint = Color::black();
    session.setStyle(style);
}

} // namespace

void makePattern(Session& session)
{
    const edit::Restructured result = edit::drawing::withPatternMade(session.document(), movableSelection(session));
    session.commitAndSelect(PatternCommands::tr("Make Pattern"), result.document, result.made);
    session.showMessage(PatternCommands::tr(
        "The rectangle is one tile of the pattern. Give the pattern to other objects in Fill and Stroke."));
}

void editPattern(Session& session)
{
    const auto selected = selectedPattern(session);
    if (!selected)
        throw Failure(PatternCommands::tr("Select an object that is painted with a pattern."));
    const edit::Restructured result =
        edit::drawing::withTileShown(session.document(), selected->first, selected->second);
    const NodeKey tile = *result.made.begin();
    const auto place = locate(result.document, tile);
    const Group* group = place ? place->node->group() : nullptr;
    session.commitAndSelect(PatternCommands::tr("Edit Pattern"), result.document,
                            group != nullptr ? keysOf(group->children.toVector()) : result.made);
    session.setContainer(tile);
    dropPatternsForNewObjects(session);
    session.showMessage(
        PatternCommands::tr("Edit the tile, and the pattern follows. Then choose Object > Pattern > Finish Editing."));
}

void finishPatternEditing(Session& session)
{
    dropPatternsForNewObjects(session);
    session.commit(PatternCommands::tr("Finish Editing Pattern"), edit::drawing::withTilesPutAway(session.document()));
}

bool selectsPattern(const Session& session) { return selectedPattern(session).has_value(); }

bool isEditingPattern(const Session& session) { return !edit::drawing::shownTiles(session.document()).empty(); }

} // namespace spandrel::ui::inline session
