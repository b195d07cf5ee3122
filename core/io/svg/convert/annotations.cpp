#include "core/io/svg/convert/annotations.h"

#include "core/io/syntax/web_attributes.h"

namespace spandrel::io::svg::convert {
namespace {

QString linkOf(const xml::Element& element, Reading& reading)
{
    if (!syntax::runsScript(element.link()))
        return toQString(element.link());
    reading.warnings.add(SvgReader::tr("Scripts were left out."));
    return {};
}

void readChildren(const xml::Element& element, Annotations& notes, Reading& reading)
{
    for (const xml::Element& child : element) {
        std::size_t size = 0;
        const auto take = [&](QString& text, QString& id) {
            const std::string content = child.content();
            size = content.size();
            text = toQString(content).trimmed();
            id = toQString(child["id"]);
        };
        if (child.is("title") && notes.title.isEmpty())
            take(notes.title, notes.titleId);
        else if (child.is("desc") && notes.description.isEmpty())
            take(notes.description, notes.descriptionId);
        if (const auto found = element.file->metadata.find(&child); found != element.file->metadata.end()) {
            notes.metadata.append(found->second);
            size = static_cast<std::size_t>(found->second.size());
        }
        reading.spend({.bytes = size});
    }
}

} // namespace

std::shared_ptr<const Annotations> annotationsOf(const xml::Element& element, Reading& reading)
{
    const bool isRoot = element.parent == nullptr;
    if (!element.isAnnotated && !element.is("a") && !isRoot)
        return nullptr;
    Annotations notes;
    if (element.is("a")) {
        notes.link = linkOf(element, reading);
        notes.title = toQString(element["xlink:title"]);
    }
    for (const xml::Attribute& attribute : element.attributes)
        if (const std::string_view name = element.file->spellingOf(attribute.name); syntax::isWebAttribute(name))
            notes.attributes.push_back({toQString(name), toQString(attribute.value)});
    readChildren(element, notes, reading);
    if (isRoot) {
        notes.title.clear();
        notes.notices = element.file->notices;
        notes.notices.removeDuplicates();
        // A page's style sheets and screen readers go by these.
        for (const char* name : {"id", "lang", "xml:lang"})
            if (const auto value = element.find(xml::Name::of(name)))
                notes.attributes.push_back({name, toQString(*value)});
    }
    if (notes == Annotations{})
        return nullptr;
    // Some programs give each of thousands of objects one of a few classes.
    std::shared_ptr<const Annotations>& last = reading.annotationsByClass[element["class"]];
    if (!last || *last != notes)
        last = std::make_shared<const Annotations>(std::move(notes));
    return last;
}

std::shared_ptr<const Annotations> mergedAnnotations(const std::shared_ptr<const Annotations>& outer,
                                                     const std::shared_ptr<const Annotations>& inner)
{
    if (!outer || !inner)
        return outer ? outer : inner;
    Annotations notes = *outer;
    for (const auto text : {&Annotations::description, &Annotations::title, &Annotations::link})
        if ((notes.*text).isEmpty())
            notes.*text = (*inner).*text;
    notes.metadata += inner->metadata;
    QSet<QString> names;
    for (WebAttribute& own : notes.attributes) {
        names.insert(own.name);
        if (own.name != u"class")
            continue;
        if (const auto other = std::ranges::find(inner->attributes, own.name, &WebAttribute::name);
            other != inner->attributes.end())
            own.value += u' ' + other->value;
    }
    std::ranges::copy_if(inner->attributes, std::back_inserter(notes.attributes),
                         [&](const WebAttribute& other) { return !names.contains(other.name); });
    return std::make_shared<const Annotations>(std::move(notes));
}

} // namespace spandrel::io::svg::convert
