#include "core/io/svg/convert/links.h"

#include "core/document/failure.h"
#include "core/io/file_access.h"
#include "core/io/svg/limits.h"
#include "core/io/svg/xml/xml_reader.h"
#include "core/io/syntax/scanner.h"

#include <QDir>
#include <QUrl>

namespace spandrel::io::svg::convert {
namespace {

constexpr std::size_t longestAddress = 4096;
constexpr std::size_t mostGzipGrowth = 1032;

QByteArray withoutPercentEscapes(std::string_view text)
{
    // Qt would also decode the "% h" of `width="100%" height=...`, which data: addresses often hold as it is.
    QByteArray bytes;
    bytes.reserve(static_cast<qsizetype>(text.size()));
    const auto isHex = [](char c) {
        return syntax::isDigit(c) || (syntax::lowered(c) >= 'a' && syntax::lowered(c) <= 'f');
    };
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '%' && i + 2 < text.size() && isHex(text[i + 1]) && isHex(text[i + 2])) {
            bytes += QByteArray::fromHex(QByteArray(&text[i + 1], 2));
            i += 2;
        } else {
            bytes += text[i];
        }
    }
    return bytes;
}

QByteArray embeddedBytes(std::string_view address)
{
    const std::string_view header = address.substr(0, address.find(','));
    const QByteArray payload = withoutPercentEscapes(address.substr(std::min(header.size() + 1, address.size())));
    const bool isBase64 = syntax::sameWord(syntax::trimmed(header.substr(header.rfind(';') + 1)), "base64");
    return isBase64 ? QByteArray::fromBase64(payload) : payload;
}

/// Empty unless the address is a path on this machine.
QString localPath(std::string_view address)
{
    QString path = QString::fromUtf8(withoutPercentEscapes(address)).replace(u'\\', u'/');
    const QString scheme = QUrl(path).scheme();
    if (scheme == u"file")
        path = QUrl(toQString(address)).toLocalFile();
    else if (scheme.size() > 1) // One letter is a Windows drive.
        return {};
    return path.startsWith(u"//") ? QString() : path;
}

} // namespace

void Links::countBytes(std::size_t bytes)
{
    m_bytesRead += bytes;
    if (m_bytesRead > limits::linkedMebibytes << 20)
        refuse(SvgReader::tr("The linked files are larger than the limit of %1 MiB."), limits::linkedMebibytes);
}

const xml::SourceFile& Links::add(const QByteArray& bytes, const QString& folder)
{
    xml::SourceFile& file = *m_files.emplace_back(xml::readXml(bytes, m_warnings));
    file.folder = folder;
    const auto readLink = [this](std::string_view address, const QString& from) { return read(address, from); };
    css::applyCascade(file, css::StyleSheet(file, readLink, m_warnings));
    return file;
}

const xml::SourceFile* Links::addLinked(const css::LinkedFile& file, std::string_view address)
{
    if (!file.path.isEmpty() && m_byPath.contains(file.path))
        return m_byPath.value(file.path);
    const xml::SourceFile* added = nullptr;
    try {
        added = &add(file.bytes, file.folder());
    } catch (const Failure& failure) {
        m_warnings.add(SvgReader::tr("\"%1\" was left out. %2").arg(excerpt(address), messageOf(failure)));
    }
    // A small gzip file may have been unpacked up to the limit before it failed.
    countBytes(added != nullptr ? added->bytes
               : file.bytes.startsWith("\x1f\x8b")
                   ? std::min(limits::bytes, static_cast<std::size_t>(file.bytes.size()) * mostGzipGrowth)
                   : 0);
    m_byPath.insert(file.path, added);
    return added;
}

std::optional<css::LinkedFile> Links::read(std::string_view address, const QString& folder)
{
    if (syntax::sameWord(address.substr(0, 5), "data:"))
        return css::LinkedFile{embeddedBytes(address), {}};
    const QString path = localPath(address.substr(0, longestAddress));
    if (path.isEmpty()) {
        m_warnings.add(SvgReader::tr("\"%1\" was left out: only local files are read.").arg(excerpt(address)));
        return std::nullopt;
    }
    if (++m_linksRead > limits::linkedFiles)
        refuse(SvgReader::tr("There are more links to files than the limit of %1."), limits::linkedFiles);
    // Pipes and devices are not files, and what the kernel makes up as it is read has no size.
    const QFileInfo info(QDir(folder), path);
    if (folder.isEmpty() || !info.isFile() || info.size() == 0) {
        m_warnings.add(SvgReader::tr("The linked file \"%1\" was not found.").arg(excerpt(address)));
        return std::nullopt;
    }
    countBytes(static_cast<std::size_t>(info.size()));
    try {
        return css::LinkedFile{readWholeFile(info.filePath()), info.canonicalFilePath()};
    } catch (const Failure& failure) {
        m_warnings.add(SvgReader::tr("\"%1\" was left out. %2").arg(excerpt(address), messageOf(failure)));
        return std::nullopt;
    }
}

const xml::Element* Links::find(std::string_view address, const xml::Element& from)
{
    if (address.empty() || address.size() > longestAddress)
        return nullptr;
    const std::string_view location = address.substr(0, address.find('#'));
    const xml::SourceFile* file = from.file;
    if (!location.empty()) {
        const std::pair key(file->folder, toQString(location));
        if (!m_byAddress.contains(key)) {
            const auto linked = read(location, file->folder);
            m_byAddress.insert(key, linked ? addLinked(*linked, location) : nullptr);
        }
        file = m_byAddress.value(key);
    }
    if (file == nullptr || location.size() == address.size())
        return file != nullptr ? file->root : nullptr;
    const std::string_view id = address.substr(location.size() + 1);
    auto found = file->byId.find(id);
    if (found == file->byId.end())
        found = file->byId.find(viewOfBytes(withoutPercentEscapes(id)));
    if (found == file->byId.end())
        return nullptr;
    m_found.insert(found->second);
    return found->second;
}

} // namespace spandrel::io::svg::convert
