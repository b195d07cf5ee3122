#include "core/io/svg/limits.h"
#include "tests/core/svg/svg_fixture.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QThread>
#include <QtEndian>

using namespace spandrel;
using namespace spandrel::testing;

class SvgInputTest : public QObject {
    Q_OBJECT

    static QByteArray gzipped(const QByteArray& bytes)
    {
        quint32 crc = ~0U;
        for (const char byte : bytes) {
            crc ^= static_cast<unsigned char>(byte);
            for (int bit = 0; bit < 8; ++bit)
                crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xedb88320 : 0);
        }
        const std::array trailer{qToLittleEndian(~crc), qToLittleEndian(static_cast<quint32>(bytes.size()))};
        // Qt puts a size and zlib's header before the deflated bytes, and a checksum after them.
        return QByteArray::fromHex("1f8b0800000000000003") + qCompress(bytes).sliced(6).chopped(4) +
               QByteArray(reinterpret_cast<const char*>(trailer.data()), sizeof trailer);
    }

    /// `link` with %1 for each number below `count`, and %2 for the next.
    static QByteArray chain(const char* link, int count)
    {
        QByteArray text;
        for (int i = 0; i < count; ++i)
            text += QByteArray(link).replace("%1", QByteArray::number(i)).replace("%2", QByteArray::number(i + 1));
        return text;
    }

    static void write(const QString& path, const QByteArray& bytes)
    {
        QFile file(path);
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    }

