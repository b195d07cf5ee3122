#include "core/document/failure.h"
#include "core/explain/subject.h"
#include "ui/inspector/key_view.h"
#include "ui/inspector/probe_view.h"
#include "ui/inspector/state_view.h"
#include "ui/inspector/step_grid.h"
#include "ui/inspector/step_player.h"
#include "ui/panels/panel.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QSplitter>

namespace spandrel::ui::inspector {
namespace {

/// Runs the chosen algorithm on the selection, or on its example while nothing is selected.
class InspectorPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(InspectorPanel)

public:
    InspectorPanel(Session& session, Canvas& canvas) : m_session(session), m_probe(new ProbeView(session, canvas))
    {
        layOut();
        m_pending.setSingleShot(true);
        m_pending.setInterval(0);
        connect(&m_pending, &QTimer::timeout, this, [this] { readSelection(); });
        for (const auto signal : {&Session::selectionChanged, &Session::documentChanged})
            connect(&session, signal, &m_pending, qOverload<>(&QTimer::start));

        connect(m_algorithms, &QComboBox::activated, this, [this] {
            m_chosen = algorithmIn(m_algorithms);
            listRivals();
            runAgain();
        });
        connect(m_rivals, &QComboBox::activated, this, [this] { runAgain(); });
        connect(m_coarse, &QCheckBox::clicked, this, [this] {
            m_testPoint.reset();
            runAgain();
        });
        connect(m_player, &StepPlayer::positionChanged, this, [this] { showStep(); });
        connect(m_grid, &StepGrid::cellClicked, this, [this](int x, int y) { visit({x, y}); });
    }

    QSize sizeHint() const override { return {900, 22 * fontMetrics().height()}; }

protected:
    void showEvent(QShowEvent* /*event*/) override { readSelection(); }

private:
    static constexpr std::size_t stepLimit = 20'000;

    void layOut()
    {
        auto* controls = new QHBoxLayout;
        const auto addChoice = [&](const QString& name, QComboBox* box) {
            box->setAccessibleName(name);
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            box->setMinimumContentsLength(16);
            box->setMaxVisibleItems(40);
            controls->addWidget(new QLabel(name));
            controls->addWidget(box, 2);
        };
        addChoice(tr("Algorithm"), m_algorithms);
        addChoice(tr("Compare with"), m_rivals);
        controls->addWidget(m_player, 5);

        m_coarse->setAccessibleName(m_coarse->text());
        m_coarse->setToolTip(tr("Runs the algorithm on cells of several page pixels, so that a large shape fits."));
        m_caption->setTextFormat(Qt::PlainText);
        m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* footer = new QHBoxLayout;
        footer->setSpacing(12);
        footer->addWidget(m_coarse);
        footer->addWidget(m_caption, 1);
        auto* gridPane = new QWidget;
        auto* gridColumn = new QVBoxLayout(gridPane);
        gridColumn->setContentsMargins({});
        gridColumn->setSpacing(2);
        gridColumn->addWidget(m_grid, 1);
        gridColumn->addLayout(footer);

        auto* panes = new QSplitter;
        panes->addWidget(m_key);
        panes->addWidget(gridPane);
        auto* readouts = new QSplitter(Qt::Vertical);
        readouts->addWidget(m_state);
        readouts->addWidget(m_probe);
        panes->addWidget(readouts);
        panes->setSizes({2800, 3600, 3600});
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 4, 6, 4);
        column->addLayout(controls);
        column->addWidget(panes, 1);
    }

    static const explain::Algorithm* algorithmIn(const QComboBox* box)
    {
        return explain::findAlgorithm(box->currentData().toString());
    }

    bool isOffered(const explain::Algorithm& algorithm) const { return !m_subject || m_subject->suits(algorithm); }

    void readSelection()
    {
        if (!isVisible())
            return;
        const bool isNew = m_session.selection() != m_keys;
        if (!isNew && m_document == m_session.document())
            return;
        m_keys = m_session.selection();
        m_document = m_session.document();
        m_subject.reset();
        if (!m_keys.empty())
            m_subject.emplace(m_session.document(), m_session.selected());
        if (isNew) {
            m_testPoint.reset();
            m_coarse->setChecked(m_subject && !m_subject->isPixelExact());
        }
        m_coarse->setVisible(m_subject && m_subject->coarseCellSize() > 1);

        // The user's own choice holds for as long as the objects are of its kind.
        const explain::Algorithm* usual =
            m_subject ? &m_subject->usualAlgorithm() : explain::findAlgorithm("line-midpoint");
        if (m_chosen != nullptr && (!isOffered(*m_chosen) || (isNew && m_subject && m_chosen->family != usual->family)))
            m_chosen = nullptr;
        listAlgorithms(m_chosen != nullptr ? *m_chosen : *usual);
        listRivals();
        runAgain();
    }

    void listAlgorithms(const explain::Algorithm& current)
    {
        m_algorithms->clear();
        std::optional<explain::AlgorithmFamily> family;
        for (const explain::Algorithm& algorithm : explain::allAlgorithms()) {
            if (!isOffered(algorithm))
                continue;
            if (family && family != algorithm.family)
                m_algorithms->insertSeparator(m_algorithms->count());
            family = algorithm.family;
            m_algorithms->addItem(algorithm.title, algorithm.name);
        }
        m_algorithms->setCurrentIndex(m_algorithms->findData(current.name));
    }

