#include "ui/dialogs/repeat_dialog.h"

#include "core/document/failure.h"
#include "core/edit/copies.h"
#include "core/edit/drawing/resize.h"
#include "ui/dialogs/preview_dialog.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QTabWidget>

namespace spandrel::ui::dialogs {
namespace {

class RepeatForm : public QTabWidget {
    Q_DECLARE_TR_FUNCTIONS(RepeatForm)

public:
    RepeatForm(PreviewDialog& dialog, const Document& drawing, const Rect& box, Point centre)
        : m_dialog(dialog), m_drawing(drawing), m_box(box), m_centre(centre),
          m_axes(centre), m_step{std::ceil(box.width() * spacing), std::ceil(box.height() * spacing)}
    {
        setAccessibleName(tr("Arrangement"));
        addPage(tr("&Ring"));
        QDoubleSpinBox* first = addCount(tr("&Number in all:"), m_count, 2);
        addLength(tr("Centre &x:"), m_centre.x);
        addLength(tr("Centre &y:"), m_centre.y);
        addFlag(tr("&Turn each copy"), m_turns);
        addPage(tr("&Grid"));
        addCount(tr("Co&lumns:"), m_columns, 1);
        addCount(tr("Ro&ws:"), m_rows, 1);
        addLength(tr("Step &across:"), m_step.x);
        addLength(tr("Step &down:"), m_step.y);
        addPage(tr("&Mirror"));
        addFlag(tr("&Left to right"), m_leftToRight);
        addLength(tr("Upright axis at &x:"), m_axes.x);
        addFlag(tr("&Top to bottom"), m_topToBottom);
        addLength(tr("Level axis at &y:"), m_axes.y);
        connect(this, &QTabWidget::currentChanged, &dialog, &PreviewDialog::refresh);
        // Once the form is in its dialog. As a focus proxy the field would take the tabs out of Tab's round.
        QMetaObject::invokeMethod(
            first, [first] { first->setFocus(Qt::TabFocusReason); }, Qt::QueuedConnection);
    }

    std::vector<Transform> placements() const
    {
        switch (currentIndex()) {
        case 0: return edit::ringPlacements(m_count, m_centre, m_box, m_turns);
        case 1: return edit::gridPlacements(m_columns, m_rows, m_step);
        default: return edit::mirrorPlacements(m_axes, m_leftToRight, m_topToBottom);
        }
    }

private:
    /// A grid starts with a gap of a quarter of the object.
    static constexpr double spacing = 1.25;
    static constexpr int mostInARow = 360;

    void addPage(const QString& title)
    {
        auto* page = new QWidget;
        m_page = new QFormLayout(page);
        addTab(page, title);
    }

    QDoubleSpinBox* addNumber(const QString& label, const widgets::NumberRange& range, double value,
                              const std::function<void(double)>& set)
    {
        auto* field = new widgets::NumberField(range);
        field->setAccessibleName(widgets::bareText(label).remove(u':'));
        field->showUnitsOf(m_drawing);
        field->setValue(value);
        connect(field, &QDoubleSpinBox::valueChanged, this, [this, set](double entered) {
            set(entered);
            m_dialog.refresh();
        });
        m_page->addRow(label, field);
        return field;
    }

    QDoubleSpinBox* addCount(const QString& label, int& count, double least)
    {
        return addNumber(label, {least, mostInARow}, count, [&count](double value) { count = qRound(value); });
    }

    void addLength(const QString& label, double& pixels)
    {
        addNumber(label, widgets::lengths(-Document::largestSide, Document::largestSide, 1), pixels,
                  [&pixels](double value) { pixels = value; });
    }

    void addFlag(const QString& label, bool& flag)
    {
        auto* box = new QCheckBox(label);
        box->setAccessibleName(widgets::bareText(label));
        box->setChecked(flag);
        connect(box, &QCheckBox::toggled, this, [this, &flag](bool on) {
            flag = on;
            m_dialog.refresh();
        });
        m_page->addRow(box);
    }

    PreviewDialog& m_dialog;
    QFormLayout* m_page = nullptr;
    Document m_drawing;
    Rect m_box;
    int m_count = 12;
    Point m_centre;
    bool m_turns = true;
    Point m_axes;
    bool m_leftToRight = true;
    bool m_topToBottom = false;
    int m_columns = 3;
    int m_rows = 3;
    Point m_step;
};

} // namespace

void runRepeatDialog(Canvas& canvas)
{
    const Session& session = canvas.session();
    const KeySet keys = movableSelection(session);
    const Document& drawing = session.document();
    PreviewDialog dialog(canvas, RepeatForm::tr("Repeat"));
    auto* form = new RepeatForm(dialog, drawing, edit::drawing::uprightBox(drawing, locateAll(drawing, keys)),
                                edit::likelyCentre(drawing, keys));
    dialog.addWidget(form);
    dialog.run([&]() -> PreviewDialog::Operation {
        return [keys, placements = form->placements()](const Document& document) {
            if (placements.empty())
                throw Failure(RepeatForm::tr("These settings make no copy."));
            const edit::Restructured result = edit::withRepeated(document, keys, placements);
            return PreviewDialog::Outcome{
                result.document,
                RepeatForm::tr("Linked copies: %L1. They follow every edit of the original.").arg(placements.size()),
                result.made};
        };
    });
}

} // namespace spandrel::ui::dialogs