private slots:
    void otherSpellingsReadLikeACleanFile_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray clean = svgPage("<title>Café €</title><circle r='9'/>");
        const auto declared = [](const char* name) {
            return "<?xml version='1.0' encoding='" + QByteArray(name) + "'?>\n";
        };
        const auto encoded = [](QStringEncoder::Encoding encoding, const QByteArray& text) {
            return QByteArray(QStringEncoder(encoding)(QString::fromUtf8(text)));
        };
        const QByteArray western = QByteArray(clean).replace("é", "\xe9").replace("€", "\x80");
        QTest::newRow("byte-order mark") << "\xef\xbb\xbf" + declared("ISO-8859-1") + clean;
        QTest::newRow("UTF-16") << encoded(QStringEncoder::Utf16LE, "\xef\xbb\xbf" + declared("UTF-8") + clean);
        QTest::newRow("UTF-16 with no mark") << encoded(QStringEncoder::Utf16BE, declared("UTF-16") + clean);
        QTest::newRow("UTF-8 that says UTF-16") << declared("utf-16") + clean;
        QTest::newRow("Windows-1252") << declared("windows-1252") + western;
        QTest::newRow("Latin-9") << declared("ISO-8859-15") + QByteArray(western).replace('\x80', '\xa4');
        QTest::newRow("undeclared code page") << western;
        QTest::newRow("stray byte") << "<!-- \xff -->" + clean;
        QTest::newRow("blank lines and padding") << "\r\n \n" + declared("UTF-8") + clean + QByteArray(9, '\0');
        QTest::newRow("gzip") << gzipped(clean);
        QTest::newRow("gzip in two parts") << gzipped(clean.first(20)) + gzipped(clean.sliced(20));
        QTest::newRow("no namespace") << QByteArray("<svg><title>Café €</title><circle r='9'/></svg>");
        QTest::newRow("prefix") << QByteArray("<s:svg xmlns:s='http://www.w3.org/2000/svg' xmlns='urn:other'>"
                                              "<s:title>Café €</s:title><s:circle r='9'/><circle r='1'/></s:svg>");
        QTest::newRow("entities")
            << "<!DOCTYPE svg SYSTEM 'svg.dtd' [<!ENTITY t 'Caf&#233; €'><!ENTITY c \"<circle r='9'/>\">]>" +
                   svgPage("<title>&t;</title>&c;");
    }
    void otherSpellingsReadLikeACleanFile()
    {
        QFETCH(QByteArray, bytes);
        const Document document = io::svg::readSvg(bytes).document;
        QCOMPARE(document.title, "Café €");
        QCOMPARE(leavesOf(document).size(), 1U);
    }

    void refusalsNameTheCause_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        QTest::newRow("mismatched tag") << "\n<?xml version='1.0'?>\n" + svgPage("\n<g></a>") << "Line 4";
        QTest::newRow("cut short") << svgPage("<g><circle/></g>").chopped(10) << "cut short inside <g>";
        QTest::newRow("html") << QByteArray("<html/>") << "<html>";
        QTest::newRow("gzip") << gzipped(svgPage("")).chopped(12) << "gzip";
        QTest::newRow("encoding") << "<?xml version='1.0' encoding='runes'?>" + svgPage("") << "runes";
        QTest::newRow("page") << svgPage("", "width='1e7' height='1'") << "1000000";
        QTest::newRow("nesting") << svgPage(QByteArray("<g>").repeated(200)) << "128";
        QTest::newRow("chain of use") << svgPage(chain("<use id='u%1' href='#u%2'/>", 200)) << "128";
        QTest::newRow("doubling use") << svgPage(chain("<g id='u%1'><use href='#u%2'/><use href='#u%2'/></g>", 40))
                                      << "1000000";
        const QByteArray masks =
            chain("<mask id='m%1'><circle r='1' mask='url(#m%2)'/><circle r='1' mask='url(#m%2)'/></mask>", 40);
        QTest::newRow("doubling masks") << svgPage(masks + "<circle r='1' mask='url(#m0)'/>") << "1000000";
        const QByteArray patterns = chain("<pattern id='p%1' width='1' height='1'><circle r='1' fill='url(#p%2)' "
                                          "stroke='url(#p%2)'/></pattern>",
                                          40);
        QTest::newRow("doubling patterns") << svgPage(patterns + "<circle r='1' fill='url(#p0)'/>") << "1000000";
        QTest::newRow("chain of entities")
            << "<!DOCTYPE svg [" + chain("<!ENTITY e%1 '&e%2;'>", 300) + "]>" + svgPage("") << "200";
        const QByteArray entities = chain("<!ENTITY e%2 '&e%1;&e%1;'>", 40);
        QTest::newRow("repeated entity") << "<!DOCTYPE svg [<!ENTITY e '" + QByteArray(20'000, 'x') + "'>]>" +
                                                svgPage(QByteArray("&e;").repeated(1000))
                                         << "Entities";
        QTest::newRow("doubling entities")
            << "<!DOCTYPE svg [<!ENTITY e0 '" + QByteArray(999, 'x') + "'>" + entities + "]>" + svgPage("&e40;")
            << "Entities";
    }
    void refusalsNameTheCause()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        const QString refusal = refusalOf(bytes);
        QVERIFY2(refusal.contains(cause), qPrintable(refusal));
    }

    void loopsAreCutWithAWarning_data()
    {
        QTest::addColumn<QString>("body");
        QTest::newRow("use") << "<g id='a'><circle r='9'/><use href='#a'/></g>";
        QTest::newRow("clip")
            << "<clipPath id='a' clip-path='url(#a)'><circle r='9'/></clipPath><circle r='9' clip-path='url(#a)'/>";
        QTest::newRow("mask")
            << "<mask id='a'><circle r='9' fill='#fff' mask='url(#a)'/></mask><circle r='9' mask='url(#a)'/>";
        QTest::newRow("marker")
            << "<g marker-end='url(#a)'><marker id='a'><path d='M0 0H3V3'/></marker><path d='M0 0H9'/></g>";
        QTest::newRow("feImage") << "<filter id='a'><feImage href='#g'/></filter><g id='g'><circle r='9'/><circle "
                                    "r='5' filter='url(#a)'/></g>";
        QTest::newRow("pattern") << "<pattern id='a' width='1' height='1'><circle r='9' fill='url(#a) red'/></pattern>"
                                    "<rect width='9' height='9' fill='url(#a)'/>";
    }
    void loopsAreCutWithAWarning()
    {
        QFETCH(QString, body);
        const io::Loaded loaded = readBody(body.toUtf8());
        QCOMPARE(loaded.warnings.filter("back to itself").size(), 1);
        QVERIFY(paintedArea(picture(loaded.document)) > 1);
    }

    void theDeepestDrawingFitsASmallStack()
    {
#if defined(__SANITIZE_ADDRESS__)
        QSKIP("AddressSanitizer makes every frame several times larger.");
#endif
        constexpr int levels = io::svg::limits::depth - 4;
        const QByteArray body = QByteArray("<svg x='.1' opacity='.999'>").repeated(levels) + "<circle r='200'/>" +
                                QByteArray("</svg>").repeated(levels);
        double area = 0;
        const std::unique_ptr<QThread> thread(
            QThread::create([&] { area = paintedArea(picture(readBody(body).document)); }));
        thread->setStackSize(512 << 10);
        thread->start();
        thread->wait();
        QVERIFY(area > 5000);
    }

    void localFilesAreReadFromTheFolder()
    {
        const QTemporaryDir folder;
        QImage dot(2, 1, QImage::Format_ARGB32);
        dot.fill(Qt::blue);
        QVERIFY(dot.save(folder.filePath("a dot.png")));
        write(folder.filePath("a.css"), "@import url(b.css); @import 'a.css';");
        write(folder.filePath("b.css"), "use { fill: lime }");
        write(folder.filePath("parts.svg"), svgPage("<circle id='c' r='9'/>"));
        const QByteArray page = svgPage("<style>@import 'a.css';</style><use href='parts.svg#c'/>"
                                        "<image href='a%20dot.png' width='20'/>");
        const io::Loaded loaded = io::svg::readSvg(page, folder.path());
        QCOMPARE(loaded.warnings, QStringList());
        const auto leaves = leavesOf(loaded.document);
        QVERIFY(leaves.at(0).node->shape()->style.fill == Paint(Color{0, 255, 0}));
        QVERIFY((leaves.at(1).node->image()->frame == Rect{0, 0, 20, 10}));
        QCOMPARE(io::svg::readSvg(page).warnings.filter("not found").size(), 3);
    }

    void entitiesAndAddressesOutsideAreNotLoaded()
    {
        const QTemporaryDir folder;
        write(folder.filePath("words.txt"), "words");
        const io::Loaded loaded = io::svg::readSvg("<!DOCTYPE svg [<!ENTITY e SYSTEM 'words.txt'>]>" +
                                                       svgPage("<title>&e;</title><image href='made-up:words.txt'/>"),
                                                   folder.path());
        QCOMPARE(loaded.document.title, "");
        QCOMPARE(loaded.warnings.filter("outside the file").size(), 1);
        QCOMPARE(loaded.warnings.filter("only local files").size(), 1);
    }

    void coordinatesThatOverflowAreLeftOut()
    {
        const io::Loaded loaded = readBody("<circle r='9' transform='" + QByteArray("scale(1e38)").repeated(9) + "'/>");
        QVERIFY(leavesOf(loaded.document).empty());
        QCOMPARE(loaded.warnings.size(), 1);
    }
};

SPANDREL_SUITE(SvgInputTest)
#include "input_test.moc"
