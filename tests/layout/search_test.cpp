// The parts of the search for few crossings, each against a plain recount.

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "layout/p3_order/long_arcs.hpp"
#include "layout/p3_order/planar/planar_start.hpp"
#include "layout/p3_order/planar/planarization.hpp"
#include "layout/p3_order/search/patches.hpp"
#include "layout/p3_order/search/rebuilding.hpp"
#include "layout/p3_order/search/reinsertion.hpp"
#include "layout/p3_order/sweeps.hpp"
#include "upward/verify.hpp"

namespace upward::layered {
namespace {

/// A connected graph whose arcs rise in random layers, with a random order.
struct Sample {
  Sample(unsigned seed, Index vertex_count, Index extra_arcs) : random(seed) {
    graph.vertex_count = vertex_count;
    graph.widths.assign(vertex_count, 72);
    graph.dummy_width = 12;
    layers = {0, 1};
    while (layers.size() < vertex_count) layers.push_back(random.below(5));
    const auto join = [&](VertexId one, VertexId bound) {
      VertexId other = random.below(bound);
      while (layers[other] == layers[one]) other = random.below(bound);
      graph.arcs.push_back(layers[one] < layers[other] ? Arc{one, other} : Arc{other, one});
    };
    for (VertexId vertex = 1; vertex < vertex_count; ++vertex) join(vertex, vertex);
    while (extra_arcs-- > 0) join(random.below(vertex_count), vertex_count);
    rows = sweep_layers(graph, layers, orderly_starts, 1, random, watch);
    for (std::vector<Item>& row : rows) random.shuffle(row);
  }

