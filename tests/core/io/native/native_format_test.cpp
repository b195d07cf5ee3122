#include "core/document/failure.h"
#include "core/document/tree.h"
#include "core/io/file_access.h"
#include "core/io/image/image_reader.h"
#include "core/io/native/native_format.h"
#include "core/io/native/schema.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QStringEncoder>
#include <rapidcheck.h>

using namespace spandrel;
using namespace spandrel::testing;

/// Initialises a member of any type; it is never evaluated.
struct AnyMember {
    template <typename Value> operator Value&&() const;
};

namespace {

QByteArray versionOneSample() { return io::readWholeFile(dataFile("formats/version-1.spandrel")); }

QByteArray asVersionTwo(QByteArray bytes) { return bytes.replace("\"version\":1", "\"version\":2"); }

/// The JSON in these tests has single quotes, to be readable inside strings.
io::Loaded readQuoted(QByteArray json) { return io::native::readNative(json.replace('\'', '"')); }

QByteArray fileWith(const QByteArray& objects, const QByteArray& shared = {})
{
    return "{'version':1,'shared':[" + shared + "],'layers':[{'type':'group','children':[" + objects + "]}]}";
}

QString nativeRefusalOf(const QByteArray& bytes)
{
    try {
        readQuoted(bytes);
    } catch (const Failure& failure) {
        return messageOf(failure);
    }
    return "accepted";
}

const Node& firstObjectOf(const Document& document) { return *document.layers()[0]->group()->children[0]; }

template <typename Record, typename... Members> constexpr std::size_t memberCount()
{
    if constexpr (requires { Record{Members{}..., AnyMember{}}; })
        return memberCount<Record, Members..., AnyMember>();
    else
        return sizeof...(Members);
}

template <typename... Records> constexpr std::size_t unsavedMembers()
{
    return ((memberCount<Records>() - std::tuple_size_v<decltype(io::native::fieldsOf<Records>)>)+...);
}

} // namespace

class NativeFormatTest : public QObject {
    Q_OBJECT

private slots:
    void everyMemberOfTheModelIsInTheSchema()
    {
        QCOMPARE((unsavedMembers<Copy, Text, Guide, raster::RenderSettings, scan::AlgorithmChoice, Group, Image, Clip,
                                 Mask, Perspective, Shape, RectangleForm, EllipseForm, StarForm, LiveFill, PixelFill,
                                 BucketOptions, Style, Pen, Gradient, GradientStop, Pattern, TextRun, Font>()),
                 0U);
        QCOMPARE(unsavedMembers<Document>(), 2U);    // The root and the symbols, whose children are saved.
        QCOMPARE(unsavedMembers<Node>(), 3U);        // The key, the references and the memo.
        QCOMPARE(unsavedMembers<EffectStack>(), 1U); // The memo.
        QCOMPARE((unsavedMembers<Effect, ColorAdjustment, raster::Primitive, raster::primitive::Light,
                                 raster::primitive::TransferFunction>()),
                 0U);
        QCOMPARE([]<typename... Kinds>(const std::variant<Kinds...>&) { return unsavedMembers<Kinds...>(); }(
                     raster::Primitive::Operation()),
                 0U);
        QCOMPARE(unsavedMembers<Swatch>(), 1U); // The key.
    }

    void versionOneOpensToTheSamePicture()
    {
        const io::Loaded loaded = io::native::readNative(versionOneSample());
        QCOMPARE(loaded.warnings, QStringList());
        // The text, below this part, depends on the fonts that are installed.
        const QImage expected(dataFile("formats/version-1.png"));
        const QImage actual = picture(loaded.document);
        QVERIFY(largestDifference(actual.copy(expected.rect()), expected) <= 4);
        QCOMPARE(loaded.document.layers()[1]->group()->children[0]->text()->runs[1].text, "<1> & é\nsecond line");
    }

    void savingAgainGivesTheSameBytes()
    {
        QCOMPARE(io::native::writeNative(io::native::readNative(versionOneSample()).document),
                 asVersionTwo(versionOneSample()));
    }

