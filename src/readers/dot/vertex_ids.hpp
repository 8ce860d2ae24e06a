// Makes cgraph's id of each vertex its number in a `NameTable`. Left to itself, cgraph keeps all
// names in one search tree, and walks it several times for every word of the file.
#pragma once

#include <cgraph.h>

#include "named/name_table.hpp"

namespace upward::io {

/// Hold a `GraphvizLock`, and let this outlive the graph that uses its discipline.
class VertexIds {
 public:
  VertexIds() { current_ = this; }
  VertexIds(const VertexIds&) = delete;
  VertexIds& operator=(const VertexIds&) = delete;
  ~VertexIds() { current_ = nullptr; }

  /// With it, `agnameof` no longer knows the vertices. Graphs and edges keep cgraph's own ids.
  [[nodiscard]] static Agiddisc_t* discipline();

  [[nodiscard]] static VertexId of(Agnode_t* node) { return static_cast<VertexId>(AGID(node)); }
  [[nodiscard]] const StringList& names() const { return table_.names(); }

 private:
  static inline VertexIds* current_ = nullptr;
  NameTable table_;
};

}  // namespace upward::io
