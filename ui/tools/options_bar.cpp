#include "ui/tools/options_bar.h"

#include "ui/canvas/canvas.h"
#include "ui/session/session.h"
#include "ui/theme/icon.h"
#include "ui/tools/tool.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QToolButton>

namespace spandrel {
namespace {

/// It has no room for the widest value of its range, and gives the keys back to the canvas on Enter or Escape.
class OptionNumber : public QDoubleSpinBox {
public:
    explicit OptionNumber(QWidget& canvas) : m_canvas(canvas) {}

    QSize sizeHint() const override
    {
        const QSize full = QDoubleSpinBox::sizeHint();
        return {std::min(full.width(), fontMetrics().horizontalAdvance(QStringLiteral("8888.88") + suffix()) + 30),
                full.height()};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    QString textFromValue(double value) const override
    {
        QLocale plain = locale();
        plain.setNumberOptions(QLocale::OmitGroupSeparator);
        return plain.toString(value + 0.0, 'f', QLocale::FloatingPointShortest);
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Escape)
            setValue(value());
        QDoubleSpinBox::keyPressEvent(event);
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Escape)
            m_canvas.setFocus();
    }

private:
    QWidget& m_canvas;
};

QToolButton* optionButton(const QString& name, const QString& iconName)
{
    auto* button = new QToolButton;
    button->setText(name);
    button->setFocusPolicy(Qt::TabFocus);
    if (!iconName.isEmpty()) {
        button->setIcon(icon(iconName));
        button->setIconSize({20, 20});
        button->setToolTip(name);
        button->setAutoRaise(true);
    }
    return button;
}

QLabel* labelOfOption(const QWidget& control)
{
    for (QLabel* label : control.parentWidget()->findChildren<QLabel*>())
        if (label->buddy() == &control)
            return label;
    return nullptr;
}

} // namespace

OptionsBar::OptionsBar(Canvas& canvas, QWidget* parent) : QWidget(parent), m_canvas(canvas)
{
    auto* outer = new QHBoxLayout(this);
    outer->setContentsMargins(0, 0, 0, 0);
    // A tool with many options must not widen the window, nor one with none make the canvas jump.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(std::max(32, fontMetrics().height() + 14));
    connect(&canvas, &Canvas::toolChanged, this, &OptionsBar::rebuild);
    connect(&canvas, &Canvas::refreshed, this, &OptionsBar::refresh);
    connect(&canvas.session(), &Session::styleChanged, this, &OptionsBar::refresh);
    rebuild();
}

void OptionsBar::rebuild()
{
    m_updates.clear();
    if (m_row != nullptr) {
        // One of its buttons may be what changed the tool.
        m_row->setParent(nullptr);
        m_row->deleteLater();
    }
    m_row = new QWidget(this);
    m_layout = new QHBoxLayout(m_row);
    m_layout->setContentsMargins(4, 0, 4, 0);
    m_layout->setSpacing(4);
    m_canvas.tool().addOptions(*this);
    m_layout->addStretch();
    layout()->addWidget(m_row);
    m_row->show();
}

void OptionsBar::refresh()
{
    for (const auto& update : m_updates)
        update();
}

void OptionsBar::onRefresh(std::function<void()> update)
{
    update();
    m_updates.push_back(std::move(update));
}

void OptionsBar::apply(const std::function<void()>& change)
{
    m_canvas.session().attempt(change);
    m_canvas.refresh();
}

void OptionsBar::addWidget(const QString& label, QWidget* widget)
{
    if (!label.isEmpty()) {
        auto* caption = new QLabel(label);
        caption->setTextFormat(Qt::PlainText);
        caption->setBuddy(widget);
        caption->setContentsMargins(m_layout->isEmpty() ? 0 : 6, 0, 0, 0);
        m_layout->addWidget(caption);
        widget->setAccessibleName(label);
    }
    m_layout->addWidget(widget);
}

void OptionsBar::addSeparator()
{
    auto* line = new QFrame;
    line->setFrameShape(QFrame::VLine);
    line->setForegroundRole(QPalette::Mid);
    line->setFixedSize(13, 18);
    m_layout->addWidget(line);
}

QDoubleSpinBox* OptionsBar::addNumber(const QString& label, const Range& range, std::function<double()> get,
                                      std::function<void(double)> set)
{
    auto* box = new OptionNumber(m_canvas);
    box->setDecimals(range.decimals);
    box->setRange(range.minimum, range.maximum);
    box->setSuffix(range.suffix);
    box->setSingleStep(range.step);
    box->setKeyboardTracking(false);
    addWidget(label, box);
    onRefresh([box, get = std::move(get)] {
        // Setting the same value would wipe out what is being typed.
        const double value = get();
        const QSignalBlocker quiet(box);
        if (std::abs(value - box->value()) > 0.5 * std::pow(10, -box->decimals()))
            box->setValue(value);
    });
    connect(box, &QDoubleSpinBox::valueChanged, this,
            [this, set = std::move(set)](double value) { apply([&] { set(value); }); });
    connect(box, &QDoubleSpinBox::editingFinished, &m_canvas.session(), &Session::endMerging);
    return box;
}

QComboBox* OptionsBar::addChoice(const QString& label, const QStringList& choices, std::function<int()> get,
                                 std::function<void(int)> set)
{
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setFocusPolicy(Qt::TabFocus);
    addWidget(label, box);
    onRefresh([box, get = std::move(get)] {
        const QSignalBlocker quiet(box);
        box->setCurrentIndex(get());
    });
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, set = std::move(set)](int index) { apply([&] { set(index); }); });
    return box;
}

QAbstractButton* OptionsBar::addToggle(const QString& name, std::function<bool()> get, std::function<void(bool)> set,
                                       const QString& iconName)
{
    QAbstractButton* button =
        iconName.isEmpty() ? static_cast<QAbstractButton*>(new QCheckBox(name)) : optionButton(name, iconName);
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAccessibleName(name);
    addWidget({}, button);
    onRefresh([button, get = std::move(get)] { button->setChecked(get()); });
    connect(button, &QAbstractButton::clicked, this,
            [this, set = std::move(set)](bool on) { apply([&] { set(on); }); });
    return button;
}

QAbstractButton* OptionsBar::addButton(const QString& name, std::function<void()> run, const QString& iconName)
{
    QToolButton* button = optionButton(name, iconName);
    button->setAccessibleName(name);
    addWidget({}, button);
    connect(button, &QAbstractButton::clicked, this, [this, run = std::move(run)] { apply(run); });
    return button;
}

void OptionsBar::enableWhen(QWidget* control, std::function<bool()> condition)
{
    onRefresh([control, label = labelOfOption(*control), condition = std::move(condition)] {
        control->setEnabled(condition());
        if (label != nullptr)
            label->setEnabled(control->isEnabled());
    });
}

void OptionsBar::showWhen(QWidget* control, std::function<bool()> condition)
{
    onRefresh([control, label = labelOfOption(*control), condition = std::move(condition)] {
        const bool shown = condition();
        control->setVisible(shown);
        if (label != nullptr)
            label->setVisible(shown);
    });
}

} // namespace spandrel
