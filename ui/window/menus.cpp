#include "ui/window/menus.h"

#include "core/io/file_names.h"
#include "ui/actions/action_set.h"
#include "ui/actions/command_palette.h"
#include "ui/actions/shortcuts_dialog.h"
#include "ui/dialogs/about_dialog.h"
#include "ui/dialogs/manual_dialog.h"
#include "ui/dialogs/new_dialog.h"
#include "ui/files/clipboard.h"
#include "ui/files/opener.h"
#include "ui/files/recent_files.h"
#include "ui/files/reloading.h"
#include "ui/files/saving.h"
#include "ui/theme/theme.h"
#include "ui/widgets/plain_text.h"
#include "ui/window/main_window.h"
#include "ui/workspace/workspace.h"

#include <QFileDialog>
#include <QMenuBar>

namespace spandrel::ui::window {
namespace {

struct Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)
};

using Context = const actions::ActionContext&;

void createDrawing(MainWindow& window)
{
    dialogs::NewDialog dialog(&window);
    if (dialog.exec() == QDialog::Accepted)
        window.workspace().add(dialog.document());
}

void chooseAndPlace(Context context)
{
    files::placeFiles(context.canvas, QFileDialog::getOpenFileNames(context.window, Menus::tr("Place"),
                                                                    files::lastFolder(), files::readableFilesFilter()));
}

std::vector<actions::Action> fileActions(MainWindow& window)
{
    workspace::Workspace& workspace = window.workspace();
    return {
        {.id = "file.new",
         .text = Menus::tr("&New…"),
         .shortcuts = {QKeySequence::New},
         .icon = "new",
         .run = [&](Context) { createDrawing(window); }},
        {.id = "file.open",
         .text = Menus::tr("&Open…"),
         .shortcuts = {QKeySequence::Open},
         .icon = "open",
         .run = [&](Context) { window.opener().chooseAndOpen(); }},
        {.id = "file.save",
         .text = Menus::tr("&Save"),
         .shortcuts = {QKeySequence::Save},
         .icon = "save",
         .run = [&](Context) { files::saveDrawing(workspace.current()); }},
        {.id = "file.save-as",
         .text = Menus::tr("Save &As…"),
         .shortcuts = {QKeySequence("Ctrl+Shift+S")},
         .run = [&](Context) { files::saveDrawingAs(workspace.current()); }},
        {.id = "file.revert",
         .text = Menus::tr("Re&vert"),
         .tip = Menus::tr("Goes back to the drawing as it is in its file. Undo brings your changes back."),
         .enabled = [](Context at) { return !at.session.filePath().isEmpty() && at.session.isModified(); },
         .run = [&](Context) { files::reload(workspace.current(), Menus::tr("Revert")); }},
        {.id = "file.place",
         .text = Menus::tr("&Place…"),
         .shortcuts = {QKeySequence("Ctrl+I")},
         .icon = "image",
         .tip = Menus::tr("Adds an image or another drawing to this one."),
         .run = &chooseAndPlace},
        {.id = "file.close",
         .text = Menus::tr("&Close"),
         .shortcuts = {QKeySequence("Ctrl+W")},
         .run = [&](Context) { window.closeDrawing(&workspace.current()); }},
        {.id = "file.quit",
         .text = Menus::tr("&Quit"),
         .shortcuts = {QKeySequence("Ctrl+Q")},
         .run = [&](Context) { window.close(); }},
    };
}

