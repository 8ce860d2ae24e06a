// Phase 3: the order within the layers, and with it the final layers.
//
// Needs: layers of least span.
// Leaves: an arrangement of the vertices, the dummies of long edges and the borders of clusters.
// Vertices may have changed their layers, but no edge its direction, and all constraints hold.
// Undoes: its own changes to the graph. Components, reductions, spare layers and crossings as
// vertices all begin and end here.
//
// Each component holds a contest (contest.cpp). Its starts (starts.hpp) go through improvers
// (improvers.hpp), and one score (score.hpp) picks the winner. tuning.hpp has the numbers.
#pragma once

#include "graph/watch.hpp"
#include "layout/arrangement.hpp"
#include "layout/crew.hpp"
#include "layout/model.hpp"
#include "layout/p3_order/tuning.hpp"
#include "upward/embedding.hpp"

namespace upward::layered {

struct OrderGoal {
  /// The verdict on the whole graph, and for a yes its embedding, if they are known.
  Verdict verdict = Verdict::unknown;
  const Embedding* embedding = nullptr;
  /// Draw exactly that embedding, instead of looking for a better one.
  bool keep_embedding = false;
  /// This edge is on the embedding's outer face, and stays there.
  std::optional<EdgeId> outer_edge{};

  bool fewest_layers = false;
  double effort = 1;
  Aim aim = Aim::readable;
  Tuning tuning{};
  Crew crew{};
};

/// When the watch's time is up, the search ends with the best order so far.
[[nodiscard]] Arrangement find_order(const Model& model, const Layers& layers,
                                     const OrderGoal& goal, Watch& watch);

}  // namespace upward::layered
