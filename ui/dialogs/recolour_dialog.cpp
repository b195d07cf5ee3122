#include "ui/dialogs/recolour_dialog.h"

#include "core/document/failure.h"
#include "core/document/qt_conversions.h"
#include "core/edit/swatches.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/widgets/color_picker.h"
#include "ui/widgets/swatch.h"
#include "ui/widgets/swatch_row.h"

#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace spandrel::ui::dialogs {
namespace {

/// The colours in a list, and a picker for the one that is highlighted.
class RecolourForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RecolourForm)

public:
    RecolourForm(PreviewDialog& dialog, Swatches swatches, const std::vector<edit::ColorUse>& uses)
        : m_dialog(dialog), m_swatches(std::move(swatches)), m_list(new QTreeWidget), m_picker(new widgets::ColorPicker)
    {
        m_list->setAccessibleName(tr("Colours"));
        m_list->setHeaderLabels({tr("Colour"), tr("Becomes"), tr("Uses")});
        m_list->setRootIsDecorated(false);
        m_list->setUniformRowHeights(true);
        m_list->setIconSize({28, 16});
        m_picker->hideAlpha();
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
        m_list->header()->setSectionResizeMode(Uses, QHeaderView::ResizeToContents);
        QList<QTreeWidgetItem*> rows;
        for (const auto& [color, count] : uses) {
            m_changes.push_back({color, color});
            rows.append(new QTreeWidgetItem);
            describe(*rows.back(), Old, color);
            rows.back()->setData(Uses, Qt::DisplayRole, count);
        }
        m_list->addTopLevelItems(rows);
        layOut();

        connect(m_list, &QTreeWidget::currentItemChanged, this, [this] { m_picker->setColor(current().to); });
        connect(m_picker, &widgets::ColorPicker::colorPicked, this, &RecolourForm::replace);
        m_list->setCurrentItem(rows.front());
    }

    std::vector<edit::ColorReplacement> replacements() const
    {
        std::vector<edit::ColorReplacement> changed = m_changes;
        std::erase_if(changed, [](const edit::ColorReplacement& change) { return change.from == change.to; });
        return changed;
    }

private:
    enum Column : std::uint8_t { Old, New, Uses };

    void layOut()
    {
        const auto take = [this](Color color) {
            m_picker->setColor(color);
            replace(color);
        };
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        m_list->setFixedHeight(9 * fontMetrics().lineSpacing());
        column->addWidget(m_list);
        column->addWidget(m_picker);
        if (!m_swatches.all().empty()) {
            constexpr std::size_t mostShown = 40;
            std::vector<io::PaletteColor> colors = io::paletteOf(m_swatches).swatches;
            colors.resize(std::min(colors.size(), mostShown));
            auto* row = new widgets::SwatchRow(tr("Swatches"), 2, 17);
            row->setSwatches(std::move(colors));
            connect(row, &widgets::SwatchRow::picked, this, take);
            column->addWidget(row);
        }
        auto* keep = new QPushButton(tr("&Put the Old Colour Back"));
        keep->setAutoDefault(false);
        connect(keep, &QPushButton::clicked, this, [this, take] { take(current().from); });
        column->addWidget(keep, 0, Qt::AlignLeft);
    }

    edit::ColorReplacement& current() { return m_changes.at(static_cast<std::size_t>(m_list->currentIndex().row())); }

    void describe(QTreeWidgetItem& row, Column column, std::optional<Color> color) const
    {
        const Swatch* swatch = color ? m_swatches.find(color->swatch) : nullptr;
        row.setIcon(column, color ? widgets::swatchIcon(*color) : QIcon());
        row.setText(column, swatch != nullptr ? swatch->name : color ? toQt(*color).name() : QString());
    }

    void replace(Color color)
    {
        auto& [from, to] = current();
        to = color.withAlpha(1);
        describe(*m_list->currentItem(), New, to != from ? std::optional(to) : std::nullopt);
        m_dialog.refresh();
    }

    PreviewDialog& m_dialog;
    Swatches m_swatches;
    QTreeWidget* m_list;
    widgets::ColorPicker* m_picker;
    std::vector<edit::ColorReplacement> m_changes;
};

} // namespace

void runRecolourDialog(Canvas& canvas)
{
    const Session& session = canvas.session();
    const KeySet keys = movableSelection(session);
    const std::vector<edit::ColorUse> uses = edit::colorsIn(session.document(), keys);
    if (uses.empty())
        throw Failure(keys.empty() ? RecolourForm::tr("Nothing that is unlocked has a colour to replace.")
                                   : RecolourForm::tr("The selection has no colour to replace."));
    PreviewDialog dialog(canvas, RecolourForm::tr("Recolour"));
    auto* form = new RecolourForm(dialog, session.document().swatches, uses);
    dialog.addWidget(form);
    const QString remark = keys.empty() ? RecolourForm::tr("In the whole drawing. Each paint keeps its opacity.")
                                        : RecolourForm::tr("In the selection. Each paint keeps its opacity.");
    dialog.run([&]() -> PreviewDialog::Operation {
        return [keys, remark, replacements = form->replacements()](const Document& document) {
            return PreviewDialog::Outcome{edit::withColorsReplaced(document, keys, replacements), remark};
        };
    });
}

} // namespace spandrel::ui::dialogs
