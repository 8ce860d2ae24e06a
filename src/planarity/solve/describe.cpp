// The words for a verdict that is not a yes.
#include <algorithm>
#include <span>

#include "upward/planarity.hpp"

namespace upward {
namespace {

using Namer = std::function<std::string(VertexId)>;

constexpr std::size_t most_names = 12;

std::string join(std::span<const VertexId> vertices, const char* separator, const Namer& name) {
  std::string text;
  for (std::size_t place = 0; place < std::min(vertices.size(), most_names); ++place) {
    text += (place == 0 ? "" : separator) + name(vertices[place]);
  }
  return text;
}

std::string cycle_clause(std::span<const VertexId> cycle, const Namer& name) {
  const std::string path = join(cycle, " -> ", name);
  const std::string start = name(cycle.front());
  if (cycle.size() <= most_names) {
    return (cycle.size() == 1 ? "it has the loop " : "it has the cycle ") + path + " -> " + start;
  }
  return "it has a cycle of " + std::to_string(cycle.size()) + " edges, " + path + " -> ... -> " +
         start;
}

std::string block_clause(std::vector<VertexId> vertices, Reason reason, const Namer& name) {
  const auto shown = static_cast<std::ptrdiff_t>(std::min(vertices.size(), most_names));
  std::ranges::partial_sort(vertices, vertices.begin() + shown);
  std::string text = "the block of " + join(vertices, ", ", name);
  if (vertices.size() > most_names) {
    text += " and " + std::to_string(vertices.size() - most_names) + " more";
  }
  return text + (reason == Reason::not_planar ? " is not planar" : " has no upward embedding");
}

std::string cut_vertex_clause(std::span<const VertexId> vertices, const Namer& name) {
  const std::string names = join(vertices, " and ", name);
  return vertices.size() == 1
             ? "the blocks cannot be fitted together at the cut vertex " + names
             : "the blocks cannot be fitted together at both of the cut vertices " + names;
}

}  // namespace

std::string describe(const Result& result, const Namer& name) {
  const Namer spell = name ? name : [](VertexId vertex) { return std::to_string(vertex); };
  const Fault& fault = result.fault;
  if (result.reason == Reason::time_limit) return "the time limit ended the search";
  if (fault.vertices.empty()) return {};
  if (fault.kind == Fault::Kind::cycle) return cycle_clause(fault.vertices, spell);
  std::string clause = fault.kind == Fault::Kind::block
                           ? block_clause(fault.vertices, result.reason, spell)
                           : cut_vertex_clause(fault.vertices, spell);
  if (!fault.outer_edge) return clause;
  return "with " + spell(fault.outer_edge->source) + " -> " + spell(fault.outer_edge->target) +
         " on the outer face, " + clause;
}

}  // namespace upward
