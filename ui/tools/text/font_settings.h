#pragma once

#include "ui/session/controls.h"
#include "ui/tools/text/text_target.h"

#include <QWidget>

class QFormLayout;

namespace spandrel::ui::tools::text {

/// A field for each of a font's variable axes, and a check box for each of its optional OpenType features.
class FontSettings : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FontSettings)

public:
    FontSettings(Session& session, std::function<TextTarget()> target);

    /// Follows the font that the target shows.
    void refresh();

private:
    void addAxis(QFormLayout& form, const FontAxis& axis);
    void addFeature(QFormLayout& form, const QString& tag, const QString& name, bool isOnByDefault);
    void addFeatures(QFormLayout& form, const Typeface& face);

    std::function<TextTarget()> m_target;
    Controls m_controls;
    QWidget* m_form = nullptr;
    /// The file and the face that the controls were made for.
    std::pair<QString, int> m_face;
};

} // namespace spandrel::ui::tools::text
