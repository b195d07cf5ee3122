#include "core/fill/pixel/seed_fill.h"
#include "core/geometry/step_observer.h"

#include <bit>
#include <cstring>

namespace spandrel::fill::pixel {
namespace {

using Word = PixelMask::Word;
constexpr unsigned bitsInWord = PixelMask::wordBits;
constexpr Word allBits = ~Word{0};

/// One bit for each of up to 64 pixels. The tests go into bytes first, which compilers do with vector instructions.
template <typename Test> Word packedTests(const std::uint32_t* pixels, unsigned count, Test test)
{
    static_assert(std::endian::native == std::endian::little);
    std::array<std::uint8_t, bitsInWord> passed{};
    for (unsigned i = 0; i < count; ++i)
        passed[i] = test(pixels[i]) ? 1 : 0;
    Word bits = 0;
    for (unsigned i = 0; i < bitsInWord; i += 8) {
        Word eight = 0;
        std::memcpy(&eight, &passed[i], sizeof eight);
        // The product gathers the low bit of each byte in its top byte.
        bits |= (eight * 0x0102040810204080U >> 56) << i;
    }
    return bits;
}

/// Turns rows of colours into rows of bits that say where the fill may go.
struct RowReader {
    const PixelGrid& grid;
    std::uint32_t reference;
    int tolerance;
    bool entersMatches;

    RowReader(const PixelGrid& pixels, const Seeding& seeding, std::optional<std::uint32_t> boundary)
        : grid(pixels), reference(boundary.value_or(pixels.at(seeding.seed))), tolerance(seeding.tolerance),
          entersMatches(!boundary)
    {
    }

    void read(int y, std::span<Word> words) const
    {
        if (tolerance == 0)
            read(y, words, [color = reference](std::uint32_t pixel) { return pixel == color; });
        else
            read(y, words,
                 [color = reference, most = tolerance](std::uint32_t p) { return pixelsMatch(p, color, most); });
    }

    template <typename Test> void read(int y, std::span<Word> words, Test matches) const
    {
        const std::uint32_t* pixels = grid.row(y);
        const Word flip = entersMatches ? 0 : allBits;
        for (Word& word : words.first(words.size() - 1)) {
            word = packedTests(pixels, bitsInWord, matches) ^ flip;
            pixels += bitsInWord;
        }
        const unsigned rest = static_cast<unsigned>(grid.width) % bitsInWord;
        words.back() = (packedTests(pixels, rest, matches) ^ flip) & ~(allBits << rest);
    }
};

/// Moves runs from the open pixels to the filled ones. Being bits, both stay in the cache however the region winds.
class SpanFiller {
public:
    /// With a reader, each row of `open` is worked out when the fill first reaches it.
    SpanFiller(PixelMask open, const RowReader* reader, const Seeding& seeding, StepObserver* observer)
        : m_open(std::move(open)), m_filled(m_open.width(), m_open.height()), m_reader(reader), m_seeding(seeding),
          m_observer(observer), m_firstRead(seeding.seed.y), m_pastRead(seeding.seed.y)
    {
    }

    PixelMask run() &&
    {
        const int reach = m_seeding.crossesCorners ? 1 : 0;
        const Pixel seed = m_seeding.seed;
        fillRunsMeeting(seed.y, seed.x, seed.x + 1);
        while (!m_stack.empty() && (m_seeding.cancelled == nullptr || !*m_seeding.cancelled)) {
            const scan::Span span = m_stack.back();
            m_stack.pop_back();
            const int left = std::max(span.left - reach, 0);
            if (span.y > 0)
                fillRunsMeeting(span.y - 1, left, span.right + reach);
            if (span.y + 1 < m_open.height())
                fillRunsMeeting(span.y + 1, left, span.right + reach);
        }
        return std::move(m_filled);
    }

private:
    void fillRunsMeeting(int y, int left, int right)
    {
        if (m_reader != nullptr && (y < m_firstRead || y >= m_pastRead)) [[unlikely]] {
            m_reader->read(y, m_open.row(y));
            m_firstRead = std::min(m_firstRead, y);
            m_pastRead = std::max(m_pastRead, y + 1);
        }
        const Word* open = m_open.row(y).data();
        const auto last = static_cast<unsigned>(right - 1);
        Word wanted = allBits << (static_cast<unsigned>(left) % bitsInWord);
        for (unsigned i = static_cast<unsigned>(left) / bitsInWord; i <= last / bitsInWord; ++i, wanted = allBits) {
            if (i == last / bitsInWord)
                wanted &= allBits >> (bitsInWord - 1 - last % bitsInWord);
            while (const Word found = open[i] & wanted)
                fillRun(y, i, static_cast<unsigned>(std::countr_zero(found)));
        }
    }