    void listRivals()
    {
        const explain::Algorithm* current = algorithmIn(m_algorithms);
        const QVariant before = m_rivals->currentData();
        m_rivals->clear();
        m_rivals->addItem(tr("Nothing"));
        for (const explain::Algorithm& other : explain::allAlgorithms()) {
            // An example is shared, so the rival has to be able to read its points.
            const bool readsExample =
                other.points == current->points ||
                (other.points == explain::PointsRole::Polygons && current->points == explain::PointsRole::Triangle);
            if (&other != current && other.family == current->family &&
                (m_subject ? m_subject->suits(other) : readsExample))
                m_rivals->addItem(other.title, other.name);
        }
        m_rivals->setCurrentIndex(std::max(m_rivals->findData(before), 0));
        m_rivals->setEnabled(m_rivals->count() > 1);
    }

    int cellSize() const { return m_subject && m_coarse->isChecked() ? m_subject->coarseCellSize() : 1; }

    explain::AlgorithmRun runOne(const explain::Algorithm& algorithm, std::size_t limit) const
    {
        explain::AlgorithmInput input =
            m_subject ? m_subject->inputFor(algorithm, cellSize()) : algorithmIn(m_algorithms)->example();
        if (m_testPoint && algorithm.family == explain::AlgorithmFamily::Inside)
            input.at = scan::pointOf(*m_testPoint);
        return algorithm.run(input, limit);
    }

    void runAgain(bool keepView = false)
    {
        m_inspection = {};
        const explain::Algorithm* running = algorithmIn(m_algorithms);
        try {
            m_inspection.run = runOne(*running, stepLimit);
            m_inspection.algorithm = running;
            running = algorithmIn(m_rivals);
            if (running != nullptr) {
                m_inspection.rivalRun = runOne(*running, 0);
                m_inspection.rival = running;
                m_inspection.onlyOwn = explain::pixelsOnlyIn(m_inspection.run, m_inspection.rivalRun);
                m_inspection.onlyRival = explain::pixelsOnlyIn(m_inspection.rivalRun, m_inspection.run);
            }
        } catch (const std::exception& error) {
            m_inspection.problem = tr("%1 cannot run. %2").arg(running->title, messageOf(error));
        }
        m_caption->setText(!m_subject        ? tr("An example. Select an object to inspect it.")
                           : cellSize() == 1 ? tr("Each cell is one page pixel.")
                                             : tr("Each cell is %1 × %1 page pixels.").arg(cellSize()));
        m_player->setStepCount(static_cast<int>(m_inspection.run.observer.steps.size()));
        // A click that asks about a point, or a comparison, is for the result.
        if (keepView || m_inspection.rival != nullptr)
            m_player->setPosition(static_cast<int>(m_inspection.run.observer.steps.size()));
        m_key->display(m_inspection);
        showStep();
        if (!keepView)
            m_grid->fit();
    }

    void showStep()
    {
        const auto position = static_cast<std::size_t>(m_player->position());
        m_grid->setPosition(position);
        m_state->display(m_inspection, position);
    }

    void visit(Pixel pixel)
    {
        if (m_subject && cellSize() == 1)
            m_probe->probe(pixel);
        if (algorithmIn(m_algorithms)->family == explain::AlgorithmFamily::Inside) {
            m_testPoint = pixel;
            runAgain(true);
        }
        const std::vector<explain::ResultCell>& cells = m_inspection.run.cells;
        const auto cell = std::ranges::find(cells, pixel, &explain::ResultCell::pixel);
        if (cell != cells.end() && cell->step != explain::ResultCell::unrecorded)
            m_player->setPosition(static_cast<int>(cell->step + 1));
    }

    Session& m_session;
    /// What the inspection was made from.
    std::optional<Document> m_document;
    KeySet m_keys;
    std::optional<explain::InspectionSubject> m_subject;
    const explain::Algorithm* m_chosen = nullptr;
    std::optional<Pixel> m_testPoint;
    Inspection m_inspection;
    QTimer m_pending;

    QComboBox* m_algorithms = new QComboBox;
    QComboBox* m_rivals = new QComboBox;
    QCheckBox* m_coarse = new QCheckBox(tr("Coarse grid"));
    QLabel* m_caption = new QLabel;
    StepPlayer* m_player = new StepPlayer;
    StepGrid* m_grid = new StepGrid(m_inspection);
    KeyView* m_key = new KeyView;
    StateView* m_state = new StateView;
    ProbeView* m_probe;
};

panels::Panel inspectorPanel()
{
    return {.id = "pixel-inspector",
            .title = InspectorPanel::tr("Pixel Inspector"),
            .shortcut = QKeySequence(Qt::Key_F12),
            .place = panels::Panel::Place::Bottom,
            .openAtFirst = false,
            .create = [](Session& session, Canvas& canvas) { return new InspectorPanel(session, canvas); }};
}

const panels::PanelRegistration inspectorRegistration(&inspectorPanel);

} // namespace
} // namespace spandrel::ui::inspector
