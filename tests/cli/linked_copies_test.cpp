#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonArray>

using namespace spandrel::testing;

class LinkedCopiesCommandTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    QString m_input =
        m_scratch.writeSvg("in.svg", "<g id='pair'><path id='leaf' d='M0 0H9V9H0Z'/><path d='M10 0H19V9Z'/></g>"
                                     "<use href='#pair' y='50'/><rect x='90' width='5' height='5'/>");

    QImage moved(const QString& id) const
    {
        const QString output = m_scratch.filePath("out.png");
        return runProgram({"transform", m_input, "-o", output, "--ids", id, "--matrix", "1,0,0,1,0,20"}).status == 0
                   ? QImage(output)
                   : QImage();
    }

private slots:
    void partsOfCopiesAreCountedAndHaveIds()
    {
        const QJsonObject info = runProgram({"info", "--list", m_input}).json();
        QCOMPARE(info["objects"].toInt(), 5);
        QStringList entries;
        for (const auto& entry : info["list"].toArray())
            entries.append(entry.toObject()["id"].toString() + entry.toObject()["original"].toString());
        QCOMPARE(entries.join(' '), "layer1 pair leaf shape2 group3pair shape4 shape5 shape6");
    }

    void aPartOfTheOriginalMovesInEveryCopy()
    {
        const QImage image = moved("leaf");
        QVERIFY(qAlpha(image.pixel(5, 75)) == 255 && qAlpha(image.pixel(5, 55)) == 0);
    }

    void aPartOfACopyMovesAlone()
    {
        const QImage image = moved("shape4");
        QVERIFY(qAlpha(image.pixel(5, 75)) == 255 && qAlpha(image.pixel(5, 5)) == 255);
        QCOMPARE(qAlpha(moved("shape6").pixel(92, 22)), 255);
    }
};

SPANDREL_SUITE(LinkedCopiesCommandTest)
#include "linked_copies_test.moc"
