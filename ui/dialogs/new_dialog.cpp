#include "ui/dialogs/new_dialog.h"

#include "ui/theme/icon.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/units.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace spandrel::ui::dialogs {

std::vector<NewDialog::Preset> NewDialog::presets()
{
    const auto paper = [](double width, double height, Unit unit) {
        return Document{.width = width * widgets::pixelsPerUnit({.unit = unit}),
                        .height = height * widgets::pixelsPerUnit({.unit = unit}),
                        .background = Color::white(),
                        .unit = unit};
    };
    return {
        {tr("Drawing"), tr("A small page for a sketch, a logo or a diagram."), {}},
        {tr("Pixel art"),
         tr("No antialiasing, with a pixel grid, snapping to pixels and Pixel Preview."),
         {.width = 64, .height = 64, .rendering = {.antialias = raster::Antialias::None}, .gridSpacing = 1}},
        {tr("Icon"), tr("A square with a clear background."), {.width = 256, .height = 256, .gridSpacing = 8}},
        {tr("Square picture"), tr("For a post or a cover."), paper(1080, 1080, Unit::Pixels)},
        {tr("Full HD"), tr("For a slide or a wallpaper."), paper(1920, 1080, Unit::Pixels)},
        {tr("A4"), tr("Paper, measured in millimetres."), paper(210, 297, Unit::Millimetres)},
        {tr("US Letter"), tr("Paper, measured in inches."), paper(8.5, 11, Unit::Inches)},
    };
}

NewDialog::NewDialog(QWidget* parent)
    : QDialog(parent), m_presets(new QListWidget), m_note(new QLabel), m_width(new widgets::NumberField),
      m_height(new widgets::NumberField), m_unit(new QComboBox), m_background(new QComboBox)
{
    setWindowTitle(tr("New Drawing"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Create"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* grid = new QGridLayout(this);
    grid->setSpacing(14);
    grid->addWidget(m_presets, 0, 0);
    grid->addLayout(buildFields(), 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    fillPresets();
}

void NewDialog::fillPresets()
{
    const int rowHeight = fontMetrics().height() + 16;
    m_presets->setAccessibleName(tr("Presets"));
    for (const Preset& preset : presets())
        (new QListWidgetItem(preset.name, m_presets))->setSizeHint({0, rowHeight});
    m_presets->setFixedSize(fontMetrics().height() * 11, rowHeight * m_presets->count() + 4);
    connect(m_presets, &QListWidget::currentRowChanged, this, [this](int row) {
        const Preset preset = presets().at(static_cast<std::size_t>(row));
        m_document = preset.document;
        m_note->setText(preset.note);
        display();
    });
    connect(m_presets, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    m_presets->setCurrentRow(0);
}

QLayout* NewDialog::buildFields()
{
    m_unit->addItems(widgets::unitTitles());
    m_background->addItems({tr("Transparent"), tr("White")});
    m_note->setWordWrap(true);
    m_note->setAlignment(Qt::AlignTop);
    m_note->setForegroundRole(QPalette::PlaceholderText);
    m_note->setFixedSize(fontMetrics().height() * 16, fontMetrics().lineSpacing() * 3);
    auto* turn = new QPushButton(theme::icon("rotate-right"), tr("&Swap Sides"));
    turn->setAutoDefault(false);
    auto* form = new QFormLayout;
    form->setSpacing(8);
    form->addRow(m_note);
    form->addRow(tr("&Width"), m_width);
    form->addRow(tr("&Height"), m_height);
    form->addRow({}, turn);
    form->addRow(tr("&Unit"), m_unit);
    form->addRow(tr("&Background"), m_background);

    connect(m_width, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { m_document.width = std::max(value * widgets::pixelsPerUnit(m_document), 1.0); });
    connect(m_height, &QDoubleSpinBox::valueChanged, this,
            [this](double value) { m_document.height = std::max(value * widgets::pixelsPerUnit(m_document), 1.0); });
    connect(turn, &QPushButton::clicked, this, [this] {
        std::swap(m_document.width, m_document.height);
        display();
    });
    connect(m_unit, &QComboBox::activated, this, [this](int index) {
        m_document.unit = static_cast<Unit>(index);
        display();
    });
    connect(m_background, &QComboBox::activated, this,
            [this](int index) { m_document.background = index == 0 ? Color::transparent() : Color::white(); });
    return form;
}

void NewDialog::display()
{
    widgets::showPageSide(*m_width, m_document.width, m_document);
    widgets::showPageSide(*m_height, m_document.height, m_document);
    m_unit->setCurrentIndex(static_cast<int>(m_document.unit));
    m_background->setCurrentIndex(m_document.background.alpha > 0 ? 1 : 0);
}

} // namespace spandrel::ui::dialogs