std::vector<actions::Action> habitActions(MainWindow& window)
{
    std::vector<actions::Action> actions{
        {.id = "edit.shortcuts",
         .text = Menus::tr("&Keyboard Shortcuts…"),
         .shortcuts = {QKeySequence("Ctrl+Alt+K")},
         .icon = "keyboard",
         .run = [&](Context) { actions::ShortcutsDialog(window.actionSet(), &window).exec(); }},
        {.id = "window.next-tab",
         .text = Menus::tr("&Next Drawing"),
         .shortcuts = {QKeySequence("Ctrl+Tab")},
         .run = [&](Context) { window.workspace().cycle(1); }},
        {.id = "window.previous-tab",
         .text = Menus::tr("Pre&vious Drawing"),
         .shortcuts = {QKeySequence("Ctrl+Shift+Tab")},
         .run = [&](Context) { window.workspace().cycle(-1); }},
        {.id = "help.manual",
         .text = Menus::tr("&Manual"),
         .shortcuts = {QKeySequence("F1")},
         .run = [&](Context) { dialogs::ManualDialog::showFor(window); }},
        {.id = "help.commands",
         .text = Menus::tr("&Find a Command…"),
         .shortcuts = {QKeySequence("Ctrl+K"), QKeySequence("Ctrl+Shift+P")},
         .icon = "search",
         .run = [&](Context) { actions::CommandPalette::run(window.actionSet(), &window); }},
        {.id = "help.about",
         .text = Menus::tr("&About Spandrel"),
         .run = [&](Context) { dialogs::AboutDialog(&window).exec(); }},
    };
    for (const auto& [theme, id, text] :
         {std::tuple(theme::Theme::System, "theme.system", Menus::tr("Follow the &System")),
          std::tuple(theme::Theme::Light, "theme.light", Menus::tr("&Light")),
          std::tuple(theme::Theme::Dark, "theme.dark", Menus::tr("&Dark"))}) {
        actions.push_back({.id = id,
                           .text = text,
                           .checked = [choice = theme](Context) { return theme::chosenTheme() == choice; },
                           .exclusive = true,
                           .run = [choice = theme](Context) { theme::chooseTheme(choice); }});
    }
    for (const auto& [file, text] : {std::pair("lighthouse.svg", Menus::tr("Sample: &Lighthouse")),
                                     std::pair("arch.svg", Menus::tr("Sample: &Tiled Arch")),
                                     std::pair("fish.svg", Menus::tr("Sample: Fish to &Colour")),
                                     std::pair("cartoon.spandrel", Menus::tr("Sample: &Snail Cartoon"))}) {
        const QString path = QStringLiteral(":/samples/") + file;
        actions.push_back({.id = "sample." + QFileInfo(path).baseName(), .text = text, .run = [&window, path](Context) {
                               window.opener().open({path});
                           }});
    }
    return actions;
}

void fillRecentMenu(QMenu& menu, files::Opener& opener)
{
    menu.clear();
    for (const QString& path : files::recentFiles()) {
        QAction* entry = menu.addAction(widgets::asMenuText(io::readable(QFileInfo(path).fileName())), &opener,
                                        [&opener, path] { opener.open({path}); });
        entry->setStatusTip(QDir::toNativeSeparators(path));
    }
    const bool any = !menu.isEmpty();
    menu.addSeparator();
    menu.addAction(Menus::tr("&Clear the List"), &files::forgetRecentFiles)->setEnabled(any);
}

} // namespace

std::vector<actions::Action> windowActions(MainWindow& window)
{
    std::vector<actions::Action> actions = fileActions(window);
    std::ranges::move(habitActions(window), std::back_inserter(actions));
    return actions;
}

void buildMenus(MainWindow& window)
{
    actions::ActionSet& actions = window.actionSet();
    for (const actions::MenuItem& layout : actions::menuBar()) {
        QMenu* menu = window.menuBar()->addMenu(layout.title);
        actions.fill(*menu, layout);
        QObject::connect(menu, &QMenu::aboutToShow, &actions, &actions::ActionSet::refresh);
        if (layout.id != "file")
            continue;
        auto* recent = new QMenu(Menus::tr("Open &Recent"), menu);
        menu->insertMenu(menu->actions().at(menu->actions().indexOf(actions.find("file.open")) + 1), recent);
        QObject::connect(recent, &QMenu::aboutToShow, &window,
                         [&window, recent] { fillRecentMenu(*recent, window.opener()); });
    }
}

} // namespace spandrel::ui::window
