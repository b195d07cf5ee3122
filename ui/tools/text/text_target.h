#pragma once

#include "ui/tools/text/text_editor.h"

namespace spandrel::ui::tools::text {

/// What the text controls show and change: the text with the caret, or else the selected texts, and with either the
/// pattern for new ones. It is made for one use.
class TextTarget {
public:
    /// `editor` and `pattern` may be null.
    TextTarget(Session& session, TextEditor* editor, Text* pattern);

    bool isEmpty() const { return m_shown == nullptr; }
    const Text& text() const;
    const TextRun& run() const;
    /// The page pixels in one of that text's units.
    double scale() const { return m_scale; }

    /// Changes the selected characters, or all if none is selected. The second argument is that text's scale().
    void formatRuns(const QString& label, const std::function<void(TextRun&, double)>& change) const;
    void formatText(const QString& label, const std::function<void(Text&, double)>& change) const;

private:
    void formatSelectedTexts(const QString& label, const std::function<void(Text&, double)>& change) const;

    Session& m_session;
    TextEditor* m_editor;
    Text* m_pattern;
    const Text* m_shown;
    double m_scale = 1;
};

} // namespace spandrel::ui::tools::text
