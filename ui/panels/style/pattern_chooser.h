#pragma once

#include "core/document/document.h"

#include <QComboBox>
#include <QCoreApplication>

namespace spandrel::ui::panels::style {

/// The drawing's patterns, each with a sample.
class PatternChooser : public QComboBox {
    Q_DECLARE_TR_FUNCTIONS(PatternChooser)

public:
    PatternChooser();

    /// `current` is the key of a pattern's content. Emits no `activated`.
    void showPatternsOf(const Document& document, NodeKey current);
    /// On the page; see core/edit/drawing/patterns.h.
    const Pattern& pattern(int index) const { return m_patterns.at(static_cast<std::size_t>(index)); }

private:
    QIcon sampleOf(const Document& document, const Pattern& pattern) const;

    std::vector<Pattern> m_patterns;
    /// What each sample shows. Holding them keeps their addresses from being used again.
    std::vector<std::shared_ptr<const void>> m_sampled;
};

} // namespace spandrel::ui::panels::style
