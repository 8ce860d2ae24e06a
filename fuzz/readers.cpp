// Feeds any bytes to the reader that the variable FORMAT names, or with `any` to the whole way in:
// unpacking, decoding and telling the format. Whatever is read must be a sound graph, and every
// message must be safe on a terminal.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "io/readers/graph_input.hpp"
#include "io/text/escape.hpp"
#include "io/text/utf8.hpp"

namespace {

using namespace upward::io;

void require(bool condition) {
  if (!condition) std::abort();
}

std::optional<Format> chosen_format() {
  constexpr std::array<std::string_view, 7> names{"edges", "dot",      "graphml", "gml",
                                                  "json",  "digraph6", "mermaid"};
  const char* const name = std::getenv("FORMAT");
  const auto* const found = std::ranges::find(names, name == nullptr ? "any" : name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Format>(found - names.begin());
}

/// The size of the input picks the options, so that every input is also a file to try by hand.
ReadOptions options_for(std::size_t size) {
  static const std::optional<Format> format = chosen_format();
  ReadOptions options{.format = format,
                      .assume_directed = size % 2 == 0,
                      .keep_undirected = size % 4 == 1,
                      .keep_style = size % 13 != 0,
                      .groups_as_clusters = size % 3 != 0};
  if (size % 17 == 0) options.comments = static_cast<Comments>(size / 17 % 3);
  if (size % 5 == 0) options.header = size % 10 == 0;
  if (size % 7 == 0) options.columns = {size % 14 == 0 ? "3" : "to", size % 14 == 0 ? "1" : "from"};
  if (size % 11 == 0) options.separator = " \t,;|>"[size / 11 % 6];
  return options;
}

void check_attributes(const DotAttributes& attributes) {
  require(std::ranges::is_sorted(attributes, {}, &DotAttribute::name));
  for (const DotAttribute& attribute : attributes)
    require(valid_utf8_length(attribute.value) == attribute.value.size());
}

/// Each lists a vertex at most once, and lies inside its parent, which is an earlier cluster.
void check_subgraphs(const std::vector<DotSubgraph>& subgraphs, std::size_t vertex_count) {
  std::vector<std::set<upward::VertexId>> members;
  for (const DotSubgraph& subgraph : subgraphs) {
    check_attributes(subgraph.attributes);
    const std::set<upward::VertexId> own(subgraph.vertices.begin(), subgraph.vertices.end());
    require(own.size() == subgraph.vertices.size() &&
            (own.empty() || *own.rbegin() < vertex_count));
    if (const auto parent = subgraph.parent) {
      require(*parent < members.size() && subgraphs[*parent].is_cluster);
      require(std::ranges::includes(members[*parent], own));
    }
    members.push_back(own);
  }
}

void check(const NamedGraph& graph) {
  const std::size_t count = graph.digraph.vertex_count();
  require(graph.names.size() == count && (graph.labels.empty() || graph.labels.size() == count));
  std::set<std::string_view> names;
  for (upward::VertexId vertex = 0; vertex < count; ++vertex) {
    require(names.insert(graph.names[vertex]).second);
    for (const std::string_view text : {graph.names[vertex], graph.label(vertex)}) {
      require(valid_utf8_length(text) == text.size());
    }
  }
  require(graph.undirected_edges.empty() ||
          graph.undirected_edges.size() == graph.digraph.edge_count());
  if (!graph.style) return;
  require(graph.style->vertices.size() == count);
  require(graph.style->edges.size() == graph.digraph.edge_count());
  std::ranges::for_each(graph.style->vertices, check_attributes);
  std::ranges::for_each(graph.style->edges, check_attributes);
  check_subgraphs(graph.style->subgraphs, count);
}

void check(const InputError& error) { require(printable(error.what()) == error.what()); }

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Contents contents = read_graphs(open_memory({data, data + size}), "-", options_for(size));
  for (const Entry& entry : contents.entries) {
    std::visit([](const auto& content) { check(content); }, entry.content);
  }
  for (const Warning& warning : contents.warnings) require(printable(warning.text) == warning.text);
  return 0;
}
