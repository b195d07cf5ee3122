#pragma once

#include "ui/canvas/canvas.h"
#include "ui/session/current_page.h"

#include <QCoreApplication>
#include <QListWidget>

namespace spandrel::ui::panels::pages {

/// A drawing's pages in their order, to choose, rename and drag.
class PageList : public QListWidget {
    Q_DECLARE_TR_FUNCTIONS(PageList)

public:
    explicit PageList(Canvas& canvas);

    /// Shows the pages as they are now.
    void refresh();

private:
    void rename(const QListWidgetItem& item);

    Session& m_session;
    CurrentPage& m_current;
    bool m_refreshing = false;
};

} // namespace spandrel::ui::panels::pages
