#include "core/io/pdf/objects/file.h"

#include "core/document/match.h"
#include "core/io/library_function.h"
#include "core/io/pdf/objects/numbers.h"

#include <QCoreApplication>
#include <libdeflate.h>
#include <qpdf/qpdf-c.h>

namespace spandrel::io::pdf::objects {

/// libqpdf brings GnuTLS with it, which takes a sixth as long to load as all of Qt, so it is loaded for the first PDF.
struct File::Library {
    static const Library& loaded()
    {
        static const Library functions;
        return functions;
    }

    LibraryFunction find(const char* name)
    {
        return {library, name, QCoreApplication::translate("PdfWriter", "Writing PDF needs libqpdf 11: %1")};
    }

    static constexpr int interfaceVersion = 29;
    QLibrary library{"qpdf", interfaceVersion};

    decltype(&qpdf_init) init = find("qpdf_init");
    decltype(&qpdf_cleanup) cleanup = find("qpdf_cleanup");
    decltype(&qpdf_silence_errors) silenceErrors = find("qpdf_silence_errors");
    decltype(&qpdf_empty_pdf) startEmpty = find("qpdf_empty_pdf");
    decltype(&qpdf_get_error) error = find("qpdf_get_error");
    decltype(&qpdf_get_error_full_text) errorText = find("qpdf_get_error_full_text");
    decltype(&qpdf_get_trailer) trailer = find("qpdf_get_trailer");
    decltype(&qpdf_get_root) root = find("qpdf_get_root");
    decltype(&qpdf_oh_new_bool) newBool = find("qpdf_oh_new_bool");
    decltype(&qpdf_oh_new_null) newNull = find("qpdf_oh_new_null");
    decltype(&qpdf_oh_new_integer) newInteger = find("qpdf_oh_new_integer");
    decltype(&qpdf_oh_new_real_from_string) newReal = find("qpdf_oh_new_real_from_string");
    decltype(&qpdf_oh_new_name) newName = find("qpdf_oh_new_name");
    decltype(&qpdf_oh_new_unicode_string) newText = find("qpdf_oh_new_unicode_string");
    decltype(&qpdf_oh_new_array) newArray = find("qpdf_oh_new_array");
    decltype(&qpdf_oh_new_dictionary) newDictionary = find("qpdf_oh_new_dictionary");
    decltype(&qpdf_oh_new_stream) newStream = find("qpdf_oh_new_stream");
    decltype(&qpdf_make_indirect_object) makeIndirect = find("qpdf_make_indirect_object");
    decltype(&qpdf_oh_append_item) append = find("qpdf_oh_append_item");
    decltype(&qpdf_oh_replace_key) setKey = find("qpdf_oh_replace_key");
    decltype(&qpdf_oh_get_dict) dictionaryOf = find("qpdf_oh_get_dict");
    decltype(&qpdf_oh_replace_stream_data) setData = find("qpdf_oh_replace_stream_data");
    decltype(&qpdf_oh_unparse) unparse = find("qpdf_oh_unparse");
    decltype(&qpdf_init_write_memory) startWriting = find("qpdf_init_write_memory");
    decltype(&qpdf_set_stream_data_mode) setStreamMode = find("qpdf_set_stream_data_mode");
    decltype(&qpdf_set_deterministic_ID) setDeterministicId = find("qpdf_set_deterministic_ID");
    decltype(&qpdf_set_minimum_pdf_version) setVersion = find("qpdf_set_minimum_pdf_version");
    decltype(&qpdf_write) write = find("qpdf_write");
    decltype(&qpdf_get_buffer_length) writtenSize = find("qpdf_get_buffer_length");
    decltype(&qpdf_get_buffer) writtenBytes = find("qpdf_get_buffer");
};

struct File::Tools {
    /// Higher levels take twice as long over paths, and save a fiftieth.
    static constexpr int compressionLevel = 4;

