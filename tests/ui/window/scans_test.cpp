#include "core/io/image/image_reader.h"
#include "core/io/save.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/files/clipboard.h"

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class ScansTest : public QObject {
    Q_OBJECT

    /// An inch each way, with a black bar on cream paper.
    static Document scan()
    {
        QImage image(300, 300, QImage::Format_RGB32);
        image.fill(qRgb(240, 232, 215));
        for (int y = 0; y < 300; ++y)
            for (int x = 146; x < 154; ++x)
                image.setPixel(x, y, qRgb(20, 20, 20));
        Document document = io::image::pageOfImage(io::image::imageDataOf(image));
        document.resolution = 300;
        return document;
    }

private slots:
    void paperToTransparentCanBeSwitchedOffAgain()
    {
        Window w(scan());
        w.run("object.paper-to-transparent");
        QVERIFY(w.canvas().pixel(20, 20).alpha() == 0 && w.canvas().pixel(150, 20).alpha() > 245);
        w.run("object.paper-to-transparent");
        QCOMPARE(w.canvas().pixel(20, 20), QColor(240, 232, 215));
    }

    void aScanIsPlacedAtItsRealSize()
    {
        Window w(documentOf({}, 400, 400));
        io::saveFile(scan(), w.path("scan.png"));
        files::placeFiles(w.tab().canvas(), {w.path("scan.png")});
        QCOMPARE(boundsOfNode(w.objects().at(0)).width(), 96.0);
    }
};

SPANDREL_SUITE(ScansTest)
#include "scans_test.moc"
