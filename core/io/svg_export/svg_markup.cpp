#include "core/io/svg_export/svg_markup.h"

#include "core/document/current_color.h"
#include "core/io/number_text.h"

namespace spandrel::io::svg_export {
namespace {

constexpr int significantDigits = 8;

} // namespace

QString spelling(double number)
{
    std::string text;
    appendNumber(text, number, significantDigits);
    return QString::fromLatin1(text);
}

QString spelling(float number) { return QString::number(number, 'g', 4); }

QString spelling(const QString& text)
{
    // XML has no way at all to write these.
    QString allowed = QString::fromUtf8(text.toUtf8());
    allowed.removeIf([](QChar c) { return c.unicode() >= 0xfffe || (c < u' ' && c != u'\t' && c != u'\n'); });
    return allowed;
}

QString spelling(std::span<const double> numbers)
{
    QStringList words;
    for (const double number : numbers)
        words.append(spelling(number));
    return words.join(u' ');
}

QString spelling(Color color)
{
    std::string text;
    appendHex(text, color);
    return QString::fromLatin1(text);
}

QString spelling(const Transform& transform)
{
    const auto [a, b, c, d, e, f] = transform;
    if (transform == Transform::translation({e, f}))
        return "translate(" + spelling(std::array{e, f}) + u')';
    if (transform == Transform::scaling(a, d))
        return "scale(" + (a == d ? spelling(a) : spelling(std::array{a, d})) + u')';
    return "matrix(" + spelling(std::array{a, b, c, d, e, f}) + u')';
}

QString spelling(const Path& path)
{
    std::string text;
    appendPath(text, path, significantDigits);
    return QString::fromLatin1(text);
}

void Markup::finishAttributes()
{
    if (m_afterAttributes)
        std::exchange(m_afterAttributes, {})();
}

void Markup::open(const char* element)
{
    finishAttributes();
    xml.writeStartElement(QLatin1String(element));
}

void Markup::close()
{
    finishAttributes();
    xml.writeEndElement();
}

bool Markup::claimId(const QString& id)
{
    const qsizetype before = m_claimed.size();
    m_claimed.insert(id);
    return !id.isEmpty() && m_claimed.size() > before;
}

Color Markup::rootColor() const
{
    const Swatch* swatch = m_swatches.named(currentColorName());
    return swatch != nullptr ? swatch->color : Color::black();
}

bool Markup::isCurrent(Color color) const
{
    const Swatch* swatch = m_swatches.find(color.swatch);
    return swatch != nullptr && isCurrentColor(*swatch);
}

void Markup::setBox(const Rect& box)
{
    const Rect shown = box.isEmpty() ? Rect{0, 0, 0, 0} : box;
    set("x", shown.left);
    set("y", shown.top);
    set("width", shown.width());
    set("height", shown.height());
}

void Markup::setChanged(const Properties& properties, const Properties& inherited)
{
    for (std::size_t i = 0; i < properties.size(); ++i)
        setUnless(properties[i].first, properties[i].second, inherited[i].second);
}

bool Markup::needsDefinition(const void* subject)
{
    if (isDefined(subject))
        return false;
    if (!std::exchange(m_hasDefinitions, true))
        open("defs");
    return true;
}

void Markup::closeDefinitions()
{
    if (std::exchange(m_hasDefinitions, false))
        close();
}

void Markup::openDefinition(const char* element, const void* subject)
{
    QString id;
    do
        id = QLatin1String(element) + QString::number(++m_serial);
    while (m_reserved.contains(id) || !claimId(id));
    m_ids.insert(subject, id);
    open(element);
    set("id", id);
}

Properties Markup::propertiesOf(const Style& style) const
{
    // An element has only one current colour.
    QString current = spelling(rootColor());
    for (const Paint* source : {&style.stroke, &style.fill})
        if (const auto* color = std::get_if<Color>(source); color != nullptr && isCurrent(*color))
            current = spelling(*color);
    const auto paint = [&](const Paint& source) -> QString {
        if (const auto* color = std::get_if<Color>(&source))
            return isCurrent(*color) && spelling(*color) == current ? "currentColor" : spelling(*color);
        if (const auto* gradient = std::get_if<GradientPtr>(&source))
            return reference(gradient->get());
        const auto* pattern = std::get_if<PatternPtr>(&source);
        return pattern != nullptr ? reference(pattern->get()) : "none";
    };
    const auto opacity = [](const Paint& source, float factor) {
        const auto* color = std::get_if<Color>(&source);
        return spelling(color != nullptr ? color->alpha * factor : paints(source) ? factor : 1.0F);
    };
    Pen pen = paints(style.stroke) ? style.pen : Pen{};
    if (pen.hairline)
        scalePen(pen, pageScale);
    return {{"color", current},
            {"fill", paint(style.fill)},
            {"fill-opacity", opacity(style.fill, style.fillOpacity)},
            {"fill-rule", nameOf(style.fillRule)},
            {"stroke", paint(style.stroke)},
            {"stroke-opacity", opacity(style.stroke, style.strokeOpacity)},
            {"stroke-width", spelling(pen.hairline ? 1 : pen.width)},
            {"stroke-linecap", nameOf(pen.cap)},
            {"stroke-linejoin", nameOf(pen.join)},
            {"stroke-miterlimit", spelling(std::max(pen.miterLimit, 1.0))},
            {"stroke-dasharray", pen.dashes.empty() ? "none" : spelling(std::span(pen.dashes))},
            {"stroke-dashoffset", spelling(pen.dashOffset)},
            {"vector-effect", pen.hairline ? "non-scaling-stroke" : "none"},
            {"paint-order", style.strokeBehindFill ? "stroke" : "normal"}};
}

} // namespace spandrel::io::svg_export
