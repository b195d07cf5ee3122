#pragma once

#include "core/geometry/stroke.h"
#include "core/io/pdf/objects/file.h"

#include <map>

namespace spandrel::io::pdf::objects {

/// PDF keeps a colour for each.
enum class Painting : std::uint8_t { Fill, Stroke };

/// The operators of a page, a form or a pattern's tile, with the resources that they name. Paths are transformed as
/// they are written, so that all have the same precision. An operator that would change nothing is left out.
class ContentStream {
public:
    /// Coordinates get as many places as `extent` needs, which is the size of the whole picture.
    ContentStream(File& file, double extent);

    double extent() const { return m_extent; }
    bool isEmpty() const { return m_text.empty(); }
    QByteArrayView bytes() const { return m_text; }
    Object resources() const;
    /// Such as "/Font". It gives the name by which the operators call the object.
    std::string use(const char* category, Object object);

    /// Appends operands or an operator.
    void add(std::string_view words);
    void add(const Transform& matrix);
    void add(Point point);
    void add(const Path& path, const Transform& transform);

    void save();
    void restore();
    void transform(const Transform& matrix);
    void clip(const Path& path, const Transform& transform, FillRule rule);
    /// Paints a form or an image.
    void draw(Object object);

    /// One component is grey, and three are red, green and blue.
    void setColor(Painting painting, std::span<const double> components);
    void setPattern(Painting painting, Object pattern);
    /// At its full strength.
    void setSpotColor(Painting painting, Object colorSpace);
    void setOpacity(float opacity);
    /// `scale` multiplies its lengths.
    void setPen(const Pen& pen, double scale);
    /// For the rest of the graphics state. They last until restore().
    void setParameters(const Entries& parameters);

private:
    /// Each is the operator that set it last. A form starts with whatever it is drawn with, but for the opacity.
    struct State {
        std::array<std::string, 2> colors;
        std::string width;
        std::string ends;
        std::string dashes;
        float opacity = 1;
    };

    void change(std::string& current, std::string wanted);
    std::string& colorOf(Painting painting) { return m_state.colors[static_cast<std::size_t>(painting)]; }

    File& m_file;
    double m_extent;
    int m_places;
    std::string m_text;
    State m_state;
    std::vector<State> m_saved;
    /// The names of the objects of each category, by their handles.
    std::map<std::string, std::map<unsigned, std::string>> m_resources;
    std::map<float, std::string> m_opacities;
};

} // namespace spandrel::io::pdf::objects
