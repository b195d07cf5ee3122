#pragma once

#include "ui/canvas/canvas.h"
#include "ui/session/session.h"
#include "ui/workspace/warning_bar.h"

namespace spandrel::ui::workspace {

/// One open drawing as the window shows it.
class DrawingTab : public QWidget {
    Q_OBJECT

public:
    /// `name` stands in for the file's name until there is a file.
    DrawingTab(Document document, QString name);

    Session& session() { return m_session; }
    Canvas& canvas() { return m_canvas; }
    WarningBar& warnings() { return m_warnings; }
    QString name() const;

    /// The file was made by something else, and the user has not yet agreed to our writing over it.
    bool guardsFile() const { return m_guardsFile; }
    void setGuardsFile(bool guards) { m_guardsFile = guards; }
    /// The file as it was when we last read or wrote it; see io::stampOf().
    const QString& fileStamp() const { return m_fileStamp; }
    void setFileStamp(const QString& stamp) { m_fileStamp = stamp; }

private:
    Session m_session;
    WarningBar m_warnings;
    Canvas m_canvas;
    QString m_name;
    bool m_guardsFile = false;
    QString m_fileStamp;
};

} // namespace spandrel::ui::workspace
