#include "core/io/svg/svg_reader.h"

#include "core/io/svg/convert/elements/elements.h"
#include "core/io/svg/convert/file.h"
#include "core/io/svg/inventory.h"
#include "core/io/svg/xml/xml_reader.h"

namespace spandrel::io::svg {

Loaded readSvg(const QByteArray& bytes, const QString& folder)
{
    convert::Reading reading(convert::elements::contentConverters);
    Document document = convert::convertFile(*reading.links.add(bytes, folder).root, reading);
    return {std::move(document), reading.warnings.list(), SourceFormat::Svg};
}

Losses lossesOfRewriting(const QByteArray& bytes, const QString& folder,
                         const std::function<QByteArray(const Document&)>& write)
{
    convert::Reading reading(convert::elements::contentConverters);
    const xml::SourceFile& original = reading.links.add(bytes, folder);
    Warnings ofOurOwn;
    const auto rewritten = xml::readXml(write(convert::convertFile(*original.root, reading)), ofOurOwn);
    const Inventory before(original, [&](const xml::Element& element) { return reading.links.wasFound(element); });
    return {reading.warnings.list(),
            before.missingFrom(Inventory(*rewritten, [](const xml::Element&) { return true; }))};
}

} // namespace spandrel::io::svg
