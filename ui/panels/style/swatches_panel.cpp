#include "core/document/failure.h"
#include "core/edit/swatches.h"
#include "core/io/file_access.h"
#include "core/io/palette.h"
#include "ui/canvas/tool.h"
#include "ui/files/recent_files.h"
#include "ui/panels/panel.h"
#include "ui/panels/style/give_color.h"
#include "ui/session/controls.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/session/styling.h"
#include "ui/widgets/color_button.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/swatch.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>

namespace spandrel::ui::panels::style {
namespace {

/// The drawing's named colours. Highlighting one changes nothing, so that it can be edited with anything selected.
class SwatchesPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SwatchesPanel)

public:
    explicit SwatchesPanel(Canvas& canvas)
        : m_canvas(canvas), m_session(canvas.session()), m_controls(m_session), m_list(new QListWidget)
    {
        m_list->setAccessibleName(tr("Swatches"));
        m_list->setFrameShape(QFrame::NoFrame);
        m_list->setUniformItemSizes(true);
        m_list->setIconSize({28, 16});
        m_controls.onRefresh([this] { showSwatches(); });
        connect(m_list, &QListWidget::currentRowChanged, this, [this] { m_controls.applyOnce([] {}); });
        // Queued, because the rename refills the list, whose editor is still at work.
        connect(m_list->model(), &QAbstractItemModel::dataChanged, this, &SwatchesPanel::takeName,
                Qt::QueuedConnection);

        auto* note = new QLabel(tr("A swatch is a named colour. Change it, and all that uses it changes. "
                                   "Press + to make one of the current colour."));
        note->setWordWrap(true);
        note->setMargin(8);
        m_controls.onRefresh([this, note] { note->setVisible(m_shown.all().empty()); });

        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(note);
        column->addWidget(m_list, 1);
        column->addLayout(makeButtons());
        connect(&m_session, &Session::documentChanged, &m_controls, &Controls::refresh);
        connect(&m_session, &Session::selectionChanged, this, &SwatchesPanel::followSelection);
        m_controls.refresh();
    }

private:
    QLayout* makeButtons()
    {
        QAbstractButton* well = m_controls.color(
            tr("Colour of the swatch"),
            [this] { return current() != nullptr ? current()->color : Color::transparent(); },
            [this](Color color) {
                m_session.commit(tr("Change Swatch"),
                                 edit::withSwatchColor(m_session.document(), current()->key, color), "swatch");
            });
        qobject_cast<widgets::ColorButton*>(well)->hideAlpha();
        const QList<QAbstractButton*> forOne{
            well,
            m_controls.button(
                tr("Use it for the fill"), [this] { use(edit::PaintRole::Fill); }, "paint-flat"),
            m_controls.button(
                tr("Use it for the stroke"), [this] { use(edit::PaintRole::Stroke); }, "tool-line"),
            m_controls.button(
                tr("Delete the swatch"),
                [this] {
                    m_session.commit(tr("Delete Swatch"),
                                     edit::withSwatchRemoved(m_session.document(), current()->key));
                },
                "delete")};
        QAbstractButton* exportButton = m_controls.button(
            tr("Export the swatches as a GIMP palette"), [this] { exportFile(); }, "export");
        m_controls.onRefresh([this, forOne, exportButton] {
            for (QAbstractButton* button : forOne)
                button->setEnabled(current() != nullptr);
            exportButton->setEnabled(!m_shown.all().empty());
        });

        auto* row = new QHBoxLayout;
        row->setContentsMargins(4, 2, 4, 2);
        row->setSpacing(2);
        row->addWidget(m_controls.button(
            tr("New swatch"), [this] { addCurrentColor(); }, "plus"));
        for (QAbstractButton* button : forOne)
            row->addWidget(button);
        row->addStretch();
        row->addWidget(m_controls.button(
            tr("Make swatches of all colours"), [this] { addAllColors(); }, "palette"));
        row->addWidget(exportButton);
        return row;
    }

    const Swatch* current() const
    {
        const auto row = static_cast<std::size_t>(m_list->currentRow());
        return row < m_shown.all().size() ? &m_shown.all()[row] : nullptr;
    }

    void highlight(SwatchKey key)
    {
        if (const Swatch* swatch = m_shown.find(key))
            m_list->setCurrentRow(static_cast<int>(swatch - m_shown.all().data()));
    }

