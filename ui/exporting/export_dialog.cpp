#include "ui/exporting/export_dialog.h"

#include "core/document/failure.h"
#include "core/io/file_names.h"
#include "core/io/load.h"
#include "ui/exporting/colors_tab.h"
#include "ui/exporting/fields.h"
#include "ui/exporting/picture_tab.h"
#include "ui/exporting/print_tab.h"
#include "ui/exporting/rendering_tab.h"
#include "ui/files/recent_files.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QVariantMap>

namespace spandrel::ui::exporting {
namespace {

constexpr const char* formatSetting = "export/format";
constexpr const char* folderSetting = "export/folder";
constexpr int progressSteps = 1000;

QStringList formatTitles()
{
    QStringList titles;
    for (const QString& name : allNames<io::FileFormat>())
        titles.append(io::titleOf(*fromName<io::FileFormat>(name)));
    return titles;
}

QString withExtension(const QString& path, io::FileFormat format)
{
    const auto present = io::formatOfPath(path);
    if (present == format)
        return path;
    return (present ? path.left(path.lastIndexOf(u'.')) : path) + u'.' + nameOf(format);
}

} // namespace

ExportDialog::ExportDialog(const Document& document, const KeySet& selection, const QString& sourcePath,
                           QWidget* parent, std::size_t currentPage)
    : QDialog(parent), m_document(document), m_sourcePath(sourcePath), m_preview(new ExportPreview),
      m_status(new QLabel), m_sheet(wholeField("sheet", 1, 1, 1)), m_settings(new QWidget),
      m_format(choiceField("format", formatTitles())), m_tabs(new QTabWidget),
      m_picture(new PictureTab(document, selection, currentPage)), m_print(new PrintTab(document)),
      m_colors(new ColorsTab), m_rendering(new RenderingTab(document.rendering)), m_pathRow(new QWidget),
      m_pathLabel(new QLabel), m_path(new QLineEdit),
      m_keep(switchField("keep", tr("&Keep with the drawing, to repeat with File > Export Again"))),
      m_progress(new QProgressBar)
{
    setWindowTitle(tr("Export"));
    layOutFields();
    const QSettings settings;
    const QFileInfo source(sourcePath);
    m_folder =
        io::exists(sourcePath) ? source.absolutePath() : settings.value(folderSetting, files::lastFolder()).toString();
    m_path->setText(QDir(m_folder).absoluteFilePath(sourcePath.isEmpty() ? tr("Untitled") : source.completeBaseName()));
    m_format->setCurrentIndex(static_cast<int>(
        io::formatOfExtension(settings.value(formatSetting).toString()).value_or(io::FileFormat::Png)));

    connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::followFormat);
    connect(m_path, &QLineEdit::textChanged, this, &ExportDialog::followPath);
    connect(m_picture, &PictureTab::changed, this, &ExportDialog::refresh);
    connect(m_colors, &ColorsTab::changed, this, &ExportDialog::refresh);
    connect(m_rendering, &RenderingTab::changed, this, &ExportDialog::refresh);
    connect(m_print, &PrintTab::changed, this, &ExportDialog::refresh);
    connect(m_sheet, &QDoubleSpinBox::valueChanged, this, &ExportDialog::refresh);
    connect(m_preview, &ExportPreview::ready, this, &ExportDialog::showPreviewed);
    connect(&m_job, &ExportJob::progressed, this,
            [this](double done) { m_progress->setValue(qRound(done * progressSteps)); });
    connect(&m_job, &ExportJob::finished, this, &ExportDialog::finish);
    followFormat();
}

void ExportDialog::layOutFields()
{
    m_status->setObjectName("status");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    m_status->setAlignment(Qt::AlignCenter);
    m_sheet->setAccessibleName(tr("Sheet in the preview"));
    m_sheet->setMinimumWidth(fontMetrics().averageCharWidth() * 14);
    m_sheet->hide();
    auto* caption = new QHBoxLayout;
    caption->addWidget(m_status, 1);
    caption->addWidget(m_sheet);
    m_tabs->addTab(m_picture, tr("Picture"));
    m_tabs->addTab(m_print, tr("Print and Cut"));
    m_tabs->addTab(m_colors, tr("Colours"));
    m_tabs->addTab(m_rendering, tr("Rendering"));
    auto* settings = new QFormLayout(m_settings);
    settings->setContentsMargins({});
    settings->addRow(tr("&Format:"), m_format);
    settings->addRow(m_tabs);
    m_settings->setMinimumWidth(fontMetrics().averageCharWidth() * 50);

    m_path->setObjectName("path");
    m_pathLabel->setBuddy(m_path);
    auto* browseButton = new QPushButton(tr("&Browse…"));
    browseButton->setAutoDefault(false);
    connect(browseButton, &QPushButton::clicked, this, &ExportDialog::browse);
    auto* pathRow = new QHBoxLayout(m_pathRow);
    pathRow->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{m_pathLabel, m_path, browseButton})
        pathRow->addWidget(part);

    m_progress->setRange(0, progressSteps);
    m_progress->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_export = buttons->addButton(tr("&Export"), QDialogButtonBox::AcceptRole);
    m_export->setObjectName("export");
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(14);
    grid->addWidget(m_preview, 0, 0);
    grid->addLayout(caption, 1, 0);
    grid->addWidget(m_settings, 0, 1, 2, 1);
    grid->addWidget(m_pathRow, 2, 0, 1, 2);
    grid->addWidget(m_keep, 3, 0, 1, 2);
    grid->addWidget(m_progress, 4, 0);
    grid->addWidget(buttons, 4, 1);
    grid->setColumnStretch(0, 1);
    m_export->setDefault(true);
    m_path->setFocus();
}

