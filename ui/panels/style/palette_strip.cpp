#include "ui/panels/style/palette_strip.h"

#include "core/document/failure.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/tool.h"
#include "ui/files/recent_files.h"
#include "ui/panels/style/give_color.h"
#include "ui/panels/style/palettes.h"
#include "ui/session/session.h"
#include "ui/session/styling.h"
#include "ui/widgets/icon_button.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/recent_colors.h"
#include "ui/widgets/swatch_row.h"

#include <QActionGroup>
#include <QFileDialog>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>

namespace spandrel::ui::panels::style {

PaletteStrip::PaletteStrip(Canvas& canvas)
    : m_canvas(canvas), m_controls(canvas.session()), m_swatches(makeRow(tr("Palette")))
{
    auto* scroller = new QScrollArea;
    scroller->setWidget(m_swatches);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFixedHeight(m_swatches->height());
    connect(scroller->horizontalScrollBar(), &QScrollBar::rangeChanged, this, [this, scroller](int, int hidden) {
        const int bar = hidden > 0 ? scroller->horizontalScrollBar()->sizeHint().height() : 0;
        scroller->setFixedHeight(m_swatches->height() + bar);
    });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 5, 4, 2);
    row->setSpacing(2);
    for (const auto& [role, name] :
         {std::pair(edit::PaintRole::Fill, tr("Fill")), std::pair(edit::PaintRole::Stroke, tr("Stroke"))}) {
        row->addWidget(new QLabel(name));
        row->addWidget(makeWell(role, tr("%1 colour").arg(name)));
        row->addSpacing(4);
    }
    row->addWidget(makeNoPaintButton());
    row->addWidget(makeOwnSwatches());
    row->addWidget(scroller, 1);
    row->addWidget(makeMenuButton());

    for (const auto signal : {&Session::documentChanged, &Session::selectionChanged, &Session::styleChanged})
        connect(&canvas.session(), signal, &m_controls, &Controls::refresh);
    m_controls.refresh();
}

widgets::SwatchRow* PaletteStrip::makeRow(const QString& name)
{
    auto* row = new widgets::SwatchRow(name, 2, 17);
    row->setStatusTip(tr("Click a colour for a shape's fill or for a line · Shift or right click: for the stroke"));
    connect(row, &widgets::SwatchRow::picked, this, [this](Color color, bool alternate) {
        widgets::rememberColor(color.withoutSwatch());
        m_controls.apply([&] { giveColor(m_canvas, color, alternate); });
    });
    return row;
}

/// The first few; the Swatches panel has them all.
QWidget* PaletteStrip::makeOwnSwatches()
{
    static constexpr std::size_t mostShown = 24;
    constexpr int columnWidth = 20;
    constexpr int gap = 10;
    widgets::SwatchRow* row = makeRow(tr("Swatches of the drawing"));
    auto* holder = new QWidget(this);
    (new QHBoxLayout(holder))->addWidget(row);
    holder->layout()->setContentsMargins(0, 0, gap, 0);
    holder->hide();
    m_controls.onRefresh([this, row, holder, shown = Swatches()]() mutable {
        if (std::exchange(shown, m_canvas.session().document().swatches) == m_canvas.session().document().swatches)
            return;
        std::vector<io::PaletteColor> colors = io::paletteOf(shown).swatches;
        colors.resize(std::min(colors.size(), mostShown));
        row->setSwatches(colors);
        row->setFixedWidth(static_cast<int>(colors.size() + 1) / 2 * columnWidth);
        holder->setVisible(!colors.empty());
    });
    return holder;
}

QWidget* PaletteStrip::makeWell(edit::PaintRole role, const QString& name)
{
    Session& session = m_canvas.session();
    return m_controls.paint(
        name, role, [&session] { return currentStyle(session).style; },
        [&session, role](Color color) { setPaint(session, role, color, true); });
}

QWidget* PaletteStrip::makeNoPaintButton()
{
    QToolButton* button = widgets::iconButton(tr("No fill"), "paint-none");
    button->setToolTip(tr("No fill. Shift-click or right-click: no stroke"));
    button->setContextMenuPolicy(Qt::CustomContextMenu);
    const auto clear = [this](bool stroke) {
        m_controls.apply([&] {
            setPaint(m_canvas.session(), stroke ? edit::PaintRole::Stroke : edit::PaintRole::Fill, std::nullopt);
        });
    };
    connect(button, &QToolButton::clicked, this,
            [clear] { clear(QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier)); });
    connect(button, &QWidget::customContextMenuRequested, this, [clear] { clear(true); });
    return button;
}

QWidget* PaletteStrip::makeMenuButton()
{
    QToolButton* button = widgets::iconButton(tr("Choose or import a palette"), "palette");
    connect(button, &QToolButton::clicked, this, [this, button] {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fillMenu(*menu);
        menu->popup(button->mapToGlobal(QPoint(0, -menu->sizeHint().height())));
    });
    return button;
}

void PaletteStrip::fillMenu(QMenu& menu)
{
    auto* choices = new QActionGroup(&menu);
    for (const QString& file : paletteFiles()) {
        try {
            const io::Palette palette = io::loadPalette(file);
            QAction* entry = menu.addAction(widgets::asMenuText(palette.name), this, [this, file, palette] {
                choosePalette(file);
                m_swatches->setSwatches(palette.swatches);
            });
            entry->setActionGroup(choices);
            entry->setCheckable(true);
            entry->setChecked(file == chosenPaletteFile());
        } catch (const Failure& failure) {
            menu.addAction(widgets::asMenuText(messageOf(failure)))->setEnabled(false);
        }
    }
    menu.addSeparator();
    menu.addAction(tr("&Import a GIMP Palette…"), this, &PaletteStrip::importFile);
}

void PaletteStrip::importFile()
{
    const QString path = QFileDialog::getOpenFileName(this, tr("Import a Palette"), files::lastFolder(),
                                                      tr("GIMP palettes (%1)").arg("*.gpl"));
    if (path.isEmpty())
        return;
    try {
        importPalette(path);
        m_swatches->setSwatches(chosenPalette().swatches);
    } catch (const Failure& failure) {
        widgets::showFailure(this, tr("Import a Palette"), messageOf(failure));
    }
}

void PaletteStrip::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_swatches->setSwatches(chosenPalette().swatches);
}

void PaletteStrip::paintEvent(QPaintEvent* /*event*/) { QPainter(this).fillRect(0, 0, width(), 1, palette().mid()); }

} // namespace spandrel::ui::panels::style
