// Runs `untangle` with one part of its search left out.
#include <functional>
#include <map>
#include <set>

#include "layout/pipeline.hpp"
#include "timer.hpp"

namespace {

using upward::layered::Tuning;

Tuning without(const std::string& part) {
  const std::map<std::string, std::function<void(Tuning&)>> omissions{
      {"nothing", [](Tuning&) {}},
      {"sweep-runs", [](Tuning& tuning) { tuning.sweep_runs = 1; }},
      {"exact-start", [](Tuning& tuning) { tuning.exact_start = false; }},
      {"subgraph-start", [](Tuning& tuning) { tuning.subgraph_steps = 0; }},
      {"rebuilt-start", [](Tuning& tuning) { tuning.rebuilt_starts = 0; }},
      {"within-layers",
       [](Tuning& tuning) { tuning.layer_rounds = tuning.final_layer_rounds = 0; }},
      {"across-layers", [](Tuning& tuning) { tuning.free_cycles = 0; }},
      {"fresh-layers", [](Tuning& tuning) { tuning.fresh_layers = false; }},
      {"embeddings", [](Tuning& tuning) { tuning.embedding_rounds = 0; }},
      {"polish", [](Tuning& tuning) { tuning.polishing_rounds = 0; }},
      {"peers", [](Tuning& tuning) { tuning.keeps_peers = false; }}};
  Tuning tuning;
  omissions.at(part)(tuning);
  return tuning;
}

/// The crossings, the rows and the area, with commas between them.
std::string measures(const upward::UntangledDrawing& drawing) {
  std::set<upward::Coordinate> rows;
  for (const upward::Box& box : drawing.boxes) rows.insert(box.center.y);
  return std::to_string(drawing.crossings) + ',' + std::to_string(rows.size()) + ',' +
         std::to_string(drawing.size.width * drawing.size.height);
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 3) {
    std::cerr << "usage: time_parts PART SECONDS < graphs\n";
    return 2;
  }
  const Tuning tuning = without(arguments[1]);
  bench::time_each_graph(arguments[2], [&](std::size_t vertex_count, const bench::EdgeList& list) {
    std::vector<upward::Edge> edges;
    edges.reserve(list.size());
    for (const auto& [source, target] : list) edges.push_back({source, target});
    return [&tuning, graph = upward::Digraph(vertex_count, std::move(edges))] {
      return measures(upward::layered::untangle_tuned(graph, {}, tuning).drawing);
    };
  });
}
