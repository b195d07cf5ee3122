#pragma once

#include <QImage>
#include <QTemporaryDir>

namespace spandrel::testing {

/// A PDF as other programs see it: poppler's tools and qpdf. Each call throws if the program fails or complains.
class PdfFile {
public:
    /// Has qpdf check it.
    explicit PdfFile(const QByteArray& bytes);

    /// As Format_ARGB32, with `scale` pixels for each 96th of an inch. Pages count from 1.
    QImage picture(double scale = 1, int page = 1) const;
    QString text() const;
    /// The words of each line of `pdfimages -list` and of `pdffonts`.
    QList<QStringList> images() const;
    QList<QStringList> fonts() const;
    /// Such as "TrimBox", in points from the bottom left.
    QRectF box(const QString& name, int page = 1) const;
    QString info(const QStringList& options = {}) const;
    /// With every stream decoded.
    QByteArray source() const;

private:
    QString path() const { return m_folder.filePath("file.pdf"); }

    QTemporaryDir m_folder;
};

/// The share of pixels whose colour is nowhere within one pixel in the other picture. Viewers smooth edges differently.
double shareAstray(const QImage& a, const QImage& b);

} // namespace spandrel::testing