    void defaultsAreLeftOut()
    {
        QCOMPARE(io::native::writeNative(
                     documentOf({filled(Path::polygon(Ring{{0, 0}, {1.5, -2}}), Color::black())}, 800, 600)),
                 "{\"format\":\"spandrel\",\"version\":2,\n\"layers\":[\n"
                 " {\"id\":\"layer1\",\"name\":\"Layer 1\",\"type\":\"group\",\"layer\":true,\"children\":[\n"
                 "  {\"id\":\"shape2\",\"path\":\"M0 0L1.5 -2Z\"}]}]}\n");
    }

    void numbersAndNamesComeBackExactly()
    {
        QVERIFY(rc::check([](int mantissa, std::uint8_t exponent, std::uint16_t alpha, const std::string& bytes) {
            const double x = std::ldexp(mantissa / 7.0, exponent % 128 - 64);
            const Color color{1, 2, 3, static_cast<float>(alpha) / 65535};
            const NodePtr shape = edited(filled(Path::polygon(Ring{{x, 1 / 3.0}, {-x, x}}), color), [&](Node& node) {
                node.transform.e = x;
                node.name = QString::fromLatin1(bytes) + "\"\\\n絵😀";
            });
            const Document reopened = io::native::readNative(io::native::writeNative(documentOf({shape}))).document;
            const Node& node = firstObjectOf(reopened);
            RC_ASSERT(node.shape()->path == shape->shape()->path && node.shape()->style == shape->shape()->style);
            RC_ASSERT(node.transform == shape->transform && node.name == shape->name);
        }));
    }

    void whatIsOutOfRangeStillReopens()
    {
        const double infinity = std::numeric_limits<double>::infinity();
        const NodePtr shape = edited(filled(Path::polygon(Ring{{infinity, std::nan("")}, {1, 1}}), Color::black()),
                                     [](Node& node) { node.opacity = 7; });
        QCOMPARE(firstObjectOf(io::native::readNative(io::native::writeNative(documentOf({shape}))).document).opacity,
                 1.0F);
    }

    void whatIsSharedIsStoredOnce()
    {
        const auto gradient = [] { return std::make_shared<const Gradient>(Gradient{.end = {9, 0}}); };
        QImage pixels(2, 2, QImage::Format_RGB32);
        pixels.fill(Qt::red);
        const NodePtr region = filled(Path::ellipse({}, {77, 77}), Color::black());
        std::vector<NodePtr> objects;
        for (int i = 0; i < 3; ++i) {
            objects.push_back(edited(filled({}, gradient()), [&](Node& node) { node.clips = {{region}}; }));
            objects.push_back(io::image::makeImage(io::image::imageDataOf(pixels)));
        }
        const QByteArray bytes = io::native::writeNative(documentOf(objects));
        QCOMPARE(bytes.count("{\"gradient\":"), 1);
        QCOMPARE(bytes.count("{\"image\":"), 1);
        QCOMPARE(bytes.count("M77 0"), 1);
    }

    void nestingDeeperThanJsonAllowsIsKept()
    {
        NodePtr node = filled(Path::rectangle({0, 0, 4, 4}), Color::black());
        for (int depth = 0; depth < 700; ++depth)
            node = makeGroup(std::array{node});
        const QByteArray bytes = io::native::writeNative(documentOf({node}));
        const Document reopened = io::native::readNative(bytes).document;
        QCOMPARE(io::native::writeNative(reopened), bytes);
        QCOMPARE(paintedArea(picture(reopened)), 16.0);
    }

    void otherEncodingsReadTheSame()
    {
        const QByteArray clean = asVersionTwo(versionOneSample());
        const QString text = QString::fromUtf8(clean).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            for (const auto flag : {QStringConverter::Flag::WriteBom, QStringConverter::Flag::Default})
                QCOMPARE(io::native::writeNative(io::native::readNative(QStringEncoder(encoding, flag)(text)).document),
                         clean);
        QCOMPARE(io::native::writeNative(io::native::readNative(QJsonDocument::fromJson(clean).toJson()).document),
                 clean);
    }