    qpdf_data pdf = nullptr;
    std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor{
        libdeflate_alloc_compressor(compressionLevel), libdeflate_free_compressor};
};

File::File() : m_qpdf(Library::loaded()), m_tools(std::make_unique<Tools>())
{
    if (!m_tools->compressor)
        throw std::bad_alloc();
    m_tools->pdf = m_qpdf.init();
    m_qpdf.silenceErrors(m_tools->pdf);
    m_qpdf.startEmpty(m_tools->pdf);
}

File::~File() { m_qpdf.cleanup(&m_tools->pdf); }

unsigned File::handleOf(const Value& value)
{
    qpdf_data pdf = m_tools->pdf;
    return match(
        value.content, [&](Object object) { return object ? object.handle : m_qpdf.newNull(pdf); },
        [&](bool flag) { return m_qpdf.newBool(pdf, flag ? QPDF_TRUE : QPDF_FALSE); },
        [&](double number) {
            constexpr int digits = 8;
            std::string text;
            appendSignificant(text, number, digits);
            return text.find('.') == std::string::npos ? m_qpdf.newInteger(pdf, std::stoll(text))
                                                       : m_qpdf.newReal(pdf, text.c_str());
        },
        [&](const std::string& name) { return m_qpdf.newName(pdf, name.c_str()); },
        [&](const QString& text) { return m_qpdf.newText(pdf, text.toUtf8().constData()); },
        [&](const Numbers& numbers) {
            return array({numbers.begin(), numbers.end()}).handle;
        });
}

QByteArray File::textOf(Object object) const { return m_qpdf.unparse(m_tools->pdf, object.handle); }

Object File::array(const std::vector<Value>& items)
{
    const Object result{m_qpdf.newArray(m_tools->pdf)};
    for (const Value& item : items)
        m_qpdf.append(m_tools->pdf, result.handle, handleOf(item));
    return result;
}

Object File::dictionary(const Entries& entries)
{
    const Object result{m_qpdf.newDictionary(m_tools->pdf)};
    set(result, entries);
    return result;
}

Object File::shared(const Entries& entries)
{
    const Object direct = dictionary(entries);
    Object& known = m_known[{textOf(direct), {}}];
    if (!known)
        known = {m_qpdf.makeIndirect(m_tools->pdf, direct.handle)};
    return known;
}

Object File::reserve() { return {m_qpdf.makeIndirect(m_tools->pdf, dictionary({}).handle)}; }

void File::set(Object dictionary, const Entries& entries)
{
    // To libqpdf, a null entry is no entry.
    for (const auto& [key, value] : entries)
        m_qpdf.setKey(m_tools->pdf, dictionary.handle, key.c_str(), handleOf(value));
}

Object File::stream(const Entries& entries, QByteArrayView data)
{
    libdeflate_compressor* compressor = m_tools->compressor.get();
    const auto size = static_cast<std::size_t>(data.size());
    const std::size_t room = libdeflate_zlib_compress_bound(compressor, size);
    QByteArray packed(static_cast<qsizetype>(room), Qt::Uninitialized);
    packed.resize(static_cast<qsizetype>(libdeflate_zlib_compress(compressor, data.data(), size, packed.data(), room)));
    packed.squeeze();
    return encodedStream(entries, packed, "/FlateDecode");
}

Object File::encodedStream(const Entries& entries, const QByteArray& data, const char* filter, Object parameters)
{
    qpdf_data pdf = m_tools->pdf;
    const Object result{m_qpdf.newStream(pdf)};
    const Object head{m_qpdf.dictionaryOf(pdf, result.handle)};
    set(head, entries);
    set(head, {{"/DecodeParms", parameters}});
    Object& known = m_known[{textOf(head), data}];
    if (!known) {
        m_qpdf.setData(pdf, result.handle, reinterpret_cast<const unsigned char*>(data.constData()),
                       static_cast<std::size_t>(data.size()), handleOf(filter), handleOf(parameters));
        known = result;
    }
    return known;
}

QByteArray File::write(const Entries& catalog, const Entries& info)
{
    qpdf_data pdf = m_tools->pdf;
    set({m_qpdf.root(pdf)}, catalog);
    set({m_qpdf.trailer(pdf)}, {{"/Info", shared(info)}});
    m_known.clear();
    m_qpdf.startWriting(pdf);
    m_qpdf.setStreamMode(pdf, qpdf_s_preserve);
    m_qpdf.setDeterministicId(pdf, QPDF_TRUE);
    // Older versions have no pages of over 200 inches.
    m_qpdf.setVersion(pdf, "1.6");
    m_qpdf.write(pdf);
    if (qpdf_error error = m_qpdf.error(pdf))
        throw Failure(QString::fromUtf8(m_qpdf.errorText(pdf, error)));
    return {reinterpret_cast<const char*>(m_qpdf.writtenBytes(pdf)), static_cast<qsizetype>(m_qpdf.writtenSize(pdf))};
}

} // namespace spandrel::io::pdf::objects
