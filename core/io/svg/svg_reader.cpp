#include "core/io/svg/svg_reader.h"

#include "core/io/svg/convert/page.h"

namespace spandrel {

Loaded readSvg(const QByteArray& bytes, const QString& folder)
{
    svg::Reading reading;
    Document document = svg::convertPage(*reading.links.add(bytes, folder).root, reading);
    return {std::move(document), reading.warnings.list(), SourceFormat::Svg};
}

} // namespace spandrel
