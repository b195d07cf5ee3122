#include "app/command.h"

#include "core/document/links.h"
#include "core/document/tree.h"
#include "core/edit/live_fills.h"
#include "core/io/file_names.h"
#include "core/io/load.h"
#include "core/io/overwriting.h"
#include "core/io/save.h"

#include <QJsonDocument>
#include <cstdio>

namespace spandrel::app {
namespace {

struct CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)
};

struct RegisteredCommand {
    QString name;
    int order = 0;
    Command (*describe)() = nullptr;
};

std::vector<RegisteredCommand>& commands()
{
    static std::vector<RegisteredCommand> all;
    return all;
}

const RegisteredCommand* findCommand(const QString& name)
{
    const auto found = std::ranges::find(commands(), name, &RegisteredCommand::name);
    return found == commands().end() ? nullptr : &*found;
}

QString commandNames()
{
    QStringList names;
    for (const RegisteredCommand& command : commands())
        names.append(command.name);
    return names.join(", ");
}

void printOutput(const QByteArray& bytes)
{
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw Failure(CommandLine::tr("Cannot write to standard output: %1").arg(qt_error_string()));
}

void printVersion() { printOutput("spandrel " SPANDREL_VERSION "\n"); }

void printProgramHelp()
{
    QString help = CommandLine::tr("Usage: spandrel [FILE...]\n"
                                   "       spandrel COMMAND [OPTIONS]\n"
                                   "Vector paint with no seams. With no command it opens the editor.\n\n"
                                   "Commands, which need no display:\n");
    for (const RegisteredCommand& command : commands())
        help += QStringLiteral("  %1 %2\n").arg(command.name.leftJustified(10), command.describe().summary);
    help += CommandLine::tr("\nOptions:\n"
                            "  -h, --help     Shows this help, or after a command its own.\n"
                            "  -v, --version  Shows the version.\n\n"
                            "Exit status: 0 done, 1 a file could not be read or written, 2 wrong usage.\n");
    printOutput(help.toLocal8Bit());
}

const Option* findOption(const Command& command, const QString& dashes, const QString& word)
{
    const QString spelled = word.section(u'=', 0, 0);
    const auto found = std::ranges::find_if(command.options, [&](const Option& option) {
        return spelled == dashes + option.name || (option.name == u"output" && dashes == u"--" && spelled == u"-o");
    });
    return found == command.options.end() ? nullptr : &*found;
}

/// Takes the words from `next` on that continue a list of ids, and returns them with a comma before each.
QString takeIds(QStringList& words, qsizetype next)
{
    QString ids;
    while (next < words.size() && !words[next].startsWith(u'-') && !io::formatOfPath(words[next]) &&
           !io::exists(words[next]))
        ids += u',' + words.takeAt(next);
    return ids;
}

/// Spells out what QCommandLineParser cannot read: a value that is left out, and `--ids a b`. Refuses what it would
/// misread: `-width` as five switches, and the next option as a forgotten value.
QStringList normalised(QStringList words, const Command& command)
{
    for (qsizetype i = 0; i < words.size() && words[i] != u"--"; ++i) {
        if (const Option* meant = findOption(command, "-", words[i]))
            throw UsageError(CommandLine::tr("The option --%1 takes two dashes.").arg(meant->name));
        const Option* option = findOption(command, "--", words[i]);
        if (option == nullptr || option->valueName.isEmpty())
            continue;
        if (!words[i].contains(u'=')) {
            const QString next = words.value(i + 1);
            if (!option->impliedValue.isEmpty() && !option->valueName.split(u'|').contains(next.toLower()))
                words[i] += u'=' + option->impliedValue;
            else if (i + 1 == words.size() || findOption(command, "--", next) != nullptr)
                throw UsageError(CommandLine::tr("%1 needs a value, %2.").arg(words[i], option->valueName));
            else
                ++i;
        }
        if (option->name == u"ids") {
            const QString more = takeIds(words, i + 1);
            words[i] += more;
        }
    }
    return words;
}

bool asksForHelp(const QString& word) { return word == u"--help" || word == u"-h"; }

bool asksForVersion(const QString& word) { return word == u"--version" || word == u"-v"; }

void warnOfOverwritingInput(const QString& output, const QStringList& inputs)
{
    const auto format = io::formatOfPath(output);
    const auto isOutput = [&](const QString& input) { return io::isSameFile(input, output); };
    if (!format || !io::isSvg(*format) || std::ranges::none_of(inputs, isOutput))
        return;
    try {
        for (const QString& loss : io::lossesOfSavingAgain(output).unseen)
            printError(CommandLine::tr("%1: warning: lost by overwriting it: %2").arg(output, loss));
    } catch (const Failure&) {
        return; // The command says why it cannot read the file.
    }
}

