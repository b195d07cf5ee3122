#include "ui/canvas/canvas.h"
#include "ui/panels/form_panel.h"
#include "ui/panels/panel.h"
#include "ui/panels/rendering/choices.h"
#include "ui/panels/rendering/gamma_chart.h"
#include "ui/panels/rendering/sample_view.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace spandrel::ui::panels::rendering {
namespace {

class RenderingPanel : public FormPanel {
    Q_DECLARE_TR_FUNCTIONS(RenderingPanel)

public:
    explicit RenderingPanel(Canvas& canvas) : FormPanel(canvas.session())
    {
        const auto always = [] { return true; };
        const auto isHard = [this] { return settings().antialias == raster::Antialias::None; };
        addRow({}, new SampleView(canvas));
        addSetting(
            tr("Mode"), modeChoices(), always, [](auto& all) -> auto& { return all.antialias; });
        addSampling();
        addSetting(
            tr("Lines"), lineChoices(), isHard, [](auto& all) -> auto& { return all.algorithms.line; });
        addSetting(
            tr("Circles"), circleChoices(), isHard, [](auto& all) -> auto& { return all.algorithms.circle; });
        addSetting(
            tr("Polygons"), polygonChoices(), isHard, [](auto& all) -> auto& { return all.algorithms.polygon; });
        addSetting(
            tr("Triangles"), triangleChoices(), isHard, [](auto& all) -> auto& { return all.algorithms.triangle; });
        addGamma();
        addSetting(
            tr("Blend space"), blendSpaceChoices(), always, [](auto& all) -> auto& { return all.blendSpace; });
        addHeading(tr("Find your display's gamma"));
        addRow({}, new GammaChart([this](double exponent) {
                   setGamma({exponent});
                   session().endMerging();
               }));
        addNote([] { return tr("Lean back or squint, and click the grey that melts into the stripes."); });
    }

private:
    const raster::RenderSettings& settings() const { return session().document().rendering; }

    void change(const QString& name, const std::function<void(raster::RenderSettings&)>& edit)
    {
        Document changed = session().document();
        edit(changed.rendering);
        session().commit(tr("Rendering: %1").arg(name), changed, name);
    }

    void addAdvised(const QString& name, const RenderChoices& choices, const Get<bool>& shown, const Get<int>& get,
                    Set<int> set)
    {
        QStringList titles;
        for (const RenderChoice& entry : choices)
            titles.append(entry.title);
        QComboBox* box = choice(name, titles, get, std::move(set));
        for (int index = 0; index < box->count(); ++index)
            box->setItemData(index, choices[static_cast<std::size_t>(index)].advice, Qt::ToolTipRole);
        addRow(name, box);
        showRowWhen(box, shown);
        addNote(
            [choices, shown, get] { return shown() ? choices.at(static_cast<std::size_t>(get())).advice : QString(); });
    }

    /// `field` picks an enumeration out of the settings.
    template <typename Field>
    void addSetting(const QString& name, const RenderChoices& choices, const Get<bool>& shown, Field field)
    {
        addAdvised(
            name, choices, shown, [this, field] { return static_cast<int>(field(settings())); },
            [this, name, field](int index) {
                change(name, [&](raster::RenderSettings& all) {
                    field(all) = static_cast<std::remove_cvref_t<decltype(field(all))>>(index);
                });
            });
    }

    void addSampling()
    {
        const auto samples = [this] { return raster::takesSamples(settings().antialias); };
        const auto countMatters = [this, samples] {
            return samples() && settings().filter != raster::SampleFilter::Weighted;
        };
        addSetting(
            tr("Filter"), filterChoices(), samples, [](auto& all) -> auto& { return all.filter; });
        QWidget* count = slider(
            tr("Samples"), {1, raster::RenderSettings::maximumSamples}, [this] { return settings().samples; },
            [this](double value) {
                change(tr("Samples"), [&](raster::RenderSettings& all) { all.samples = qRound(value); });
            });
        addRow(tr("Samples"), count);
        showRowWhen(count, countMatters);
        addNote([this, countMatters] {
            return countMatters() ? tr("%1 × %1 in each pixel: raise it for smoother edges, lower it for speed.")
                                        .arg(settings().samples)
                                  : QString();
        });
    }

    void setGamma(Gamma gamma)
    {
        change(tr("Gamma"), [&](raster::RenderSettings& all) { all.gamma = gamma; });
    }

    void addGamma()
    {
        const auto kind = [this] { return settings().gamma.isSrgb() ? 0 : settings().gamma.exponent == 1 ? 1 : 2; };
        addAdvised(
            tr("Gamma"), gammaChoices(), [] { return true; }, kind,
            [this, kind](int index) {
                if (index != kind())
                    setGamma(std::array{Gamma::srgb(), Gamma{1}, Gamma{2.2}}.at(static_cast<std::size_t>(index)));
            });
        QWidget* exponent = slider(
            tr("Exponent"), {Gamma::smallestExponent, Gamma::largestExponent, 2, {}, 0.05},
            [this] { return settings().gamma.exponent; },
            [this](double value) { setGamma({std::round(value * 100) / 100}); });
        addRow(tr("Exponent"), exponent);
        showRowWhen(exponent, [this] { return !settings().gamma.isSrgb(); });
    }
};

const PanelRegistration renderingPanel([] {
    return Panel{.id = "rendering",
                 .title = RenderingPanel::tr("Rendering"),
                 .shortcut = QKeySequence("Ctrl+Shift+R"),
                 .place = Panel::Place::UpperRight,
                 .create = [](Session&, Canvas& canvas) { return new RenderingPanel(canvas); }};
});

} // namespace
} // namespace spandrel::ui::panels::rendering
