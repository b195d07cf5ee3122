#include "ui/tools/bucket/bucket_options.h"

#include "core/edit/layers.h"
#include "ui/tools/bucket/bucket_settings.h"
#include "ui/tools/bucket/fill_all.h"
#include "ui/tools/bucket/region_marks.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>

namespace spandrel::ui::tools::bucket {
namespace {

using Settings = fill::BucketSettings;

struct Options {
    Q_DECLARE_TR_FUNCTIONS(BucketOptions)

public:
    OptionsBar& bar;
    Session& session;

    template <typename Value, typename Get> auto reading(Get get) const
    {
        return [&session = session, get] { return static_cast<Value>(get(bucketSettings(session))); };
    }

    template <typename Value, typename Set> auto writing(Set set) const
    {
        return [&session = session, set](Value value) {
            changeBucketSettings(session, [&](Settings& settings) { set(settings, value); });
        };
    }

    template <typename Get, typename Set>
    QWidget* number(const QString& label, const widgets::NumberRange& range, Get get, Set set) const
    {
        return bar.addNumber(label, range, reading<double>(get), writing<double>(set));
    }

    template <typename Get, typename Set>
    QComboBox* choice(const QString& label, const QStringList& choices, Get get, Set set) const
    {
        return bar.addChoice(label, choices, reading<int>(get), writing<int>(set));
    }

    void addForBothModes() const
    {
        number(
            tr("Close gaps"), widgets::lengths(0, Settings::widestGap, 1),
            [](const Settings& s) { return s.options.gap; }, [](Settings& s, double gap) { s.options.gap = gap; })
            ->setToolTip(tr("The widest gap in the lines that the fill does not leak through"));
        QComboBox* sample = choice(
            tr("Sample"), {tr("Reference layers"), tr("Current layer")},
            [](const Settings& s) { return !s.options.allLayers; },
            [](Settings& s, int index) { s.options.allLayers = index == 0; });
        sample->setToolTip(tr("The layers whose art stops the fill"));
        bar.controls().onRefresh([sample, &session = session] {
            sample->setItemText(0, edit::hasReferenceLayer(session.document()) ? tr("Reference layers")
                                                                               : tr("All layers"));
        });
        choice(
            tr("Mode"), {tr("Shape"), tr("Pixel")}, [](const Settings& s) { return s.mode; },
            [](Settings& s, int index) { s.mode = static_cast<fill::BucketMode>(index); })
            ->setToolTip(tr("Shape follows exact edges and stays live. Pixel fills the page's pixels."));
        number(
            tr("Tolerance"), {0, 255}, [](const Settings& s) { return s.options.tolerance; },
            [](Settings& s, double tolerance) { s.options.tolerance = static_cast<int>(tolerance); })
            ->setToolTip(tr("The largest difference in any channel that still counts as the same colour"));
        choice(
            tr("Connect"), {tr("4: sides"), tr("8: corners")},
            [](const Settings& s) { return s.options.crossesCorners; },
            [](Settings& s, int index) { s.options.crossesCorners = index == 1; })
            ->setToolTip(tr("Whether the fill also spreads where regions touch only at a corner"));
    }

    void addForPixelMode() const
    {
        QWidget* growth = number(
            tr("Grow"), {0, Settings::largestGrowth, 0, tr(" px")}, [](const Settings& s) { return s.growth; },
            [](Settings& s, double pixels) { s.growth = static_cast<int>(pixels); });
        growth->setToolTip(tr("How far the fill goes on under soft edges"));
        QWidget* algorithm = choice(
            tr("Algorithm"), {tr("By runs"), tr("By neighbour")}, [](const Settings& s) { return s.algorithm; },
            [](Settings& s, int index) { s.algorithm = static_cast<fill::PixelAlgorithm>(index); });
        for (QWidget* control : {growth, algorithm})
            bar.showWhen(control, reading<bool>([](const Settings& s) { return s.mode == fill::BucketMode::Pixel; }));
    }
};

} // namespace

void addRegionCommands(OptionsBar& bar, Canvas& canvas)
{
    bar.addButton(
        Options::tr("Fill All"), [&canvas] { fillAll(canvas); }, QStringLiteral("fill-all"));
    const auto addToggle = [&](const QString& name, RegionMarks::Kind kind, const QString& icon) {
        RegionMarks& marks = RegionMarks::of(canvas);
        bar.addToggle(
            name, [&marks, kind] { return marks.shows(kind); }, [&marks, kind](bool on) { marks.setShown(kind, on); },
            icon);
    };
    addToggle(Options::tr("Show Unfilled"), RegionMarks::Kind::Unfilled, QStringLiteral("show-unfilled"));
    addToggle(Options::tr("Show Gaps"), RegionMarks::Kind::Gaps, QStringLiteral("show-gaps"));
}

void addBucketOptions(OptionsBar& bar, Session& session)
{
    const Options options{bar, session};
    options.addForBothModes();
    options.addForPixelMode();
}

} // namespace spandrel::ui::tools::bucket
