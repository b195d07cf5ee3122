#include "core/io/text_encoding.h"

#include "core/document/failure.h"

#include <QCoreApplication>
#include <QStringDecoder>

namespace spandrel::io {

QByteArray asUtf8(const QByteArray& bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (encoding == QStringConverter::Utf8)
        return bytes.mid(3);
    // Our text formats begin in ASCII, so the zero bytes give a wide encoding away.
    if (!encoding && bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0))
        encoding = bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return encoding ? QString(QStringDecoder(*encoding)(bytes)).toUtf8() : bytes;
}

QByteArray fromCodePage(const QByteArray& bytes, const QByteArray& name)
{
    // Files that say Latin-1 mean its Windows superset, and browsers read them so.
    const bool latin = name == "iso-8859-1" || name == "latin1" || name == "latin-1" || name == "cp1252";
    QStringDecoder decoder(latin ? "windows-1252" : name.constData());
    if (!decoder.isValid() && (latin || name == "windows-1252"))
        decoder = QStringDecoder(QStringDecoder::Latin1);
    if (!decoder.isValid())
        throw Failure(QCoreApplication::translate("TextEncoding", "The encoding \"%1\" is not known.")
                          .arg(QString::fromUtf8(name.left(60))));
    return QString(decoder(bytes)).toUtf8();
}

} // namespace spandrel::io
