#include "app/commands/export_arguments.h"
#include "app/heap.h"
#include "core/io/batch.h"
#include "core/io/export_sheets.h"
#include "core/io/file_names.h"
#include "core/io/image/picture.h"
#include "core/io/kept_exports.h"
#include "core/io/load.h"
#include "core/io/save.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <cstdio>
#include <unistd.h>

namespace spandrel::app::commands {
namespace {

double lapMilliseconds(QElapsedTimer& timer)
{
    const qint64 nanoseconds = timer.nsecsElapsed();
    timer.start();
    return static_cast<double>(nanoseconds) / 1e6;
}

/// Overwrites the terminal's last line; an empty text clears it.
void showProgress(const QString& text)
{
    if (isatty(STDERR_FILENO) != 0)
        std::fprintf(stderr, "\r\x1b[K%s", qPrintable(text));
}

class ExportCommand {
    Q_DECLARE_TR_FUNCTIONS(ExportCommand)

public:
    /// Checks every option before any file is read.
    explicit ExportCommand(const Arguments& arguments)
        : m_arguments(arguments), m_options(exportOptionsOf(arguments)),
          m_ids(arguments.has("ids") ? arguments.list("ids") : QStringList()),
          m_repeat(arguments.has("repeat") ? arguments.integer("repeat", 1, 100'000) : 1)
    {
    }

    static Command describe()
    {
        return {"IN... -o OUT", tr("Renders or converts drawings."), exportCommandOptions(),
                [](const Arguments& arguments) { return ExportCommand(arguments).run(); },
                tr("With several inputs OUT is a folder, and --format names the type (png).\n"
                   "Without an option, the document's own setting holds.")};
    }

private:
    ExitStatus run()
    {
        if (m_arguments.has("kept")) {
            for (const Option& option : exportCommandOptions())
                if (m_arguments.has(option.name) && !QStringList{"kept", "output", "stats"}.contains(option.name))
                    throw UsageError(
                        tr("--%1 cannot go with --kept: each kept export has its own options.").arg(option.name));
            exportKept(m_arguments.input());
            return ExitDone;
        }
        const QString output = m_arguments.text("output");
        const QStringList inputs = m_arguments.operands();
        const bool makesMany = !m_options.sizes.empty() || m_options.eachObject;
        const bool isFolder = output.endsWith(u'/') || io::isFolder(output) || (makesMany && !io::formatOfPath(output));
        if (inputs.size() > 1 || (inputs.size() == 1 && isFolder))
            return exportAll(inputs, output);
        const QString input = m_arguments.input();
        if (!m_options.format)
            m_options.format = io::formatOfPath(m_arguments.output());
        checkFormatTakes(m_options);
        exportOne(input, output);
        return ExitDone;
    }

    ExitStatus exportAll(const QStringList& inputs, const QString& folder)
    {
        if (!io::isFolder(folder) && io::formatOfPath(folder))
            throw UsageError(tr("With several inputs, -o names a folder, not the file \"%1\".").arg(folder));
        m_options.format = m_options.format.value_or(io::FileFormat::Png);
        checkFormatTakes(m_options);
        const io::Batch batch(inputs, folder, *m_options.format);
        ExitStatus status = ExitDone;
        for (qsizetype i = 0; i < inputs.size(); ++i) {
            showProgress(tr("Exporting %1 of %2").arg(i + 1).arg(inputs.size()));
            try {
                const QString& output = batch.outputs()[i];
                if (QFileInfo(output).completeBaseName() != QFileInfo(inputs[i]).completeBaseName())
                    warn(inputs[i], {tr("Another input has the same name, so this one goes to %1.").arg(output)});
                exportOne(inputs[i], output, &batch);
            } catch (const std::exception& error) {
                showProgress({});
                printError(messageOf(error));
                status = ExitFailure;
            }
        }
        showProgress({});
        return status;
    }

    static void warn(const QString& path, const QStringList& warnings)
    {
        if (!warnings.isEmpty())
            showProgress({});
        printWarnings(path, warnings);
    }

    void exportOne(const QString& input, const QString& output, const io::Batch* batch = nullptr) const
    {
        if (m_options.format && io::isRaster(*m_options.format))
            shareHeapAmongThreads();
        QElapsedTimer timer;
        timer.start();
        auto [document, warnings, source] = io::loadFile(input);
        // The ids have to be those that `info --list` gives.
        if (!m_ids.isEmpty() ||
            m_options.format.value_or(io::formatOfPath(output).value_or(io::FileFormat::Png)) == io::FileFormat::Native)
            document = withIdsAsIfUnlinked(document, m_ids);
        const double loading = lapMilliseconds(timer);
        warn(input, warnings);
        io::ExportOptions options = m_options;
        readOptionsFor(document, m_arguments, options);
        if (!m_ids.isEmpty())
            options.objects = objectsOf(document, input);
        for (const io::PlannedFile& file : io::plannedFiles(document, output, options))
            write(document, batch != nullptr ? batch->prepare(file.path) : file.path, file.options,
                  {{"file", input}, {"load_ms", loading}});
    }

    /// Into the drawing's own folder, or the one that -o names.
    void exportKept(const QString& input) const
    {
        const Document document = readDocument(input);
        if (document.exports.empty())
            throw Failure(tr("%1 has no kept exports.").arg(input));
        const QString folder = m_arguments.has("output") ? m_arguments.text("output") : QFileInfo(input).path();
        for (KeptExport kept : document.exports) {
            if (!io::staysInFolder(kept, folder)) {
                if (!m_arguments.has("output"))
                    throw Failure(
                        tr("%1 is outside the drawing's folder. Name a folder for it with -o.").arg(kept.path));
                kept.path = QFileInfo(kept.path).fileName();
            }
            for (const io::PlannedFile& file : io::preparedFiles(kept, document, input, folder))
                write(io::withoutKeptExports(document), file.path, file.options, {{"file", input}});
        }
    }

    void write(const Document& document, const QString& output, const io::ExportOptions& options,
               QJsonObject stats) const
    {
        QElapsedTimer timer;
        timer.start();
        const io::SaveReport report = io::saveFile(document, output, options);
        const double writing = lapMilliseconds(timer) - report.renderMilliseconds;
        warn(output, report.warnings);
        if (!m_arguments.has("stats"))
            return;
        double rendering = report.renderMilliseconds;
        if (io::isRaster(*options.format)) {
            io::image::Picture picture(io::drawingOf(document, options), *options.format, options);
            for (int i = 1; i < m_repeat; ++i)
                rendering = std::min(rendering, picture.timeRender());
        }
        stats["render_ms"] = rendering;
        stats["write_ms"] = writing;
        stats["threads"] = options.execution.threadCount();
        stats["simd"] = QString::fromStdString(raster::simdName());
        printJson(stats);
    }

    KeySet objectsOf(const Document& document, const QString& input) const
    {
        const std::vector<NodeKey> keys = blamingArguments(input, [&] { return keysOfIds(document, m_ids); });
        return {keys.begin(), keys.end()};
    }

    const Arguments& m_arguments;
    io::ExportOptions m_options;
    QStringList m_ids;
    int m_repeat;
};

const CommandRegistration exportRegistration("export", 100, &ExportCommand::describe);

} // namespace
} // namespace spandrel::app::commands
