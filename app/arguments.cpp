#include "app/arguments.h"

#include "core/io/file_format.h"
#include "core/io/syntax/css_color.h"
#include "core/io/syntax/length.h"

namespace spandrel::app {
namespace {

/// Zero if there is none.
NodeKey layerCalled(const QString& wanted, const Document& document)
{
    for (const auto field : {&Node::id, &Node::name})
        for (const NodePtr& layer : document.layers())
            if (!wanted.isEmpty() && (*layer).*field == wanted)
                return layer->key;
    return 0;
}

} // namespace

QString Arguments::input() const
{
    const QStringList all = operands();
    if (all.isEmpty())
        throw UsageError(tr("No input file is named."));
    if (all.size() > 1)
        throw UsageError(tr("This command reads one file; \"%1\" is one too many.").arg(all[1]));
    return all.front();
}

QString Arguments::output() const
{
    QString path = text("output");
    if (!io::formatOfPath(path))
        reject("output", tr("a file that ends in one of .%1").arg(allNames<io::FileFormat>().join(" .")));
    return path;
}

QString Arguments::text(const QString& name) const
{
    if (!has(name))
        throw UsageError(tr("The option --%1 is missing.").arg(name));
    return m_parser.value(name);
}

QStringList Arguments::list(const QString& name) const
{
    QStringList items = m_parser.values(name).join(u',').split(u',', Qt::SkipEmptyParts);
    if (items.isEmpty())
        reject(name, tr("one or more names between commas"));
    for (QString& item : items)
        item = item.trimmed();
    return items;
}

int Arguments::integer(const QString& name, int least, int most) const
{
    bool valid = false;
    const int value = text(name).toInt(&valid);
    if (!valid || value < least || value > most)
        reject(name, most == std::numeric_limits<int>::max() && value < least
                         ? tr("a whole number of at least %1").arg(least)
                         : tr("a whole number from %1 to %2").arg(least).arg(most));
    return value;
}

double Arguments::number(const QString& name, double least, double most) const
{
    const double value = numbers(name, 1).front();
    if (value < least || value > most)
        reject(name, most == std::numeric_limits<double>::max() ? tr("a number of at least %1").arg(least)
                                                                : tr("a number from %1 to %2").arg(least).arg(most));
    return value;
}

std::vector<double> Arguments::numbers(const QString& name, std::size_t count) const
{
    const QString expected = count == 1   ? tr("a number")
                             : count == 0 ? tr("numbers between commas")
                                          : tr("%1 numbers between commas").arg(count);
    std::vector<double> values;
    for (const QString& word : text(name).simplified().replace(u' ', u',').split(u',', Qt::SkipEmptyParts)) {
        bool valid = false;
        values.push_back(word.toDouble(&valid));
        if (!valid || !std::isfinite(values.back()))
            reject(name, expected);
    }
    if (count != 0 && values.size() != count)
        reject(name, expected);
    return values;
}

double Arguments::length(const QString& name, const Document& document, double least, double most) const
{
    const auto value = io::syntax::parseLength(text(name).toStdString());
    if (!value || value->unit != io::syntax::Length::Unit::Pixels)
        reject(name, tr("a length such as 12 or 3mm"));
    const QString spelled = text(name).trimmed();
    const bool isPhysical = spelled.back().isLetter() && !spelled.endsWith("px", Qt::CaseInsensitive);
    const double pixels = value->value * (isPhysical ? document.resolution / pixelsPerInch : 1);
    if (!(pixels >= least && pixels <= most))
        reject(name, tr("a length from %1 to %2 pixels").arg(least, 0, 'g', 9).arg(most, 0, 'g', 9));
    return pixels;
}

NodeKey Arguments::layer(const QString& name, const Document& document) const
{
    const NodeKey key = layerCalled(text(name), document);
    if (key == 0)
        reject(name, tr("the id or the name of a layer"));
    return key;
}

std::vector<NodeKey> Arguments::layers(const QString& name, const Document& document) const
{
    // A name may have a comma in it.
    const bool isOne = text(name).contains(',') && layerCalled(text(name), document) != 0;
    std::vector<NodeKey> keys;
    for (const QString& wanted : isOne ? QStringList{text(name)} : list(name))
        keys.push_back(layerCalled(wanted, document));
    if (keys.empty() || std::ranges::count(keys, 0) > 0)
        reject(name, tr("the ids or the names of layers"));
    return keys;
}

Point Arguments::point(const QString& name) const
{
    const std::vector<double> values = numbers(name, 2);
    return {values[0], values[1]};
}

Rect Arguments::box(const QString& name) const
{
    const std::vector<double> values = numbers(name, 4);
    if (values[2] <= 0 || values[3] <= 0)
        reject(name, tr("X,Y,W,H with W and H above 0"));
    return Rect::fromSize(values[0], values[1], values[2], values[3]);
}

Gamma Arguments::gamma(const QString& name) const
{
    if (text(name).toLower() == u"srgb")
        return Gamma::srgb();
    const double exponent = text(name).toDouble();
    if (!(exponent >= Gamma::smallestExponent && exponent <= Gamma::largestExponent))
        reject(name, tr("srgb or a number from %1 to %2").arg(Gamma::smallestExponent).arg(Gamma::largestExponent));
    return {exponent};
}

Color Arguments::color(const QString& name) const
{
    const auto value =
        io::syntax::parseColor(text(name).toLower() == u"none" ? "transparent" : text(name).toStdString());
    if (!value)
        reject(name, tr("a colour such as #ff8800 or teal"));
    return *value;
}

std::size_t Arguments::choice(const QString& name, const QStringList& words) const
{
    const qsizetype index = words.indexOf(text(name).toLower());
    if (index < 0)
        reject(name, tr("one of %1").arg(words.join(", ")));
    return static_cast<std::size_t>(index);
}

void Arguments::reject(const QString& name, const QString& expected) const
{
    throw UsageError(tr("--%1 takes %2, not \"%3\".").arg(name, expected, text(name)));
}

} // namespace spandrel::app
