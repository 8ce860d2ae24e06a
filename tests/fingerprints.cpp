// Prints one line for each of many seeded pictures, with a hash of every bit of its geometry. Two
// builds that print the same lines draw the same pictures.
#include <bit>
#include <cinttypes>
#include <concepts>
#include <cstdio>

#include "layout/random_wishes.hpp"
#include "upward/page.hpp"

namespace upward::testing {
namespace {

/// FNV-1a, over 64-bit words.
class Hash {
 public:
  explicit Hash(const auto&... parts) { add_all(parts...); }
  [[nodiscard]] std::uint64_t value() const { return value_; }

 private:
  void add_all(const auto&... parts) { (add(parts), ...); }
  void add(std::integral auto number) {
    value_ = std::rotl((value_ ^ static_cast<std::uint64_t>(number)) * 0x100000001b3, 29);
  }
  // Adding zero turns -0 into 0.
  void add(double number) { add(std::bit_cast<std::uint64_t>(number + 0.0)); }
  void add(Point point) { add_all(point.x, point.y); }
  void add(Spot spot) { add_all(spot.x, spot.y); }
  void add(Size size) { add_all(size.width, size.height); }
  void add(Edge edge) { add_all(edge.source, edge.target); }
  void add(const Box& box) { add_all(box.center, box.size); }
  void add(const Digraph& graph) {
    for (const Edge edge : graph.edges()) add(edge);
  }
  void add(const UntangledDrawing& drawing) {
    add_all(drawing.size, drawing.boxes, drawing.routes, drawing.edge_labels,
            drawing.outside_labels, drawing.frames, drawing.cluster_labels, drawing.crossings);
  }
  void add(const VertexOnPage& vertex) { add_all(vertex.box, vertex.outside_label); }
  void add(const EndOnPage& end) { add_all(end.tip, end.label); }
  void add(const EdgeOnPage& edge) {
    add_all(edge.route, edge.curve, edge.tail, edge.head, edge.label, edge.second_label);
  }
  void add(const ClusterOnPage& cluster) { add_all(cluster.frame, cluster.title); }
  void add(const Page& page) {
    add_all(page.size, page.scale, page.vertices, page.edges, page.clusters, page.title);
  }
  template <class Item>
  void add(const std::optional<Item>& item) {
    add(item.has_value());
    if (item) add(*item);
  }
  template <class Item>
  void add(const std::vector<Item>& items) {
    add(items.size());
    for (const Item& item : items) add(item);
  }

  std::uint64_t value_ = 0xcbf29ce484222325;
};

void print(const char* kind, unsigned seed, const Digraph& graph, const UntangledDrawing& drawing,
           const Page& page = {}) {
  std::printf("%s %u: graph %016" PRIx64 ", drawing %016" PRIx64 ", page %016" PRIx64 "\n", kind,
              seed, Hash(graph).value(), Hash(drawing).value(), Hash(page).value());
}

FigureEnd any_end(Random& random, Size box, bool may_have_port) {
  FigureEnd end{.arrow = random.percent(60) ? 10.0 : 0.0};
  if (random.percent(10)) end.label = Size{random.between(8, 30), 14};
  if (may_have_port && random.percent(25))
    end.port = {{{random.between(-1, 1) * box.width / 3, 0}, {box.width / 3, box.height}}};
  return end;
}

/// With shapes and labels, and in some results with clusters and ports.
Figure any_figure(Random& random, const Digraph& graph) {
  Figure figure{.direction = static_cast<PageDirection>(random.below(4))};
  if (random.percent(30)) figure.edge_shape = static_cast<EdgeShape>(random.below(3));
  if (random.percent(50)) figure.clusters.resize(3, {.vertices = {}, .title = Title{{60, 14}}});
  for (VertexId id = 0; id < graph.vertex_count(); ++id) {
    FigureVertex& vertex = figure.vertices.emplace_back();
    vertex.size = {random.between(30, 120), random.between(24, 50)};
    if (random.percent(50)) vertex.outline.kind = Outline::Kind::ellipse;
    if (random.percent(10)) vertex.outside_label = Size{40, 14};
    if (!figure.clusters.empty() && random.percent(50))
      figure.clusters[random.below(3)].vertices.push_back(id);
  }
  const bool has_ports = random.percent(40);
  for (const auto [source, target] : graph.edges()) {
    FigureEdge& edge = figure.edges.emplace_back();
    edge.tail = any_end(random, figure.vertices[source].size, has_ports);
    edge.head = any_end(random, figure.vertices[target].size, has_ports);
    if (random.percent(20)) edge.label = Size{random.between(10, 70), 14};
  }
  return figure;
}

}  // namespace
}  // namespace upward::testing

int main() {
  using namespace upward;
  using namespace upward::testing;
  for (unsigned seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Digraph small = any_digraph(random, 15);
    print("wishes", seed, small, untangle(small, random_features(random, small)).drawing);

    const Digraph graph = any_digraph(random, 40);
    const Figure figure = any_figure(random, graph);
    const PageResult dressed = untangle_page(graph, figure);
    print("figure", seed, graph, dressed.drawing, dressed.page);

    const PageResult plain = untangle_page(graph, {}, {.aim = static_cast<Aim>(seed % 3)});
    print("plain", seed, graph, plain.drawing, plain.page);

    const Digraph yes = drawn_dag(random, 25);
    const PlanarPageResult planar = layout_page(yes, any_figure(random, yes));
    print("planar", seed, yes, planar.drawing, planar.page);
  }
}
