#include "core/edit/builder/shape_builder.h"
#include "core/edit/hit_test.h"
#include "core/geometry/cancellation.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/tool.h"
#include "ui/tools/common/marquee.h"
#include "ui/work/background_job.h"
#include "ui/work/waiting.h"

namespace spandrel::ui::tools::builder {
namespace {

using edit::builder::Arrangement;
using edit::builder::ShapeBuilder;
using Faces = std::vector<Arrangement::Face>;

/// Adds those that the track enters and that are not there yet.
void addFacesAlong(std::span<const Point> track, const Arrangement& arrangement, Faces& faces)
{
    for (std::size_t i = std::min<std::size_t>(1, track.size() - 1); i < track.size(); ++i)
        for (const Arrangement::Face face : arrangement.facesAlong(track[i > 0 ? i - 1 : 0], track[i]))
            if (std::ranges::find(faces, face) == faces.end())
                faces.push_back(face);
}

class ShapeBuilderTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ShapeBuilderTool)

public:
    explicit ShapeBuilderTool(Canvas& canvas) : Tool(canvas)
    {
        for (const auto signal : {&Session::documentChanged, &Session::selectionChanged})
            connect(&session(), signal, this, &ShapeBuilderTool::findRegions);
    }

    void activate() override
    {
        m_active = true;
        findRegions();
    }

    void deactivate() override
    {
        m_active = false;
        findRegions();
    }

    void hover(const Pointer& pointer) override
    {
        m_alt = pointer.alt;
        m_track = {pointer.position};
        markAfresh();
    }

    void press(const Pointer& pointer) override
    {
        hover(pointer);
        m_state = pointer.shift || session().selection().empty() ? State::Selecting : State::Building;
        m_marquee.start(pointer.position, false, canvas().orientation());
    }

    void drag(const Pointer& pointer) override
    {
        m_alt = pointer.alt;
        m_marquee.extend(pointer.position, 0);
        if (m_state != State::Building || !pointer.dragged)
            return;
        m_track.push_back(pointer.position);
        Faces faces = m_faces;
        if (m_builder)
            addFacesAlong(std::span(m_track).last(2), m_builder->arrangement(), faces);
        mark(std::move(faces));
    }

    void release(const Pointer& pointer) override
    {
        if (std::exchange(m_state, State::Idle) == State::Selecting)
            select(pointer);
        else if (!build(removes()))
            missed(pointer);
        hover(pointer);
    }

    void cancel() override
    {
        m_state = State::Idle;
        m_track.clear();
        markAfresh();
    }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_state == State::Selecting)
            return m_marquee.paint(overlay);
        if (m_state == State::Idle && !canvas().viewport()->underMouse())
            return;
        const QColor color = removes() ? QColor(0xff, 0x30, 0x30) : Overlay::accent();
        // The white makes it show on any colour.
        overlay.tint(m_outline, FillRule::NonZero, Qt::white);
        overlay.tint(m_outline, FillRule::NonZero, color);
        overlay.highlight(m_outline, 0, color);
        overlay.outline(Path::polygon(m_track, false), Overlay::Line::Dashed, color);
    }

    QString hint() const override
    {
        if (m_state == State::Selecting || session().selection().empty())
            return tr("Drag round the shapes and lines to build with, or click them · Shift: add to the selection");
        if (!m_problem.isEmpty())
            return m_problem;
        if (m_state == State::Building)
            return removes() ? tr("Release to remove the marked regions, Esc to cancel")
                             : tr("Release to merge the marked regions, Esc to cancel");
        return m_removeChosen
                   ? tr("Click a region or drag across several to remove them · Alt: merge · Shift: select more")
                   : tr("Drag across regions to merge them, click one to set it apart · Alt: remove · Shift: select "
                        "more");
    }

    /// Some desktops keep Alt with a drag for moving windows.
    void addOptions(OptionsBar& bar) override
    {
        bar.addChoice(
            tr("Regions"), {tr("Merge"), tr("Remove")}, [this] { return m_removeChosen ? 1 : 0; },
            [this](int index) { m_removeChosen = index == 1; });
    }

