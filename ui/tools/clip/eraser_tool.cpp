#include "core/edit/clipping/erase.h"
#include "core/edit/clipping/holes.h"
#include "core/edit/inking/symmetric_erasing.h"
#include "core/geometry/fit/curve_fit.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/options_bar.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool.h"
#include "ui/session/session.h"

namespace spandrel::ui::tools::clip {
namespace {

using edit::clipping::TrackEraser;
using edit::inking::LineEraser;

class EraserTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(EraserTool)

public:
    explicit EraserTool(Canvas& canvas) : Tool(canvas)
    {
        for (const auto signal : {&Session::documentChanged, &Session::selectionChanged, &Session::containerChanged})
            connect(&session(), signal, this, [this] { forgetLines(); });
    }

    void deactivate() override { forgetLines(); }

    void hover(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        const auto piece = m_mode != Mode::Track ? images().nearestPiece(lines(), m_pointer, m_size / 2) : std::nullopt;
        if (std::exchange(m_piece, piece) != piece && piece)
            m_course = images().coursesOf(*piece);
    }

    void press(const Pointer& pointer) override
    {
        if (m_scope == Scope::Layer)
            session().requireEditableContainer();
        hover(pointer);
        m_track = {m_pointer};
        start(m_size / 2);
        session().preview(erased());
    }

    void drag(const Pointer& pointer) override
    {
        m_pointer = pointer.position;
        if (m_track.empty() || !pointer.dragged || distance(m_track.back(), m_pointer) < onPage(2))
            return;
        // A click reaches for the nearest line, but a swipe takes only what it touches.
        if (pointer.shift || m_track.size() == 1) {
            m_track.resize(1);
            start(0);
        }
        // Each move erases only its own step, so a long scribble does not slow down.
        step();
        session().preview(erased());
    }

    void release(const Pointer& pointer) override
    {
        if (m_track.empty())
            return;
        if (pointer.dragged)
            step();
        // A click that slipped is still a click.
        if (erased() == session().document() && distance(m_track.front(), m_pointer) <= reach() * 2)
            start(m_size / 2);
        Document after = erased();
        if (m_mode == Mode::Track && !isPixelArt()) {
            // One cut along the smoothed track leaves far fewer nodes than the steps did.
            const Subpath fitted = fit::fitCurve(m_track, false, {.tolerance = onPage(0.8), .cornerAngle = 0.9});
            m_swipe.emplace(session().document(), m_size, images().trackScope(scope()));
            images().erase(*m_swipe, Path::fromSubpaths({&fitted, 1}));
            after = erased();
        }
        cancel();
        if (after == session().document())
            session().showMessage(whyNothing());
        session().commit(tr("Erase"), after);
    }

    void cancel() override
    {
        m_track.clear();
        m_swipe.reset();
        forgetLines();
    }

    bool wantsKey(const QKeyEvent& event) const override { return m_track.empty() && isBracket(event); }
    void keyPress(const QKeyEvent& event) override { m_size = sizeAfterBracket(event, m_size); }

    void paintOverlay(Overlay& overlay) const override
    {
        if (m_track.empty() && !canvas().viewport()->underMouse())
            return;
        if (m_piece && m_track.empty())
            overlay.highlight(m_course, 2 * m_piece->line->at(m_piece->line->length() / 2).radius,
                              QColor(0xff, 0x30, 0x30));
        if (m_mode == Mode::Track && isPixelArt()) {
            overlay.outline(edit::clipping::pixelsAlong(session().document(), {&m_pointer, 1}, m_size),
                            Overlay::Line::Dashed, Qt::black);
        } else if (m_mode == Mode::Track || m_track.empty()) {
            for (const auto& [radius, color] : {std::pair{m_size / 2 + onPage(1), Qt::white}, {m_size / 2, Qt::black}})
                overlay.outline(Path::ellipse(m_pointer, {radius, radius}), Overlay::Line::Solid, color);
        }
    }

    bool showsSelection() const override { return m_scope == Scope::Selection; }

