// Verifies an embedding by counting angles.
//
// Count a small angle as -1, a flat one as 0 and a large one as +1. An embedding is upward planar
// exactly when each face sums to -2, except for one face per component that sums to +2. Those sums
// imply Euler's formula, so planarity needs no check of its own.

#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

#include "upward/verify.hpp"
#include "verify/names.hpp"

namespace upward {
namespace {

/// An edge as seen from one end: 2e at the source of edge e, and 2e + 1 at its target.
using Dart = std::uint32_t;
constexpr Dart no_dart = std::numeric_limits<Dart>::max();

class AngleCount {
 public:
  AngleCount(const Digraph& graph, const VerifyOptions& options)
      : graph_(graph),
        names_{graph, options},
        clockwise_(2 * graph.edge_count(), no_dart),
        angle_(clockwise_.size()),
        reached_(clockwise_.size()) {}

  std::string flaw(const Embedding& embedding) {
    for (VertexId vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
      if (auto found = read_ring(embedding, vertex); !found.empty()) return found;
    }
    for (Dart dart = 0; dart < clockwise_.size(); ++dart) {
      if (clockwise_[dart] != no_dart) continue;
      return "vertex " + names_.vertex(end(dart)) + " does not list edge " + names_.edge(dart / 2);
    }
    for (Dart dart = 0; dart < clockwise_.size(); ++dart) {
      if (reached_[dart]) continue;
      if (auto found = check_component(dart); !found.empty()) return found;
    }
    return {};
  }

 private:
  [[nodiscard]] VertexId end(Dart dart) const {
    const Edge edge = graph_.edges()[dart / 2];
    return dart % 2 == 0 ? edge.source : edge.target;
  }

  /// Notes, for each dart at the vertex, the next one clockwise and the angle up to it.
  std::string read_ring(const Embedding& embedding, VertexId vertex) {
    const auto outgoing = embedding.outgoing(vertex);
    const auto incoming = embedding.incoming(vertex);
    const std::size_t degree = outgoing.size() + incoming.size();
    const auto dart_at = [&](std::size_t place) {
      return place < outgoing.size() ? 2 * std::uint64_t{outgoing[place]}
                                     : 2 * std::uint64_t{incoming[degree - 1 - place]} + 1;
    };
    for (std::size_t place = 0; place < degree; ++place) {
      const std::uint64_t dart = dart_at(place);
      if (dart >= clockwise_.size() || end(static_cast<Dart>(dart)) != vertex ||
          clockwise_[dart] != no_dart) {
        return "vertex " + names_.vertex(vertex) + " lists edge number " +
               std::to_string(dart / 2) + " wrongly";
      }
      const bool last = place + 1 == degree;
      const std::uint64_t next = dart_at(last ? 0 : place + 1);
      // A next dart that is out of range is refused in its own turn.
      clockwise_[dart] = static_cast<Dart>(next % clockwise_.size());
      angle_[dart] = static_cast<std::int8_t>(dart % 2 != next % 2 ? 0 : last ? 1 : -1);
    }
    return {};
  }

  /// Walks every face of the component, crossing each edge to find the next.
  std::string check_component(Dart start) {
    const auto outer_edge = names_.options.outer_edge;
    int outer_faces = 0;
    bool holds_outer_edge = false;
    bool shows_outer_edge = false;
    pending_.push_back(start);
    while (!pending_.empty()) {
      const Dart first = pending_.back();
      pending_.pop_back();
      if (reached_[first]) continue;
      std::int64_t sum = 0;
      bool along_outer_edge = false;
      for (Dart dart = first; !reached_[dart]; dart = clockwise_[dart] ^ 1) {
        reached_[dart] = true;
        sum += angle_[dart];
        along_outer_edge |= outer_edge == dart / 2;
        if (!reached_[dart ^ 1]) pending_.push_back(dart ^ 1);
      }
      if (sum != 2 && sum != -2) {
        return "the angles of a face at vertex " + names_.vertex(end(first)) + " sum to " +
               std::to_string(sum);
      }
      outer_faces += sum == 2 ? 1 : 0;
      holds_outer_edge |= along_outer_edge;
      shows_outer_edge |= along_outer_edge && sum == 2;
    }
    if (outer_faces != 1) {
      return "the component of vertex " + names_.vertex(end(start)) + " has " +
             std::to_string(outer_faces) + " outer faces";
    }
    if (outer_edge && holds_outer_edge && !shows_outer_edge) {
      return "edge " + names_.edge(*outer_edge) + " is not on the outer face";
    }
    return {};
  }

  const Digraph& graph_;
  verifier::Names names_;
  std::vector<Dart> clockwise_;
  std::vector<std::int8_t> angle_;
  std::vector<bool> reached_;
  std::vector<Dart> pending_;
};

}  // namespace

Verification verify(const Digraph& graph, const Embedding& embedding,
                    const VerifyOptions& options) {
  if (options.outer_edge && *options.outer_edge >= graph.edge_count()) {
    throw std::invalid_argument("the outer edge is not an edge of the graph");
  }
  if (embedding.vertex_count() != graph.vertex_count()) {
    return {"the embedding has " + std::to_string(embedding.vertex_count()) +
            " vertices, and the graph " + std::to_string(graph.vertex_count())};
  }
  return {AngleCount(graph, options).flaw(embedding)};
}

}  // namespace upward
