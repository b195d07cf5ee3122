#include "core/io/native/native_format.h"
#include "core/io/svg/svg_reader.h"
#include "tests/support/pictures.h"
#include "tests/ui/window/window_fixture.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class WindowClipboardTest : public QObject {
    Q_OBJECT

    static void offer(const QString& type, const QByteArray& bytes)
    {
        auto* data = new QMimeData;
        data->setData(type, bytes);
        QGuiApplication::clipboard()->setMimeData(data);
    }

    static void drop(Window& w, const QString& path, QPoint position)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter(position, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(w.main().windowHandle(), &enter);
        QDropEvent release(position, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(w.main().windowHandle(), &release);
    }

private slots:
    void cutAndPasteBringBackTheSamePicture()
    {
        Window w(squares(3));
        const QImage before = picture(w.document());
        w.press("Ctrl+A");
        w.press("Ctrl+X");
        QVERIFY(w.objects().empty());
        w.press("Ctrl+V");
        QCOMPARE(largestDifference(picture(w.document()), before), 0);
        w.press("Ctrl+V");
        QCOMPARE(w.objects().size(), 6U);
        QVERIFY(w.objects()[0]->key != w.objects()[3]->key);
        QCOMPARE(w.session().selection().size(), 3U);
        QCOMPARE(w.undoSteps(), 3);
    }

    void otherProgramsGetTheSelectionAsSvgAndPng()
    {
        Window w(squares(3));
        w.canvas().click({50, 20});
        w.press("Ctrl+C");
        const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        const QImage png = QImage::fromData(data->data("image/png"));
        QCOMPARE(png.size(), QSize(20, 20));
        QCOMPARE(png.pixelColor(0, 19), QColor(Qt::green));
        QCOMPARE(largestDifference(picture(io::svg::readSvg(data->data("image/svg+xml")).document), png), 0);

        // As a second instance gets it.
        offer(io::native::nativeMimeType, data->data(io::native::nativeMimeType));
        w.press("Ctrl+Shift+V");
        QVERIFY(boundsOfNode(w.objects().at(3)) == boundsOfNode(w.objects()[1]));
    }

    void svgAndImagesFromElsewhereLandInTheMiddle()
    {
        Window w(squares(0));
        const QByteArray svg = "<svg xmlns='http://www.w3.org/2000/svg'><rect width='8' height='6'/></svg>";
        offer("image/svg+xml", svg);
        w.press("Ctrl+V");
        QGuiApplication::clipboard()->setText(svg);
        w.press("Ctrl+V");
        QImage large(800, 400, QImage::Format_RGB32);
        large.fill(Qt::blue);
        QGuiApplication::clipboard()->setImage(large);
        w.press("Ctrl+V");
        QCOMPARE(w.objects().size(), 3U);
        QVERIFY((boundsOfNode(w.objects()[1]) == Rect{96, 97, 104, 103}));
        QVERIFY((boundsOfNode(w.objects()[2]) == Rect{0, 50, 200, 150}));
    }

    void whatCannotBePastedChangesNothing()
    {
        Window w(squares(1));
        QGuiApplication::clipboard()->setText(" \n");
        w.press("Ctrl+V");
        QVERIFY(w.main().findChild<QLabel*>("hint")->text().contains("clipboard"));
        offer("image/svg+xml", "<svg><g");
        w.expectQuestion("OK");
        w.press("Ctrl+V");
        QVERIFY(w.allDialogsCame() && w.undoSteps() == 0);
    }

    void filesArePlacedByMenuOrDropAndOpenedOnTheTabs()
    {
        Window w(squares(0));
        QImage image(10, 10, QImage::Format_RGB32);
        image.fill(Qt::red);
        const QString path = w.path("dot.png");
        QVERIFY(image.save(path));
        w.expectFileDialog(path);
        w.press("Ctrl+I");
        QCOMPARE(w.canvas().pixel(100, 100), QColor(Qt::red));
        QCOMPARE(w.objects().at(0)->name, "dot.png");
        const Canvas& canvas = w.tab().canvas();
        drop(w, path, canvas.viewport()->mapTo(&w.main(), canvas.toView({30, 160}).toPoint()));
        QCOMPARE(w.canvas().pixel(30, 160), QColor(Qt::red));
        drop(w, path, w.control("Open drawings").mapTo(&w.main(), QPoint(300, 5)));
        QTRY_COMPARE(w.tabCount(), 2U);
    }

    void plainTextPastesAsText()
    {
        Window w;
        QGuiApplication::clipboard()->setText("a <b> & c\r\nsecond line\n");
        w.press("Ctrl+V");
        QCOMPARE(w.objects().at(0)->text()->runs.at(0).text, "a <b> & c\nsecond line");
        QVERIFY(w.document().page().contains(boundsOfNode(w.objects()[0])));
    }

    void svgTextIsDecodedOnceAndArrivesAsOneGroup()
    {
        Window w;
        QGuiApplication::clipboard()->setText(
            "<?xml version='1.0' encoding='ISO-8859-1'?><svg xmlns='http://www.w3.org/2000/svg'><rect width='9' "
            "height='9'/><text y='20'>café €</text></svg>");
        w.press("Ctrl+V");
        QCOMPARE(w.objects().size(), 1U);
        QCOMPARE(w.objects()[0]->group()->children[1]->text()->runs.at(0).text, "café €");
    }

    void copyOffersItsSvgAsText()
    {
        Window w(squares(2));
        w.run("edit.select-all");
        w.press("Ctrl+C");
        const QString code = QGuiApplication::clipboard()->text();
        QCOMPARE(code.toUtf8(), QGuiApplication::clipboard()->mimeData()->data("image/svg+xml"));
        QVERIFY(code.contains("<svg"));
    }

    void whatAClipHidesIsInNoBoxAndNoCopy()
    {
        const auto square = [](const Rect& box) { return filled(Path::rectangle(box), Color::black()); };
        const auto clipped = [](const NodePtr& node, const Clip& clip) {
            return edited(node, [&](Node& copy) { copy.clips = {clip}; });
        };
        const NodePtr kept = square({10, 10, 30, 30});
        const NodePtr wedge = filled(Path::polygon(Ring{{0, 0}, {90, 0}, {0, 90}}), Color::black());
        for (const NodePtr& group :
             {makeGroup(std::array{kept, clipped(square({60, 60, 80, 80}), {square({0, 0, 5, 5})})}),
              clipped(makeGroup(std::array{kept, square({60, 60, 80, 80})}), {wedge}),
              makeGroup(std::array{clipped(square({10, 10, 70, 30}), {square({30, 0, 99, 99}), true})})}) {
            Window w(documentOf({group}));
            w.run("edit.select-all");
            QCOMPARE(w.control<QDoubleSpinBox>("W").text() + w.control<QDoubleSpinBox>("H").text(), "20 px20 px");
            QVERIFY((drawnArea(w.document()) == Rect{10, 10, 30, 30}));
            w.press("Ctrl+C");
            QCOMPARE(QGuiApplication::clipboard()->image().size(), QSize(20, 20));
        }
    }
};

SPANDREL_SUITE(WindowClipboardTest)
#include "clipboard_test.moc"
