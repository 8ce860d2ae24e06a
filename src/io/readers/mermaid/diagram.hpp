// What a flowchart or a state diagram says, collected until its end: a later statement may still
// label a node, give it a class, or make it a group.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/named/name_table.hpp"
#include "io/readers/look/groups.hpp"
#include "io/readers/look/look.hpp"
#include "io/readers/read_options.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

struct MermaidNode {
  std::size_t offset = 0;
  /// Plain text. Without it, the node shows its id.
  std::optional<std::string> label{};
  /// Plain text that stands beside a state.
  std::string notes{};
  /// As for `Look::set_all`.
  std::string_view shape{};
  std::vector<std::string_view> classes{};
  /// What is said about this node alone. It overrules its classes.
  Look look{};
  VertexId group = no_group;
  bool is_group = false;
};

struct MermaidLink {
  std::size_t offset = 0;
  Edge edge;
  /// It has no arrow, or one at each end.
  bool is_undirected = false;
  Look look{};
};

class MermaidDiagram {
 public:
  MermaidDiagram(const SourceText& source, const ReadOptions& options,
                 DroppedFeatures& dropped_features)
      : dropped(dropped_features), source_(source), options_(options) {}

  /// The node with that id, which is added if it is new.
  VertexId node(std::size_t offset, std::string_view id);
  [[nodiscard]] std::optional<VertexId> find(std::string_view id) const { return ids_.find(id); }
  [[nodiscard]] std::string_view id_of(VertexId node) const { return ids_.names()[node]; }
  void add_link(const MermaidLink& link);
  /// Takes `TB`, `LR` and so on. False if `word` is no direction.
  bool set_direction(std::string_view word);

  [[nodiscard]] NamedGraph finish() &&;

  std::vector<MermaidNode> nodes;
  std::vector<MermaidLink> links;
  std::map<std::string_view, Look> classes;
  Look default_link_look;
  std::string_view default_shape;
  std::string title;
  /// The directions that groups ask for. All are drawn in the direction of the whole diagram.
  std::vector<std::string_view> group_directions;
  DroppedFeatures& dropped;

 private:
  [[nodiscard]] Look look_of(VertexId vertex) const;

  const SourceText& source_;
  const ReadOptions& options_;
  NameTable ids_;
  std::string_view rankdir_ = "TB";
  std::uint64_t link_bytes_ = 0;
};

}  // namespace upward::io
