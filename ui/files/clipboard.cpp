#include "ui/files/clipboard.h"

#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/edit/fragment.h"
#include "core/edit/transform.h"
#include "core/io/file_names.h"
#include "core/io/image/image_reader.h"
#include "core/io/native/native_format.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "core/scene/render.h"
#include "ui/work/waiting.h"
#include "ui/workspace/drawing_tab.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

namespace spandrel::ui::files {
namespace {

struct Pasting {
    Q_DECLARE_TR_FUNCTIONS(Pasting)
};

const QString svgMimeType = QStringLiteral("image/svg+xml");
const QString textMimeType = QStringLiteral("text/plain");
const QString pngMimeType = QStringLiteral("image/png");

class FragmentData : public QMimeData {
public:
    explicit FragmentData(Document fragment) : m_fragment(std::move(fragment)) {}

    const Document& fragment() const { return m_fragment; }
    QStringList formats() const override
    {
        return {io::native::nativeMimeType, svgMimeType, pngMimeType, qtImage, textMimeType};
    }

protected:
    QVariant retrieveData(const QString& type, QMetaType /*wanted*/) const override
    {
        try {
            if (type == io::native::nativeMimeType)
                return io::native::writeNative(m_fragment);
            if (type == svgMimeType || type.startsWith(textMimeType))
                return io::svg_export::writeSvg(edit::withPageFitted(m_fragment)).bytes;
            if (type == pngMimeType)
                return io::image::imageDataOf(picture())->encoded;
            if (type == qtImage)
                return picture();
        } catch (const std::exception& error) {
            // This runs for another program, inside Qt's event handling, where there is nobody to throw to.
            qWarning().noquote() << messageOf(error);
        }
        return {};
    }

private:
    static constexpr const char* qtImage = "application/x-qt-image";

    QImage picture() const
    {
        constexpr double mostPixels = 32e6;
        const Document fitted = edit::withPageFitted(m_fragment);
        const double scale = std::min(1.0, std::sqrt(mostPixels / (fitted.width * fitted.height)));
        return renderImage(fitted, View::ofPage(fitted, scale));
    }

