// Can this digraph be drawn with every edge rising and no crossing?
//
// Every call is safe from many threads at once, on the same graph too, and gives the same result
// for the same input.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "upward/embedding.hpp"
#include "upward/graph.hpp"

namespace upward {

enum class Verdict { yes, no, unknown };

/// Why the verdict is not a yes. Of several reasons for a no, the first in this order is given.
enum class Reason { none, cycle, not_planar, no_upward_embedding, time_limit };

/// The narrowest class of the underlying undirected graph.
enum class GraphClass { partial_2_tree, planar, non_planar };

/// Where a no comes from.
struct Fault {
  enum class Kind {
    none,
    cycle,       ///< `vertices` is a directed cycle, in its order
    block,       ///< `vertices` are those of a block that cannot be drawn as it must be
    cut_vertex,  ///< the blocks cannot be fitted together at `vertices`
  };
  Kind kind = Kind::none;
  std::vector<VertexId> vertices;
  /// Set if the fault holds given that this edge, `Options::outer_edge`, lies on the outer face.
  std::optional<Edge> outer_edge{};
};

/// How far a long call has come.
struct Progress {
  std::chrono::duration<double> elapsed{};
  /// While `explain` shrinks an obstruction, the edges still in it; otherwise 0.
  std::size_t obstruction_edges = 0;
  /// While `untangle` spends a time limit on the fewest crossings: the best so far, and the bound.
  std::optional<std::size_t> crossings{};
  std::optional<std::size_t> lower_bound{};
};

struct Options {
  /// This edge must lie on the outer face. An id outside the graph throws `std::invalid_argument`.
  std::optional<EdgeId> outer_edge{};
  /// A search that takes longer ends in `Verdict::unknown`.
  std::optional<std::chrono::duration<double>> time_limit{};
  /// Called on the caller's thread, many times a second, during a long call. To cancel the call,
  /// throw from here: the exception reaches the caller.
  std::function<void(const Progress&)> on_progress{};
};

struct Result {
  Verdict verdict = Verdict::unknown;
  Reason reason = Reason::none;
  GraphClass graph_class = GraphClass::partial_2_tree;
  Fault fault;
};

struct EmbedResult : Result {
  /// Set for a yes.
  Embedding embedding;
};

struct ExplainResult : Result {
  /// For a no: edges, in rising order, that are not upward planar together but are without any one
  /// of them. With `Options::outer_edge`, that demand holds as long as its edge is present.
  std::vector<EdgeId> obstruction;
  /// False if the time limit ended the shrinking. The edges are then a no all the same.
  bool minimal = false;
};

struct FixResult : Result {
  /// For a no: a few edges, in rising order, whose removal makes the graph a yes.
  std::vector<EdgeId> remove;
  /// None of them can be put back. False if the time limit ended the search before that was known;
  /// the rest of the graph is then a yes all the same.
  bool minimal = false;
};

/// The common case. It has no time limit, so it always decides.
[[nodiscard]] bool is_upward_planar(const Digraph& graph);

/// The verdict, and where a no comes from.
[[nodiscard]] Result test(const Digraph& graph, const Options& options = {});

/// As `test`, with the proof of a yes.
[[nodiscard]] EmbedResult embed(const Digraph& graph, const Options& options = {});

/// As `test`, with the edges to blame for a no.
[[nodiscard]] ExplainResult explain(const Digraph& graph, const Options& options = {});

/// As `test`, with the edges to remove from a no.
[[nodiscard]] FixResult fix(const Digraph& graph, const Options& options = {});

/// One clause for people on why the verdict is not a yes, such as "it has the cycle a -> b -> a";
/// empty for a yes. `name` spells a vertex; by default, as its number.
[[nodiscard]] std::string describe(const Result& result,
                                   const std::function<std::string(VertexId)>& name = {});

}  // namespace upward
