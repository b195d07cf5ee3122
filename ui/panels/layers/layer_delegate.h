#pragma once

#include "ui/panels/layers/thumbnails.h"
#include "ui/session/session.h"

#include <QStyledItemDelegate>

namespace spandrel::ui::panels::layers {

class LayerModel;

/// Paints a row: thumbnail, name, marks, and at the right end a lock and an eye.
class LayerDelegate : public QStyledItemDelegate {
public:
    LayerDelegate(const LayerModel& model, const Session& session, QWidget& viewport);

    static QRect eyeIn(const QRect& row);
    static QRect lockIn(const QRect& row);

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
};

} // namespace spandrel::ui::panels::layers
