#pragma once

#include "app/arguments.h"

#include <QJsonObject>

namespace spandrel::app {

enum ExitStatus : std::uint8_t { ExitDone, ExitFailure, ExitUsage };

struct Option {
    /// Without the dashes.
    QString name;
    /// How the help shows the value, such as "X,Y". Empty for a switch.
    QString valueName;
    QString help;
    /// If set, the value may be left out and is then this; `valueName` lists the choices as "a|b".
    QString impliedValue = {};
};

/// `-o OUT` or `--output OUT`.
Option outputOption();

struct Command {
    /// What follows the command's name in the help, such as "IN -o OUT".
    QString syntax;
    QString summary;
    std::vector<Option> options;
    /// A UsageError ends the program with ExitUsage and any other exception with ExitFailure, each with its message.
    std::function<ExitStatus(const Arguments&)> run;
    /// More help, shown after the options.
    QString details = {};
};

/// A constant of this type in a command's own file adds the command to the program.
struct CommandRegistration {
    /// The help lists commands by rising `order`.
    CommandRegistration(const char* name, int order, Command (*describe)());
};

/// Whether the words after the program's name are for runCommandLine() and not for the editor.
bool isCommandLine(const QStringList& words);
ExitStatus runCommandLine(const QStringList& words);

/// Each of these two prints its warnings, and throws Failure with the file's name.
/// Every node gets the id that `info --list` shows for it, which it keeps through the edit.
Document readDocument(const QString& path);
/// The same, with an id for every node. `ids` are those that the command will ask for.
Document loadDocument(const QString& path, const QStringList& ids = {});
/// Saves `after`, once its linked copies and live fills have caught up with the edit.
void saveEdit(const Document& before, const Document& after, const QString& path);
/// In the format that the extension names.
void saveDocument(const Document& document, const QString& path);

void printJson(const QJsonObject& object);
/// To standard error.
void printError(const QString& message);
void printWarnings(const QString& path, const QStringList& warnings);

} // namespace spandrel::app
