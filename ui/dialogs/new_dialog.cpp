#include "ui/dialogs/new_dialog.h"

#include "ui/dialogs/paper_sizes.h"
#include "ui/theme/icon.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/units.h"
#include "ui/workspace/new_drawing.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace spandrel::ui::dialogs {

std::vector<NewDialog::Preset> NewDialog::presets()
{
    const auto sized = [](Point size, Color background) {
        Document drawing = workspace::newDrawing();
        drawing.width = size.x;
        drawing.height = size.y;
        drawing.background = background;
        return drawing;
    };
    Document sprite = sized({64, 64}, Color::transparent());
    sprite.rendering.antialias = raster::Antialias::None;
    sprite.gridSpacing = 1;
    Document icon = sized({32, 32}, Color::transparent());
    icon.gridSpacing = 1;
    icon.showsGrid = true;
    std::vector<Preset> all{
        {tr("Drawing"), tr("A small page for a sketch, a logo or a diagram."), workspace::newDrawing()},
        {tr("Pixel art"), tr("No antialiasing, with a pixel grid, snapping to pixels and Pixel Preview."), sprite},
        {tr("Icon"), tr("A clear square whose shapes snap to its pixel grid."), icon},
        {tr("Square picture"), tr("For a post or a cover."), sized({1080, 1080}, Color::white())},
        {tr("Full HD"), tr("For a slide or a wallpaper."), sized({1920, 1080}, Color::white())}};
    for (const PaperSize& size : paperSizes()) {
        const bool isMetric = size.unit == Unit::Millimetres;
        Document paper = sized(size.at(pixelsPerInch), Color::white());
        paper.unit = size.unit;
        paper.gridSpacing = (isMetric ? 5 : 0.25) * widgets::pixelsPerUnit(paper);
        all.push_back({size.name,
                       isMetric ? tr("Paper, measured in millimetres, with type in points.")
                                : tr("Paper, measured in inches, with type in points."),
                       paper});
    }
    return all;
}

NewDialog::NewDialog(QWidget* parent)
    : QDialog(parent), m_presets(new QListWidget), m_note(new QLabel),
      m_width(new widgets::NumberField(widgets::lengths(1, Document::largestSide))),
      m_height(new widgets::NumberField(widgets::lengths(1, Document::largestSide))), m_unit(new QComboBox),
      m_background(new QComboBox)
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
    const int rowHeight = fontMetrics().height() + 8;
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

    connect(m_width, &QDoubleSpinBox::valueChanged, this, [this](double value) { m_document.width = value; });
    connect(m_height, &QDoubleSpinBox::valueChanged, this, [this](double value) { m_document.height = value; });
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
    for (const auto& [field, side] : {std::pair{m_width, m_document.width}, {m_height, m_document.height}}) {
        const QSignalBlocker quiet(field);
        field->showUnitsOf(m_document);
        field->setValue(side);
    }
    m_unit->setCurrentIndex(static_cast<int>(m_document.unit));
    m_background->setCurrentIndex(m_document.background.alpha > 0 ? 1 : 0);
}

} // namespace spandrel::ui::dialogs
