#include "ui/widgets/color_picker.h"

#include "core/document/qt_conversions.h"
#include "core/io/syntax/css_color.h"
#include "ui/widgets/drag_area.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/recent_colors.h"
#include "ui/widgets/swatch.h"
#include "ui/widgets/swatch_row.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPainter>

namespace spandrel::ui::widgets {
namespace {

void paintRamp(QPainter& painter, const QRectF& box, QPointF end, const QList<QColor>& colors)
{
    QLinearGradient ramp(box.topLeft(), end);
    for (qsizetype i = 0; i < colors.size(); ++i)
        ramp.setColorAt(static_cast<double>(i) / static_cast<double>(colors.size() - 1), colors[i]);
    painter.setBrush(ramp);
    painter.drawRoundedRect(box, 3, 3);
}

} // namespace

ColorPicker::ColorPicker(QWidget* parent) : QWidget(parent)
{
    buildAreas();
    m_recent = new SwatchRow(tr("Recent colours"), 1, 18);
    connect(m_recent, &SwatchRow::picked, this, [this](Color color) {
        take(toQt(color));
        announce();
        finish();
    });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(5);
    column->addWidget(m_square);
    column->addWidget(m_hueStrip);
    column->addWidget(m_alphaStrip);
    column->addLayout(buildNumbers());
    column->addWidget(m_recent);
    m_recent->setSwatches(recentColors());
    display();
}

void ColorPicker::buildAreas()
{
    m_square = new DragArea(tr("Saturation and value"), false, [this](QPainter& painter, const QRectF& box) {
        paintRamp(painter, box, box.topRight(), {Qt::white, QColor::fromHsvF(m_hue, 1, 1)});
        paintRamp(painter, box, box.bottomLeft(), {QColor(0, 0, 0, 0), Qt::black});
    });
    m_hueStrip = new DragArea(tr("Hue strip"), true, [](QPainter& painter, const QRectF& box) {
        paintRamp(painter, box, box.topRight(),
                  {Qt::red, Qt::yellow, Qt::green, Qt::cyan, Qt::blue, Qt::magenta, Qt::red});
    });
    m_alphaStrip = new DragArea(tr("Alpha strip"), true, [this](QPainter& painter, const QRectF& box) {
        paintChecks(painter, box);
        paintRamp(painter, box, box.topRight(), {toQt(color().withAlpha(0)), toQt(color().withAlpha(1))});
    });
    connect(m_square, &DragArea::moved, this, [this](QPointF at) {
        m_saturation = static_cast<float>(at.x());
        m_value = static_cast<float>(1 - at.y());
    });
    connect(m_hueStrip, &DragArea::moved, this, [this](QPointF at) { m_hue = static_cast<float>(at.x()); });
    connect(m_alphaStrip, &DragArea::moved, this, [this](QPointF at) { m_alpha = static_cast<float>(at.x()); });
    for (DragArea* area : {m_square, m_hueStrip, m_alphaStrip}) {
        connect(area, &DragArea::moved, this, [this, area] {
            // Choosing a colour that stays invisible is never what is meant.
            if (m_alpha == 0 && area != m_alphaStrip)
                m_alpha = 1;
            announce();
        });
        connect(area, &DragArea::released, this, &ColorPicker::finish);
    }
}

NumberField* ColorPicker::makeNumber()
{
    auto* number = new NumberField;
    number->setButtonSymbols(QAbstractSpinBox::NoButtons);
    number->setAlignment(Qt::AlignCenter);
    number->setKeyboardTracking(false);
    number->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(number, &NumberField::editingFinished, this, &ColorPicker::finish);
    return number;
}

QLayout* ColorPicker::buildNumbers()
{
    auto* grid = new QGridLayout;
    m_model = new QComboBox;
    m_model->setAccessibleName(tr("Colour model"));
    m_model->addItems({tr("RGB"), tr("HSV")});
    connect(m_model, &QComboBox::currentIndexChanged, this, &ColorPicker::display);
    grid->addWidget(m_model, 0, 0);
    int column = 0;
    for (NumberField*& channel : m_channels) {
        channel = makeNumber();
        connect(channel, &NumberField::valueChanged, this, &ColorPicker::readChannels);
        grid->addWidget(channel, 0, ++column);
        grid->setColumnStretch(column, 1);
    }
    m_hex = new QLineEdit;
    m_hex->setAccessibleName(tr("Hex"));
    m_hex->setToolTip(tr("A hex code, with or without alpha, or any CSS colour"));
    m_hex->setAlignment(Qt::AlignCenter);
    connect(m_hex, &QLineEdit::editingFinished, this, &ColorPicker::readHex);
    grid->addWidget(m_hex, 1, 0, 1, 3);
    m_alphaNumber = makeNumber();
    m_alphaNumber->setAccessibleName(tr("Alpha"));
    m_alphaNumber->setToolTip(tr("Alpha"));
    m_alphaNumber->setRange(0, 100);
    m_alphaNumber->setSuffix(tr("%"));
    connect(m_alphaNumber, &NumberField::valueChanged, this, [this](double percent) {
        m_alpha = static_cast<float>(percent) / 100;
        announce();
    });
    grid->addWidget(m_alphaNumber, 1, 3);
    return grid;
}

Color ColorPicker::color() const
{
    return fromQt(QColor::fromHsvF(m_hue, m_saturation, m_value).toRgb()).withAlpha(m_alpha);
}

void ColorPicker::setColor(Color color)
{
    if (color != this->color()) {
        take(toQt(color));
        m_alpha = color.alpha;
        display();
    }
    if (!m_picking)
        m_recent->setSwatches(recentColors());
}

void ColorPicker::hideAlpha()
{
    m_alphaStrip->hide();
    m_alphaNumber->hide();
}

void ColorPicker::take(const QColor& color)
{
    m_value = color.valueF();
    if (m_value > 0)
        m_saturation = color.hsvSaturationF();
    if (color.hsvHueF() >= 0)
        m_hue = color.hsvHueF();
    m_alpha = color.alphaF();
}

void ColorPicker::readChannels()
{
    const auto share = [this](std::size_t i) {
        return static_cast<float>(m_channels.at(i)->value()) / static_cast<float>(m_channels.at(i)->maximum());
    };
    if (m_model->currentIndex() == 0) {
        const float alpha = m_alpha;
        take(QColor(m_channels[0]->wholeValue(), m_channels[1]->wholeValue(), m_channels[2]->wholeValue()));
        m_alpha = alpha;
    } else {
        m_hue = share(0);
        m_saturation = share(1);
        m_value = share(2);
    }
    announce();
}

void ColorPicker::readHex()
{
    if (!m_hex->isModified())
        return;
    const std::string typed = m_hex->text().trimmed().toStdString();
    auto parsed = io::syntax::parseColor(typed);
    if (!parsed)
        parsed = io::syntax::parseColor('#' + typed);
    if (!parsed)
        return display();
    take(toQt(*parsed));
    announce();
    finish();
}

void ColorPicker::announce()
{
    m_picking = true;
    display();
    emit colorPicked(color());
}

void ColorPicker::finish()
{
    if (!std::exchange(m_picking, false))
        return;
    rememberColor(color());
    m_recent->setSwatches(recentColors());
    emit pickFinished();
}

void ColorPicker::display()
{
    struct Channel {
        QString name;
        int value;
        int maximum;
    };
    const Color shown = color();
    const auto channels = m_model->currentIndex() == 0
                              ? std::array<Channel, 3>{{{tr("Red"), shown.red, 255},
                                                        {tr("Green"), shown.green, 255},
                                                        {tr("Blue"), shown.blue, 255}}}
                              : std::array<Channel, 3>{{{tr("Hue"), qRound(m_hue * 360), 360},
                                                        {tr("Saturation"), qRound(m_saturation * 100), 100},
                                                        {tr("Value"), qRound(m_value * 100), 100}}};
    for (std::size_t i = 0; i < channels.size(); ++i) {
        const QSignalBlocker quiet(m_channels[i]);
        m_channels[i]->setAccessibleName(channels[i].name);
        m_channels[i]->setToolTip(channels[i].name);
        m_channels[i]->setMaximum(channels[i].maximum);
        m_channels[i]->setValue(channels[i].value);
    }
    const QSignalBlocker quiet(m_alphaNumber);
    m_alphaNumber->setValue(qRound(m_alpha * 100));
    const QString alphaDigits = toQt(shown).name(QColor::HexArgb).mid(1, 2);
    m_hex->setText(toQt(shown).name() + (m_alpha < 1 ? alphaDigits : QString()));
    m_square->setMarker({m_saturation, 1 - m_value});
    m_hueStrip->setMarker({m_hue, 0});
    m_alphaStrip->setMarker({m_alpha, 0});
}

} // namespace spandrel::ui::widgets