void ExportDialog::showEvent(QShowEvent* event)
{
    QDialog::showEvent(event);
    // Typing replaces the name, and leaves the folder and the extension.
    const QString path = m_path->text();
    const qsizetype start = path.lastIndexOf(u'/') + 1;
    m_path->setSelection(static_cast<int>(start), static_cast<int>(QFileInfo(path).completeBaseName().size()));
}

io::FileFormat ExportDialog::format() const { return static_cast<io::FileFormat>(m_format->currentIndex()); }

io::ExportOptions ExportDialog::options() const
{
    io::ExportOptions options{.format = format()};
    m_picture->applyTo(options);
    m_print->applyTo(options);
    m_colors->applyTo(options);
    m_rendering->applyTo(options);
    return options;
}

bool ExportDialog::isKept() const { return m_keep->isChecked() && !m_toFolder; }

QString ExportDialog::destination() const
{
    QString path = m_path->text();
    if (path.startsWith(u"~/"))
        path.replace(0, 1, QDir::homePath());
    return QDir::cleanPath(QDir(m_folder).absoluteFilePath(m_toFolder ? path : withExtension(path, format())));
}

QVariantMap ExportDialog::choices() const
{
    QVariantMap values = valuesOfFields(*m_colors);
    values.insert(valuesOfFields(*m_rendering));
    values.insert(m_picture->choices());
    values.insert(m_print->choices());
    if (!m_toFolder)
        values["path"] = destination();
    return values;
}

void ExportDialog::restore(const QVariantMap& choices) { setFields(*this, choices); }

void ExportDialog::followFormat()
{
    if (!m_toFolder && io::formatOfPath(m_path->text()) != format())
        m_path->setText(withExtension(m_path->text(), format()));
    m_picture->setFormat(format());
    m_colors->setFormat(format());
    m_tabs->setTabEnabled(m_tabs->indexOf(m_colors),
                          format() != io::FileFormat::Native && format() != io::FileFormat::Dxf);
    refresh();
}

void ExportDialog::followPath()
{
    if (const auto named = io::formatOfPath(m_path->text()); named && !m_toFolder)
        m_format->setCurrentIndex(static_cast<int>(*named));
}

void ExportDialog::refresh()
{
    const QStringList files = m_picture->otherFiles();
    if (std::exchange(m_toFolder, !files.isEmpty()) != m_toFolder)
        m_path->setText(m_toFolder ? QFileInfo(m_path->text()).absolutePath()
                                   : withExtension(QDir(m_path->text()).filePath(tr("Untitled")), format()));
    m_pathLabel->setText(m_toFolder ? tr("&To the folder:") : tr("&To the file:"));
    m_keep->setEnabled(!m_toFolder);
    m_print->setTarget(format(), !options().crop && !options().area);
    const auto source = [files, document = m_document, options = options(), problem = m_picture->problem()] {
        if (!problem.isEmpty())
            throw Failure(problem);
        const Document shown = files.isEmpty() ? document : io::loadFile(files.front()).document;
        return std::pair(shown, withLengthsScaled(options, shown.resolution / document.resolution));
    };
    m_preview->request(source, qRound(m_sheet->value()) - 1);
}

void ExportDialog::showPreviewed(const ExportPreview::Result& result)
{
    const int files = static_cast<int>(m_picture->otherFiles().size());
    m_status->setText(!result.problem.isEmpty() ? result.problem
                      : files > 1               ? tr("The first of %1 files: %2").arg(files).arg(result.size)
                                                : result.size);
    // One blank page does not stop the others.
    const bool mayWork = result.problem.isEmpty() || files > 1 || (result.sheets > 1 && !io::isRaster(format()));
    m_export->setEnabled(!m_job.isRunning() && mayWork);
    const QSignalBlocker quiet(m_sheet);
    m_sheet->setMaximum(result.sheets);
    m_sheet->setSuffix(tr(" of %1").arg(result.sheets));
    m_sheet->setVisible(result.sheets > 1);
}

void ExportDialog::browse()
{
    const QString path =
        m_toFolder
            ? QFileDialog::getExistingDirectory(this, tr("Export To"), destination())
            : QFileDialog::getSaveFileName(this, tr("Export To"), destination(),
                                           tr("%1 (*.%2);;All files (*)").arg(io::titleOf(format()), nameOf(format())));
    if (path.isEmpty())
        return;
    m_path->setText(path);
    m_confirmed = path;
}

void ExportDialog::rememberDestination() const
{
    QSettings settings;
    settings.setValue(formatSetting, nameOf(format()));
    settings.setValue(folderSetting, m_toFolder ? destination() : QFileInfo(destination()).path());
}

} // namespace spandrel::ui::exporting
