// One pair of names to a line, with blanks between them.
#include "io/name_table.hpp"
#include "io/readers.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {

void read_edge_list(const Source& source, const ReadOptions& /*options*/, Contents& contents) {
  NameTable names(source.text().size());
  std::vector<Edge> edges;
  for (std::string_view rest = source.text(); !rest.empty();) {
    std::string_view line = take_until(rest, '\n');
    const auto take_name = [&line] {
      take_while(line, is_space);
      return line.starts_with('#') ? ""
                                   : take_while(line, [](char byte) { return !is_space(byte); });
    };
    const std::string_view first = take_name();
    const std::string_view second = take_name();
    if (!take_name().empty()) source.fail(source.offset_of(line), "more than two names");
    if (first.empty()) continue;
    const VertexId vertex = names.intern(first);
    if (!second.empty()) edges.push_back({vertex, names.intern(second)});
  }
  NamedGraph graph;
  graph.digraph = Digraph(names.size(), std::move(edges));
  graph.names = std::move(names).release();
  contents.entries.push_back({1, std::move(graph)});
}

}  // namespace upward::io
