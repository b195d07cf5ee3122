#include "ui/theme/icon.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace spandrel::ui::theme {
namespace {

class TintedIconEngine : public QIconEngine {
public:
    explicit TintedIconEngine(QString path) : m_path(std::move(path)) {}

    QIconEngine* clone() const override { return new TintedIconEngine(m_path); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor color = inkFor(mode);
        const int side = std::min(size.width(), size.height());
        const QString key = QStringLiteral("%1 %2 %3").arg(m_path, color.name(), QString::number(side));
        QPixmap result;
        if (side <= 0 || QPixmapCache::find(key, &result))
            return result;
        QFile file(m_path);
        file.open(QIODevice::ReadOnly);
        result = QPixmap(side, side);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(file.readAll().replace("currentColor", color.name().toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    static QColor inkFor(QIcon::Mode mode)
    {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Selected)
            return palette.color(QPalette::Active, QPalette::HighlightedText);
        return palette.color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
    }

    QString m_path;
};

} // namespace

QIcon icon(const QString& name)
{
    const QString path = QStringLiteral(":/icons/%1.svg").arg(name);
    return QFile::exists(path) ? QIcon(new TintedIconEngine(path)) : QIcon();
}

QCursor iconCursor(const QString& iconName, QPoint hotSpot)
{
    const double ratio = qGuiApp->devicePixelRatio();
    const auto inColor = [&](const QColor& color) {
        QPixmap drawn = icon(iconName).pixmap(QSize(24, 24), ratio);
        QPainter painter(&drawn);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(drawn.rect(), color);
        return drawn;
    };
    QPixmap picture(QSize(32, 32) * ratio);
    picture.setDevicePixelRatio(ratio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    const QPixmap rim = inColor(Qt::white);
    for (int i = 0; i < 9; ++i)
        painter.drawPixmap(i % 3, i / 3, rim);
    painter.drawPixmap(1, 1, inColor(Qt::black));
    painter.end();
    return QCursor(picture, hotSpot.x() + 1, hotSpot.y() + 1);
}

} // namespace spandrel::ui::theme
