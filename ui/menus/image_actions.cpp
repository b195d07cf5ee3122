#include "core/document/failure.h"
#include "core/document/shown_image.h"
#include "ui/actions/action.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/work/waiting.h"

namespace spandrel::ui::menus {
namespace {

struct ImageActions {
    Q_DECLARE_TR_FUNCTIONS(ImageActions)

public:
    using Context = const actions::ActionContext&;

    static bool showsOnlyInk(Context context)
    {
        const std::vector<Located> images = imagesAtHand(context.session);
        return !images.empty() && images.front().node->image()->inkOnly;
    }

    static void togglePaper(Context context)
    {
        const bool inkOnly = !showsOnlyInk(context);
        KeySet keys;
        for (const Located& place : imagesAtHand(context.session)) {
            if (place.locked)
                throw Failure(tr("The image is locked. Unlock it in the Layers panel."));
            keys.insert(place.node->key);
            Image image = *place.node->image();
            image.inkOnly = inkOnly;
            if (!work::computedInBackground(context.window, tr("Finding the ink…"),
                                            [image] { return shownData(image); }))
                return;
        }
        context.session.edit(tr("Paper to Transparent"), [&](const Document& document) {
            return withEdited(document, keys,
                              [&](Node& node, const Located&) { std::get<Image>(node.content).inkOnly = inkOnly; });
        });
    }

    static std::vector<actions::Action> make()
    {
        return {{.id = "object.paper-to-transparent",
                 .text = tr("&Paper to Transparent"),
                 .tip = tr("Show only the ink of a scan. The image itself is kept."),
                 .inContextMenu = true,
                 .enabled = [](Context at) { return !imagesAtHand(at.session).empty(); },
                 .checked = &showsOnlyInk,
                 .run = &togglePaper}};
    }
};

const actions::ActionRegistration imageActions(&ImageActions::make);

} // namespace
} // namespace spandrel::ui::menus