    QString hint() const override
    {
        return m_mode == Mode::Track
                   ? tr("Click or drag to erase shapes, lines and text · Shift: straight · [ and ]: size")
                   : tr("Click to erase what is marked, or swipe across many lines · Shift: straight · [ and ]: size");
    }

    void addOptions(OptionsBar& bar) override
    {
        bar.addChoice(
            tr("Erase"), {tr("Track"), tr("To the crossing"), tr("Whole line")},
            [this] { return static_cast<int>(m_mode); },
            [this](int index) {
                m_mode = static_cast<Mode>(index);
                forgetLines();
            });
        bar.addNumber(
            tr("Size"), widgets::lengths(0.1, largestTipSize, 1), [this] { return m_size; },
            [this](double size) { m_size = size; });
        bar.addChoice(
            tr("On"), {tr("Current layer"), tr("All layers"), tr("Selection")},
            [this] { return static_cast<int>(m_scope); },
            [this](int index) {
                m_scope = static_cast<Scope>(index);
                forgetLines();
            });
    }

private:
    enum class Mode : std::uint8_t { Track, ToCrossing, WholeLine };
    enum class Scope : std::uint8_t { Layer, AllLayers, Selection };

    bool isPixelArt() const { return edit::clipping::isPixelArt(session().document()); }

    KeySet scope() const
    {
        if (m_scope != Scope::Selection)
            return m_scope == Scope::Layer ? KeySet{session().currentLayer()} : KeySet{};
        // An empty scope would mean everything, and no node has the key 0.
        return session().selection().empty() ? KeySet{0} : session().selection();
    }

    edit::inking::SymmetricErasing images() const { return {session().document(), canvas().symmetry().placements()}; }

    LineEraser& lines()
    {
        if (!m_lines)
            m_lines.emplace(session().document(),
                            m_mode == Mode::WholeLine ? LineEraser::Extent::WholeLine : LineEraser::Extent::ToCrossing,
                            scope());
        return *m_lines;
    }

    void forgetLines()
    {
        m_piece.reset();
        m_lines.reset();
    }

    /// Erases at the start of the track, and nowhere else.
    void start(double reach)
    {
        if (m_mode == Mode::Track) {
            m_swipe.emplace(session().document(), m_size, images().trackScope(scope()));
            images().erase(*m_swipe, Path::polygon(m_track, false));
            return;
        }
        lines().startAgain();
        if (const auto piece = images().nearestPiece(lines(), m_track.front(), reach))
            lines().erase({&*piece, 1});
    }

    void step()
    {
        if (m_swipe)
            images().erase(*m_swipe, Path::polygon(std::array{m_track.back(), m_pointer}, false));
        else
            lines().erase(images().piecesMet(lines(), m_track.back(), m_pointer));
        m_track.push_back(m_pointer);
    }

    Document erased() { return images().completed(m_swipe ? m_swipe->result() : lines().result()); }

    QString whyNothing() const
    {
        if (m_scope == Scope::Selection)
            return tr("Nothing was erased: the eraser is set to cut only the selection.");
        if (m_scope == Scope::Layer && session().document().layers().size() > 1)
            return tr("Nothing was erased on this layer. Pick another, or set the eraser to all layers.");
        return m_mode == Mode::Track ? tr("Nothing was erased. The eraser cuts unlocked shapes, lines and text.")
                                     : tr("Nothing was erased. In this mode the eraser takes only unlocked lines.");
    }

    Mode m_mode = Mode::Track;
    Scope m_scope = Scope::Layer;
    double m_size = edit::clipping::usualEraserSize(session().document());
    Point m_pointer;
    /// Empty between gestures.
    Ring m_track;
    std::optional<TrackEraser> m_swipe;
    std::optional<LineEraser> m_lines;
    /// What a click would take, and its centre line.
    std::optional<edit::inking::Piece> m_piece;
    Path m_course;
};

const bool eraserRegistered =
    registerTool<EraserTool>({"eraser", QT_TRANSLATE_NOOP("Tools", "Eraser"), "tool-eraser", "Shift+E"});

} // namespace
} // namespace spandrel::ui::tools::clip
