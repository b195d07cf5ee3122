#pragma once

#include "ui/workspace/drawing_tab.h"

class QStackedWidget;
class QTabBar;

namespace spandrel::ui::workspace {

/// The tabs of open drawings. There is always at least one.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);

    DrawingTab& current() const;
    std::vector<DrawingTab*> drawings() const;
    void setCurrent(DrawingTab& drawing);
    /// To the next tab, or with -1 the one before, going round at the ends.
    void cycle(int step);

    /// With no name, it is "Untitled". It takes the place of the blank page that the window put up by itself.
    DrawingTab& add(Document document, const QString& name = {});
    /// Asks nothing.
    void remove(DrawingTab& drawing);

signals:
    void added(spandrel::ui::workspace::DrawingTab* drawing);
    /// The drawing is deleted next.
    void removing(spandrel::ui::workspace::DrawingTab* drawing);
    void currentChanged();
    /// Something has changed that an action or the title may depend on.
    void stateChanged();
    void closeRequested(spandrel::ui::workspace::DrawingTab* drawing);

private:
    void addBlank();
    void follow(DrawingTab& drawing);
    void showCurrent();
    void updateTabs();
    DrawingTab* drawingAt(int index) const;
    int indexOf(const DrawingTab& drawing) const;

    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    DrawingTab* m_placeholder = nullptr;
    QString m_toolId;
};

} // namespace spandrel::ui::workspace
