#include "ui/workspace/warning_bar.h"

#include "ui/theme/icon.h"
#include "ui/theme/theme.h"
#include "ui/widgets/icon_button.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>

namespace spandrel::ui::workspace {
namespace {

constexpr int warningIconRoom = 36;

} // namespace

WarningBar::WarningBar(QWidget* parent)
    : QFrame(parent), m_summary(new QLabel), m_more(new QToolButton), m_list(new QPlainTextEdit)
{
    setAccessibleName(tr("Warnings"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    m_summary->setTextFormat(Qt::PlainText);
    m_summary->setWordWrap(true);
    m_more->setCheckable(true);
    m_list->setReadOnly(true);
    m_list->setAccessibleName(tr("All warnings"));
    m_list->setFixedHeight(110);
    m_list->hide();
    connect(m_more, &QToolButton::toggled, m_list, &QWidget::setVisible);
    QToolButton* dismiss = widgets::iconButton(tr("Dismiss"), "close", 16);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(warningIconRoom, 5, 6, 5);
    grid->addWidget(m_summary, 0, 0);
    grid->addWidget(m_more, 0, 1);
    grid->addWidget(dismiss, 0, 2);
    grid->addWidget(m_list, 1, 0, 1, 3);
    hide();
}

void WarningBar::present(const QString& summary, const QStringList& warnings)
{
    constexpr qsizetype longestLine = 240;
    m_summary->setText(summary + ' ' + warnings.value(0).left(longestLine));
    m_list->setPlainText(warnings.join('\n'));
    m_more->setText(tr("Show all %1").arg(warnings.size()));
    m_more->setChecked(false);
    m_more->setVisible(warnings.size() > 1 || warnings.value(0).size() > longestLine);
    setVisible(!warnings.isEmpty());
}

void WarningBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme::mixed(palette().color(QPalette::Window), theme::warningColor(), 0.25F));
    theme::icon("warning").paint(&painter, 9, m_summary->geometry().center().y() - 9, 18, 18);
}

} // namespace spandrel::ui::workspace
