// What a flowchart or a state diagram says, collected until its end: a later statement may still
// label a node, give it a class, or make it a group.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/named/name_table.hpp"
#include "io/readers/look/groups.hpp"
#include "io/readers/look/look.hpp"
#include "io/readers/read_options.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

/// What the statements of style say about one node or link.
struct MermaidStyle {
  std::vector<std::string_view> classes{};
  /// It overrules the classes.
  Look look{};
};

struct MermaidNode {
  std::size_t offset = 0;
  /// Plain text. Without it, the node shows its id.
  std::optional<std::string> label{};
  /// Plain text that stands beside a state.
  std::string notes{};
  bool notes_on_right = false;
  /// As for `Look::set_all`.
  std::string_view shape{};
  MermaidStyle style{};
  VertexId group = no_group;
  bool is_group = false;
  /// A part of a composite state. It is left out if it holds nothing.
  bool is_region = false;
};

struct MermaidLink {
  std::size_t offset = 0;
  Edge edge;
  /// It has no arrow, or one at each end.
  bool is_undirected = false;
  Look look{};
  bool has_id = false;
};

/// DOT's word for a direction such as `TD`.
[[nodiscard]] std::optional<std::string_view> rankdir_of(std::string_view word);

class MermaidDiagram {
 public:
  MermaidDiagram(const SourceText& source, const ReadOptions& options,
                 DroppedFeatures& dropped_features)
      : dropped(dropped_features), source_(source), options_(options) {}

  /// The node with that id, which is added if it is new.
  VertexId node(std::size_t offset, std::string_view id);
  [[nodiscard]] std::optional<VertexId> find(std::string_view id) const;
  [[nodiscard]] std::string_view id_of(VertexId node) const { return ids_.names()[node]; }
  /// Gives a node a second id.
  void add_alias(std::string id, VertexId node) { aliases_.emplace(std::move(id), node); }

  /// `id` may be empty.
  void add_link(const MermaidLink& link, std::string_view id = {});
  /// The index of the link that was given this id, or that Mermaid calls so, as in `L_a_b_0`.
  [[nodiscard]] std::optional<std::size_t> find_link(std::string_view id);

  /// The style of the link or node with this id. In a flowchart it is null if there is none yet. In
  /// a state diagram, the state may come later.
  [[nodiscard]] MermaidStyle* style_of(std::string_view id);
  /// Takes `TB`, `LR` and so on. False if `word` is no direction.
  bool set_direction(std::string_view word);

  [[nodiscard]] NamedGraph finish() &&;

  std::vector<MermaidNode> nodes;
  std::vector<MermaidLink> links;
  /// By the index of the link.
  std::map<std::size_t, MermaidStyle> link_styles;
  std::map<std::string_view, Look> classes;
  Look default_link_look;
  std::string_view default_shape;
  std::string title;
  bool is_state_diagram = false;
  /// As in DOT; empty if the diagram names no curve.
  std::string_view splines;
  DroppedFeatures& dropped;

 private:
  [[nodiscard]] Look look_of_classes(const std::vector<std::string_view>& names) const;
  [[nodiscard]] Look look_of(VertexId vertex) const;
  [[nodiscard]] Look look_of_link(std::size_t index) const;

  const SourceText& source_;
  const ReadOptions& options_;
  NameTable ids_;
  std::map<std::string, VertexId, std::less<>> aliases_;
  std::map<std::string, std::size_t, std::less<>> link_ids_;
  /// Few diagrams use the ids that Mermaid makes up, so these are made only on demand: for the
  /// first `links_named_` links, which `links_between_` counts by their ends.
  std::size_t links_named_ = 0;
  std::map<std::pair<VertexId, VertexId>, std::size_t> links_between_;
  /// For states that have not been mentioned yet.
  std::map<std::string, MermaidStyle, std::less<>> early_styles_;
  std::string_view rankdir_ = "TB";
  std::uint64_t link_bytes_ = 0;
};

}  // namespace upward::io
