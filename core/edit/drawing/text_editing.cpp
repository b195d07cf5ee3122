#include "core/edit/drawing/text_editing.h"

#include "core/document/text_characters.h"

namespace spandrel::edit::drawing {
namespace {

bool isPlacedRun(const TextRun& run) { return run.x || run.y || run.shift != Point{}; }

/// Gives the index of the run that then starts at the position.
std::size_t splitRunsAt(std::vector<TextRun>& runs, qsizetype position)
{
    std::size_t index = 0;
    for (; index < runs.size() && position > 0 && position >= runs[index].text.size(); ++index)
        position -= runs[index].text.size();
    if (index == runs.size() || position <= 0)
        return index;
    TextRun tail = runs[index];
    tail.text = tail.text.mid(position);
    tail.x = tail.y = std::nullopt;
    tail.shift = {};
    runs[index].text.truncate(position);
    runs.insert(runs.begin() + static_cast<std::ptrdiff_t>(index) + 1, std::move(tail));
    return index + 1;
}

/// Joins runs that look alike. An empty run hands its place on the page to the next.
void tidyRuns(std::vector<TextRun>& runs)
{
    std::vector<TextRun> tidy;
    for (TextRun& run : runs) {
        if (!tidy.empty() && tidy.back().text.isEmpty() && !run.text.isEmpty()) {
            run.x = run.x ? run.x : tidy.back().x;
            run.y = run.y ? run.y : tidy.back().y;
            run.shift = run.shift + tidy.back().shift;
            tidy.back() = std::move(run);
        } else if (!tidy.empty() && (continuesRun(tidy.back(), run) ||
                                     (run.text.isEmpty() && (!isPlacedRun(run) || tidy.back().text.isEmpty())))) {
            tidy.back().text += run.text;
        } else {
            tidy.push_back(std::move(run));
        }
    }
    if (tidy.size() > 1 && tidy.back().text.isEmpty())
        tidy.pop_back();
    runs = std::move(tidy);
}

} // namespace

const TextRun& runAt(const Text& text, int position)
{
    qsizetype end = 0;
    for (const TextRun& run : text.runs) {
        end += run.text.size();
        if (position <= end)
            return run;
    }
    return text.runs.back();
}

void replaceText(Text& text, int from, int to, const QString& characters)
{
    std::vector<TextRun>& runs = text.runs;
    const std::size_t first = splitRunsAt(runs, from);
    const std::size_t end = splitRunsAt(runs, to);
    for (std::size_t i = first; i < end; ++i)
        runs[i].text.clear();
    if (first < end || first == 0)
        runs[first].text.prepend(characters);
    else
        runs[first - 1].text.append(characters);
    tidyRuns(runs);
}

void changeRuns(Text& text, int from, int to, const std::function<void(TextRun&)>& change)
{
    const std::size_t first = splitRunsAt(text.runs, from);
    const std::size_t end = splitRunsAt(text.runs, to);
    for (std::size_t i = first; i < end; ++i)
        change(text.runs[i]);
    tidyRuns(text.runs);
}

} // namespace spandrel::edit::drawing
