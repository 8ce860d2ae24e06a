// The tree of a DOT graph and its subgraphs, as it grows while the file is read.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "io/named/named_graph.hpp"

namespace upward::io {

/// What an attribute belongs to.
enum class DotObject : std::uint8_t { graph, node, edge };

/// One list of attributes for each kind of object.
class DotDefaults {
 public:
  DotAttributes& operator[](DotObject object) { return lists_[static_cast<std::size_t>(object)]; }
  const DotAttributes& operator[](DotObject object) const {
    return lists_[static_cast<std::size_t>(object)];
  }

 private:
  std::array<DotAttributes, 3> lists_;
};

/// The graph, or one subgraph.
struct DotScope {
  std::string name;
  bool has_name = false;
  /// What it inherited when it was first opened, and what it has set since.
  DotAttributes attributes;
  /// The defaults that it set itself. They apply again if it is opened a second time.
  DotDefaults own_defaults;
  /// Those named in it, at any depth. A vertex may be listed more than once.
  std::vector<VertexId> vertices;
  std::vector<std::unique_ptr<DotScope>> children;
  std::map<std::string_view, DotScope*> named_children;

  /// Leaves only the first mention of each vertex. `seen` has one false flag per vertex, before and
  /// after the call.
  void remove_repeated_vertices(std::vector<bool>& seen);

  [[nodiscard]] bool is_cluster() const;
  [[nodiscard]] bool affects_layout() const;
};

/// Lists the clusters and rank groups below `root` in `style`, and hands each subgraph's `ordering`
/// to its vertices.
void collect_subgraphs(DotScope& root, DotStyle& style);

}  // namespace upward::io
