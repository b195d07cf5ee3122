#include "core/document/typesetting/paragraphs.h"

#include "core/document/text_characters.h"
#include "core/document/typesetting/sharing.h"

#include <QHash>
#include <unicode/ubidi.h>

namespace spandrel::inline document::typesetting {
namespace {

/// The characters that one run has in one paragraph.
struct RunSlice {
    const TextRun* run = nullptr;
    QStringView text;
    bool startsRun = false;
};

std::vector<std::uint8_t> bidiLevelsOf(QStringView paragraph, bool rightToLeft)
{
    static constexpr char16_t firstHebrew = 0x590;
    if (!rightToLeft && std::ranges::all_of(std::span(paragraph.utf16(), static_cast<std::size_t>(paragraph.size())),
                                            [](char16_t unit) { return unit < firstHebrew; }))
        return {};
    UErrorCode status = U_ZERO_ERROR;
    const std::unique_ptr<UBiDi, decltype(&ubidi_close)> bidi(ubidi_open(), &ubidi_close);
    ubidi_setPara(bidi.get(), paragraph.utf16(), static_cast<int>(paragraph.size()), rightToLeft ? 1 : 0, nullptr,
                  &status);
    const UBiDiLevel* levels = ubidi_getLevels(bidi.get(), &status);
    return levels != nullptr ? std::vector(levels, levels + paragraph.size()) : std::vector<std::uint8_t>();
}

/// Whether a line may break before the character, and shaping hardly looks across that place, whatever is further off.
bool isSafeCut(const char16_t* at)
{
    const auto isIdeograph = [](char16_t unit) { return unit >= 0x4E00 && unit <= 0x9FFF; };
    if (at[-1] != u' ')
        return isIdeograph(at[0]) && isIdeograph(at[-1]);
    return QChar::isLetter(at[0]) && (QChar::isLetter(at[-2]) || at[-2] == u'.' || at[-2] == u',');
}

/// Where the segment that starts at `first` ends. The characters around a place decide whether it is a cut, so typing
/// changes one segment and leaves the cuts after it where they are among the words.
qsizetype segmentEnd(QStringView paragraph, qsizetype first)
{
    static constexpr qsizetype longestWhole = 400;
    static constexpr qsizetype shortest = 24;
    static constexpr qsizetype overdue = 300;
    static constexpr std::size_t oneIn = 8;
    if (paragraph.size() <= longestWhole)
        return paragraph.size();
    const char16_t* units = paragraph.utf16();
    for (qsizetype at = first + shortest; at < paragraph.size(); ++at)
        if (isSafeCut(units + at) && (at - first > overdue || qHash(paragraph.sliced(at - 6, 7)) % oneIn == 0))
            return at;
    return paragraph.size();
}

SegmentPtr shaped(Segment::Source source)
{
    std::size_t hash = 0;
    for (const TextRun& run : source.runs) {
        const auto* color = std::get_if<Color>(&run.style.fill);
        hash = qHashMulti(hash, run.text, run.font.size, run.font.weight,
                          color != nullptr ? color->red << 16 | color->green << 8 | color->blue : 0);
    }
    return sharedResult<Segment>(std::move(source), hash);
}

void shapeParagraph(Paragraph& paragraph, std::span<const RunSlice> slices, QStringView characters, const Text& text)
{
    paragraph.length = static_cast<int>(characters.size());
    paragraph.rightToLeft = readsRightToLeft(characters, text.direction);
    paragraph.anchor = (slices.empty() ? paragraph.lastRun : slices.front().run)->anchor;
    const std::vector<std::uint8_t> levels = bidiLevelsOf(characters, paragraph.rightToLeft);
    auto slice = slices.begin();
    qsizetype taken = 0;
    for (qsizetype first = 0, end = 0; first < characters.size(); first = end) {
        end = segmentEnd(characters, first);
        Segment::Source source{.rules = text.rules, .isVertical = text.isVertical(), .wraps = text.wraps()};
        if (!levels.empty())
            source.levels.assign(levels.begin() + first, levels.begin() + end);
        for (qsizetype at = first; at < end;) {
            const qsizetype count = std::min(slice->text.size() - taken, end - at);
            TextRun& run = source.runs.emplace_back(withScriptApplied(*slice->run));
            run.text = slice->text.sliced(taken, count).toString();
            run.x = run.y = std::nullopt;
            run.shift = slice->startsRun && taken == 0 ? run.shift : Point{};
            run.anchor = TextAnchor::Start;
            at += count;
            taken += count;
            if (taken == slice->text.size()) {
                ++slice;
                taken = 0;
            }
        }
        paragraph.segments.push_back(shaped(std::move(source)));
    }
}

} // namespace

std::vector<Paragraph> paragraphsOf(const Text& text)
{
    const QString characters = plainText(text);
    std::vector<Paragraph> paragraphs{{.firstRun = &text.runs.front()}};
    std::vector<RunSlice> slices;
    int position = 0;
    const auto finish = [&] {
        Paragraph& last = paragraphs.back();
        shapeParagraph(last, slices, QStringView(characters).sliced(last.first, position - last.first), text);
        slices.clear();
    };
    for (const TextRun& run : text.runs) {
        if (&run != &text.runs.front() && (run.x || run.y) && !text.wraps()) {
            finish();
            paragraphs.push_back({.first = position, .firstRun = &run});
        }
        bool startsRun = true;
        for (const QStringView part : QStringView(run.text).tokenize(u'\n')) {
            if (!startsRun) {
                finish();
                paragraphs.push_back({.first = ++position, .firstRun = &run, .followsLineFeed = true});
            }
            paragraphs.back().lastRun = &run;
            if (!part.isEmpty())
                slices.push_back({&run, part, startsRun});
            else if (startsRun)
                paragraphs.back().shift = paragraphs.back().shift + run.shift;
            position += static_cast<int>(part.size());
            startsRun = false;
        }
        // An empty string may give no part at all.
        paragraphs.back().lastRun = &run;
    }
    finish();
    return paragraphs;
}

} // namespace spandrel::inline document::typesetting
