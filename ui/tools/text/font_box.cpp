#include "ui/tools/text/font_box.h"

#include "core/document/fonts.h"
#include "ui/theme/icon.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QFocusEvent>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPainter>
#include <QSettings>
#include <QStyledItemDelegate>
#include <QTimer>

namespace spandrel::ui::tools::text {
namespace {

constexpr auto recentFontsKey = "text/recentFonts";
constexpr qsizetype mostRecentFonts = 6;
constexpr int listWidth = 380;

/// The name is in the window's own font, because many fonts could not spell theirs. A sample stands beside it.
class FamilyDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const QString family = index.data().toString();
        const QRect room = option.rect.adjusted(option.fontMetrics.horizontalAdvance(family) + 16, 0, -6, 0);
        painter->save();
        if (family.isEmpty()) {
            painter->setPen(option.palette.color(QPalette::Mid));
            painter->drawLine(option.rect.left(), room.center().y(), option.rect.right(), room.center().y());
        } else {
            QFont font(family);
            font.setPixelSize(option.fontMetrics.height());
            const QList<QFontDatabase::WritingSystem> scripts = QFontDatabase::writingSystems(family);
            const bool isLatin = scripts.isEmpty() || scripts.contains(QFontDatabase::Latin);
            painter->setFont(font);
            painter->setPen(option.palette.color(
                option.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText : QPalette::Text));
            painter->drawText(room, Qt::AlignRight | Qt::AlignVCenter,
                              isLatin ? FontBox::tr("Sample") : QFontDatabase::writingSystemSample(scripts.front()));
        }
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {listWidth, index.data().toString().isEmpty() ? 7 : option.fontMetrics.height() + 8};
    }
};

} // namespace

FontBox::FontBox(QWidget* parent) : QComboBox(parent)
{
    setEditable(true);
    setInsertPolicy(NoInsert);
    setMaxVisibleItems(18);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(14);
    completer()->setCompletionMode(QCompleter::PopupCompletion);
    completer()->setFilterMode(Qt::MatchContains);
    completer()->setMaxVisibleItems(maxVisibleItems());
    for (QAbstractItemView* list : {view(), completer()->popup()}) {
        list->setItemDelegate(new FamilyDelegate(list));
        list->setMinimumWidth(listWidth);
    }
    m_missingMark = lineEdit()->addAction(theme::icon("warning"), QLineEdit::LeadingPosition);
    m_missingMark->setText(tr("This font is not installed. Text > Replace Font changes it throughout."));
    m_missingMark->setVisible(false);
    fill();
    connect(this, &QComboBox::textActivated, this, &FontBox::choose);
    connect(lineEdit(), &QLineEdit::returnPressed, this, &FontBox::chooseWhatIsTyped);
}

void FontBox::fill()
{
    QStringList recent = QSettings().value(recentFontsKey).toStringList();
    recent.removeIf([](const QString& family) { return !isInstalled(family); });
    if (count() > 0 && recent == m_recent)
        return;
    m_recent = recent;
    QStringList all = recent + QStringList{"sans-serif", "serif", "monospace"} + installedFamilies();
    all.removeDuplicates();
    clear();
    addItems(all);
    if (!m_recent.isEmpty())
        insertSeparator(static_cast<int>(m_recent.size()));
    showFamily(m_family);
}

void FontBox::showFamily(const QString& family)
{
    m_family = family;
    setCurrentIndex(family.isEmpty() ? -1 : findText(family));
    setEditText(family);
    lineEdit()->setCursorPosition(0);
    m_missingMark->setVisible(!family.isEmpty() && !isInstalled(family));
}

void FontBox::choose(const QString& family)
{
    QStringList recent = QStringList{family} + QSettings().value(recentFontsKey).toStringList();
    recent.removeDuplicates();
    QSettings().setValue(recentFontsKey, recent.mid(0, mostRecentFonts));
    showFamily(family);
    emit familyChosen(family);
}

/// Part of a name stands for the first family that has it. A whole one has been chosen already.
void FontBox::chooseWhatIsTyped()
{
    if (currentText() == m_family)
        return;
    if (const int found = currentText().isEmpty() ? -1 : findText(currentText(), Qt::MatchContains); found >= 0)
        choose(itemText(found));
    else
        showFamily(m_family);
}

void FontBox::showPopup()
{
    fill();
    QComboBox::showPopup();
}

void FontBox::focusInEvent(QFocusEvent* event)
{
    QComboBox::focusInEvent(event);
    if (event->reason() == Qt::PopupFocusReason)
        return;
    fill();
    // After the click has placed the cursor, so that typing starts a search.
    QTimer::singleShot(0, lineEdit(), &QLineEdit::selectAll);
}

void FontBox::focusOutEvent(QFocusEvent* event)
{
    if (event->reason() != Qt::PopupFocusReason && !completer()->popup()->isVisible())
        showFamily(m_family);
    QComboBox::focusOutEvent(event);
}

} // namespace spandrel::ui::tools::text
