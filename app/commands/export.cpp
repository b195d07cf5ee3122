#include "app/commands/export_arguments.h"
#include "core/io/batch.h"
#include "core/io/export_page.h"
#include "core/io/file_names.h"
#include "core/io/image/picture.h"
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
        const QString output = m_arguments.text("output");
        const QStringList inputs = m_arguments.operands();
        if (inputs.size() > 1 || (inputs.size() == 1 && (output.endsWith(u'/') || io::isFolder(output))))
            return exportAll(inputs, output);
        const QString input = m_arguments.input();
        if (!m_options.format)
            m_options.format = io::formatOfPath(m_arguments.output());
        exportOne(input, output);
        return ExitDone;
    }

    ExitStatus exportAll(const QStringList& inputs, const QString& folder)
    {
        if (!io::isFolder(folder) && io::formatOfPath(folder))
            throw UsageError(tr("With several inputs, -o names a folder, not the file \"%1\".").arg(folder));
        m_options.format = m_options.format.value_or(io::FileFormat::Png);
        const io::Batch batch(inputs, folder, *m_options.format);
        ExitStatus status = ExitDone;
        for (qsizetype i = 0; i < inputs.size(); ++i) {
            showProgress(tr("Exporting %1 of %2").arg(i + 1).arg(inputs.size()));
            try {
                const QString output = batch.prepare(i);
                if (QFileInfo(output).completeBaseName() != QFileInfo(inputs[i]).completeBaseName())
                    warn(inputs[i], {tr("Another input has the same name, so this one goes to %1.").arg(output)});
                exportOne(inputs[i], output);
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

    void exportOne(const QString& input, const QString& output) const
    {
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
        if (!m_ids.isEmpty())
            options.objects = objectsOf(document, input);

        timer.start();
        const io::SaveReport report = io::saveFile(document, output, options);
        const double writing = lapMilliseconds(timer) - report.renderMilliseconds;
        warn(output, report.warnings);
        if (!m_arguments.has("stats"))
            return;
        double rendering = report.renderMilliseconds;
        if (io::isRaster(*options.format)) {
            io::image::Picture picture(io::exportedPage(document, options), *options.format, options);
            for (int i = 1; i < m_repeat; ++i)
                rendering = std::min(rendering, picture.timeRender());
        }
        printJson({{"file", input},
                   {"load_ms", loading},
                   {"render_ms", rendering},
                   {"write_ms", writing},
                   {"threads", options.execution.threadCount()},
                   {"simd", QString::fromStdString(raster::simdName())}});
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
