#include "core/io/svg/xml/decoding.h"

#include "core/document/failure.h"
#include "core/io/svg/limits.h"
#include "core/io/syntax/scanner.h"
#include "core/io/text_encoding.h"

#include <QScopeGuard>
#include <zlib.h>

namespace spandrel::io::svg::xml {
namespace {

void checkTextSize(const QByteArray& bytes)
{
    if (static_cast<std::size_t>(bytes.size()) > limits::bytes)
        refuse(SvgReader::tr("The SVG text is larger than the limit of %1 MiB."), limits::mebibytes);
}

QByteArray gunzipped(const QByteArray& packed)
{
    static constexpr int gzipWindow = MAX_WBITS + 16;
    static constexpr uInt step = 1 << 16;
    z_stream stream{};
    if (inflateInit2(&stream, gzipWindow) != Z_OK)
        throw std::bad_alloc();
    const auto cleanUp = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(packed.constData());
    stream.avail_in = static_cast<uInt>(packed.size());

    QByteArray text;
    QByteArray block(step, Qt::Uninitialized);
    for (int status = Z_OK; status != Z_STREAM_END;) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = step;
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw Failure(SvgReader::tr("The gzip data is damaged or cut short."));
        text.append(block.constData(), step - stream.avail_out);
        checkTextSize(text);
        // A gzip file may be several, end to end.
        if (status == Z_STREAM_END && stream.avail_in > 0 && *stream.next_in == 0x1f)
            status = inflateReset(&stream);
    }
    return text;
}

} // namespace

QByteArray decodedText(const QByteArray& bytes, Warnings& warnings)
{
    checkTextSize(bytes);
    const QByteArray unpacked = bytes.startsWith("\x1f\x8b") ? gunzipped(bytes) : bytes;
    QByteArray text = asUtf8(unpacked);
    // A byte-order mark outranks a declaration, which editors leave as it was when they convert a file.
    const bool wasMarked = text.size() != unpacked.size();
    const std::string_view view = viewOfBytes(text);
    const QByteArray declared =
        toQString(pseudoAttribute(view.substr(0, prologueSize(view)), "encoding")).toLower().toUtf8();
    const bool saysUnicode = declared.isEmpty() || declared.startsWith("utf") || declared.contains("ucs") ||
                             declared.contains("ascii") || declared == "unicode";
    if (!wasMarked && !saysUnicode)
        return fromCodePage(text, declared);
    if (text.isValidUtf8())
        return text;
    // Text in a code page is hardly ever valid UTF-8 by chance, so more good sequences than bad ones mean damage.
    const QString lossy = QString::fromUtf8(text);
    const qsizetype bad = lossy.count(QChar::ReplacementCharacter);
    if (wasMarked || std::ranges::count_if(lossy, [](QChar c) { return c.unicode() > 127; }) >= 2 * bad) {
        warnings.add(SvgReader::tr("Some bytes are not UTF-8, and were replaced."));
        return lossy.toUtf8();
    }
    warnings.add(SvgReader::tr("The text is not UTF-8 and names no other encoding; it was read as Windows-1252."));
    return fromCodePage(text, "windows-1252");
}

std::size_t prologueSize(std::string_view text)
{
    const std::size_t start = std::min(text.find_first_not_of(syntax::whiteSpace), text.size());
    const std::string_view rest = text.substr(start);
    if (rest.size() < 6 || !syntax::sameWord(rest.substr(0, 5), "<?xml") || !syntax::isSpace(rest[5]))
        return start;
    const std::size_t end = rest.find("?>");
    return end == std::string_view::npos ? start : start + end + 2;
}

std::string_view pseudoAttribute(std::string_view instruction, std::string_view name)
{
    const std::size_t at = instruction.find(name);
    if (at == std::string_view::npos)
        return {};
    syntax::Scanner in(instruction.substr(at + name.size()));
    if (!in.accept('=') || in.atEnd())
        return {};
    const char quote = in.take();
    return in.rest().substr(0, in.rest().find(quote));
}

} // namespace spandrel::io::svg::xml
