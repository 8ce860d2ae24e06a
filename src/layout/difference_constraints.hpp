// Positions on a line that keep given distances and make a weighted sum of lengths least. Both the
// layers and the x-coordinates are found this way.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "graph/watch.hpp"
#include "layout/basics.hpp"

namespace upward::layered {

/// Enough to solve the constraints of a graph of everyday size. For a huge one no affordable amount
/// would do, so it gets none and keeps its starting positions.
[[nodiscard]] Work solving_budget(const Digraph& graph);

class DifferenceConstraints {
 public:
  using Node = Index;
  using Weight = std::int64_t;

  /// `start` must keep every distance that will be asked for. The nearer it is to the best
  /// positions, the less work is left.
  DifferenceConstraints(std::vector<Coordinate> start, std::size_t expected_ties);

  /// `high` stays at least `distance` past `low`, and each unit more costs `weight`.
  void keep_apart(Node low, Node high, Coordinate distance, Weight weight = 0);
  /// Each unit by which `other` misses the place `offset` past `one` costs `weight`.
  void attract(Node one, Node other, Coordinate offset, Weight weight);

  /// The best positions; or, if `budget` or the watch's time runs out, some that are no worse than
  /// the start.
  [[nodiscard]] std::vector<Coordinate> solve(Work& budget, Watch* watch = nullptr) &&;

 private:
  using ArcId = Index;

  /// Arcs come in opposite pairs. One with room for more flow never has a negative slack.
  struct Arc {
    Node head;
    ArcId next;
    Coordinate length;
    Weight room;
  };

  struct State {
    ArcId first_arc;
    ArcId reached_by;
    Coordinate distance;
    Weight excess;
  };

  void tie(Node low, Node high, Coordinate length, Weight if_longer, Weight if_shorter);
  void push(ArcId arc, Weight flow);
  Node move_toward_deficit(Node from, Work& budget);
  void augment(Node from, Node to);
  [[nodiscard]] double cost(const std::vector<Coordinate>& positions) const;

  std::vector<Coordinate> positions_;
  std::vector<State> states_;
  std::vector<Arc> arcs_;
  /// Per arc, the cost of each unit by which its slack is negative.
  std::vector<Weight> weights_;

  std::vector<Node> settled_;
  std::vector<std::pair<Coordinate, Node>> frontier_;
};

}  // namespace upward::layered
