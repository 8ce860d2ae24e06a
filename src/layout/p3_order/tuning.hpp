// Every number that steers phase 3, and what it buys. `make bench ONLY=parts` measures the search
// with one part left out at a time; docs/benchmarks.md has the result.
#pragma once

#include "layout/basics.hpp"

namespace upward::layered {

/// The annealing counts in hundredths of a crossing.
inline constexpr Work crossing_cost = 100;
/// At this cost of length, no crossing is worth a longer arc.
inline constexpr Work prohibitive_span_cost = 1'000'000;

struct Tuning {
  // The score. Each weight is that of a logarithm: doubling the rows is as bad as making the
  // crossings 2^(row_weight / crossing_weight) times as many.

  double crossing_weight = 1.1;
  /// What is added to it once there are more crossings than edges, and once there are thirty times
  /// as many. In such a thicket, only fewer crossings help.
  double tangle_weight = 4;
  double thicket_weight = 12;
  /// Short edges are direct, and seldom run in ribbons.
  double length_weight = 1.5;
  double row_weight = 1.5;
  /// Keeps text large on a page.
  double shrink_weight = 1.3;
  /// For each further row that a set of peers takes.
  double torn_peers_weight = 2.9;
  /// Keeps the stages of a graph in which nearly every edge can span one layer.
  double stage_weight = 0.7;
  /// For the share of the pairs in a row that stand against the wished order. It is no logarithm.
  double disorder_weight = 0.9;
  /// What a drawing must gain to take the place of a nearly clean one with fewer rows.
  double added_rows_cost = 0.35;

  // The starts.

  /// Runs of the layer sweeps, of which the best is the first start.
  double sweep_runs = 4;
  /// Whether an upward planar graph may start from its embedding. The guarantee rests on this.
  bool exact_start = true;
  /// The test's steps per arc, to find a large upward planar subgraph. With 0, that start is off.
  double subgraph_steps = 150;
  /// Rebuilt starts per unit of effort.
  double rebuilt_starts = 1;
  /// The same for random starts, which a graph gets if it cannot be rebuilt. The default effort
  /// gets none.
  double random_starts = 0.4;

  // The improvers. A round is a move for each vertex near a crossing, and a temperature is the cost
  // that a move may add on average.

  /// Annealing within the layers of least span; and the same where those layers are the result.
  double layer_rounds = 1.5;
  double final_layer_rounds = 5;
  /// The same from an earlier picture. Its moves are small, as they mainly find the arcs' routes.
  double earlier_rounds = 20;
  Work layer_temperature = 40;

  /// Annealing across layers, in so many cycles.
  double free_rounds = 1.8;
  double free_cycles = 3;
  double free_temperature = 60;
  /// Each cycle adds so many spare layers at the default effort. A large drawing gets this share of
  /// its layers, or the root of its vertex count. They give the moves freedom, but make them
  /// slower.
  double spare_layers = 15;
  double spare_share = 0.25;
  /// Whether each cycle ends by solving for the layers afresh, which takes out their slack.
  bool fresh_layers = true;

  /// The search of embeddings gets this much work per arc in a round, and at most this much in all.
  Work embedding_work_per_arc = 1'000;
  Work embedding_work = 5'000'000;
  int embedding_rounds = 8;
  /// By how much a step of that search may raise the score at first.
  double embedding_threshold = 0.1;

  /// That search also tidies the winner, if it has at most so many arcs and parts of arcs.
  Work most_flipped_pieces = 60;

  /// The last pass, which straightens edges and restores the wished order.
  double polishing_rounds = 2;

  // What the annealing charges beside crossings.

  /// For one layer of an edge's length, and for a run sideways by the width of a vertex.
  Work length_cost = 20;
  Work slant_cost = 20;
  /// For a pair in a row that stands against the file's order, and against an earlier picture's.
  Work disorder_cost = 6;
  Work unlike_cost = 1'000;
  /// Whether peers move as one.
  bool keeps_peers = true;

  /// An upward planar graph whose wishes still cost a crossing gets this many more tries.
  double wish_tries = 5;

  /// The tuning in which only crossings count.
  [[nodiscard]] Tuning for_fewest_crossings() const {
    Tuning tuning = *this;
    tuning.sweep_runs = 0.5;
    tuning.rebuilt_starts = 3.5;
    tuning.free_rounds = 2;
    tuning.polishing_rounds = 1;
    tuning.layer_rounds = 0;
    tuning.length_cost = tuning.slant_cost = 4;
    tuning.disorder_cost = 1;
    tuning.keeps_peers = false;
    return tuning;
  }
};

}  // namespace upward::layered