ExitStatus runCommand(const RegisteredCommand& registered, const QStringList& words)
{
    const Command command = registered.describe();
    QCommandLineParser parser;
    for (const Option& option : command.options)
        parser.addOption({option.name == u"output" ? QStringList{"o", option.name} : QStringList{option.name},
                          option.help, option.valueName});
    parser.addOption({{"h", "help"}, CommandLine::tr("Shows this help.")});
    parser.addOption({{"v", "version"}, CommandLine::tr("Shows the version.")});

    const bool wantsHelp = std::ranges::any_of(words, asksForHelp);
    if (!wantsHelp && !parser.parse(normalised(words, command)))
        throw UsageError(parser.errorText());
    if (wantsHelp) {
        // The parser's own first line does not know the command.
        const QString help =
            CommandLine::tr("Usage: spandrel %1 %2\n%3\n%4")
                .arg(registered.name, command.syntax, command.summary, parser.helpText().section(u'\n', 1));
        printOutput((command.details.isEmpty() ? help : help + u'\n' + command.details + u'\n').toLocal8Bit());
    } else if (parser.isSet("version")) {
        printVersion();
    } else {
        if (parser.optionNames().contains("o") || parser.optionNames().contains("output"))
            warnOfOverwritingInput(parser.value("output"), parser.positionalArguments());
        return command.run(Arguments(parser));
    }
    return ExitDone;
}

} // namespace

Option outputOption()
{
    return {"output", "OUT", CommandLine::tr("The file to write; its extension names the format.")};
}

CommandRegistration::CommandRegistration(const char* name, int order, Command (*describe)())
{
    commands().insert(std::ranges::upper_bound(commands(), order, {}, &RegisteredCommand::order),
                      {QString::fromLatin1(name), order, describe});
}

bool isCommandLine(const QStringList& words)
{
    if (words.isEmpty())
        return false;
    const QString& first = words.front();
    // Qt's own options for the window, such as -style, have one dash.
    const bool hasOption = std::ranges::any_of(words, [](const QString& word) {
        return (word.startsWith(u"--") && word.size() > 2) || word == u"-o" || word == u"-h" || word == u"-v";
    });
    const bool mistyped =
        !first.startsWith(u'-') && !first.contains(u'.') && !first.contains(u'/') && !io::exists(first);
    return findCommand(first) != nullptr || hasOption || mistyped;
}

ExitStatus runCommandLine(const QStringList& words)
{
    const bool helpsWithCommand = words.front() == u"help" || asksForHelp(words.front());
    const RegisteredCommand* command = findCommand(words.value(helpsWithCommand ? 1 : 0));
    try {
        if (command != nullptr)
            return runCommand(*command, helpsWithCommand ? QStringList{"--help"} : words);
        if (std::ranges::any_of(words, asksForHelp) || helpsWithCommand)
            printProgramHelp();
        else if (std::ranges::any_of(words, asksForVersion))
            printVersion();
        else
            throw UsageError(CommandLine::tr("\"%1\" is not a command. Options follow one of these: %2.")
                                 .arg(words.front(), commandNames()));
        return ExitDone;
    } catch (const UsageError& error) {
        const QString invocation = command != nullptr ? "spandrel " + command->name : "spandrel";
        printError(CommandLine::tr("%1\nTry \"%2 --help\".").arg(messageOf(error), invocation));
        return ExitUsage;
    } catch (const std::exception& error) {
        printError(messageOf(error));
        return ExitFailure;
    }
}

Document readDocument(const QString& path)
{
    io::Loaded loaded = io::loadFile(path);
    printWarnings(path, loaded.warnings);
    return loaded.document;
}

Document loadDocument(const QString& path, const QStringList& ids)
{
    return withIdsAsIfUnlinked(readDocument(path), ids);
}

void saveEdit(const Document& before, const Document& after, const QString& path)
{
    saveDocument(edit::withLiveFillsUpdated(before, withLinksMended(before, after)), path);
}

void saveDocument(const Document& document, const QString& path)
{
    printWarnings(path, io::saveFile(document, path).warnings);
}

void printJson(const QJsonObject& object) { printOutput(QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n'); }

void printError(const QString& message) { std::fprintf(stderr, "spandrel: %s\n", qPrintable(io::readable(message))); }

void printWarnings(const QString& path, const QStringList& warnings)
{
    for (const QString& warning : warnings)
        printError(CommandLine::tr("%1: warning: %2").arg(path, warning));
}

} // namespace spandrel::app
