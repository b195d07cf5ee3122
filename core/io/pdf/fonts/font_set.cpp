#include "core/io/pdf/fonts/font_set.h"

#include "core/document/failure.h"
#include "core/io/pdf/fonts/font_program.h"
#include "core/io/pdf/objects/content_stream.h"
#include "core/io/pdf/objects/numbers.h"

#include <QCoreApplication>
#include <QCryptographicHash>

namespace spandrel::io::pdf::fonts {
namespace {

using namespace objects;

constexpr double unitsPerEm = 1000;
constexpr Transform toGlyphSpace = Transform::scaling(unitsPerEm, -unitsPerEm);

int widthOf(const Typeface& face, std::uint32_t glyph)
{
    return static_cast<int>(std::lround(face.advance(glyph) * unitsPerEm));
}

/// Bytes compress better than their hexadecimal digits.
std::string literalOf(std::uint32_t code, int bytes)
{
    std::string literal;
    while (bytes-- > 0) {
        const auto byte = static_cast<char>(code >> 8 * bytes);
        if (std::string_view("()\\\r").find(byte) != std::string_view::npos)
            literal += '\\';
        literal += byte == '\r' ? 'r' : byte;
    }
    return literal;
}

} // namespace

FontSet::FontSet(File& file) : m_file(file) {}
FontSet::~FontSet() = default;

GlyphCode FontSet::codeOf(const PlacedGlyph& glyph)
{
    const Typeface& typeface = *glyph.face;
    auto face = std::ranges::find_if(m_faces, [&](const Face& known) {
        return known.typeface == glyph.face || known.typeface->source() == typeface.source();
    });
    if (face == m_faces.end())
        face = m_faces.insert(face, {glyph.face, FontProgram::of(typeface), {}, {}});

    const auto [entry, isNew] = face->codes.try_emplace(glyph.id);
    auto& [place, code] = entry->second;
    if (isNew) {
        // Lower codes are taken for spaces and controls.
        constexpr std::uint32_t firstCode = 33;
        if (face->fonts.empty() || (!face->program && firstCode + face->fonts.back().byCode.size() > 255))
            face->fonts.push_back({m_file.reserve()});
        place = face->fonts.size() - 1;
        code = face->program ? face->program->cidOf(glyph.id)
                             : firstCode + static_cast<std::uint32_t>(face->fonts.back().byCode.size());
    }
    Glyph& known = face->fonts[place].byCode[code];
    if (isNew)
        known = {glyph.id, glyph.characters};
    const double slant = face->program && typeface.source().slanted ? Typeface::slant : 0;
    return {face->fonts[place].object, literalOf(code, face->program ? 2 : 1), widthOf(typeface, glyph.id),
            Transform{1, 0, slant, -1, 0, 0}, known.characters == glyph.characters};
}

void FontSet::embed()
{
    for (const Face& face : m_faces) {
        for (const Font& font : face.fonts) {
            m_file.set(font.object, {{"/Type", "/Font"}, {"/ToUnicode", unicodeMapOf(font, face.program ? 2 : 1)}});
            if (face.program)
                embedProgram(face, font);
            else
                embedOutlines(face, font);
        }
    }
}

void FontSet::embedProgram(const Face& face, const Font& font)
{
    std::set<std::uint32_t> glyphs;
    std::vector<Value> widths;
    for (const auto& [code, glyph] : font.byCode) {
        glyphs.insert(glyph.id);
        if (!font.byCode.contains(code - 1))
            widths.insert(widths.end(), {static_cast<int>(code), Numbers()});
        std::get<Numbers>(widths.back().content).push_back(widthOf(*face.typeface, glyph.id));
    }
    const QByteArray program = face.program->subset(glyphs);
    if (program.isEmpty())
        throw Failure(QCoreApplication::translate("PdfWriter", "The font %1 is damaged, and cannot be embedded.")
                          .arg(face.typeface->source().file));

    const bool isCff = face.program->hasCffOutlines();
    Entries descriptor = descriptorOf(face, font);
    descriptor.push_back(
        isCff ? Entry{"/FontFile3", m_file.stream({{"/Subtype", "/CIDFontType0C"}}, program)}
              : Entry{"/FontFile2", m_file.stream({{"/Length1", static_cast<int>(program.size())}}, program)});
    const Object ordering =
        m_file.dictionary({{"/Registry", QString("Adobe")}, {"/Ordering", QString("Identity")}, {"/Supplement", 0}});
    const Object descendant = m_file.shared({{"/Type", "/Font"},
                                             {"/Subtype", isCff ? "/CIDFontType0" : "/CIDFontType2"},
                                             {"/BaseFont", nameOf(face, font)},
                                             {"/CIDSystemInfo", ordering},
                                             {"/CIDToGIDMap", isCff ? Value(Object()) : "/Identity"},
                                             {"/FontDescriptor", m_file.shared(descriptor)},
                                             {"/W", m_file.array(widths)}});
    m_file.set(font.object, {{"/Subtype", "/Type0"},
                             {"/BaseFont", nameOf(face, font)},
                             {"/Encoding", "/Identity-H"},
                             {"/DescendantFonts", m_file.array({descendant})}});
}

void FontSet::embedOutlines(const Face& face, const Font& font)
{
    const auto firstCode = static_cast<int>(font.byCode.begin()->first);
    Entries procedures;
    std::vector<Value> names{firstCode};
    Numbers widths;
    for (const auto& [code, glyph] : font.byCode) {
        const Path& outline = face.typeface->outline(glyph.id);
        const Rect box = toGlyphSpace.mapBounds(outline.controlBounds().united(Point{}));
        widths.push_back(widthOf(*face.typeface, glyph.id));
        ContentStream content(m_file, unitsPerEm);
        for (const Point pair : {Point{widths.back(), 0}, box.topLeft(), box.bottomRight()})
            content.add(pair);
        content.add("d1");
        content.add(outline, toGlyphSpace);
        if (!outline.isEmpty())
            content.add("f");
        procedures.push_back({"/g" + std::to_string(glyph.id), m_file.stream({}, content.bytes())});
        names.emplace_back(procedures.back().key);
    }
    m_file.set(font.object, {{"/Subtype", "/Type3"},
                             {"/BaseFont", nameOf(face, font)},
                             {"/FontDescriptor", m_file.shared(descriptorOf(face, font))},
                             {"/FontBBox", boundsOf(face, font)},
                             {"/FontMatrix", Transform::scaling(1 / unitsPerEm, 1 / unitsPerEm)},
                             {"/CharProcs", m_file.dictionary(procedures)},
                             {"/Encoding", m_file.dictionary({{"/Differences", m_file.array(names)}})},
                             {"/FirstChar", firstCode},
                             {"/LastChar", static_cast<int>(font.byCode.rbegin()->first)},
                             {"/Widths", widths}});
}

/// Six letters before a plus tell subsets of one font apart, also when two files are merged.
std::string FontSet::nameOf(const Face& face, const Font& font)
{
    const Typeface::Source& source = face.typeface->source();
    QString content = QString::number(int{source.emboldened} * 2 + int{source.slanted});
    for (const FontSetting& axis : source.axes)
        content += axis.tag + QString::number(axis.value);
    for (const auto& [code, glyph] : font.byCode)
        content += u' ' + QString::number(glyph.id);
    std::string name = "/";
    for (const char byte : QCryptographicHash::hash(content.toUtf8(), QCryptographicHash::Sha1).left(6))
        name += static_cast<char>('A' + static_cast<unsigned char>(byte) % 26);
    return name + '+' + postScriptNameOf(*face.typeface);
}

Entries FontSet::descriptorOf(const Face& face, const Font& font)
{
    // Symbolic: its codes follow no standard encoding.
    constexpr int flags = 4;
    // Only a viewer that lacks the glyphs needs the true width of stems.
    constexpr int usualStem = 80;
    const FontMeasures measures = face.typeface->measures().scaled(unitsPerEm);
    return {{"/Type", "/FontDescriptor"},
            {"/FontName", nameOf(face, font)},
            {"/Flags", flags},
            {"/FontBBox", boundsOf(face, font)},
            {"/ItalicAngle", 0},
            {"/Ascent", std::round(measures.ascent)},
            {"/Descent", -std::round(measures.descent)},
            {"/CapHeight", std::round(measures.capHeight)},
            {"/StemV", usualStem}};
}

Rect FontSet::boundsOf(const Face& face, const Font& font)
{
    Rect box{0, 0, 0, 0};
    for (const auto& [code, glyph] : font.byCode)
        box = box.united(face.typeface->outline(glyph.id).controlBounds());
    return PixelRect::covering(toGlyphSpace.mapBounds(box), PixelRect{}.grown(1 << 20)).toRect();
}

Object FontSet::unicodeMapOf(const Font& font, int codeBytes)
{
    std::vector<std::string> lines;
    for (const auto& [code, glyph] : font.byCode)
        if (!glyph.characters.isEmpty())
            lines.push_back('<' + hexOf(code, codeBytes) + "> <" + hexOf(glyph.characters) + ">\n");
    std::string text = "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
                       "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                       "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<" +
                       hexOf(0, codeBytes) + "> <" + hexOf(0xffff, codeBytes) + ">\nendcodespacerange\n";
    constexpr std::size_t mostInABlock = 100;
    for (std::size_t first = 0; first < lines.size(); first += mostInABlock) {
        const auto block = std::span(lines).subspan(first, std::min(mostInABlock, lines.size() - first));
        text += std::to_string(block.size()) + " beginbfchar\n";
        for (const std::string& line : block)
            text += line;
        text += "endbfchar\n";
    }
    text += "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";
    return m_file.stream({}, text);
}

} // namespace spandrel::io::pdf::fonts
