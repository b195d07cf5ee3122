#include "core/io/cutting/dxf_writer.h"

#include "core/document/pages.h"
#include "core/document/tree.h"
#include "core/io/number_text.h"

namespace spandrel::io::cutting {
namespace {

/// A DXF file is a list of groups: a line with a code, which says what the value means, and a line with the value.
class DxfWriter {
public:
    explicit DxfWriter(const Document& lines) : m_lines(lines), m_pages(boundsOfPages(lines))
    {
        const double millimetres = 25.4 / lines.resolution;
        m_toSheet =
            Transform::scaling(millimetres, -millimetres) * Transform::translation({-m_pages.left, -m_pages.bottom});
    }

    QByteArray file()
    {
        section("TABLES", [&] { writeTables(); });
        section("BLOCKS", [&] { writeBlocks(); });
        section("ENTITIES", [&] { writeEntities(); });
        section("OBJECTS", [&] { writeDictionaries(); });
        text(0, "EOF");
        // The header counts the handles.
        const std::string body = std::exchange(m_out, {});
        section("HEADER", [&] { writeHeader(); });
        return QByteArray::fromStdString(m_out + body);
    }

private:
    using Handle = int;
    static constexpr std::array spaces{"*Model_Space", "*Paper_Space"};

    void text(int code, std::string_view value)
    {
        m_out.append(std::to_string(code)).append(1, '\n').append(value).append(1, '\n');
    }
    void whole(int code, std::size_t value) { text(code, std::to_string(value)); }
    void handle(int code, Handle value) { text(code, QByteArray::number(value, 16).toUpper().toStdString()); }
    void number(int code, double value)
    {
        std::string digits;
        appendNumber(digits, std::round(value * 1e5) / 1e5, 12);
        text(code, digits);
    }
    void point(Point p, bool hasHeight = true)
    {
        number(10, p.x);
        number(20, p.y);
        if (hasHeight)
            number(30, 0);
    }

    void section(const char* name, const std::function<void()>& write)
    {
        text(0, "SECTION");
        text(2, name);
        write();
        text(0, "ENDSEC");
    }

    Handle open(const char* type, Handle owner, const char* subclass)
    {
        text(0, type);
        handle(5, ++m_lastHandle);
        handle(330, owner);
        text(100, subclass);
        return m_lastHandle;
    }

    void writeHeader()
    {
        constexpr std::size_t metric = 1;
        constexpr std::size_t millimetres = 4;
        text(9, "$ACADVER");
        text(1, "AC1015");
        text(9, "$HANDSEED");
        handle(5, m_lastHandle + 1);
        text(9, "$MEASUREMENT");
        whole(70, metric);
        text(9, "$INSUNITS");
        whole(70, millimetres);
        text(9, "$EXTMIN");
        point({});
        text(9, "$EXTMAX");
        point(m_toSheet.map({m_pages.right, m_pages.top}));
    }

    /// `rest` writes what follows the name of an entry.
    void table(
        const char* type, const char* subclass, const QStringList& names, const std::function<void()>& rest = [] {})
    {
        text(0, "TABLE");
        text(2, type);
        const Handle owner = ++m_lastHandle;
        handle(5, owner);
        handle(330, 0);
        text(100, "AcDbSymbolTable");
        whole(70, static_cast<std::size_t>(names.size()));
        if (std::string_view(type) == "DIMSTYLE")
            text(100, "AcDbDimStyleTable");
        for (const QString& name : names) {
            open(type, owner, "AcDbSymbolTableRecord");
            text(100, subclass);
            text(2, name.toStdString());
            whole(70, 0);
            rest();
        }
        text(0, "ENDTAB");
    }

