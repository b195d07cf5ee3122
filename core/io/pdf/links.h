#pragma once

#include "core/io/pdf/painting/scope.h"
#include "core/io/pdf/pdf_writer.h"

namespace spandrel::io::pdf {

/// Makes the boxes of objects that have links clickable.
class Links {
public:
    /// There is a page for each sheet.
    Links(std::span<const Sheet> sheets, std::span<const objects::Object> pages, painting::Job& job)
        : m_sheets(sheets), m_pages(pages), m_job(job)
    {
    }

    /// A page's array of annotations. None if it has no links.
    objects::Object annotationsOf(const Document& drawing, const Transform& toStream);

private:
    /// None if the link leads nowhere that a reader could follow.
    objects::Object actionOf(const QString& link);
    objects::Object pageWith(const QString& id);

    std::span<const Sheet> m_sheets;
    std::span<const objects::Object> m_pages;
    painting::Job& m_job;
    std::optional<QHash<QString, objects::Object>> m_pageOfId;
};

} // namespace spandrel::io::pdf
