#include "core/io/svg/svg_reader.h"

#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/page.h"

namespace spandrel::io::svg {

Loaded readSvg(const QByteArray& bytes, const QString& folder)
{
    convert::Reading reading(convert::elements::contentConverters);
    Document document = convert::convertPage(*reading.links.add(bytes, folder).root, reading);
    document = convert::withGuidesLinked(document, reading.guideOrigins);
    return {std::move(document), reading.warnings.list(), SourceFormat::Svg};
}

} // namespace spandrel::io::svg
