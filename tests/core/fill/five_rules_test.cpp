#include "core/document/failure.h"
#include "core/edit/arrange.h"
#include "core/edit/clipping/erase.h"
#include "core/geometry/edge.h"
#include "tests/core/fill/line_art.h"
#include "tests/support/suite.h"

#include <random>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

/// A colourist's drawing under random edits. The judge knows nothing of regions: it compares pictures of the colour
/// layer, and measures distances to the lines.
class ColouredSketch {
public:
    explicit ColouredSketch(unsigned seed) : m_random(seed)
    {
        std::vector<NodePtr> lines;
        for (const double at : {20, 60, 100}) {
            lines.push_back(inked(wobbling({8, at}, {112, at}), inkWidth));
            lines.push_back(inked(wobbling({at, 8}, {at, 112}), inkWidth));
        }
        lines.push_back(inked(Path::ellipse(anywhere(), {14, 11}), inkWidth));
        const std::array layers{makeLayer("Flats"), makeLayer("Ink", lines)};
        m_flats = layers[0]->key;
        m_ink = layers[1]->key;
        m_settings = {.layer = m_flats, .references = {m_ink}};
        const Document blank{.width = side, .height = side, .root = makeGroup(layers)};
        m_history.push_back({edit::withFills(blank, fill::planFillAll(blank, m_settings), std::nullopt)});
        for (const Located& fill : bucketFills(now()))
            m_history.back().watched.insert(fill.node->key);
    }

    /// Makes one edit, and says which rule it broke. Empty: none.
    QString step()
    {
        using Edit = QString (ColouredSketch::*)();
        static constexpr std::array<Edit, 12> edits{
            &ColouredSketch::draw, &ColouredSketch::draw,    &ColouredSketch::move,   &ColouredSketch::move,
            &ColouredSketch::move, &ColouredSketch::erase,   &ColouredSketch::remove, &ColouredSketch::hide,
            &ColouredSketch::lock, &ColouredSketch::reorder, &ColouredSketch::undo,   &ColouredSketch::click};
        return (this->*edits[m_random() % edits.size()])();
    }

private:
    static constexpr int side = 120;
    static constexpr double inkWidth = 3;
    using PointTest = std::function<bool(Point)>;

    struct State {
        Document document;
        /// The fills that have had a line all round them, and every chance to follow it.
        KeySet watched = {};
    };

    const Document& now() const { return m_history.back().document; }
    NodePtr layer(NodeKey key) const { return locate(now(), key)->node; }

    double within(double least, double most)
    {
        return least + (most - least) * static_cast<double>(m_random() % 4096) / 4096;
    }
    Point offset(double reach) { return {within(-reach, reach), within(-reach, reach)}; }
    Point anywhere() { return Point{side / 2.0, side / 2.0} + offset(45); }

    Path wobbling(Point from, Point to)
    {
        Path path;
        path.moveTo(from);
        const std::array bends{lerp(from, to, 0.33) + offset(8), lerp(from, to, 0.67) + offset(8)};
        path.cubicTo(bends[0], bends[1], to);
        return path;
    }

    NodePtr anyLine()
    {
        const NodeList lines = layer(m_ink)->group()->children;
        return lines.empty() ? layer(m_ink) : lines[m_random() % lines.size()];
    }

    /// Whether a point lies within `margin` of the ink of some lines.
    static PointTest nearInk(std::span<const NodePtr> lines, double margin)
    {
        std::vector<std::pair<Point, Point>> edges;
        for (const NodePtr& line : lines) {
            const Polylines flat =
                line->shape() != nullptr ? flatten(line->shape()->path, 0.05, line->transform) : Polylines{};
            for (std::size_t i = 0; i < flat.size(); ++i)
                for (std::size_t j = 1; j < flat[i].size(); ++j)
                    edges.emplace_back(flat[i][j - 1], flat[i][j]);
        }
        return [edges, reach = inkWidth / 2 + margin](Point p) {
            return std::ranges::any_of(edges,
                                       [&](const auto& e) { return distanceToEdge(e.first, e.second, p) <= reach; });
        };
    }
    PointTest nearInk(double margin) const { return nearInk(layer(m_ink)->group()->children.toVector(), margin); }