    void faultsAreRefusedWithTheirPlace_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto row = [](const QByteArray& bytes, const char* words) { QTest::newRow(words) << bytes << words; };
        row("{\n\"version\": 1,,", "Line 2");
        row("[]", "not a Spandrel document");
        row("{'version':999,'layers':7}", "version 999");
        row("{'version':1,'layers':[]}", "At layers: expected one or more groups");
        row("{'version':1,'width':1e9}", "At width: 1e+09 is above the limit");
        row("{'version':1,'rendering':{'samples':2.5}}", "At rendering.samples: expected a whole number");
        row(fileWith("{},{'style':{'fill':'#12'}}"), "At layers[0].children[1].style.fill: expected a colour");
        row(fileWith("{'blend':'burn'}"), "blend: expected one of normal, multiply");
        row(fileWith("{'path':'M0 0L1'}"), "path is malformed");
        row(fileWith("{'transform':[1,0]}"), "a list of 6 numbers");
        row(fileWith("{'clips':[{}]}"), "clips[0]: a clip needs");
        row(fileWith("{'type':'image'}"), "an image needs");
        row(fileWith("{'filter':0}", "{'gradient':{}}"), "not of the kind \"filter\"");
        row(fileWith("", "{'node':{'mask':{'content':0}}}"), "an earlier entry");
        row(fileWith("0,0", "{'node':{}}"), "already the child");
        row(fileWith("", "{'image':'AAAA'}"), "At shared[0].image: The image is not");
        row(fileWith("", "{'gradient':{'stops':[{'offset':1},{}]}}"), "may not fall");

        row(fileWith("{'type':'copy'}"), "needs an \"original\"");
        row(fileWith("{'type':'copy','original':'lost'}"), "\"lost\", is the id of no object");
        row(fileWith("{'id':'g','type':'group','children':[{'id':'loop','type':'copy','original':'g'}]}"),
            "“loop” would show itself");
        row(fileWith("{'id':'a','type':'copy','original':'b'},{'id':'b','type':'copy','original':'a'}"),
            "“a” would show itself");
        row(fileWith("{'style':{'fill':{'swatch':'Sky'}}}"), "style.fill: there is no swatch \"Sky\"");
        row("{'version':2,'swatches':[{'name':'A'},{'name':'A'}]}", "a name of its own");

        QByteArray multiplying = "{'id':'g0'}";
        for (int i = 1; i <= 60; ++i) {
            const QByteArray copy = "'type':'copy','original':'g" + QByteArray::number(i - 1) + "'}";
            multiplying += ",{'id':'g" + QByteArray::number(i) + "','type':'group','children':[{" + copy + ",{'id':'c" +
                           QByteArray::number(i) + "'," + copy + "]}";
        }
        row(fileWith(multiplying), "“c60” takes the drawing's copies past the limit");
        QByteArray longChain;
        for (int i = 0; i < 3000; ++i)
            longChain += "{'id':'c" + QByteArray::number(i) + "','type':'copy','original':'c" +
                         QByteArray::number(i + 1) + "'},";
        row(fileWith(longChain + "{'id':'c3000'}"), "“c0” is nested deeper");

        QByteArray doubling = "{'node':{}}";
        QByteArray chain = doubling;
        for (int i = 0; i < 2100; ++i) {
            const QByteArray previous = QByteArray::number(i);
            doubling += ",{'node':{'clips':[{'region':" + previous + "},{'region':" + previous + "}]}}";
            chain += ",{'node':{'type':'group','children':[" + previous + "]}}";
        }
        row(fileWith("", doubling), "the drawing has more than");
        row(fileWith("", chain), "nest deeper");
    }

    void faultsAreRefusedWithTheirPlace()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        QVERIFY2(nativeRefusalOf(bytes).contains(words), qPrintable(nativeRefusalOf(bytes)));
    }

    void anUnknownPropertyIsReportedOnce()
    {
        const QStringList warnings = readQuoted(fileWith("{'sparkle':1},{'sparkle':2}")).warnings;
        QCOMPARE(warnings.size(), 1);
        QVERIFY(warnings.front().contains("sparkle"));
    }
};

SPANDREL_SUITE(NativeFormatTest)
#include "native_format_test.moc"
