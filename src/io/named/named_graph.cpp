// Look-ups in a graph as its file gave it.
#include "io/named/named_graph.hpp"

#include <algorithm>
#include <utility>

namespace upward::io {

const DotAttribute* find_attribute(const DotAttributes& attributes, std::string_view name) {
  const auto found = std::ranges::find(attributes, name, &DotAttribute::name);
  return found == attributes.end() ? nullptr : &*found;
}

std::string_view attribute_value(const DotAttributes& attributes, std::string_view name) {
  const DotAttribute* const found = find_attribute(attributes, name);
  return found == nullptr ? std::string_view() : found->value;
}

void put_attribute(DotAttributes& attributes, DotAttribute attribute) {
  const auto place = std::ranges::lower_bound(attributes, attribute.name, {}, &DotAttribute::name);
  if (place != attributes.end() && place->name == attribute.name) {
    *place = std::move(attribute);
  } else {
    attributes.insert(place, std::move(attribute));
  }
}

DotAttributes without_unset(DotAttributes attributes, std::string_view exception) {
  std::erase_if(attributes, [exception](const DotAttribute& attribute) {
    return attribute.value.empty() && (exception.empty() || attribute.name != exception);
  });
  return attributes;
}

}  // namespace upward::io