    void writeTables()
    {
        QStringList layers{"0"};
        for (const NodePtr& layer : m_lines.layers())
            layers.append(layer->id);
        table("VPORT", "AcDbViewportTableRecord", {});
        table("LTYPE", "AcDbLinetypeTableRecord", {"ByBlock", "ByLayer", "Continuous"}, [&] {
            text(3, "");
            whole(72, 'A');
            whole(73, 0);
            number(40, 0);
        });
        // Some programs tell layers apart only by their colours' numbers: 7 is black, and 6 magenta.
        std::size_t written = 0;
        table("LAYER", "AcDbLayerTableRecord", layers, [&] {
            whole(62, written++ < 2 ? 7 : 6);
            text(6, "Continuous");
            handle(390, 0);
        });
        table("STYLE", "AcDbTextStyleTableRecord", {"Standard"});
        table("VIEW", "AcDbViewTableRecord", {});
        table("UCS", "AcDbUCSTableRecord", {});
        table("APPID", "AcDbRegAppTableRecord", {"ACAD"});
        table("DIMSTYLE", "AcDbDimStyleTableRecord", {});
        table("BLOCK_RECORD", "AcDbBlockTableRecord", {spaces[0], spaces[1]});
        m_modelSpace = m_lastHandle - 1;
    }

    void openEntity(const char* type, Handle owner, const QString& layer, const char* subclass)
    {
        open(type, owner, "AcDbEntity");
        text(8, layer.toStdString());
        text(100, subclass);
    }

    void writeBlocks()
    {
        Handle record = m_modelSpace;
        for (const char* name : spaces) {
            openEntity("BLOCK", record, "0", "AcDbBlockBegin");
            text(2, name);
            whole(70, 0);
            point({});
            text(3, name);
            text(1, "");
            openEntity("ENDBLK", record++, "0", "AcDbBlockEnd");
        }
    }

    void writeEntities()
    {
        QString layer;
        forEachNode(m_lines, [&](const Located& place) {
            const Shape* shape = place.node->shape();
            if (shape == nullptr) {
                layer = place.node->id;
                return;
            }
            for (const Subpath& path : shape->path.transformed(m_toSheet * place.toPage()).subpaths()) {
                if (std::ranges::all_of(path.segments, &Segment::straight))
                    writePolyline(path, layer);
                else
                    writeSpline(path, layer);
            }
        });
    }

    void writePolyline(const Subpath& path, const QString& layer)
    {
        openEntity("LWPOLYLINE", m_modelSpace, layer, "AcDbPolyline");
        whole(90, path.segments.size() + (path.closed ? 0 : 1));
        whole(70, path.closed ? 1 : 0);
        for (const Segment& segment : path.segments)
            point(segment.curve.p0, false);
        if (!path.closed)
            point(path.segments.back().curve.p3, false);
    }

    /// With each inner knot three times and the ends four times, a cubic B-spline is exactly a chain of Bézier curves.
    /// It is not flagged as closed, which readers take to mean smooth all round; it ends where it began.
    void writeSpline(const Subpath& path, const QString& layer)
    {
        constexpr std::size_t planar = 8;
        const std::size_t count = path.segments.size();
        openEntity("SPLINE", m_modelSpace, layer, "AcDbSpline");
        number(210, 0);
        number(220, 0);
        number(230, 1);
        whole(70, planar);
        whole(71, 3);
        whole(72, 3 * count + 5);
        whole(73, 3 * count + 1);
        whole(74, 0);
        for (std::size_t knot = 0; knot <= count; ++knot)
            for (int times = knot == 0 || knot == count ? 4 : 3; times > 0; --times)
                whole(40, knot);
        point(path.start);
        for (const Segment& segment : path.segments)
            for (const Point p : {segment.curve.p1, segment.curve.p2, segment.curve.p3})
                point(p);
    }

    void writeDictionaries()
    {
        const Handle root = open("DICTIONARY", 0, "AcDbDictionary");
        text(3, "ACAD_GROUP");
        handle(350, root + 1);
        open("DICTIONARY", root, "AcDbDictionary");
    }

    const Document& m_lines;
    Rect m_pages;
    Transform m_toSheet;
    std::string m_out;
    Handle m_lastHandle = 0;
    Handle m_modelSpace = 0;
};

} // namespace

QByteArray writeDxf(const Document& lines) { return DxfWriter(lines).file(); }

} // namespace spandrel::io::cutting
