// What a keystroke in a text of 10,000 characters costs, beside laying all of it out.

#include "core/document/text_geometry.h"
#include "core/edit/drawing/text_editing.h"
#include "core/scene/changed_areas.h"
#include "core/scene/evaluate.h"

#include <cstdio>
#include <ctime>
#include <numeric>
#include <random>

using namespace spandrel;

namespace {

constexpr int characterCount = 10'000;
constexpr int keystrokeCount = 300;

/// Words of 2 to 9 letters from a range of them, which never repeat as a placeholder text would.
QString wordsOf(char16_t firstLetter, unsigned letterCount, const QString& separator, unsigned wordsInParagraph)
{
    std::mt19937 random(1);
    QString words;
    for (unsigned count = 1; words.size() < characterCount; ++count) {
        for (auto letters = 2 + random() % 8; letters > 0; --letters)
            words += QChar(static_cast<char16_t>(firstLetter + random() % letterCount));
        words += count % wordsInParagraph == 0 ? QStringLiteral("\n") : separator;
    }
    return words.left(characterCount);
}

Document documentWith(const Text& text, NodeKey key)
{
    const NodePtr node = makeNode({.content = text, .key = key});
    return {.root = makeGroup(std::array{makeLayer({}, {&node, 1})})};
}

/// Of the processor's time.
double millisecondsOf(const std::function<void()>& work)
{
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) * 1000 / CLOCKS_PER_SEC;
}

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// Both sides make the scene with its outlines, and the carets' places. A keystroke also edits, and finds what to
/// repaint.
void measure(const char* name, const QString& words, const QString& typed)
{
    Text text{.runs = {{words}}, .rules = TextRules::Css, .flow = TextFlow::Box, .boxWidth = 500, .justified = true};
    const NodeKey key = newNodeKey();
    std::vector<double> whole(15);
    for (double& time : whole) {
        const Document fresh = documentWith(text, key);
        time = millisecondsOf([&] {
            evaluate(fresh);
            const TextGeometry geometry(text);
        });
    }

    Document document = documentWith(text, key);
    evaluate(document);
    std::vector<double> keystrokes;
    keystrokes.reserve(keystrokeCount);
    for (int i = 0; i < keystrokeCount; ++i) {
        keystrokes.push_back(millisecondsOf([&] {
            const int caret = characterCount / 2 + i;
            edit::drawing::replaceText(text, caret, caret, typed[i % typed.size()]);
            Document next = withEdited(document, {key}, [&](Node& node, const Located&) { node.content = text; });
            changedAreas(document, next);
            const TextGeometry geometry(text);
            document = std::move(next);
        }));
    }
    const double all = median(whole);
    const double mean = std::reduce(keystrokes.begin(), keystrokes.end()) / keystrokeCount;
    std::printf("%-24s all %6.2f ms; a keystroke as a share of that: median %.3f, mean %.3f, worst %.3f\n", name, all,
                median(keystrokes) / all, mean / all, std::ranges::max(keystrokes) / all);
}

} // namespace

int main()
{
    static constexpr unsigned oneParagraph = characterCount;
    measure("Latin, 20 paragraphs", wordsOf(u'a', 26, " ", 77), "the quick brown fox jumps over a lazy dog ");
    measure("Latin, one paragraph", wordsOf(u'a', 26, " ", oneParagraph), "the quick brown fox jumps over a lazy dog ");
    measure("Arabic, one paragraph", wordsOf(u'\u0628', 18, " ", oneParagraph), "نص حكيم له سر قاطع ");
    measure("Chinese, one paragraph", wordsOf(u'\u4E00', 500, "，", oneParagraph), "天地玄黄，宇宙洪荒。");
}
