#pragma once

#include <QHash>
#include <QStringList>
#include <mutex>
#include <span>

// NOLINTBEGIN(bugprone-reserved-identifier): Fontconfig's names.
struct _FcCharSet;
struct _FcConfig;
struct _FcFontSet;
// NOLINTEND(bugprone-reserved-identifier)

namespace spandrel::inline document::typesetting {

struct InstalledFace {
    /// One value, unless the font is variable.
    struct Extent {
        double least = 0;
        double most = 0;

        double nearest(double wanted) const { return std::clamp(wanted, least, most); }
    };

    QString family;
    QString file;
    int index = 0;
    /// As in CSS.
    Extent weight;
    Extent width;
    bool italic = false;
    bool isVariable = false;
    bool hasColor = false;
    bool isType1 = false;
    const _FcCharSet* characters = nullptr;

    bool covers(char32_t code) const;
};

/// The fonts that were installed when it was first asked for. Names count without their case and their spaces.
class FontCatalogue {
public:
    using Faces = std::span<const InstalledFace* const>;

    static const FontCatalogue& get();
    static bool isGeneric(const QString& family);

    std::span<const InstalledFace> faces() const { return m_faces; }
    Faces family(const QString& name) const;
    /// By its PostScript name or its full name, or null.
    const InstalledFace* faceNamed(const QString& name) const;
    /// The family itself, or the system's look-alike for it, as Liberation Sans is for Arial. Empty if there is
    /// neither.
    QString substituteFor(const QString& name) const;
    /// All faces, in the order in which the system would have them stand in for the family in a language.
    std::vector<const InstalledFace*> fallbacksFor(const QString& family, const QByteArray& language) const;
    /// For a family that is installed both as OpenType and as Type 1, which has no kerning: whether Qt, which drew the
    /// texts that keep the original rules, takes the latter.
    bool isType1ToQt(const QString& family) const;

private:
    FontCatalogue();
    QString bestMatch(const QString& name) const;

    _FcConfig* m_config;
    _FcFontSet* m_listed = nullptr;
    std::vector<InstalledFace> m_faces;
    QHash<QString, std::vector<const InstalledFace*>> m_byFamily;
    QHash<QString, const InstalledFace*> m_byName;
    QHash<std::pair<QString, int>, const InstalledFace*> m_byFile;
    mutable std::mutex m_mutex;
    mutable QHash<QString, QString> m_substitutes;
};

} // namespace spandrel::inline document::typesetting
