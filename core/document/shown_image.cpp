#include "core/document/shown_image.h"

#include "core/trace/ink_map.h"

namespace spandrel::inline document {

const std::shared_ptr<const ImageData>& shownData(const Image& image)
{
    if (!image.inkOnly || !image.data)
        return image.data;
    return image.data->ink.get([&] {
        const trace::InkMap ink = trace::inkOf(image.data->bitmap);
        const std::uint32_t color = argbOf(ink.color) & 0xffffff;
        ImageData data{.bitmap = {ink.width, ink.height, {}}, .resolution = image.data->resolution};
        data.bitmap.pixels.reserve(ink.cover.size());
        for (const std::uint32_t cover : ink.cover)
            data.bitmap.pixels.push_back(cover << 24 | color);
        return std::make_shared<const ImageData>(std::move(data));
    });
}

} // namespace spandrel::inline document
