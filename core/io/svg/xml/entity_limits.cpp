#include "core/io/svg/xml/entity_limits.h"

#include "core/document/failure.h"
#include "core/io/svg/limits.h"
#include "core/io/svg/messages.h"
#include "core/io/svg/xml/name.h"

namespace spandrel::io::svg::xml {

QString EntityLimits::growthMessage()
{
    return SvgReader::tr("Entities expand the text past the limit of %1 MiB and %2 times its size.")
        .arg(QString::number(freeGrowth >> 20), QString::number(largestGrowthFactor));
}

void EntityLimits::declare(std::string_view name, std::string_view text)
{
    if (text.find('&') != std::string_view::npos && ++m_nested > limits::nestedEntities)
        refuse(SvgReader::tr("More entities refer to others than the limit of %1."), limits::nestedEntities);
    std::size_t added = 0;
    for (std::size_t start = text.find('&'); start != std::string_view::npos;) {
        const std::size_t end = text.find(';', start);
        const auto inner = m_expandedSizes.find(Name::of(text.substr(start + 1, end - start - 1)).hash);
        added += inner != m_expandedSizes.end() ? inner->second : 0;
        start = text.find('&', end);
    }
    if (added > freeGrowth)
        throw Failure(growthMessage());
    m_expandedSizes.emplace(Name::of(name).hash, text.size() + added);
}

} // namespace spandrel::io::svg::xml
