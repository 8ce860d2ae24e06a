// Collects a graph from a format that declares its vertices: GraphML, GML or JSON. Edges may come
// before the vertices they name. Every offset says where in the source to blame a fault.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "named/name_table.hpp"
#include "named/named_graph.hpp"
#include "readers/source.hpp"

namespace upward::io {

class GraphBuilder {
 public:
  GraphBuilder(const Source& source, bool assume_directed)
      : source_(source), assume_directed_(assume_directed) {}

  void add_vertex(std::size_t offset, std::string_view id,
                  std::optional<std::string_view> label = std::nullopt);
  void add_edge(std::size_t offset, std::string_view source, std::string_view target);

  /// The file calls `subject` undirected: throws `InputError`, unless direction is assumed.
  void found_undirected(std::size_t offset, std::string_view subject) const;

  /// For a file without a list of vertices: its edges declare them.
  void declare_edge_ends();

  [[nodiscard]] std::size_t edge_count() const { return edge_offsets_.size(); }

  /// Throws `InputError` if an edge names a vertex that was never added.
  [[nodiscard]] NamedGraph finish() &&;

 private:
  const Source& source_;
  bool assume_directed_;
  NameTable vertices_;
  /// Stays empty until some vertex has a label that differs from its id.
  StringList labels_;
  StringList edge_ends_;
  std::vector<std::uint32_t> edge_offsets_;
};

}  // namespace upward::io
