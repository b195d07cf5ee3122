#include "ui/dialogs/manual_dialog.h"

#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace spandrel::ui::dialogs {
namespace {

constexpr int fileNameRole = Qt::UserRole;

/// The manual's index has a heading for each part, and under it a list of links to the pages.
void listIndex(QListWidget& contents)
{
    static const QRegularExpression entry(R"(^(?:## (?<part>.+)|- \[(?<title>.+?)\]\((?<file>.+?)\)))",
                                          QRegularExpression::MultilineOption);
    QFile index(":/manual/README.md");
    if (!index.open(QIODevice::ReadOnly | QIODevice::Text))
        return;
    QFont bold = contents.font();
    bold.setBold(true);
    const QString text = QString::fromUtf8(index.readAll());
    for (const QRegularExpressionMatch& match : entry.globalMatch(text)) {
        auto* item = new QListWidgetItem(&contents);
        if (const QString part = match.captured("part"); !part.isEmpty()) {
            item->setText(part);
            item->setFont(bold);
            item->setFlags(Qt::NoItemFlags);
        } else {
            item->setText(match.captured("title"));
            item->setData(fileNameRole, match.captured("file"));
        }
    }
}

/// Qt's Markdown reader gives headings no anchors. These are named as sites that show Markdown name them.
void anchorHeadings(QTextDocument& page)
{
    static const QRegularExpression punctuation(R"([^\w -])");
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0)
            continue;
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(punctuation).replace(' ', '-')});
        QTextCursor firstLetter(block);
        firstLetter.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        firstLetter.mergeCharFormat(anchor);
    }
}

void padTables(QTextDocument& page, const QBrush& rules)
{
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderBrush(rules);
            format.setCellPadding(5);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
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
    listIndex(*contents);
    contents->setFixedWidth(contents->sizeHintForColumn(0) + contents->verticalScrollBar()->sizeHint().width() + 16);
    auto* text = new ManualText;
    text->document()->setDocumentMargin(16);
    auto* columns = new QHBoxLayout(this);
    columns->addWidget(contents);
    columns->addWidget(text);

    const auto fileAt = [contents](int row) { return contents->item(row)->data(fileNameRole).toString(); };
    connect(contents, &QListWidget::currentRowChanged, text, [=](int row) {
        if (row >= 0 && !fileAt(row).isEmpty())
            text->setSource(QUrl("qrc:/manual/" + fileAt(row)));
    });
    connect(text, &QTextBrowser::sourceChanged, contents, [=](const QUrl& url) {
        // One block of edits lays the page out once.
        QTextCursor edits(text->document());
        edits.beginEditBlock();
        anchorHeadings(*text->document());
        padTables(*text->document(), text->palette().mid());
        edits.endEditBlock();
        text->scrollToAnchor(url.fragment());
        int row = contents->count() - 1;
        while (row >= 0 && fileAt(row) != url.fileName())
            --row;
        const QSignalBlocker quiet(contents);
        contents->setCurrentRow(row);
    });
    // The first row is a heading.
    contents->setCurrentRow(1);
    resize(QSize(940, 680).boundedTo(window.size()));
}

} // namespace spandrel::ui::dialogs
