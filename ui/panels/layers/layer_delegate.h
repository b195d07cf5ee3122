#pragma once

#include "ui/panels/layers/thumbnails.h"
#include "ui/session/session.h"

#include <QStyledItemDelegate>

namespace spandrel::ui::panels::layers {

class LayerModel;

/// Paints a row: thumbnail, name, marks, and at the right end a lock and an eye. A layer of the drawing's own
/// also has a nib, which makes it a reference layer.
class LayerDelegate : public QStyledItemDelegate {
public:
    LayerDelegate(const LayerModel& model, const Session& session, QWidget& viewport);

    static QRect eyeIn(const QRect& row);
    static QRect lockIn(const QRect& row);
    /// Empty for a row that has none.
    static QRect nibIn(const QRect& row, const QModelIndex& index);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    const LayerModel& m_model;
    const Session& m_session;
    mutable Thumbnails m_thumbnails;
    QIcon m_eye;
    QIcon m_shutEye;
    QIcon m_lock;
    QIcon m_openLock;
    QIcon m_nib;
};

} // namespace spandrel::ui::panels::layers
