#pragma once

#include "core/geometry/transform.h"

#include <QHash>
#include <QString>
#include <memory>
#include <variant>
#include <vector>

namespace spandrel::io::pdf::objects {

/// An object of a File. The default is none, and a dictionary leaves out an entry that has it.
struct Object {
    unsigned handle = 0;

    explicit operator bool() const { return handle != 0; }
    bool operator==(const Object&) const = default;
};

using Numbers = std::vector<double>;

/// What an array or a dictionary holds. A C string is a name with its slash, and a QString is text.
struct Value {
    Value(Object object) : content(object) {}
    Value(bool flag) : content(flag) {}
    Value(int number) : content(static_cast<double>(number)) {}
    Value(double number) : content(number) {}
    Value(const char* name) : content(std::string(name)) {}
    Value(std::string name) : content(std::move(name)) {}
    Value(QString text) : content(std::move(text)) {}
    Value(Numbers numbers) : content(std::move(numbers)) {}
    Value(const Rect& box) : Value(Numbers{box.left, box.top, box.right, box.bottom}) {}
    Value(const Transform& t) : Value(Numbers{t.a, t.b, t.c, t.d, t.e, t.f}) {}

    std::variant<Object, bool, double, std::string, QString, Numbers> content;
};

struct Entry {
    std::string key;
    Value value;
};
using Entries = std::vector<Entry>;

/// The objects of a PDF file, which libqpdf holds and writes. Whatever is added twice is stored once.
class File {
public:
    /// Throws Failure if libqpdf is not installed.
    File();
    ~File();
    Q_DISABLE_COPY_MOVE(File)

    Object array(const std::vector<Value>& items);
    Object dictionary(const Entries& entries);
    /// A dictionary that others refer to, in place of holding it.
    Object shared(const Entries& entries);
    /// The same, with entries that are only known later.
    Object reserve();
    void set(Object dictionary, const Entries& entries);

    /// Compresses the data.
    Object stream(const Entries& entries, QByteArrayView data);
    /// For data that `filter` decodes.
    Object encodedStream(const Entries& entries, const QByteArray& data, const char* filter, Object parameters = {});

    /// The whole file. Throws Failure with the cause.
    QByteArray write(const Entries& catalog, const Entries& info);

private:
    struct Library;
    struct Tools;

    unsigned handleOf(const Value& value);
    QByteArray textOf(Object object) const;

    const Library& m_qpdf;
    std::unique_ptr<Tools> m_tools;
    /// By the text of the dictionary, and the data if it is a stream.
    QHash<std::pair<QByteArray, QByteArray>, Object> m_known;
};

} // namespace spandrel::io::pdf::objects
