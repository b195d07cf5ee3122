#include "core/io/native/value_reader.h"

#include "core/document/failure.h"
#include "core/io/image/image_reader.h"
#include "core/io/syntax/css_color.h"
#include "core/io/syntax/path_data.h"

namespace spandrel::io::native {

QString ValueReader::place() const
{
    QString text;
    for (const auto& step : m_place) {
        if (const auto* index = std::get_if<qsizetype>(&step))
            text += QStringLiteral("[%1]").arg(*index);
        else
            text += (text.isEmpty() ? "" : ".") + QString::fromLatin1(std::get<const char*>(step));
    }
    return text;
}

void ValueReader::fail(const QString& cause) const
{
    throw Failure(m_place.empty() ? cause : tr("At %1: %2").arg(place(), cause));
}

QJsonObject ValueReader::object(const QJsonValue& json) const
{
    if (!json.isObject())
        fail(tr("expected an object."));
    return json.toObject();
}

QJsonArray ValueReader::array(const QJsonValue& json) const
{
    if (!json.isArray())
        fail(tr("expected a list."));
    return json.toArray();
}

std::size_t ValueReader::indexAmong(const QJsonValue& json, std::span<const std::string_view> words) const
{
    const auto found = std::ranges::find(words, json.toString().toStdString());
    if (found != words.end())
        return static_cast<std::size_t>(found - words.begin());
    QStringList known;
    for (const std::string_view word : words)
        known.append(QString::fromLatin1(word));
    fail(tr("expected one of %1.").arg(known.join(", ")));
}

void ValueReader::read(const QJsonValue& json, bool& flag) const
{
    if (!json.isBool())
        fail(tr("expected true or false."));
    flag = json.toBool();
}

void ValueReader::read(const QJsonValue& json, double& number) const
{
    if (!json.isDouble())
        fail(tr("expected a number."));
    number = json.toDouble();
    if (!(number >= m_range.least))
        fail(tr("%1 is below the limit of %2.").arg(number).arg(m_range.least));
    if (number > m_range.most)
        fail(tr("%1 is above the limit of %2.").arg(number).arg(m_range.most));
}

void ValueReader::read(const QJsonValue& json, float& number) const
{
    double wide = 0;
    read(json, wide);
    number = static_cast<float>(wide);
}

void ValueReader::read(const QJsonValue& json, int& number) const
{
    double wide = 0;
    read(json, wide);
    number = json.toInt();
    if (number != wide)
        fail(tr("expected a whole number."));
}

void ValueReader::read(const QJsonValue& json, QString& text) const
{
    if (!json.isString())
        fail(tr("expected a string."));
    text = json.toString();
}

void ValueReader::read(const QJsonValue& json, Color& color) const
{
    const QByteArray text = json.toString().toLatin1();
    const qsizetype slash = text.indexOf('/');
    const auto parsed = syntax::parseColor(text.left(slash < 0 ? text.size() : slash).toStdString());
    bool hasNumber = true;
    const float alpha = slash < 0 ? 1 : text.mid(slash + 1).toFloat(&hasNumber);
    if (!parsed || !hasNumber || !(alpha >= 0 && alpha <= 1))
        fail(tr(R"(expected a colour such as "#ff8800" or "#ff8800/0.5".)"));
    color = parsed->withAlpha(parsed->alpha * alpha);
}

void ValueReader::read(const QJsonValue& json, Gamma& gamma) const
{
    if (json.toString() == u"srgb")
        gamma = Gamma::srgb();
    else
        read(json, gamma.exponent);
}

void ValueReader::readNumbers(const QJsonValue& json, std::initializer_list<double*> numbers) const
{
    const QJsonArray items = json.toArray();
    if (items.size() != std::ssize(numbers))
        fail(tr("expected a list of %1 numbers.").arg(numbers.size()));
    qsizetype index = 0;
    for (double* number : numbers)
        read(items[index++], *number);
}

void ValueReader::read(const QJsonValue& json, Point& point) const { readNumbers(json, {&point.x, &point.y}); }

void ValueReader::read(const QJsonValue& json, Rect& box) const
{
    if (array(json).isEmpty())
        return;
    readNumbers(json, {&box.left, &box.top, &box.right, &box.bottom});
    if (box.isEmpty())
        fail(tr("expected left, top, right and bottom, in that order."));
}

void ValueReader::read(const QJsonValue& json, Transform& transform) const
{
    readNumbers(json, {&transform.a, &transform.b, &transform.c, &transform.d, &transform.e, &transform.f});
}

void ValueReader::read(const QJsonValue& json, Quad& corners) const
{
    const QJsonArray items = json.toArray();
    if (items.size() != std::ssize(corners))
        fail(tr("expected a list of 4 points."));
    qsizetype index = 0;
    for (Point& corner : corners)
        read(items[index++], corner);
}

void ValueReader::read(const QJsonValue& json, Path& path) const
{
    QString text;
    read(json, text);
    syntax::PathData parsed = syntax::parsePathData(text.toStdString());
    if (!parsed.isWhole)
        fail(tr("the path is malformed after its first %1 commands.").arg(parsed.path.verbs().size()));
    path = std::move(parsed.path);
}

ImagePtr ValueReader::image(const QJsonValue& json) const
{
    const auto bytes =
        QByteArray::fromBase64Encoding(json.toString().toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    if (!bytes)
        fail(tr("expected an image file in base64."));
    try {
        return image::decodeImage(m_version == 1 ? image::withOrientationOfVersionOne(*bytes) : *bytes);
    } catch (const Failure& failure) {
        fail(messageOf(failure));
    }
}

} // namespace spandrel::io::native
