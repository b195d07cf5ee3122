#include "tests/ui/window/window_fixture.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::testing;

class ManualTest : public QObject {
    Q_OBJECT

    struct Manual {
        Manual()
        {
            window.allowOtherDialogs();
            window.press("F1");
            const auto* dialog = window.main().findChild<QDialog*>("manual");
            contents = dialog->findChild<QListWidget*>();
            text = dialog->findChild<QTextBrowser*>();
        }

        Window window;
        QListWidget* contents = nullptr;
        QTextBrowser* text = nullptr;
    };

    static QStringList filesIn(const QString& folder) { return QDir(":/manual/" + folder).entryList(QDir::Files); }

private slots:
    void showsEveryPageUnderItsOwnTitle()
    {
        const Manual manual;
        QCOMPARE(manual.text->source().fileName(), "first-drawing.md");
        QStringList shown{"README.md"};
        for (int row = 0; row < manual.contents->count(); ++row) {
            if (!manual.contents->item(row)->flags().testFlag(Qt::ItemIsEnabled))
                continue;
            manual.contents->setCurrentRow(row);
            QCOMPARE(manual.text->document()->firstBlock().text(), manual.contents->currentItem()->text());
            shown += manual.text->source().fileName();
        }
        QStringList all = filesIn({});
        all.sort();
        shown.sort();
        QCOMPARE(shown, all);
    }

    void followsALinkToItsPageAndHeading()
    {
        const Manual manual;
        manual.text->setSource(QUrl("buckets.md"));
        QCOMPARE(manual.contents->currentItem()->text(), manual.text->document()->firstBlock().text());
        QVERIFY(manual.text->toPlainText().contains("boundary", Qt::CaseInsensitive));

        manual.text->setSource(QUrl("details.md#snapping"));
        QCOMPARE(manual.contents->currentItem()->text(), "Fine points");
        QCOMPARE(manual.text->cursorForPosition({30, 8}).block().text(), "Snapping");
    }

    void everyLinkAndPictureIsThere()
    {
        const Manual manual;
        QSet<QString> places;
        QSet<QString> links;
        QSet<QString> pictures;
        for (const QString& page : filesIn({})) {
            manual.text->setSource(QUrl("qrc:/manual/" + page));
            places += page;
            for (QTextBlock block = manual.text->document()->begin(); block.isValid(); block = block.next()) {
                for (const QTextLayout::FormatRange& range : block.textFormats()) {
                    for (const QString& name : range.format.anchorNames())
                        places += page + '#' + name;
                    if (const QString link = range.format.anchorHref(); !link.isEmpty() && QUrl(link).isRelative())
                        links += link.startsWith('#') ? page + link : link;
                    if (range.format.isImageFormat())
                        pictures += range.format.toImageFormat().name();
                }
            }
        }
        QVERIFY(links.contains("details.md#snapping"));
        QCOMPARE((links - places).values(), QStringList());
        QVERIFY(!pictures.empty());
        for (const QString& picture : pictures) {
            const QVariant image = manual.text->loadResource(QTextDocument::ImageResource, QUrl(picture));
            QVERIFY2(!image.value<QImage>().isNull(), qPrintable(picture));
        }
    }
};

SPANDREL_SUITE(ManualTest)
#include "manual_test.moc"