    Document m_fragment;
};

QString textIn(const QMimeData& data) { return data.text().remove(QChar::ByteOrderMark); }

bool holdsSvgText(const QMimeData& data)
{
    const QString text = textIn(data).trimmed();
    return text.startsWith('<') && text.contains("<svg");
}

bool holdsImage(const QMimeData& data) { return data.hasFormat(pngMimeType) || data.hasImage(); }

/// A text of the usual size, in the present colour of lines, with `target`'s resolution.
Document pageOfText(QString words, const Session& target)
{
    constexpr qsizetype longestText = 100'000;
    if (words.size() > longestText)
        throw Failure(Pasting::tr("The text is longer than the limit of %L1 characters.").arg(longestText));
    words.replace("\r\n", "\n").replace('\r', '\n');
    while (words.endsWith('\n'))
        words.chop(1);
    const double resolution = target.document().resolution;
    TextRun run;
    run.text = words;
    run.font.size *= target.document().unit == Unit::Pixels ? 1 : resolution / pixelsPerInch;
    run.style.fill = target.lineStyle().stroke;
    Text text;
    text.runs = {run};
    return {.root = makeGroup(std::array{makeLayer({}, std::array{makeNode({text})})}),
            .swatches = target.document().swatches,
            .resolution = resolution};
}

Rect boundsOf(const edit::Imported& content)
{
    Document alone = content.target;
    alone.root = makeGroup(std::array{content.target.root, makeGroup(content.nodes)});
    return evaluate(alone, alone.layers()[1])->bounds;
}

NodePtr asOne(const std::vector<NodePtr>& nodes) { return nodes.size() == 1 ? nodes.front() : makeGroup(nodes); }

/// Pixel art keeps its pixels instead.
std::vector<NodePtr> atRealSize(const std::vector<NodePtr>& nodes, double resolution, const Document& target)
{
    const double scale = target.rendering.antialias == raster::Antialias::None ? 1 : target.resolution / resolution;
    return edit::transformedTogether(nodes, Transform::scaling(scale, scale));
}

/// Moves the nodes by whole pixels, and shrinks what comes from elsewhere if it is larger than the page.
std::vector<NodePtr> positioned(const edit::Imported& content, const Canvas& canvas, const PasteSpot& spot, bool ours)
{
    const std::vector<NodePtr>& nodes = content.nodes;
    const Rect box = boundsOf(content);
    const Rect view = canvas.visibleArea();
    if (box.isEmpty() || spot.inPlace || (ours && !spot.centre && canvas.isInView(box.centre())))
        return nodes;
    const Rect page = pageNearest(canvas.session().document(), spot.centre.value_or(view.centre())).box();
    const double scale = ours ? 1 : std::min({1.0, page.width() / box.width(), page.height() / box.height()});
    const Point middle = (view.intersects(page) ? view.intersected(page) : view).centre();
    const Point shift = spot.centre.value_or(middle) - box.centre() * scale;
    const Transform move{scale, 0, 0, scale, std::round(shift.x), std::round(shift.y)};
    return edit::transformedTogether(nodes, move);
}

void addPasted(Canvas& canvas, const QString& label, const edit::Imported& content, const QStringList& warnings)
{
    if (content.nodes.empty())
        return canvas.session().showMessage(Pasting::tr("There is nothing in that to add."));
    canvas.setTool("select");
    Session& session = canvas.session();
    session.attempt([&] {
        Document added = session.withAdded(content.nodes);
        added.symbols = content.target.symbols;
        added.swatches = content.target.swatches;
        session.commitAndSelect(label, added, keysOf(content.nodes));
    });
    if (auto* drawing = qobject_cast<workspace::DrawingTab*>(canvas.parentWidget());
        drawing != nullptr && !warnings.isEmpty())
        drawing->warnings().present(Pasting::tr("Not everything could be brought in."), warnings);
}

io::Loaded foreignContent(const QMimeData& data, const Session& target)
{
    for (const QString& type : {svgMimeType, QStringLiteral("image/x-inkscape-svg")}) {
        if (data.hasFormat(type))
            return io::svg::readSvg(data.data(type));
    }
    // The text has been decoded. A byte-order mark overrules the encoding that it may still declare.
    if (holdsSvgText(data))
        return io::svg::readSvg("\xef\xbb\xbf" + textIn(data).trimmed().toUtf8());
    if (!holdsImage(data))
        return {pageOfText(textIn(data), target)};
    const QByteArray png = data.data(pngMimeType);
    return {io::image::pageOfImage(io::image::isImage(png) ? io::image::decodeImage(png)
                                                           : io::image::imageDataOf(data.imageData().value<QImage>()))};
}

} // namespace

void copySelection(Session& session)
{
    QGuiApplication::clipboard()->setMimeData(
        new FragmentData(edit::fragmentOf(session.settledDocument(), session.selection())));
}

QStringList filesIn(const QMimeData& data) { return io::pathsInUriList(data.data("text/uri-list")); }

bool canPaste(const QMimeData& data)
{
    return data.hasFormat(io::native::nativeMimeType) || data.hasFormat(svgMimeType) ||
           data.hasFormat("image/x-inkscape-svg") || holdsImage(data) || !filesIn(data).isEmpty() ||
           !textIn(data).trimmed().isEmpty();
}

void paste(Canvas& canvas, const QMimeData& data, const PasteSpot& spot)
{
    if (!canPaste(data))
        return canvas.session().showMessage(Pasting::tr("The clipboard holds no drawing, image or text."));
    if (const QStringList paths = filesIn(data); !paths.isEmpty())
        return placeFiles(canvas, paths, spot);
    const bool ours = data.hasFormat(io::native::nativeMimeType);
    const auto* local = dynamic_cast<const FragmentData*>(&data);
    const io::Loaded content = local != nullptr ? io::Loaded{local->fragment()}
                               : ours           ? io::native::readNative(data.data(io::native::nativeMimeType))
                                                : foreignContent(data, canvas.session());
    edit::Imported pasted = edit::imported(content.document, canvas.session().document());
    if (!ours && !pasted.nodes.empty())
        pasted.nodes = atRealSize({asOne(pasted.nodes)}, content.document.resolution, pasted.target);
    pasted.nodes = positioned(pasted, canvas, spot, ours);
    addPasted(canvas, Pasting::tr("Paste"), pasted, content.warnings);
}

void placeFiles(Canvas& canvas, const QStringList& paths, const PasteSpot& spot)
{
    edit::Imported placed{canvas.session().document(), {}};
    QStringList warnings;
    for (const QString& path : paths) {
        const QString name = io::readable(QFileInfo(path).fileName());
        edit::Imported file;
        double resolution = pixelsPerInch;
        work::runInBackground(&canvas, Pasting::tr("Reading %1…").arg(name), [&] {
            const io::Loaded loaded = io::loadFile(path);
            warnings += loaded.warnings;
            resolution = loaded.document.resolution;
            file = edit::imported(loaded.document, placed.target);
        });
        file.nodes = {edited(asOne(file.nodes), [&](Node& node) { node.name = name; })};
        file.nodes = atRealSize(file.nodes, resolution, placed.target);
        if (boundsOf(file).isEmpty())
            continue;
        placed.nodes.push_back(positioned(file, canvas, spot, false).front());
        placed.target = file.target;
    }
    if (!paths.isEmpty())
        addPasted(canvas, Pasting::tr("Place"), placed, warnings);
}

} // namespace spandrel::ui::files