  Random random;
  Watch watch;
  LevelGraph graph;
  Layers layers;
  Rows rows;
};

/// Compares every two arcs in every band.
Work recount(const LevelGraph& graph, const Rows& rows) {
  const Layers layers = layers_of(graph, rows);
  const auto position = [&](ArcId id, Layer layer) {
    const Arc& arc = graph.arcs[id];
    const Item item = layer == layers[arc.lower]   ? arc.lower
                      : layer == layers[arc.upper] ? arc.upper
                                                   : graph.arc_item(id);
    const auto found = std::ranges::find(rows[layer], item);
    REQUIRE(found != rows[layer].end());
    return found - rows[layer].begin();
  };
  Work crossings = 0;
  for (Layer band = 0; band < std::ssize(rows); ++band) {
    std::vector<std::pair<Work, Work>> wires;
    for (ArcId id = 0; id < graph.arc_count(); ++id) {
      if (layers[graph.arcs[id].lower] > band || layers[graph.arcs[id].upper] <= band) continue;
      const std::pair<Work, Work> wire{position(id, band), position(id, band + 1)};
      for (const auto& [from, to] : wires)
        crossings += (from - wire.first) * (to - wire.second) < 0;
      wires.push_back(wire);
    }
  }
  return crossings;
}

}  // namespace

TEST_CASE("a band follows a plain permutation through insertions and erasures") {
  Random random;
  Band band;
  std::vector<Short> plain;
  for (int edit = 0; edit < 3000; ++edit) {
    CAPTURE(edit);
    if (random.below(24) < plain.size()) {
      const Index departure = random.below(plain.size());
      const Short arrival = plain[departure];
      REQUIRE(band.erase(departure) == arrival);
      plain.erase(plain.begin() + departure);
      for (Short& other : plain) other = static_cast<Short>(other - (other > arrival));
    } else {
      const Index departure = random.below(plain.size() + 1);
      const auto arrival =
          static_cast<Short>(random.coin() ? departure : random.below(plain.size() + 1));
      band.insert(departure, arrival);
      for (Short& other : plain) other = static_cast<Short>(other + (other >= arrival));
      plain.insert(plain.begin() + departure, arrival);
    }
    REQUIRE(band.wire_count() == plain.size());
    std::vector<Short> arrivals(plain.size() + lane_count);
    std::vector<Short> departures = arrivals;
    band.list_arrivals(arrivals.data());
    band.list_departures(departures.data());
    Work inversions = 0;
    for (Index wire = 0; wire < plain.size(); ++wire) {
      REQUIRE(arrivals[wire] == plain[wire]);
      REQUIRE(departures[plain[wire]] == wire);
      for (Index before = 0; before < wire; ++before) inversions += plain[before] > plain[wire];
    }
    REQUIRE(band.crossings() == inversions);
    REQUIRE(Band(plain).crossings() == inversions);
    REQUIRE(Band(plain).swerves().size() == band.swerves().size());
  }
}

TEST_CASE("a diagram keeps count of its crossings through moves, and undo restores it") {
  for (unsigned seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Sample sample(seed, 12, seed);
    Diagram diagram(sample.graph, sample.rows);
    REQUIRE(diagram.crossings() == recount(sample.graph, sample.rows));
    SlotRules rules(diagram);
    Reinserter reinserter(diagram, rules, {10}, sample.random);
    std::vector<VertexId> vertices(12);
    std::iota(vertices.begin(), vertices.end(), 0);
    for (int move = 0; move < 20; ++move) {
      const Rows before = diagram.rows();
      sample.random.shuffle(vertices);
      const auto patch = std::span(vertices).first(1 + sample.random.below(5));
      if (!reinserter.move(patch, 3, sample.random.coin() ? -200 : 1'000'000) ||
          sample.random.coin()) {
        diagram.undo();
        REQUIRE(diagram.rows() == before);
      }
      // Arcs of one vertex may cross in the diagram, which the rows alone do not show.
      REQUIRE(recount(sample.graph, diagram.rows()) <= diagram.crossings());
      Work inversions = 0;
      diagram.walk([](Layer, Item, auto, auto) {}, [&](Layer, ArcId, ArcId) { ++inversions; });
      REQUIRE(inversions == diagram.crossings());
    }
  }
}

TEST_CASE("one vertex moves to a place that no other slot of its layer beats") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Sample sample(seed, 10, seed % 30);
    Diagram diagram(sample.graph, sample.rows);
    SlotRules rules(diagram);
    const std::vector<VertexId> moved{sample.random.below(10)};
    REQUIRE(Reinserter(diagram, rules, {}, sample.random).move(moved, 5, 1'000'000));
    std::vector<Item>& row = sample.rows[sample.layers[moved[0]]];
    for (std::size_t slot = 0; slot < row.size(); ++slot) {
      std::erase(row, moved[0]);
      row.insert(row.begin() + static_cast<std::ptrdiff_t>(slot), moved[0]);
      REQUIRE(diagram.crossings() <= recount(sample.graph, sample.rows));
    }
  }
}

TEST_CASE("stretching, joining columns and solving for the layers again add no crossing") {
  for (unsigned seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Sample sample(seed, 10, seed % 12);
    const LevelGraph& graph = sample.graph;
    const Work crossings = recount(graph, sample.rows);
    REQUIRE(rows_of(graph, arrangement_of(graph, sample.rows)) == sample.rows);
    const Rows stretched = stretch(graph, sample.rows, 2, seed % 6, sample.random);
    REQUIRE(recount(graph, stretched) == crossings);
    REQUIRE(recount(graph, drop_empty_layers(graph, stretched)) <= crossings);

    const Planarization planarization = planarize(Diagram(graph, stretched));
    REQUIRE(verify(planarization.graph, planarization.embedding).flaw == "");
    const Rotation rotation(planarization.graph, planarization.embedding);
    Work budget = 1'000'000;
    const Rows compact =
        rows_of(graph, arrange_planar(graph, planarization, rotation, Faces(rotation), budget));
    REQUIRE(recount(graph, compact) <= crossings);
    REQUIRE(graph.span(layers_of(graph, compact)) <= graph.span(layers_of(graph, stretched)));
  }
}

