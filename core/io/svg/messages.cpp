#include "core/io/svg/messages.h"

#include "core/document/failure.h"
#include "core/io/svg/limits.h"

namespace spandrel::io::svg {

QString excerpt(std::string_view utf8)
{
    static constexpr std::size_t longest = 120;
    const QString start = toQString(utf8.substr(0, longest)).simplified();
    return utf8.size() > longest ? start + u'…' : start;
}

void refuse(const QString& message, std::size_t limit) { throw Failure(message.arg(limit)); }

void Warnings::add(const QString& message)
{
    const auto count = static_cast<std::size_t>(m_list.size());
    if (count <= limits::warnings && !m_list.contains(message))
        m_list.append(count < limits::warnings ? message : SvgReader::tr("There is more that could not be kept."));
}

} // namespace spandrel::io::svg