    QImage flats() const
    {
        const NodePtr alone = makeLayer({}, layer(m_flats)->group()->children.toVector());
        return picture({.width = side, .height = side, .root = makeGroup(std::array{alone})});
    }

    /// Rules 1 to 4, for an edit that may change the colour only where `isSwept`.
    QString commit(const char* name, const Document& edited, const PointTest& isSwept = {})
    {
        const NodePtr oldFlats = layer(m_flats);
        const QImage before = flats();
        const PointTest wasInk = nearInk(1);
        m_history.push_back({edit::withLiveFillsUpdated(now(), edited), m_history.back().watched});
        if (oldFlats->locked) {
            m_history.back().watched.clear();
            return layer(m_flats)->group()->children.isSameAs(oldFlats->group()->children)
                       ? ""
                       : name + QString(" changed a locked layer");
        }

        const QImage after = flats();
        const PointTest isInk = nearInk(1);
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const Point p{x + 0.5, y + 0.5};
                const bool wasFlat = qAlpha(before.pixel(x, y)) == 255 && x > 0 && y > 0 && x + 1 < side &&
                                     y + 1 < side && before.pixel(x - 1, y - 1) == before.pixel(x + 1, y + 1) &&
                                     before.pixel(x + 1, y - 1) == before.pixel(x - 1, y + 1) &&
                                     before.pixel(x, y) == before.pixel(x + 1, y + 1);
                if (wasFlat && after.pixel(x, y) != before.pixel(x, y) && !wasInk(p) && !isInk(p) &&
                    !(isSwept && isSwept(p)))
                    return QString("%1 changed the colour at %2, %3").arg(name).arg(x).arg(y);
            }
        }
        return unmarkedOpening(name);
    }

    QString unmarkedOpening(const char* name) const
    {
        const PointTest isInk = nearInk(0.5);
        for (const Located& fill : locateAll(now(), m_history.back().watched))
            if (!fill::liveFillOf(*fill.node)->open)
                for (const Point p : flatten(fill.node->shape()->path, 0.01, fill.toPage()).points)
                    if (!isInk(p))
                        return QString("%1 left an edge bare at %2, %3 with no mark").arg(name).arg(p.x).arg(p.y);
        return {};
    }

    /// For an edit that is to change no fill at all.
    QString commitHarmless(const char* name, const Document& edited)
    {
        const NodeList before = layer(m_flats)->group()->children;
        m_history.push_back({edit::withLiveFillsUpdated(now(), edited), m_history.back().watched});
        return layer(m_flats)->group()->children.isSameAs(before) ? "" : name + QString(" changed a fill");
    }

    QString draw()
    {
        const Point from = anywhere();
        const Point to = from + offset(50);
        const Path path = m_random() % 4 == 0 ? Path::ellipse(from, {9, 7}) : wobbling(from, to);
        return commit("drawing", withInserted(now(), m_ink, std::array{inked(path, inkWidth)}));
    }

    QString move()
    {
        const NodePtr line = anyLine();
        const Point by = offset(m_random() % 3 == 0 ? 40 : 7);
        const PointTest isOnLine = nearInk(std::array{line}, 2);
        const auto passesOver = [&](Point p, Point way) {
            const int steps = static_cast<int>(length(way)) + 1;
            for (int i = 0; i <= steps; ++i)
                if (isOnLine(p - way * i / steps))
                    return true;
            return false;
        };
        const bool mayClose =
            std::ranges::any_of(bucketFills(now()), [](auto& fill) { return fill::liveFillOf(*fill.node)->open; });
        const auto isSwept = [&](Point p) {
            // Into an opening a line may also have come round a corner.
            const auto passesVia = [&](Point bend) { return passesOver(p, bend) || passesOver(p - bend, by - bend); };
            return passesOver(p, by) || (mayClose && (passesVia({by.x, 0}) || passesVia({0, by.y})));
        };
        return commit("moving", edit::withTransformed(now(), {line->key}, Transform::translation(by)), isSwept);
    }

    QString erase()
    {
        const Point from = anywhere();
        const Path track = Path::polygon(Ring{from, from + offset(30)}, false);
        return commit("erasing", edit::clipping::withErased(now(), track, 8, {m_ink}));
    }

    QString remove()
    {
        const NodePtr line = anyLine();
        return line->isLayer() ? QString() : commit("deleting", withRemoved(now(), {line->key}));
    }

    QString hide()
    {
        const auto how = m_random() % 3;
        return commitHarmless("hiding or fading", withEdited(now(), {m_ink}, [&](Node& ink, const Located&) {
                                  ink.visible = how == 0 ? !ink.visible : ink.visible;
                                  ink.opacity = how == 1 ? 1.5F - ink.opacity : ink.opacity;
                                  ink.blend = how == 2 ? BlendMode::Multiply : BlendMode::Normal;
                              }));
    }

    QString lock()
    {
        const bool locks = !layer(m_flats)->locked && m_random() % 2 == 0;
        return commitHarmless("locking",
                              withEdited(now(), {m_flats}, [&](Node& node, const Located&) { node.locked = locks; }));
    }

    QString reorder()
    {
        const NodeKey key = m_random() % 4 == 0 ? m_ink : anyLine()->key;
        const auto stacking = m_random() % 2 == 0 ? edit::Stacking::ToBack : edit::Stacking::ToFront;
        return commit("reordering", edit::withRestacked(now(), {key}, stacking));
    }

    QString undo()
    {
        if (m_history.size() > 1)
            m_history.pop_back();
        return {};
    }

    /// Rule 5.
    QString click()
    {
        const Point seed = anywhere();
        if (layer(m_flats)->locked || nearInk(0.5)(seed))
            return {};
        const fill::FillPlan plan = fill::planFill(now(), seed, m_settings);
        const Color color{static_cast<std::uint8_t>(m_history.size()), 0, static_cast<std::uint8_t>(m_random())};
        const Polylines shown = flatten(plan.region, 0.05);
        const auto isShown = [&](Point p) { return insideFill(shown, FillRule::EvenOdd, p); };
        const auto isNear = [&](Point p) {
            return std::ranges::any_of(Rect::between(p, p).grown(0.6).corners(), isShown) || isShown(p);
        };
        if (QString fault = commit("a click", edit::withFill(now(), plan, color), isNear); !fault.isEmpty())
            return fault;
        const QImage after = flats();
        const PointTest isInk = nearInk(1);
        for (int y = 0; y < side; y += 2)
            for (int x = 0; x < side; x += 2)
                if (after.pixel(x, y) != argbOf(color) &&
                    std::ranges::all_of(Rect::fromSize(x, y, 1, 1).grown(0.5).corners(), isShown) &&
                    !isInk({x + 0.5, y + 0.5}))
                    return QString("a click missed %1, %2").arg(x).arg(y);
        return plan.layer == m_flats ? "" : "a click named another layer";
    }

    std::mt19937 m_random;
    NodeKey m_flats = 0;
    NodeKey m_ink = 0;
    fill::BucketSettings m_settings;
    std::vector<State> m_history;
};

} // namespace

class FiveRulesTest : public QObject {
    Q_OBJECT

private slots:
    /// SKETCHES=N tries more.
    void randomEditsLoseNoColour()
    {
        const int count = std::max(qEnvironmentVariableIntValue("SKETCHES"), 12);
        QStringList faults;
        for (int seed = 1; seed <= count; ++seed) {
            ColouredSketch sketch(static_cast<unsigned>(seed));
            for (int edit = 1; edit <= 16; ++edit) {
                if (const QString fault = sketch.step(); !fault.isEmpty()) {
                    faults.append(QString("Sketch %1, edit %2: %3").arg(seed).arg(edit).arg(fault));
                    break;
                }
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }
};

SPANDREL_SUITE(FiveRulesTest)
#include "five_rules_test.moc"
