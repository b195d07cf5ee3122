#include "core/io/svg/convert/file.h"

#include "core/io/svg/convert/annotations.h"
#include "core/io/svg/convert/page.h"

namespace spandrel::io::svg::convert {

Document convertFile(const xml::Element& root, Reading& reading)
{
    Document document = convertPage(root, reading);
    document = withGuidesLinked(document, reading.guideOrigins);
    document.annotations = annotationsOf(root, reading);
    document.swatches = reading.currentColors.swatches(reading.styleInPlace(root).color);
    return document;
}

} // namespace spandrel::io::svg::convert
