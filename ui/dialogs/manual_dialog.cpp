#include "ui/dialogs/manual_dialog.h"

#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QTextBrowser>

namespace spandrel::ui::dialogs {
namespace {

/// Those for people who draw, in the order for reading.
constexpr std::array manualPages{"first-drawing", "cartoon",   "tools",       "canvas",        "editor",   "inking",
                                 "buckets",       "symmetry",  "copies",      "shape-builder", "clipping", "tracing",
                                 "rendering",     "pixel-art", "algorithms",  "pages",         "printing", "cutting",
                                 "files",         "svg",       "command-line"};

QString manualPath(const char* page) { return QStringLiteral(":/manual/%1.md").arg(QLatin1String(page)); }

QString firstHeading(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).mid(1).trimmed() : path;
}

class ManualText : public QTextBrowser {
public:
    /// A picture wider than the text would have to be scrolled sideways.
    QVariant loadResource(int type, const QUrl& name) override
    {
        constexpr int widest = 600;
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage image = QImage::fromData(QTextBrowser::loadResource(type, name).toByteArray());
        if (image.width() > widest) {
            image = image.scaledToWidth(qRound(widest * devicePixelRatio()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatio());
        }
        return image;
    }
};

} // namespace

void ManualDialog::showFor(QWidget& window)
{
    auto* manual = window.findChild<QDialog*>("manual");
    if (manual == nullptr)
        manual = new ManualDialog(window);
    manual->show();
    manual->raise();
    manual->activateWindow();
}

ManualDialog::ManualDialog(QWidget& window) : QDialog(&window)
{
    setObjectName("manual");
    setWindowTitle(tr("Manual"));
    auto* contents = new QListWidget;
    contents->setSpacing(2);
    for (const char* page : manualPages)
        contents->addItem(firstHeading(manualPath(page)));
    contents->setFixedWidth(contents->sizeHintForColumn(0) + 24);
    auto* text = new ManualText;
    text->document()->setDocumentMargin(16);
    auto* row = new QHBoxLayout(this);
    row->addWidget(contents);
    row->addWidget(text);

    const auto urlAt = [](int index) {
        return QUrl("qrc" + manualPath(manualPages.at(static_cast<std::size_t>(index))));
    };
    connect(contents, &QListWidget::currentRowChanged, text, [=](int index) {
        if (index >= 0)
            text->setSource(urlAt(index));
    });
    connect(text, &QTextBrowser::sourceChanged, contents, [=](const QUrl& url) {
        int index = contents->count() - 1;
        while (index >= 0 && urlAt(index).fileName() != url.fileName())
            --index;
        const QSignalBlocker quiet(contents);
        contents->setCurrentRow(index);
    });
    contents->setCurrentRow(0);
    resize(QSize(920, 680).boundedTo(window.size()));
}

} // namespace spandrel::ui::dialogs