TEST_CASE("the start from a planar subgraph has no crossing if that is the whole graph") {
  int planar = 0;
  for (unsigned seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Sample sample(seed, 14, seed % 20);
    const auto rows =
        start_from_planar_subgraph(sample.graph, sample.layers, 1'000'000, sample.watch);
    const Work crossings = rows ? recount(sample.graph, *rows) : -1;
    const bool is_planar = is_upward_planar({14, sample.graph.edges()});
    REQUIRE((crossings == 0) == is_planar);
    planar += is_planar;
  }
  CHECK((planar > 20 && planar < 180));
}

TEST_CASE("a patch takes along the trees that hang from it") {
  // A triangle, with the path 2, 3, 4 at one corner and the leaf 5 at another.
  const LevelGraph graph{6, {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {5, 1}}};
  const Diagram diagram(graph, {{0, 5}, {graph.arc_item(2), 1}, {2}, {3}, {4}});
  const SlotRules rules(diagram);
  Random random;
  const auto patch = [&](bool takes_trees, VertexId seed) {
    PatchChooser chooser(diagram, rules, takes_trees, random);
    const auto chosen = chooser.choose(seed, 1);
    return std::set(chosen.begin(), chosen.end());
  };
  CHECK(patch(true, 0) == std::set<VertexId>{0});
  CHECK(patch(true, 1) == std::set<VertexId>{1, 5});
  CHECK(patch(true, 2) == std::set<VertexId>{2, 3, 4});
  CHECK(patch(true, 3) == std::set<VertexId>{3, 4});
  CHECK(patch(false, 2) == std::set<VertexId>{2});
}

TEST_CASE("rebuilding keeps every arc rising and every rank group whole, and untangles") {
  Work before = 0;
  Work after = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Sample sample(seed, 14, seed % 20);
    LevelGraph& graph = sample.graph;
    graph.rank_groups.emplace_back();
    for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
      if (sample.layers[vertex] == 1) graph.rank_groups[0].push_back(vertex);
    }
    Diagram diagram(graph, stretch(graph, sample.rows, 2, 5, sample.random));
    before += diagram.crossings();
    rebuild(diagram, 10, seed % 2 * 20'000, sample.random, sample.watch);
    after += diagram.crossings();
    const Layers layers = layers_of(graph, diagram.rows());
    for (const Arc& arc : graph.arcs) REQUIRE(layers[arc.lower] < layers[arc.upper]);
    REQUIRE(LevelGraph::count_torn(graph.rank_groups, layers) == 0);
    REQUIRE(recount(graph, diagram.rows()) <= diagram.crossings());
  }
  CHECK(after < before / 4);
}

TEST_CASE("a rebuilding that is out of time leaves the diagram as it was") {
  Sample sample(1, 14, 20);
  Diagram diagram(sample.graph, sample.rows);
  Watch brief(100);
  rebuild(diagram, 10, 1'000'000, sample.random, brief);
  REQUIRE(brief.is_over());
  CHECK(diagram.rows() == sample.rows);
  CHECK(diagram.crossings() == recount(sample.graph, sample.rows));
}

TEST_CASE("the longest arcs are set aside, and come back as columns") {
  for (unsigned seed = 0; seed < 50; ++seed) {
    CAPTURE(seed);
    Sample sample(seed, 15, 15);
    const Arrangement whole =
        arrange_without_longest_arcs(sample.graph, sample.layers, 6, [&](const LevelGraph& rest) {
          REQUIRE(rest.count_dummies(sample.layers) <= 6);
          return arrangement_of(
              rest, sweep_layers(rest, sample.layers, 0, 1, sample.random, sample.watch));
        });
    Rows rows = rows_of(sample.graph, whole);
    for (std::size_t layer = 0; layer < rows.size(); ++layer) {
      REQUIRE(std::ranges::is_permutation(rows[layer], sample.rows[layer]));
    }
  }
}

}  // namespace upward::layered