private:
    enum class State : std::uint8_t { Idle, Building, Selecting };

    bool removes() const { return m_removeChosen != m_alt; }

    void findRegions()
    {
        m_job.cancel();
        m_builder.reset();
        m_problem.clear();
        markAfresh();
        if (!m_active || session().selection().empty())
            return;
        m_job.start([this, document = session().document(), selection = session().selection()](
                        const std::atomic<bool>* cancelled) -> work::BackgroundJob::Finish {
            const CancellationScope scope(cancelled);
            return [this, builder = std::make_shared<const ShapeBuilder>(document, selection)] {
                m_builder = builder;
                markAfresh();
                changed();
            };
        });
    }

    void markAfresh()
    {
        Faces faces;
        if (m_builder && !m_track.empty())
            addFacesAlong(m_track, m_builder->arrangement(), faces);
        mark(std::move(faces));
    }

    void mark(Faces faces)
    {
        if (faces == m_faces)
            return;
        m_faces = std::move(faces);
        m_outline = {};
        if (m_builder)
            m_outline = Path::polygons(m_builder->arrangement().ringsOf(m_builder->arrangement().withSlivers(m_faces)));
    }

    /// False if the track meets no region. It does not wait for the regions to be marked.
    bool build(bool removes)
    {
        struct Built {
            std::optional<edit::Restructured> result;
            bool unlinked = false;
        };
        Style style{.fill = session().style().fill, .fillOpacity = session().style().fillOpacity};
        if (!paints(style.fill))
            style = session().lineStyle();
        const auto built = work::computedInBackground(
            &canvas(), tr("Building the shape…"),
            [known = m_builder, document = session().document(), selection = session().selection(), track = m_track,
             style, removes] {
                const auto builder = known ? known : std::make_shared<const ShapeBuilder>(document, selection);
                Faces faces;
                addFacesAlong(track, builder->arrangement(), faces);
                return faces.empty() ? Built{}
                                     : Built{removes ? builder->removed(faces) : builder->merged(faces, style),
                                             builder->unlinksCopies()};
            });
        if (!built || !built->result)
            return !built;
        session().commitAndSelect(removes ? tr("Remove Regions") : tr("Merge Regions"), built->result->document,
                                  built->result->made);
        if (built->unlinked)
            session().showMessage(tr("The selected linked copies are now objects of their own."));
        return true;
    }

    void missed(const Pointer& pointer)
    {
        if (pointer.dragged)
            session().showMessage(tr("The drag crossed no closed region of the selection. Shift+drag selects more."));
        else
            select(pointer);
    }

    void select(const Pointer& pointer)
    {
        const Document& document = session().document();
        KeySet keys = pointer.shift ? session().selection() : KeySet{};
        if (pointer.dragged)
            keys.merge(edit::objectsInside(document, m_marquee.polygon(), session().container()));
        else if (const auto object = edit::objectAt(document, pointer.origin, onPage(4), session().container());
                 object && keys.erase(object->node->key) == 0)
            keys.insert(object->node->key);
        session().select(keys);
    }

    bool m_active = false;
    State m_state = State::Idle;
    bool m_removeChosen = false;
    bool m_alt = false;
    /// The pointer, or its way since the press.
    Ring m_track;
    common::Marquee m_marquee;

    /// Null while the regions are being found, or if there is a problem.
    std::shared_ptr<const ShapeBuilder> m_builder;
    QString m_problem;
    Faces m_faces;
    Path m_outline;
    work::BackgroundJob m_job{[this](const QString& why) {
        m_problem = why;
        changed();
    }};
};

const bool shapeBuilderRegistered = registerTool<ShapeBuilderTool>(
    {"shape-builder", QT_TRANSLATE_NOOP("Tools", "Shape Builder"), "tool-shape-builder", "Shift+M"});

} // namespace
} // namespace spandrel::ui::tools::builder
