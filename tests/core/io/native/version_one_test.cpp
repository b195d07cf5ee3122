#include "core/io/file_access.h"
#include "core/io/native/native_format.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <QDir>

using namespace spandrel;
using namespace spandrel::testing;

class VersionOneTest : public QObject {
    Q_OBJECT

private slots:
    void realDrawingsOpenWholeAndLookAsTheyDid_data()
    {
        QTest::addColumn<QString>("stem");
        const QFileInfoList files = QDir(dataFile("formats/version-1")).entryInfoList({"*.spandrel"});
        QCOMPARE(files.size(), 5);
        for (const QFileInfo& file : files)
            QTest::newRow(qPrintable(file.baseName())) << file.dir().filePath(file.baseName());
    }

    /// The pictures are the exports of the release that wrote version 1.
    void realDrawingsOpenWholeAndLookAsTheyDid()
    {
        QFETCH(QString, stem);
        QByteArray bytes = io::readWholeFile(stem + ".spandrel");
        const io::Loaded loaded = io::native::readNative(bytes);
        QCOMPARE(loaded.warnings, QStringList());
        QCOMPARE(io::native::writeNative(loaded.document), bytes.replace("\"version\":1", "\"version\":2"));

        // Text depends on the fonts that are installed, so the pictures have none.
        KeySet texts;
        forEachNode(loaded.document, [&](const Located& place) {
            if (place.node->text() != nullptr)
                texts.insert(place.node->key);
        });
        const QImage expected(stem + ".png");
        const Document document = withRemoved(loaded.document, texts);
        QVERIFY(largestDifference(picture(document, expected.width() / document.width), expected) <= 4);
    }
};

SPANDREL_SUITE(VersionOneTest)
#include "version_one_test.moc"
