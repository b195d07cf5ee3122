#include "core/io/file_access.h"
#include "core/io/file_names.h"
#include "core/io/load.h"
#include "core/io/native/native_format.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/files/recent_files.h"
#include "ui/files/recovery.h"

#include <QtWidgets>
#include <filesystem>

using namespace spandrel;
using namespace spandrel::ui;
using namespace spandrel::testing;

class OutsideChangesTest : public QObject {
    Q_OBJECT

    static void settle(Window& w)
    {
        w.main().fileWatch().look();
        w.main().fileWatch().look();
    }

    static void put(const QString& path, const QByteArray& bytes)
    {
        io::writeAtomically(path, [&](QIODevice& file) { io::writeBytes(file, bytes); });
    }

private slots:
    void anUntouchedDrawingIsReloadedAndUndoBringsItBack()
    {
        Window w;
        w.open(w.write("a.spandrel", io::native::writeNative(squares(1))));
        w.write("a.spandrel", io::native::writeNative(squares(3)));
        QTRY_COMPARE_WITH_TIMEOUT(w.objects().size(), 3U, 30'000);
        QVERIFY(!w.session().isModified());
        w.drawRectangle();
        w.press("Ctrl+S");
        QCOMPARE(io::loadFile(w.path("a.spandrel")).document.layers()[0]->group()->children.size(), 4U);
        settle(w);
        w.press("Ctrl+Z");
        w.press("Ctrl+Z");
        QVERIFY(w.objects().size() == 1 && w.session().isModified());
    }

    void unsavedWorkIsNeverReplacedUntilRevert()
    {
        Window w;
        w.open(w.write("a.spandrel", io::native::writeNative(squares(1))));
        w.drawRectangle();
        w.write("a.spandrel", io::native::writeNative(squares(5)));
        settle(w);
        QVERIFY(w.objects().size() == 2 && w.tab().warnings().isVisible());
        w.run("file.revert");
        QVERIFY(w.objects().size() == 5 && !w.session().isModified() && !w.tab().warnings().isVisible());
        w.press("Ctrl+Z");
        QCOMPARE(w.objects().size(), 2U);
    }

    void aFileThatIsSpoiltOrGoneLeavesTheDrawingUnsaved()
    {
        for (const bool removes : {false, true}) {
            Window w;
            w.open(w.write("a.spandrel", io::native::writeNative(squares(2))));
            if (removes)
                QFile::remove(w.path("a.spandrel"));
            else
                w.write("a.spandrel", "{ half a fi");
            settle(w);
            QVERIFY(w.objects().size() == 2 && w.session().isModified() && w.tab().warnings().isVisible());
        }
    }

    void aDamagedLockHidesNoRecoveryCopy()
    {
        for (const QByteArray& lock :
             {QByteArray(), QByteArray("\0\xff garbage", 10), QByteArray("1\nspandrel\nanother-host\n")}) {
            Window w;
            const QString folder = files::Recovery::folder() + "/crashed";
            QDir().mkpath(folder);
            put(folder + "/1.spandrel", io::native::writeNative(squares(3)));
            put(folder + ".lock", lock);
            w.expectQuestion("Recover");
            w.main().recovery().offerAbandoned();
            QVERIFY(w.allDialogsCame() && w.objects().size() == 3);
        }
    }

    void aLivingInstanceKeepsItsCopiesThoughItsLockIsDamaged()
    {
        Window w;
        const QString folder = files::Recovery::folder() + "/living";
        QDir().mkpath(folder);
        put(folder + "/1.spandrel", io::native::writeNative(squares(3)));
        QLockFile held(folder + ".lock");
        QVERIFY(held.tryLock(0));
        QFile::resize(folder + ".lock", 0);
        w.main().recovery().offerAbandoned();
        QVERIFY(w.objects().empty() && QFile::exists(folder + "/1.spandrel"));
    }

    void filesWithOddNamesOpenAndAreOverwritten()
    {
        for (const QByteArray& stem :
             {QByteArray("caf\xe9"), QByteArray("\xef\xbb\xbf\xf4\x8f\xbf\xa9"), QByteArray(246, 'n')}) {
            Window w;
            const QByteArray bytes = w.path({}).toUtf8() + '/' + stem + ".spandrel";
            const QString path = io::decodedPath(bytes);
            QCOMPARE(io::pathsInUriList("file://" + bytes.toPercentEncoding("/") + "\r\n"), QStringList{path});
            put(path, io::native::writeNative(squares(1)));
            QVERIFY(std::filesystem::exists(bytes.toStdString()));
            w.open(path);
            w.drawRectangle();
            w.press("Ctrl+S");
            QCOMPARE(io::loadFile(files::recentFiles().front()).document.layers()[0]->group()->children.size(), 2U);
            QVERIFY(!stem.startsWith("caf") || w.tab().name() == "café.spandrel");
            QVERIFY(std::filesystem::remove(bytes.toStdString()) &&
                    QDir(w.path({})).isEmpty(QDir::Files | QDir::Hidden));
        }
    }

    void savingKeepsALinkAndTheFilesPermissions()
    {
        Window w;
        const QString real = w.write("real.spandrel", io::native::writeNative(squares(1)));
        QFile::setPermissions(real, QFile::ReadOwner | QFile::WriteOwner);
        QFile::link("real.spandrel", w.path("link.spandrel"));
        w.open(w.path("link.spandrel"));
        w.drawRectangle();
        w.press("Ctrl+S");
        QVERIFY(QFileInfo(w.path("link.spandrel")).isSymLink() && !QFileInfo(real).permission(QFile::ReadOther));
        QCOMPARE(io::loadFile(real).document.layers()[0]->group()->children.size(), 2U);
    }
};

SPANDREL_SUITE(OutsideChangesTest)
#include "outside_changes_test.moc"
