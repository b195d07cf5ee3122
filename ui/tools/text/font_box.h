#pragma once

#include <QComboBox>

namespace spandrel::ui::tools::text {

/// The installed families, those chosen lately first. Typing in it searches them.
class FontBox : public QComboBox {
    Q_OBJECT

public:
    explicit FontBox(QWidget* parent = nullptr);

    QString family() const { return m_family; }
    /// One that is not installed is marked.
    void showFamily(const QString& family);

signals:
    void familyChosen(const QString& family);

protected:
    void showPopup() override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void fill();
    void choose(const QString& family);
    void chooseWhatIsTyped();

    QString m_family;
    QStringList m_recent;
    QAction* m_missingMark;
};

} // namespace spandrel::ui::tools::text
