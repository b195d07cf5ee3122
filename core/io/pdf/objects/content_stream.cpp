#include "core/io/pdf/objects/content_stream.h"

#include "core/geometry/dash.h"
#include "core/io/pdf/objects/numbers.h"

#include <numeric>

namespace spandrel::io::pdf::objects {
namespace {

/// Enough for every level of 8 bits, also in a viewer that rounds down.
constexpr int colorDigits = 4;
constexpr int lengthDigits = 5;
constexpr int matrixDigits = 7;

std::string operand(double value, int digits)
{
    std::string text;
    appendSignificant(text, value, digits);
    text += ' ';
    return text;
}

std::string dashOperator(const Pen& pen, double scale)
{
    if (!isDashed(pen))
        return "[] 0 d";
    const std::vector<double> pattern = dashPattern(pen);
    std::string text = "[";
    for (const double length : pattern)
        text += operand(length * scale, matrixDigits);
    // Not every viewer takes a negative phase.
    const double period = std::accumulate(pattern.begin(), pattern.end(), 0.0);
    const double phase = pen.dashOffset - std::floor(pen.dashOffset / period) * period;
    return text + "] " + operand(phase * scale, matrixDigits) + 'd';
}

} // namespace

ContentStream::ContentStream(File& file, double extent)
    : m_file(file), m_extent(extent),
      // At least thirty thousand steps across the picture, and never coarser than a hundredth of a point.
      m_places(static_cast<int>(std::clamp(std::ceil(4.5 - std::log10(extent)), 2.0, 9.0)))
{
}

Object ContentStream::resources() const
{
    Entries categories;
    for (const auto& [category, names] : m_resources) {
        Entries entries;
        for (const auto& [handle, name] : names)
            entries.push_back({name, Object{handle}});
        categories.push_back({category, m_file.dictionary(entries)});
    }
    return m_file.dictionary(categories);
}

std::string ContentStream::use(const char* category, Object object)
{
    auto& names = m_resources[category];
    std::string& name = names[object.handle];
    if (name.empty())
        name = std::string(category, 2) + std::to_string(names.size());
    return name;
}

void ContentStream::add(std::string_view words)
{
    m_text += words;
    m_text += '\n';
}

void ContentStream::add(const Transform& matrix)
{
    for (const double number : {matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f})
        m_text += operand(number, matrixDigits);
}

void ContentStream::add(Point point)
{
    for (const double number : {point.x, point.y}) {
        appendDecimal(m_text, number, m_places);
        m_text += ' ';
    }
}

void ContentStream::add(const Path& path, const Transform& transform)
{
    const Point* point = path.points().data();
    const auto addSegment = [&](int count, std::string_view name) {
        for (int i = 0; i < count; ++i)
            add(transform.map(*point++));
        add(name);
    };
    for (const Path::Verb verb : path.verbs()) {
        switch (verb) {
        case Path::Verb::Move: addSegment(1, "m"); break;
        case Path::Verb::Line: addSegment(1, "l"); break;
        case Path::Verb::Curve: addSegment(3, "c"); break;
        case Path::Verb::Close: add("h"); break;
        }
    }
}

void ContentStream::save()
{
    m_saved.push_back(m_state);
    add("q");
}

void ContentStream::restore()
{
    m_state = std::move(m_saved.back());
    m_saved.pop_back();
    add("Q");
}

void ContentStream::transform(const Transform& matrix)
{
    add(matrix);
    add("cm");
}

void ContentStream::clip(const Path& path, const Transform& transform, FillRule rule)
{
    add(path, transform);
    add(rule == FillRule::NonZero ? "W n" : "W* n");
}

void ContentStream::draw(Object object) { add(use("/XObject", object) + " Do"); }

void ContentStream::change(std::string& current, std::string wanted)
{
    if (wanted == current)
        return;
    add(wanted);
    current = std::move(wanted);
}

void ContentStream::setColor(Painting painting, std::span<const double> components)
{
    std::string text;
    for (const double component : components)
        text += operand(component, colorDigits);
    const bool isFill = painting == Painting::Fill;
    text += components.size() == 1 ? (isFill ? "g" : "G") : (isFill ? "rg" : "RG");
    change(colorOf(painting), std::move(text));
}

void ContentStream::setPattern(Painting painting, Object pattern)
{
    const std::string name = use("/Pattern", pattern);
    change(colorOf(painting),
           painting == Painting::Fill ? "/Pattern cs " + name + " scn" : "/Pattern CS " + name + " SCN");
}

void ContentStream::setSpotColor(Painting painting, Object colorSpace)
{
    change(colorOf(painting),
           use("/ColorSpace", colorSpace) + (painting == Painting::Fill ? " cs 1 scn" : " CS 1 SCN"));
}

void ContentStream::setOpacity(float opacity)
{
    constexpr float steps = 1000;
    opacity = std::round(std::clamp(opacity, 0.0F, 1.0F) * steps);
    if (opacity / steps == m_state.opacity)
        return;
    m_state.opacity = opacity / steps;
    std::string& text = m_opacities[opacity];
    if (text.empty()) {
        const double share = opacity / static_cast<double>(steps);
        text = use("/ExtGState", m_file.dictionary({{"/ca", share}, {"/CA", share}})) + " gs";
    }
    add(text);
}

void ContentStream::setPen(const Pen& pen, double scale)
{
    const char* cap = pen.cap == LineCap::Butt ? "0 J " : pen.cap == LineCap::Round ? "1 J " : "2 J ";
    const std::string join = pen.join == LineJoin::Round ? "1 j"
                             : pen.join == LineJoin::Bevel
                                 ? "2 j"
                                 : "0 j " + operand(std::max(pen.miterLimit, 1.0), lengthDigits) + 'M';
    change(m_state.width, operand(pen.width * scale, lengthDigits) + 'w');
    change(m_state.ends, cap + join);
    change(m_state.dashes, dashOperator(pen, scale));
}

void ContentStream::setParameters(const Entries& parameters)
{
    add(use("/ExtGState", m_file.shared(parameters)) + " gs");
}

} // namespace spandrel::io::pdf::objects
