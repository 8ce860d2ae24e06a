// Look-ups in a graph as its file gave it.
#include "named/named_graph.hpp"

#include <algorithm>

namespace upward::io {

const DotAttribute* find_attribute(const DotAttributes& attributes, std::string_view name) {
  const auto found = std::ranges::find(attributes, name, &DotAttribute::name);
  return found == attributes.end() ? nullptr : &*found;
}

}  // namespace upward::io
