#include "ui/tools/text/font_settings.h"

#include "core/document/fonts.h"

#include <QAbstractButton>
#include <QFormLayout>
#include <QLabel>

namespace spandrel::ui::tools::text {

FontSettings::FontSettings(Session& session, std::function<TextTarget()> target)
    : m_target(std::move(target)), m_controls(session)
{
    (new QVBoxLayout(this))->setContentsMargins({});
}

void FontSettings::refresh()
{
    const TypefacePtr face = typefaceOf(m_target().run().font);
    if (std::pair now(face->source().file, face->source().index); now != m_face) {
        m_face = std::move(now);
        m_controls.clear();
        // One of its controls may be what changed the face.
        if (m_form != nullptr) {
            m_form->hide();
            m_form->deleteLater();
        }
        m_form = new QWidget;
        auto* form = new QFormLayout(m_form);
        form->setContentsMargins({});
        for (const FontAxis& axis : face->axes())
            addAxis(*form, axis);
        addFeatures(*form, *face);
        if (form->rowCount() == 0)
            form->addRow(new QLabel(tr("This font has none.")));
        layout()->addWidget(m_form);
    }
    m_controls.refresh();
}

void FontSettings::addAxis(QFormLayout& form, const FontAxis& axis)
{
    const QString name = axis.name.isEmpty() ? axis.tag : axis.name;
    const double range = axis.most - axis.least;
    const auto get = [this, axis] {
        return settingOf(typefaceOf(m_target().run().font)->source().axes, axis.tag).value_or(axis.standard);
    };
    // CSS has properties of its own for these two, which more programs know and which the other controls show.
    const auto set = [this, tag = axis.tag](double value) {
        m_target().formatRuns(tr("Change Font Axis"), [&](TextRun& run, double) {
            const bool isWeight = tag == u"wght" && value >= 1 && value <= 1000;
            const bool isWidth = tag == u"wdth" && value >= 1 && value <= 1000;
            run.font.weight = isWeight ? qRound(value) : run.font.weight;
            run.font.width = isWidth ? value : run.font.width;
            changeSetting(run.font.axes, tag, isWeight || isWidth ? std::nullopt : std::optional(value));
        });
    };
    auto* label = new QLabel(name);
    label->setTextFormat(Qt::PlainText);
    form.addRow(label, m_controls.number(name,
                                         {axis.least,
                                          axis.most,
                                          2,
                                          {},
                                          range > 200 ? 10
                                          : range > 5 ? 1
                                                      : 0.1},
                                         get, set));
}

void FontSettings::addFeature(QFormLayout& form, const QString& tag, const QString& name, bool isOnByDefault)
{
    const auto get = [this, tag, isOnByDefault] {
        return settingOf(m_target().run().font.features, tag).value_or(isOnByDefault ? 1 : 0) > 0;
    };
    const auto set = [this, tag, isOnByDefault](bool on) {
        m_target().formatRuns(tr("Change Font Feature"), [&](TextRun& run, double) {
            changeSetting(run.font.features, tag, on == isOnByDefault ? std::nullopt : std::optional(on ? 1.0 : 0.0));
        });
    };
    form.addRow(m_controls.toggle(name, get, set));
}

void FontSettings::addFeatures(QFormLayout& form, const Typeface& face)
{
    struct Named {
        const char* tag;
        QString name;
        bool isOnByDefault = false;
    };
    // The rest are what a script needs in order to read right, and are no matter of choice.
    // clang-format off
    const std::vector<Named> named{
        {"kern", tr("Kerning"), true}, {"liga", tr("Ligatures"), true}, {"calt", tr("Contextual alternates"), true},
        {"dlig", tr("Rare ligatures")}, {"hlig", tr("Historical ligatures")}, {"smcp", tr("Small capitals")},
        {"c2sc", tr("Capitals as small capitals")}, {"case", tr("Punctuation for capitals")},
        {"titl", tr("Titling capitals")}, {"swsh", tr("Swashes")}, {"salt", tr("Alternative letters")},
        {"hist", tr("Historical letters")}, {"onum", tr("Old-style figures")}, {"lnum", tr("Lining figures")},
        {"tnum", tr("Figures of equal width")}, {"pnum", tr("Proportional figures")}, {"zero", tr("Slashed zero")},
        {"frac", tr("Fractions")}, {"ordn", tr("Ordinals")}, {"sups", tr("Superior letters")},
        {"subs", tr("Inferior letters")}, {"palt", tr("Proportional widths")}, {"fwid", tr("Full widths")},
        {"hwid", tr("Half widths")}, {"trad", tr("Traditional forms")}, {"smpl", tr("Simplified forms")}};
    // clang-format on
    const QStringList tags = face.features();
    for (const auto& [tag, name, isOnByDefault] : named)
        if (tags.contains(QLatin1StringView(tag)))
            addFeature(form, tag, name, isOnByDefault);
    for (const QString& tag : tags) {
        const int number = tag.mid(2).toInt();
        if (number == 0 || !(tag.startsWith(u"ss") || tag.startsWith(u"cv")))
            continue;
        const QString own = face.featureName(tag).replace(u'&', "&&");
        const QString numbered = tag.startsWith(u"ss") ? tr("Stylistic set %1") : tr("Letter variant %1");
        addFeature(form, tag, own.isEmpty() ? numbered.arg(number) : own, false);
    }
}

} // namespace spandrel::ui::tools::text
