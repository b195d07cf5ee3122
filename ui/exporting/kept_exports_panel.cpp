#include "core/document/pages.h"
#include "ui/actions/action.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/panel.h"

#include <QAbstractButton>
#include <QListWidget>

namespace spandrel::ui::exporting {
namespace {

class KeptExportsPanel : public panels::FormPanel {
    Q_DECLARE_TR_FUNCTIONS(KeptExportsPanel)

public:
    explicit KeptExportsPanel(Canvas& canvas) : FormPanel(canvas.session()), m_list(new QListWidget)
    {
        m_list->setAccessibleName(tr("Kept exports"));
        m_list->setTextElideMode(Qt::ElideLeft);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_list->setMaximumHeight(fontMetrics().height() * 8);
        controls().onRefresh([this] { showExports(); });
        addRow({}, m_list);
        addNote([this] { return details(); });

        const actions::ActionContext context{session(), canvas, this};
        QWidget* again = controls().button(tr("Export All"),
                                           [context] { actions::registeredAction("file.export-again").run(context); });
        QWidget* forget = controls().button(tr("Remove"), [this] { remove(); });
        enableWhen(again, [this] { return m_list->count() > 0; });
        enableWhen(forget, [this] { return m_list->count() > 0; });
        addRow({}, sideBySide({again, forget}));
        connect(m_list, &QListWidget::currentRowChanged, this, [this] { refresh(); });
    }

private:
    void showExports()
    {
        const std::vector<KeptExport>& exports = session().document().exports;
        if (std::exchange(m_shown, exports) == exports)
            return;
        const int row = m_list->currentRow();
        m_list->clear();
        for (const KeptExport& kept : exports)
            m_list->addItem(kept.path);
        m_list->setCurrentRow(std::min(std::max(row, 0), m_list->count() - 1));
    }

    QString details() const
    {
        if (m_shown.empty())
            return tr("To keep an export with the drawing, tick its box in the Export dialog.");
        const KeptExport& kept = m_shown.at(static_cast<std::size_t>(std::max(m_list->currentRow(), 0)));
        const Document& document = session().document();
        QStringList pages;
        for (const PageKey key : kept.pages)
            if (const auto index = indexOfPage(document, key))
                pages.append(pageTitle(document.pages()[*index], *index));
        QStringList lines;
        if (!pages.isEmpty())
            lines.append(tr("Pages: %1").arg(pages.join(", ")));
        if (!kept.objects.isEmpty())
            lines.append(tr("Objects: %1").arg(kept.objects.join(", ")));
        if (!kept.options.isEmpty())
            lines.append(tr("Options: %1").arg(kept.options.join(", ")));
        return lines.join(u'\n');
    }

    void remove()
    {
        Document changed = session().document();
        changed.exports.erase(changed.exports.begin() + std::max(m_list->currentRow(), 0));
        session().commit(tr("Remove Kept Export"), changed);
    }

    QListWidget* m_list;
    std::vector<KeptExport> m_shown;
};

const panels::PanelRegistration keptExportsPanel([] {
    return panels::Panel{.id = "exports",
                         .title = KeptExportsPanel::tr("Exports"),
                         .openAtFirst = false,
                         .create = [](Session&, Canvas& canvas) { return new KeptExportsPanel(canvas); }};
});

} // namespace
} // namespace spandrel::ui::exporting
