#include "picture/graphviz/objects.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>
#include <span>

#include "io/text/ascii.hpp"
#include "picture/style/figure.hpp"

namespace upward::render {
namespace {

/// Graphviz releases these with `free`.
template <class Item>
Item* allocate(std::size_t count) {
  // NOLINTNEXTLINE(bugprone-sizeof-expression): some of the items are pointers
  auto* const items = static_cast<Item*>(std::calloc(count, sizeof(Item)));
  if (items == nullptr) throw std::bad_alloc();
  return items;
}

template <class Record>
void attach_record(void* object, const char* name) {
  agbindrec(object, c_string(name), sizeof(Record), 1);
}

using layered::Bounds;

Spot spot_of(pointf point) { return {point.x, point.y}; }
pointf point_of(Spot spot) { return {spot.x, spot.y}; }

/// If a label starts with an empty line, Graphviz 14.1 leaves that line's pointers uninitialized,
/// and later calls one of them to free the other.
void mend_labels(std::initializer_list<textlabel_t*> labels) {
  for (textlabel_t* const label : labels) {
    if (label == nullptr || label->html || label->u.txt.nspans == 0) continue;
    textspan_t& first = label->u.txt.span[0];
    if (first.str != nullptr && *first.str != 0) continue;
    first.layout = nullptr;
    first.free_layout = nullptr;
  }
}

void mend_labels_of(node_t* node) {
  mend_labels({ND_label(node), ND_xlabel(node)});
  if (ND_shape(node)->polygon != nullptr || !io::contains(ND_shape(node)->name, "record")) return;
  for (std::vector fields{static_cast<field_t*>(ND_shape_info(node))}; !fields.empty();) {
    const field_t& field = *fields.back();
    fields.pop_back();
    mend_labels({field.lp});
    fields.insert(fields.end(), field.fld, field.fld + field.n_flds);
  }
}

void initialize_clusters(const GraphvizObjects& objects, const Style& style,
                         const std::function<void()>& after_each) {
  // The last entry counts for the root.
  std::vector<std::size_t> child_counts(objects.clusters.size() + 1);
  const auto parent_of = [&](std::size_t index) {
    return style.clusters[index].parent.value_or(objects.clusters.size());
  };
  for (std::size_t index = 0; index < objects.clusters.size(); ++index)
    ++child_counts[parent_of(index)];
  for (std::size_t index = 0; index < objects.clusters.size(); ++index) {
    graph_t* const cluster = objects.clusters[index];
    attach_record<Agraphinfo_t>(cluster, "Agraphinfo_t");
    do_graph_label(cluster);
    mend_labels({GD_label(cluster)});
    after_each();
    const std::size_t above = parent_of(index);
    graph_t* const parent = above < index ? objects.clusters[above] : objects.root;
    // Graphviz counts clusters from 1.
    if (GD_n_cluster(parent) == 0) GD_clust(parent) = allocate<graph_t*>(child_counts[above] + 1);
    GD_clust(parent)[++GD_n_cluster(parent)] = cluster;
  }
}

std::optional<Size> size_of(const textlabel_t* label) {
  if (label == nullptr) return std::nullopt;
  return size_around(spot_of(label->dimen));
}

std::optional<Title> title_of(graph_t* graph) {
  const std::optional<Size> size = size_of(GD_label(graph));
  return size ? std::optional(Title{*size}) : std::nullopt;
}

Outline outline_of(node_t* node) {
  Outline box{Outline::Kind::box, Spot{ND_rw(node), ND_ht(node) / 2}};
  // A record has no polygon.
  if (ND_shape(node)->polygon == nullptr) return box;
  const auto& polygon = *static_cast<const polygon_t*>(ND_shape_info(node));
  const auto sides = static_cast<std::size_t>(polygon.sides);
  if (polygon.vertices == nullptr || sides < 2) return box;
  const auto rings = static_cast<std::size_t>(polygon.peripheries);
  const std::span outer(polygon.vertices + (rings > 0 ? rings - 1 : 0) * sides, sides);
  // An ellipse is given by two corners.
  if (sides == 2) return {Outline::Kind::ellipse, Spot{std::abs(outer[1].x), std::abs(outer[1].y)}};
  Outline outline{Outline::Kind::polygon};
  for (const pointf corner : outer) outline.corners.push_back(spot_of(corner));
  return outline;
}

/// An arrowhead is up to four shapes in a row.
double arrow_length(std::string_view name, double scale) {
  struct Part {
    std::string_view name;
    double length;
  };
  constexpr std::array parts{
      Part{"normal", 10}, Part{"inv", 10}, Part{"vee", 10},     Part{"crow", 10}, Part{"box", 10},
      Part{"curve", 10},  Part{"dot", 8},  Part{"diamond", 12}, Part{"tee", 5},   Part{"none", 5}};
  double length = 0;
  for (std::size_t at = 0; at < name.size(); ++at) {
    for (const Part& part : parts) length += name.substr(at).starts_with(part.name) * part.length;
  }
  return scale * (length == 0 || name == "invempty" ? 10 : std::min(length, 48.0));
}

std::optional<FigurePort> port_of(const port& given, std::string_view spelling) {
  const auto rounded = [](Spot spot) { return Point{std::llround(spot.x), std::llround(spot.y)}; };
  if (spelling.empty()) return std::nullopt;
  if (given.constrained) {
    return {{{rounded(spot_of(given.p)), {}}, Spot{std::cos(given.theta), std::sin(given.theta)}}};
  }
  if (given.bp == nullptr) return std::nullopt;
  const Bounds cell{spot_of(given.bp->LL), spot_of(given.bp->UR)};
  return {{{rounded(cell.center()), size_around(cell.high - cell.low)}, std::nullopt}};
}

/// The shapes of the arrowheads at the tail and the head, in Graphviz's code; 0 for none.
std::array<int, 2> arrow_shapes(edge_t* edge) {
  std::array<int, 2> shapes{};
  arrow_flags(edge, &shapes[0], &shapes[1]);
  return shapes;
}

FigureEdge measure_edge(edge_t* edge, const Attributes& attributes) {
  const auto [has_tail, has_head] = arrow_shapes(edge);
  const double scale = number_of(attributes, "arrowsize", 1);
  return {{has_tail != 0 ? arrow_length(attribute_value(attributes, "arrowtail"), scale) : 0,
           port_of(ED_tail_port(edge), attribute_value(attributes, "tailport")),
           size_of(ED_tail_label(edge))},
          {has_head != 0 ? arrow_length(attribute_value(attributes, "arrowhead"), scale) : 0,
           port_of(ED_head_port(edge), attribute_value(attributes, "headport")),
           size_of(ED_head_label(edge))},
          size_of(ED_label(edge)),
          size_of(ED_xlabel(edge))};
}

void place_label(textlabel_t* label, std::optional<Spot> center) {
  if (label == nullptr || !center) return;
  label->pos = point_of(*center);
  label->set = 1;
}

void place_edge(edge_t* edge, const EdgeOnPage& placed) {
  if (ED_spl(edge) == nullptr) {
    ED_spl(edge) = allocate<splines>(1);
    ED_spl(edge)->list = allocate<bezier>(1);
    ED_spl(edge)->size = 1;
  }
  bezier& curve = ED_spl(edge)->list[0];
  std::free(std::exchange(curve.list, allocate<pointf>(placed.curve.size())));
  curve.size = static_cast<decltype(curve.size)>(placed.curve.size());
  std::ranges::transform(placed.curve, curve.list, point_of);
  const auto [tail_shape, head_shape] = arrow_shapes(edge);
  curve.sflag = placed.tail.tip ? tail_shape : 0;
  curve.eflag = placed.head.tip ? head_shape : 0;
  curve.sp = point_of(placed.tail.tip.value_or(Spot()));
  curve.ep = point_of(placed.head.tip.value_or(Spot()));
  place_label(ED_label(edge), placed.label);
  place_label(ED_xlabel(edge), placed.second_label);
  place_label(ED_tail_label(edge), placed.tail.label);
  place_label(ED_head_label(edge), placed.head.label);
}

}  // namespace

void initialize_objects(const GraphvizObjects& objects, const Style& style,
                        const std::function<void()>& after_each) {
  mend_labels({GD_label(objects.root)});
  for (node_t* const node : objects.nodes) {
    attach_record<Agnodeinfo_t>(node, "Agnodeinfo_t");
    common_init_node(node);
    mend_labels_of(node);
    ND_lw(node) = ND_rw(node) = ND_width(node) * points_per_inch / 2;
    ND_ht(node) = ND_height(node) * points_per_inch;
    after_each();
  }
  for (edge_t* const edge : objects.edges) {
    attach_record<Agedgeinfo_t>(edge, "Agedgeinfo_t");
    common_init_edge(edge);
    mend_labels({ED_label(edge), ED_xlabel(edge), ED_tail_label(edge), ED_head_label(edge)});
    after_each();
  }
  initialize_clusters(objects, style, after_each);
}

void free_objects(graph_t* root) {
  for (node_t* node = agfstnode(root); node != nullptr; node = agnxtnode(root, node)) {
    for (edge_t* edge = agfstout(root, node); edge != nullptr; edge = agnxtout(root, edge)) {
      if (aggetrec(edge, c_string("Agedgeinfo_t"), 0) != nullptr) gv_cleanup_edge(edge);
    }
    if (aggetrec(node, c_string("Agnodeinfo_t"), 0) != nullptr) gv_cleanup_node(node);
  }
  for (std::vector waiting{root}; !waiting.empty();) {
    graph_t* const graph = waiting.back();
    waiting.pop_back();
    for (; GD_n_cluster(graph) > 0; --GD_n_cluster(graph)) {
      waiting.push_back(GD_clust(graph)[GD_n_cluster(graph)]);
    }
    std::free(std::exchange(GD_clust(graph), nullptr));
    // Graphviz frees the root's label itself.
    if (graph != root) free_label(std::exchange(GD_label(graph), nullptr));
  }
}

Figure measure_objects(const GraphvizObjects& objects, const Style& style) {
  Figure figure;
  for (node_t* const node : objects.nodes) {
    figure.vertices.push_back(
        {size_around({2 * ND_rw(node), ND_ht(node)}), outline_of(node), size_of(ND_xlabel(node))});
  }
  for (EdgeId edge = 0; edge < objects.edges.size(); ++edge) {
    figure.edges.push_back(measure_edge(objects.edges[edge], style.edge(edge)));
  }
  for (graph_t* const cluster : objects.clusters) {
    figure.clusters.push_back({.vertices = {}, .title = title_of(cluster)});
  }
  figure.title = title_of(objects.root);
  return figure;
}

void place_objects(const GraphvizObjects& objects, const Page& page) {
  for (VertexId vertex = 0; vertex < objects.nodes.size(); ++vertex) {
    node_t* const node = objects.nodes[vertex];
    ND_coord(node) = point_of(layered::spot_at(page.vertices[vertex].box.center));
    place_label(ND_xlabel(node), page.vertices[vertex].outside_label);
  }
  for (EdgeId edge = 0; edge < objects.edges.size(); ++edge) {
    place_edge(objects.edges[edge], page.edges[edge]);
  }
  for (std::size_t index = 0; index < objects.clusters.size(); ++index) {
    const Bounds frame = Bounds::of(page.clusters[index].frame);
    GD_bb(objects.clusters[index]) = {point_of(frame.low), point_of(frame.high)};
    place_label(GD_label(objects.clusters[index]), page.clusters[index].title);
  }
  GD_bb(objects.root) = {{0, 0}, point_of(layered::extent_of(page.size))};
  place_label(GD_label(objects.root), page.title);
  State = 1;
}

}  // namespace upward::render
