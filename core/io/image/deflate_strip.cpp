#include "core/io/image/deflate_strip.h"

#include <libdeflate.h>
#include <memory>
#include <zlib.h>

namespace spandrel::io::image {
namespace {

/// libdeflate is several times as fast as zlib, but always ends its stream. This takes the ending back.
/// Blocks are not aligned to bytes, so only decoding finds where the last one starts and ends.
void reopenStream(std::vector<std::uint8_t>& stream, std::span<std::uint8_t> scratch)
{
    z_stream decoder{};
    if (inflateInit2(&decoder, -MAX_WBITS) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> guard(&decoder, inflateEnd);
    decoder.next_in = stream.data();
    decoder.avail_in = static_cast<uInt>(stream.size());
    decoder.next_out = scratch.data();
    decoder.avail_out = static_cast<uInt>(scratch.size());

    // What zlib reports in data_type.
    constexpr int unusedBits = 63;
    constexpr int inLastBlock = 64;
    std::size_t startBit = 0;
    std::size_t endBit = 0;
    while ((decoder.data_type & inLastBlock) == 0) {
        if (inflate(&decoder, Z_BLOCK) != Z_OK)
            throw std::bad_alloc();
        startBit = endBit;
        endBit = decoder.total_in * 8 - static_cast<std::size_t>(decoder.data_type & unusedBits);
    }
    stream[startBit / 8] &= static_cast<std::uint8_t>(~(1U << startBit % 8));
    // An empty stored block, three zero bits and then its length twice, brings the stream to a byte's border.
    stream.resize((endBit + 3 + 7) / 8);
    stream.insert(stream.end(), {0, 0, 0xff, 0xff});
}

} // namespace

std::vector<std::uint8_t> deflateStrip(std::span<std::uint8_t> bytes, int level, bool isLast)
{
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(level), libdeflate_free_compressor);
    if (!compressor)
        throw std::bad_alloc();
    const std::size_t room = libdeflate_deflate_compress_bound(compressor.get(), bytes.size());
    const auto out = std::make_unique_for_overwrite<std::uint8_t[]>(room);
    const std::size_t size = libdeflate_deflate_compress(compressor.get(), bytes.data(), bytes.size(), out.get(), room);
    std::vector<std::uint8_t> stream(out.get(), out.get() + size);
    if (!isLast)
        reopenStream(stream, bytes);
    return stream;
}

} // namespace spandrel::io::image
