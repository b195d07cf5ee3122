#include "core/io/load.h"
#include "core/io/native/native_format.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/files/recent_files.h"
#include "ui/files/recovery.h"

#include <QtWidgets>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class WindowFilesTest : public QObject {
    Q_OBJECT

    static QByteArray svgWith(const QByteArray& content)
    {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='99' height='99'><!-- mine -->" + content + "</svg>";
    }

    static std::size_t objectsIn(const QString& path)
    {
        return io::loadFile(path).document.layers()[0]->group()->children.size();
    }

    static QStringList recoveryCopies()
    {
        QStringList copies;
        for (QDirIterator file(files::Recovery::folder(), {"*.spandrel"}, QDir::Files, QDirIterator::Subdirectories);
             file.hasNext();)
            copies.append(file.next());
        return copies;
    }

private slots:
    void theFirstSaveAsksForANameAndLaterOnesDoNot()
    {
        Window w;
        w.drawRectangle();
        QVERIFY(w.main().isWindowModified());
        w.expectFileDialog(w.path("plan v1.2"));
        w.press("Ctrl+S");
        const QString path = w.path("plan v1.2.spandrel");
        QCOMPARE(objectsIn(path), 1U);
        QVERIFY(!w.main().isWindowModified());
        QVERIFY(w.main().windowHandle()->title().contains("plan v1.2.spandrel"));
        w.drawRectangle({100, 100, 150, 150});
        w.press("Ctrl+S");
        QCOMPARE(objectsIn(path), 2U);
        QCOMPARE(files::recentFiles(), QStringList{path});
    }

    void aSaveAsksBeforeItReplacesSomeoneElsesChanges()
    {
        Window w;
        const QString path = w.write("shared.spandrel", io::native::writeNative(squares(1)));
        w.open(path);
        w.drawRectangle({50, 50, 70, 70});
        w.write("shared.spandrel", io::native::writeNative(squares(5)));
        w.expectQuestion("Cancel");
        w.press("Ctrl+S");
        QVERIFY(w.question().contains("changed by something else"));
        QCOMPARE(objectsIn(path), 5U);
        w.expectQuestion("Overwrite");
        w.press("Ctrl+S");
        QCOMPARE(objectsIn(path), 2U);
        w.press("Ctrl+Z");
        w.press("Ctrl+S");
        QCOMPARE(objectsIn(path), 1U);
    }

    void openingReplacesOnlyAnUntouchedPageAndNeverDoublesATab()
    {
        Window w;
        const QString first = w.write("R&D [*].spandrel", io::native::writeNative(squares(1)));
        w.expectFileDialog(first);
        w.press("Ctrl+O");
        QTRY_COMPARE(w.session().filePath(), first);
        QCOMPARE(w.tabCount(), 1U);
        QVERIFY(w.main().windowHandle()->title().startsWith("R&D [*].spandrel"));
        QCOMPARE(w.control<QTabBar>("Open drawings").tabText(0), "R&&D [*].spandrel");
        w.open(w.write("second.spandrel", io::native::writeNative(squares(2))));
        w.open(first);
        QCOMPARE(w.tabCount(), 2U);
        QCOMPARE(w.objects().size(), 1U);
        w.press("Ctrl+Tab");
        QCOMPARE(w.objects().size(), 2U);
    }

    void anUnreadableFileLeavesTheDrawingAlone()
    {
        Window w(squares(2));
        const Document before = w.document();
        w.expectQuestion("OK");
        w.open(w.write("broken.svg", "<svg><g"));
        QVERIFY(w.question().contains("broken.svg"));
        QVERIFY(w.document() == before && w.tabCount() == 1);
    }

    void closingAsksAboutUnsavedWork()
    {
        Window w;
        w.drawRectangle();
        w.expectQuestion("Cancel");
        QVERIFY(!w.main().close());
        w.expectQuestion("Save");
        w.expect([](QWidget& dialog) { dialog.close(); });
        w.press("Ctrl+W");
        QCOMPARE(w.objects().size(), 1U);
        w.expectQuestion("Don't Save");
        w.press("Ctrl+W");
        QVERIFY(w.allDialogsCame() && w.objects().empty() && w.tabCount() == 1);
    }

    void whatAFileLosesIsListedOverTheCanvas()
    {
        Window w;
        w.open(w.write("script.svg",
                       svgWith("<foreignObject width='5' height='5'/><script>1</script><rect width='9' height='9'/>")));
        QVERIFY(w.tab().warnings().isVisible());
        w.click("Dismiss");
        QVERIFY(!w.tab().warnings().isVisible());
    }

    void anImportedFileIsOverwrittenOnlyByAgreement()
    {
        Window w;
        const QByteArray original = svgWith("<rect width='9' height='9'/>");
        const QString path = w.write("theirs.svg", original);
        w.open(path);
        w.drawRectangle();
        w.expectQuestion("Cancel");
        w.press("Ctrl+S");
        QCOMPARE(contentsOf(path), original);
        QVERIFY(w.session().isModified());
        w.expectQuestion("Overwrite");
        w.press("Ctrl+S");
        QCOMPARE(objectsIn(path), 2U);
        w.drawRectangle({60, 60, 90, 90});
        w.press("Ctrl+S");
        QCOMPARE(objectsIn(path), 3U);
    }

    void anImportedImageIsSavedBesideItself()
    {
        Window w;
        QVERIFY(picture(squares(1)).save(w.path("photo.png")));
        const QByteArray original = contentsOf(w.path("photo.png"));
        w.open(w.path("photo.png"));
        w.drawRectangle();
        w.expectQuestion("Save as a New File");
        w.expectFileDialog("photo");
        w.press("Ctrl+S");
        QCOMPARE(contentsOf(w.path("photo.png")), original);
        QCOMPARE(w.session().filePath(), w.path("photo.spandrel"));
    }

    void aFailedSaveKeepsTheWorkAndSaysWhy()
    {
        Window w;
        QVERIFY(QDir().mkdir(w.path("gone")));
        w.open(w.write("gone/a.spandrel", io::native::writeNative(squares(1))));
        w.drawRectangle({100, 100, 150, 150});
        QVERIFY(QDir(w.path("gone")).removeRecursively());
        w.expectQuestion("Save");
        w.expectQuestion("OK");
        w.press("Ctrl+W");
        QVERIFY(w.question().contains("a.spandrel"));
        QVERIFY(w.session().isModified() && w.objects().size() == 2);
    }

    void aCrashLeavesACopyThatOnlyALaterStartTakes()
    {
        auto crashing = std::make_unique<Window>();
        const QString path = crashing->write("theirs.svg", svgWith({}));
        crashing->open(path);
        crashing->drawRectangle();
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 1, 30'000);
        QCOMPARE(objectsIn(recoveryCopies().front()), 1U);

        Window other({}, Window::Settings::Kept);
        other.main().recovery().offerAbandoned();
        QVERIFY(other.objects().empty());
        crashing.reset();
        other.expectQuestion("Ask Later");
        other.main().recovery().offerAbandoned();
        QVERIFY(other.question().contains("theirs.svg"));
        other.expectQuestion("Recover");
        other.main().recovery().offerAbandoned();
        QCOMPARE(other.objects().size(), 1U);
        QCOMPARE(other.session().filePath(), path);
        QVERIFY(other.session().isModified() && other.tab().guardsFile());
        QCOMPARE(recoveryCopies().size(), 1);

        other.expectFileDialog(other.path("kept"));
        other.press("Ctrl+Shift+S");
        QTRY_VERIFY(recoveryCopies().isEmpty());
        QVERIFY(other.main().close());
        QVERIFY(QDir(files::Recovery::folder()).isEmpty());
    }
};

SPANDREL_SUITE(WindowFilesTest)
#include "file_flows_test.moc"
