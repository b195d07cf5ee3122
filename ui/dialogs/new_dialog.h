#pragma once

#include "core/document/document.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QDialog>

class QComboBox;
class QLabel;
class QListWidget;

namespace spandrel::ui::dialogs {

/// Asks for the page of a new drawing, starting from a preset.
class NewDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(NewDialog)

public:
    explicit NewDialog(QWidget* parent);

    const Document& document() const { return m_document; }

private:
    struct Preset {
        QString name;
        QString note;
        Document document;
    };

    static std::vector<Preset> presets();
    void fillPresets();
    QLayout* buildFields();
    void display();

    Document m_document;
    QListWidget* m_presets;
    QLabel* m_note;
    widgets::NumberField* m_width;
    widgets::NumberField* m_height;
    QComboBox* m_unit;
    QComboBox* m_background;
};

} // namespace spandrel::ui::dialogs