    void showSwatches()
    {
        if (m_shown == m_session.document().swatches)
            return;
        const SwatchKey highlighted = current() != nullptr ? current()->key : 0;
        m_shown = m_session.document().swatches;
        const auto count = static_cast<int>(m_shown.all().size());
        while (m_list->count() > count)
            delete m_list->takeItem(count);
        for (int row = 0; row < count; ++row) {
            QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
            const Swatch& swatch = m_shown.all()[static_cast<std::size_t>(row)];
            item->setText(swatch.name);
            item->setIcon(widgets::swatchIcon(swatch.color));
            item->setFlags(item->flags() | Qt::ItemIsEditable);
        }
        highlight(highlighted);
    }

    Color currentColor() const
    {
        const Style style =
            m_canvas.tool().draws() == Tool::Draws::Lines ? m_session.lineStyle() : currentStyle(m_session).style;
        return edit::mainColor(style, plainRole(m_canvas))
            .value_or(edit::mainColor(style, edit::PaintRole::Stroke).value_or(Color::black()));
    }

    void followSelection()
    {
        if (isVisible())
            highlight(currentColor().swatch);
    }

    void takeName()
    {
        if (current() == nullptr || m_list->currentItem()->text() == current()->name)
            return;
        m_session.edit(tr("Rename Swatch"), [&](const Document& document) {
            return edit::withSwatchRenamed(document, current()->key, m_list->currentItem()->text());
        });
        m_list->currentItem()->setText(current()->name);
    }

    void use(edit::PaintRole role)
    {
        const Color color = current()->linkedColor();
        if (role == edit::PaintRole::Stroke || !m_canvas.tool().takeColor(color))
            setPaint(m_session, role, color);
    }

    /// What has the colour in the selection uses the swatch from then on, and so do new objects.
    void addCurrentColor()
    {
        const Color color = currentColor();
        const Swatch swatch{tr("Swatch"), color};
        Document document = m_session.document();
        document.swatches = edit::withSwatchAdded(document.swatches, swatch);
        const edit::ColorReplacement link{color, swatch.linkedColor()};
        if (const KeySet keys = movableSelection(m_session); !keys.empty())
            document = edit::withColorsReplaced(document, keys, {&link, 1});
        m_session.commit(tr("New Swatch"), document);
        Style style = m_session.style();
        for (Paint* paint : {&style.fill, &style.stroke})
            *paint =
                withColorsMapped(*paint, [&](Color own) { return own == color ? swatch.linkedColor(own.alpha) : own; });
        m_session.setStyle(style);
        showSwatches();
        highlight(swatch.key);
        m_list->editItem(m_list->currentItem());
    }

    void addAllColors()
    {
        constexpr std::size_t mostAtOnce = 1000;
        const KeySet keys = movableSelection(m_session);
        std::vector<Color> colors;
        for (const edit::ColorUse& use : edit::colorsIn(m_session.document(), keys))
            if (use.color.swatch == 0)
                colors.push_back(use.color);
        if (colors.empty())
            throw Failure(tr("There is no colour here that is not a swatch already."));
        if (colors.size() > mostAtOnce)
            throw Failure(tr("There are %L1 colours here, and the limit is %L2. Select a part of the drawing.")
                              .arg(colors.size())
                              .arg(mostAtOnce));
        m_session.commit(tr("Make Swatches"), edit::withSwatchesMade(m_session.document(), keys, colors));
    }

    void exportFile()
    {
        QFileDialog dialog(this, tr("Export Swatches"), files::lastFolder(), tr("GIMP palettes (%1)").arg("*.gpl"));
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix("gpl");
        if (dialog.exec() != QDialog::Accepted)
            return;
        const QString path = dialog.selectedFiles().value(0);
        try {
            const QByteArray bytes = io::writePalette(io::paletteOf(m_shown, QFileInfo(path).completeBaseName()));
            io::writeAtomically(path, [&](QIODevice& file) { io::writeBytes(file, bytes); });
        } catch (const Failure& failure) {
            widgets::showFailure(this, tr("Export Swatches"), tr("Cannot write %1: %2").arg(path, messageOf(failure)));
        }
    }

    Canvas& m_canvas;
    Session& m_session;
    Controls m_controls;
    QListWidget* m_list;
    Swatches m_shown;
};

const PanelRegistration swatchesPanel([] {
    return Panel{.id = "swatches",
                 .title = SwatchesPanel::tr("Swatches"),
                 .shortcut = QKeySequence("Ctrl+Shift+W"),
                 .create = [](Session&, Canvas& canvas) { return new SwatchesPanel(canvas); }};
});

} // namespace
} // namespace spandrel::ui::panels::style