    /// Fills the whole run through one open pixel.
    void fillRun(int y, unsigned word, unsigned bit)
    {
        Word* open = m_open.row(y).data();
        Word* filled = m_filled.row(y).data();
        const auto take = [&](unsigned index, Word bits) {
            open[index] ^= bits;
            filled[index] |= bits;
        };
        const auto lowBits = [](unsigned count) { return count == bitsInWord ? allBits : ~(allBits << count); };

        unsigned from = bit + 1 - static_cast<unsigned>(std::countl_one(open[word] << (bitsInWord - 1 - bit)));
        unsigned to = bit + static_cast<unsigned>(std::countr_one(open[word] >> bit));
        take(word, lowBits(to) & allBits << from);
        unsigned first = word;
        while (from == 0 && first > 0) {
            from = bitsInWord - static_cast<unsigned>(std::countl_one(open[--first]));
            take(first, ~lowBits(from));
        }
        // The clear bit after the last column ends this.
        while (to == bitsInWord) {
            to = static_cast<unsigned>(std::countr_one(open[++word]));
            take(word, lowBits(to));
        }
        m_stack.push_back({y, static_cast<int>(first * bitsInWord + from), static_cast<int>(word * bitsInWord + to)});
        observe(m_observer, [&] { return lastStep(); });
    }

    Step lastStep() const
    {
        const scan::Span span = m_stack.back();
        StepTable top{{"y", "left", "right"}};
        for (auto s = m_stack.rbegin(); s != m_stack.rend() && top.rows.size() < StepTable::mostRows; ++s)
            top.rows.push_back({static_cast<double>(s->y), static_cast<double>(s->left), s->right - 1.0});
        Step step{QT_TRANSLATE_NOOP("Steps", "Fill a whole run and push it, to look above and below it"),
                  {{"y", span.y},
                   {"left", span.left},
                   {"right", span.right - 1},
                   {"stack_size", m_stack.size()},
                   {"stack", std::move(top)}}};
        for (int x = span.left; x < span.right; ++x)
            step.set.push_back({x, span.y});
        for (const Pixel end : {Pixel{span.left - 1, span.y}, Pixel{span.right, span.y}})
            if (m_open.area().contains(end))
                step.examined.push_back(end);
        return step;
    }

    PixelMask m_open;
    PixelMask m_filled;
    const RowReader* m_reader;
    const Seeding& m_seeding;
    StepObserver* m_observer;
    /// The rows read so far, which have no gap between them.
    int m_firstRead;
    int m_pastRead;
    std::vector<scan::Span> m_stack;
};

} // namespace

PixelMask spanFill(const PixelGrid& grid, const Seeding& seeding, std::optional<std::uint32_t> boundary,
                   StepObserver* observer)
{
    PixelMask none(grid.width, grid.height);
    if (!grid.contains(seeding.seed))
        return none;
    const RowReader reader(grid, seeding, boundary);
    return SpanFiller(std::move(none), &reader, seeding, observer).run();
}

PixelMask connectedPart(PixelMask open, const Seeding& seeding)
{
    if (!open.contains(seeding.seed))
        return {open.width(), open.height()};
    return SpanFiller(std::move(open), nullptr, seeding, nullptr).run();
}

} // namespace spandrel::fill::pixel
