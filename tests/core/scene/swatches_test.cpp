#include "core/document/failure.h"
#include "core/edit/fragment.h"
#include "core/edit/swatches.h"
#include "core/io/native/native_format.h"
#include "core/io/palette.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

using namespace spandrel;
using namespace spandrel::testing;

class SwatchesTest : public QObject {
    Q_OBJECT

    static constexpr Color blue{0, 0, 255};
    static constexpr Color green{0, 128, 0};

    static QList<QRgb> samplesOf(const Document& document)
    {
        const QImage image = picture(document);
        return {image.pixel(10, 10), image.pixel(50, 30), image.pixel(1, 50), image.pixel(10, 70)};
    }

    Swatch m_sky{"Sky <1>", blue};
    Document m_document = [&] {
        const Color linked = m_sky.linkedColor();
        const auto fade = std::make_shared<const Gradient>(
            Gradient{.start = {50, 0}, .end = {100, 0}, .stops = {{0, linked}, {1, linked.withAlpha(0)}}});
        Document document = documentOf({filled(Path::rectangle({0, 0, 20, 20}), linked),
                                        stroked(Path::polygon(Ring{{0, 30}, {100, 30}}, false), linked, {.width = 4}),
                                        filled(Path::rectangle({0, 40, 100, 60}), fade),
                                        filled(Path::rectangle({0, 60, 20, 80}), blue)});
        document.swatches = Swatches({m_sky});
        return document;
    }();
    Document m_changed = edit::withSwatchColor(m_document, m_sky.key, green);
    QList<QRgb> m_expected{qRgb(0, 128, 0), qRgb(0, 128, 0), qRgb(0, 128, 0), qRgb(0, 0, 255)};

private slots:
    void fillsStrokesAndStopsFollowAndNoNodeChanges()
    {
        QVERIFY(m_changed.root == m_document.root);
        QCOMPARE(samplesOf(m_changed), m_expected);
        QVERIFY(qAlpha(picture(m_changed).pixel(98, 50)) < 20);
        QCOMPARE(samplesOf(m_document).count(qRgb(0, 0, 255)), 4);
    }

    void everyWayOutHasThePresentColour()
    {
        QCOMPARE(samplesOf(io::svg::readSvg(io::svg_export::writeSvg(m_changed).bytes).document), m_expected);
        QCOMPARE(samplesOf(edit::withSwatchRemoved(m_changed, m_sky.key)), m_expected);
        const Document reopened = io::native::readNative(io::native::writeNative(m_changed)).document;
        QCOMPARE(samplesOf(reopened), m_expected);
        QCOMPARE(samplesOf(edit::withSwatchColor(reopened, reopened.swatches.named("Sky <1>")->key, blue)),
                 samplesOf(m_document));

        const io::Palette palette = io::readPalette(io::writePalette(io::paletteOf(m_changed.swatches, "Mine")));
        QVERIFY(palette.name == "Mine" && palette.swatches.at(0).name == "Sky <1>" &&
                palette.swatches[0].color == green);
    }

    void pastingBringsSwatchesAndKeepsNamesApart()
    {
        Document target = documentOf({});
        target.swatches = Swatches({{"Sky <1>", Color::black()}});
        const auto [prepared, nodes] = edit::imported(m_changed, target);
        QCOMPARE(samplesOf(withInserted(prepared, prepared.layers()[0]->key, nodes)), m_expected);
        QCOMPARE(prepared.swatches.all().back().name, "Sky <1> 2");
        QVERIFY_THROWS_EXCEPTION(Failure, edit::withSwatchRenamed(prepared, m_sky.key, "Sky <1>"));
    }

    void recolouringListsAndReplaces()
    {
        const auto uses = edit::colorsIn(m_document, {});
        QVERIFY(uses.size() == 2 && uses[0].color == m_sky.linkedColor() && uses[0].count == 4 &&
                uses[1].color == blue);
        const std::array change{edit::ColorReplacement{uses[0].color, green}};
        const Document whole = edit::withColorsReplaced(m_document, {}, change);
        QVERIFY(samplesOf(whole) == m_expected && whole.swatches.all()[0].color == green);

        const Document part =
            edit::withColorsReplaced(m_document, {m_document.layers()[0]->group()->children[0]->key}, change);
        QCOMPARE(samplesOf(part).count(qRgb(0, 128, 0)), 1);
        QVERIFY(part.swatches == m_document.swatches);
    }
};

SPANDREL_SUITE(SwatchesTest)
#include "swatches_test.moc"
