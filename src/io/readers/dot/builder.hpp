// What DOT's statements mean: which vertices and edges they make, and with which attributes.
// The rules are those of Graphviz's cgraph library, and the tests compare the two.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "io/named/name_table.hpp"
#include "io/named/named_graph.hpp"
#include "io/readers/dot/scope.hpp"

namespace upward::io {

/// A statement such as `a, b -> {c d} -> e` is a chain of operands. An operand is a list of nodes
/// or a subgraph. Past a limit, every member throws an `InputError` without a line.
class DotBuilder {
 public:
  /// Where a statement starts on the stacks, which also hold the unfinished statements around it.
  struct Statement {
    std::size_t first_operand = 0;
    std::size_t first_mention = 0;
    std::size_t first_child = 0;
  };

  /// `array_limit` is that of the `NameTable`.
  DotBuilder(bool keep_style, std::size_t array_limit);

  void begin(std::string_view title, bool is_directed, bool is_strict);
  /// For `node [...]`, `edge [...]`, `graph [...]` and `name = value`.
  void set_defaults(DotObject object, const DotAttributes& attributes);

  [[nodiscard]] Statement begin_statement() const;
  void begin_node_list();
  void add_node(std::string_view name);
  /// Gives a port to the node that was added last.
  void set_port(std::string port);
  /// A name that the current graph has seen before opens that subgraph again.
  void open_subgraph(std::optional<std::string_view> name);
  void close_subgraph();
  /// A lone list of nodes takes the attributes. A longer chain makes edges, which take them.
  void end_statement(const Statement& statement, const DotAttributes& attributes);

  [[nodiscard]] NamedGraph finish() &&;

 private:
  /// A vertex where a statement names it.
  struct Mention {
    VertexId vertex = 0;
    /// An index into `ports_`, whose first is empty.
    std::uint32_t port = 0;
  };

  /// A subgraph, or else a range of `mentions_`.
  struct Operand {
    DotScope* subgraph = nullptr;
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  /// A scope whose closing brace is still to come.
  struct OpenScope {
    DotScope* scope = nullptr;
    /// Its own defaults, and those that it inherits.
    DotDefaults defaults;
    /// The scope's vertices before this index have been handed to its parent already.
    std::size_t first_new_vertex = 0;
  };

  [[nodiscard]] bool is_needed(DotObject object, const DotAttribute& attribute) const;
  void apply(DotObject object, const DotAttributes& changes, DotAttributes& attributes);
  DotAttributes counted_copy(const DotAttributes& attributes);
  void count_bytes(std::uint64_t bytes);

  [[nodiscard]] static bool is_empty(const Operand& operand);
  std::span<const Mention> mentions_of(const Operand& operand, std::vector<Mention>& space);
  void join(const Operand& tails, const Operand& heads, const DotAttributes& attributes);
  std::optional<EdgeId> find_or_add_edge(Edge edge, const DotAttribute* key);
  void style_edge(EdgeId edge, Mention tail, Mention head, const DotAttributes& attributes);

  StringList labels();

  bool keep_style_;
  bool is_directed_ = true;
  bool is_strict_ = false;
  std::uint64_t bytes_ = 0;
  std::uint64_t edges_named_ = 0;

  DotScope root_;
  std::vector<OpenScope> open_;
  std::vector<Operand> operands_;
  std::vector<Mention> mentions_;
  std::vector<std::string> ports_{""};

  NameTable names_;
  std::vector<Edge> edges_;
  /// Without `keep_style_`, it has only what labels need, and may end before the last vertex.
  DotStyle style_;
  /// For a strict graph, which has one edge at most between two ends.
  std::unordered_map<std::uint64_t, EdgeId> edge_by_ends_;
  /// Edges with the same ends and the same `key` attribute are one edge.
  std::map<std::tuple<std::uint64_t, std::string>, EdgeId> edge_by_key_;

  // Scratch space.
  std::vector<Mention> tails_;
  std::vector<Mention> heads_;
  std::vector<bool> seen_;
};

}  // namespace upward::io
