#include "core/document/missing_fonts.h"
#include "tests/core/text/text_fixture.h"

using namespace spandrel;
using namespace spandrel::testing;

class TextFontsTest : public QObject {
    Q_OBJECT

private slots:
    void eachFamilyIsListedOnce()
    {
        QStringList families = installedFamilies();
        QVERIFY(families.contains("DejaVu Sans") && families.filter("[").isEmpty());
        QCOMPARE(families.removeDuplicates(), 0);
    }

    void theNameOfAFaceGivesItsFamilyAndStyle()
    {
        QVERIFY((withFaceNamesResolved({{"DejaVuSerif-Bold"}}) == Font{{"DejaVu Serif"}, 16, 700}));
        QVERIFY((withFaceNamesResolved({{"NoSuchPS-SemiboldItalicMT"}}) ==
                 Font{{"NoSuchPS-SemiboldItalicMT", "NoSuch"}, 16, 600, true}));
        QVERIFY((withFaceNamesResolved({{"No-Such"}}) == Font{{"No-Such"}}));
    }

    void aMadeUpBoldIsAStrokeRoundTheOutlineAndAnItalicASlant()
    {
        const QString file = dataFile("fonts/test-font.ttf");
        const Typeface plain({file});
        const std::uint32_t stem = plain.glyphFor(U'I');
        const Rect box = plain.outline(stem).bounds();
        QVERIFY(areAlike(box, {0.1, -0.7, 0.2, 0}));
        QVERIFY(areAlike(Typeface({.file = file, .emboldened = true}).outline(stem).bounds(),
                         box.grown(Typeface::emboldening / 2), 1e-4));
        QVERIFY(areAlike(Typeface({.file = file, .slanted = true}).outline(stem).bounds(),
                         {0.1, -0.7, 0.2 + 0.7 * Typeface::slant, 0}));
    }

    void aBoldIsMadeUpOnlyWhereTheFamilyHasNone()
    {
        const auto faceOf = [](const QString& family, TextRules rules) {
            const Text text{.runs = {{"a", {.families = {family}, .weight = 700}}}, .rules = rules};
            return TextLayout(text).glyphs().at(0).at(0).face->source();
        };
        QVERIFY(!faceOf("DejaVu Sans", TextRules::Css).emboldened);
        if (!isInstalled("DejaVu Math TeX Gyre"))
            QSKIP("No family that is known to lack a bold is installed.");
        QVERIFY(faceOf("DejaVu Math TeX Gyre", TextRules::Css).emboldened);
        QVERIFY(!faceOf("DejaVu Math TeX Gyre", TextRules::Original).emboldened);
    }

    void anAxisChangesOutlinesAndAdvances()
    {
        const Typeface face({.file = dataFile("fonts/test-font.ttf"), .axes = {{"wght", 650}}});
        QVERIFY(areAlike(face.outline(face.glyphFor(U'I')).bounds(), {0.1, -0.7, 0.3, 0}, 1e-3));
        QVERIFY(std::abs(face.advance(face.glyphFor(U'I')) - 0.6) < 1e-3);
        QVERIFY(face.axes().at(0).name == "Weight" && face.axes().at(0).most == 900);
        QCOMPARE(face.features(), QStringList{"ss01"});
        QCOMPARE(face.featureName("ss01"), "Short");
    }

    void featuresAreSwitchedOnAndOff()
    {
        Text text = textSaying("AV fi");
        const double kerned = TextLayout(text).cellBounds().width();
        text.runs[0].font.features = {{"kern", 0}, {"liga", 0}};
        QVERIFY(TextLayout(text).cellBounds().width() > kerned + 0.3);
        QCOMPARE(TextLayout(text).glyphs().at(0).size(), 5U);
    }

    void aColourGlyphHasLayersOfItsOwnColourOrOfTheTexts()
    {
        const Typeface face({dataFile("fonts/test-font.ttf")});
        const auto layers = face.colorLayers(face.glyphFor(U'F'));
        QCOMPARE(layers.size(), 2U);
        QVERIFY((layers[0].paint == Paint(Color{255, 0, 0}) && !layers[1].paint));
        QVERIFY(face.colorLayers(face.glyphFor(U'I')).empty());
    }

    void anEmojiIsDrawnInColour()
    {
        if (!isInstalled("Noto Color Emoji"))
            QSKIP("No font of colour emoji is installed.");
        Text text = textSaying("😀", 60);
        text.runs[0].y = 60;
        const QColor forehead = picture(documentOf({makeNode({.content = text})})).pixelColor(37, 14);
        QVERIFY(forehead.red() > 220 && forehead.green() > 170 && forehead.blue() < 110);
    }

    void aFileThatIsNoFontHasNoGlyphs()
    {
        const Typeface face({dataFile("fonts/make_test_font.py")});
        QVERIFY(face.glyphFor(U'a') == 0 && face.outline(1).isEmpty() && face.colorLayers(1).empty());
    }

    void aMissingFontIsReportedAndReplacedThroughout()
    {
        const NodePtr lost = makeNode({.content = Text{{{"a", {{"No Such", "serif"}}}, {"b"}}}});
        const Document document = documentOf({lost, makeNode({.content = Shape{}, .mask = {duplicated(lost)}})});
        QCOMPARE(missingFontWarnings(document).size(), 1);
        QVERIFY(missingFontWarnings(document)[0].contains("\"No Such\""));
        const Document replaced = withFamilyReplaced(document, "No Such", "DejaVu Sans");
        QCOMPARE(familiesIn(replaced), (QStringList{"DejaVu Sans", "sans-serif"}));
        QVERIFY(missingFontWarnings(replaced).isEmpty());
    }
};

SPANDREL_SUITE(TextFontsTest)
#include "text_fonts_test.moc"
