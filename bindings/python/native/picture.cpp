// Pictures, by the same path as the command's.
#include "picture/picture.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/unique_ptr.h>
#include <nanobind/stl/vector.h>

#include <memory>
#include <mutex>
#include <tuple>
#include <utility>

#include "bindings.hpp"
#include "geometry.hpp"
#include "page.hpp"
#include "picture/style/formatting.hpp"

namespace upward::python {
namespace {

using Texts = std::vector<std::string>;

/// What `untangle` takes besides the graph. The caller has checked all ids.
struct Constraints {
  /// A name, all its vertices, and the index of the cluster around it.
  std::vector<std::tuple<std::string, std::vector<VertexId>, std::optional<std::size_t>>> clusters;
  /// A word such as `same`, and the vertices.
  std::vector<std::pair<std::string, std::vector<VertexId>>> ranks;
  std::vector<std::pair<EdgeId, std::string>> edge_labels;
  std::vector<std::pair<EdgeId, double>> weights;
  std::vector<EdgeId> marked;
  bool undirected = false;
  bool fewest_layers = false;
  double effort = 1;
  std::vector<std::pair<VertexId, Pair>> box_sizes;
  std::vector<std::pair<EdgeId, Pair>> label_sizes;
  Coordinate box_gap = 0;
  Coordinate layer_gap = 0;
  bool allow_crossings = false;
  bool fewest_crossings = false;
  /// A word such as `curved`.
  std::string edges;
  /// All other wishes, as attributes of DOT. Those of the graph have the index 0.
  using Attributes = std::vector<std::tuple<std::size_t, std::string, std::string>>;
  Attributes graph_attributes;
  Attributes vertex_attributes;
  Attributes edge_attributes;
  Attributes cluster_attributes;
  /// With y along the flow.
  std::vector<std::optional<Pair>> like;
};

render::PictureOptions picture_options(const Constraints& constraints,
                                       const std::string& direction) {
  render::PictureOptions options{.direction = render::direction_named(direction),
                                 .marked = constraints.marked,
                                 .edge_shape = render::edge_shape_named(constraints.edges),
                                 .box_gap = constraints.box_gap,
                                 .layer_gap = constraints.layer_gap};
  for (const auto& [vertex, size] : constraints.box_sizes)
    options.box_sizes.emplace_back(vertex, Size{size.first, size.second});
  for (const auto& [edge, size] : constraints.label_sizes)
    options.label_sizes.emplace_back(edge, Size{size.first, size.second});
  return options;
}

io::DotStyle style_of(const Constraints& constraints, const Digraph& graph) {
  io::DotStyle style;
  style.vertices.resize(graph.vertex_count());
  style.edges.resize(graph.edge_count());
  for (const auto& [edge, text] : constraints.edge_labels) {
    style.edges.at(edge).push_back({"label", render::dot_label(text)});
  }
  for (const auto& [edge, weight] : constraints.weights) {
    style.edges.at(edge).push_back({"weight", render::decimal(weight)});
  }
  for (const auto& [name, vertices, parent] : constraints.clusters) {
    style.subgraphs.push_back({name, {{"label", render::dot_label(name)}}, vertices, parent, true});
  }
  for (const auto& [kind, vertices] : constraints.ranks) {
    style.subgraphs.push_back({"", {{"rank", kind}}, vertices, std::nullopt, false});
  }
  for (const auto& [index, name, value] : constraints.graph_attributes)
    style.graph.push_back({name, value});
  for (const auto& [index, name, value] : constraints.vertex_attributes)
    style.vertices.at(index).push_back({name, value});
  for (const auto& [index, name, value] : constraints.edge_attributes)
    style.edges.at(index).push_back({name, value});
  for (const auto& [index, name, value] : constraints.cluster_attributes)
    style.subgraphs.at(index).attributes.push_back({name, value});
  return style;
}

io::NamedGraph named_graph(const Texts& names, const Texts& labels, const Digraph& digraph) {
  io::NamedGraph graph;
  graph.digraph = digraph;
  for (const std::string& name : names) graph.names.push_back(name);
  for (const std::string& label : labels) graph.labels.push_back(label);
  return graph;
}

/// A picture with the graph that it refers to.
struct OwnedPicture : Result {
  OwnedPicture(io::NamedGraph named, render::Method method, render::PictureOptions options)
      : graph(std::move(named)), picture(graph, method, std::move(options)) {}

  nb::bytes write(const std::string& format) {
    std::string bytes;
    {
      const GilRelease release;
      const std::lock_guard lock(mutex);
      bytes = picture.write(render::format_named(format));
    }
    return nb::bytes(bytes.data(), bytes.size());
  }

  /// Those that have come up since the last call.
  Texts new_warnings() {
    const std::lock_guard lock(mutex);
    const Texts& all = picture.warnings();
    return {all.begin() + static_cast<std::ptrdiff_t>(std::exchange(warnings_given, all.size())),
            all.end()};
  }

  io::NamedGraph graph;
  render::Picture picture;
  std::mutex mutex;
  std::size_t warnings_given = 0;
};

std::unique_ptr<OwnedPicture> draw_picture(const Texts& names, const Texts& labels,
                                           const std::string& direction, const Digraph& graph,
                                           const Options& options) {
  auto owned =
      std::make_unique<OwnedPicture>(named_graph(names, labels, graph), render::Method::draw,
                                     render::PictureOptions{render::direction_named(direction)});
  static_cast<Result&>(*owned) = owned->picture.draw(options);
  return owned;
}

std::unique_ptr<OwnedPicture> untangle_picture(const Constraints& constraints, const Texts& names,
                                               const Texts& labels, const std::string& direction,
                                               const Digraph& digraph, const Options& options) {
  io::NamedGraph graph = named_graph(names, labels, digraph);
  graph.style = style_of(constraints, digraph);
  if (constraints.undirected) graph.undirected_edges.assign(digraph.edge_count(), true);
  auto owned = std::make_unique<OwnedPicture>(std::move(graph), render::Method::untangle,
                                              picture_options(constraints, direction));
  SearchOptions search;
  search.aim = constraints.fewest_crossings  ? Aim::fewest_crossings
               : constraints.allow_crossings ? Aim::allow_crossings
                                             : Aim::readable;
  for (const std::optional<Pair>& place : constraints.like)
    search.like.push_back(place ? std::optional(Point{place->first, place->second}) : std::nullopt);
  search.fewest_layers = constraints.fewest_layers;
  search.effort = constraints.effort;
  search.time_limit = options.time_limit;
  search.on_progress = options.on_progress;
  owned->verdict = owned->picture.untangle(search);
  return owned;
}

nb::list backward_edges(const OwnedPicture& owned) {
  nb::list edges;
  const std::vector<Flow>& flows = owned.picture.drawing().flows;
  for (EdgeId edge = 0; edge < flows.size(); ++edge) {
    if (flows[edge] == Flow::backward && !owned.graph.is_undirected(edge)) edges.append(edge);
  }
  return edges;
}

nb::tuple as_tuple(const Box& box) {
  return nb::make_tuple(box.center.x, box.center.y, box.size.width, box.size.height);
}

/// By the index in `Constraints::clusters`.
nb::dict frames_of(const OwnedPicture& owned) {
  nb::dict frames;
  const auto& clusters = owned.picture.style().clusters;
  for (std::size_t index = 0; index < clusters.size(); ++index) {
    frames[nb::int_(clusters[index].subgraph)] =
        as_tuple(owned.picture.drawing().frames[index].value_or(Box()));
  }
  return frames;
}

nb::dict bundles_of(const OwnedPicture& owned) {
  nb::dict bundles;
  const auto& numbers = owned.picture.drawing().bundles;
  for (std::size_t edge = 0; edge < numbers.size(); ++edge) {
    if (const std::optional<std::uint32_t>& number = numbers[edge])
      bundles[nb::int_(edge)] = *number;
  }
  return bundles;
}

nb::dict label_boxes_of(const OwnedPicture& owned) {
  nb::dict boxes;
  const auto& labels = owned.picture.drawing().edge_labels;
  for (std::size_t edge = 0; edge < labels.size(); ++edge) {
    if (const std::optional<Box>& box = labels[edge]) boxes[nb::int_(edge)] = as_tuple(*box);
  }
  return boxes;
}

}  // namespace

void bind_picture(nb::module_& module) {
  nb::class_<Constraints>(module, "Constraints")
      .def(nb::init<>())
      .def_rw("clusters", &Constraints::clusters)
      .def_rw("ranks", &Constraints::ranks)
      .def_rw("edge_labels", &Constraints::edge_labels)
      .def_rw("weights", &Constraints::weights)
      .def_rw("marked", &Constraints::marked)
      .def_rw("undirected", &Constraints::undirected)
      .def_rw("fewest_layers", &Constraints::fewest_layers)
      .def_rw("effort", &Constraints::effort)
      .def_rw("box_sizes", &Constraints::box_sizes)
      .def_rw("label_sizes", &Constraints::label_sizes)
      .def_rw("box_gap", &Constraints::box_gap)
      .def_rw("layer_gap", &Constraints::layer_gap)
      .def_rw("allow_crossings", &Constraints::allow_crossings)
      .def_rw("fewest_crossings", &Constraints::fewest_crossings)
      .def_rw("graph_attributes", &Constraints::graph_attributes)
      .def_rw("vertex_attributes", &Constraints::vertex_attributes)
      .def_rw("edge_attributes", &Constraints::edge_attributes)
      .def_rw("cluster_attributes", &Constraints::cluster_attributes)
      .def_rw("like", &Constraints::like)
      .def_rw("edges", &Constraints::edges);

  nb::class_<OwnedPicture, Result> picture(module, "Picture");
  bind_geometry(
      picture, [](const OwnedPicture& owned) -> const Drawing& { return owned.picture.drawing(); });
  picture.def("write", &OwnedPicture::write)
      .def("new_warnings", &OwnedPicture::new_warnings, WithoutGil())
      .def_prop_ro("page",
                   [](const OwnedPicture& owned) { return page_as_tuples(owned.picture.page()); })
      .def_prop_ro("is_upward_planar",
                   [](const OwnedPicture& owned) {
                     return owned.verdict == Verdict::unknown
                                ? std::nullopt
                                : std::optional(owned.verdict == Verdict::yes);
                   })
      .def_prop_ro("box_sizes",
                   [](const OwnedPicture& owned) {
                     nb::list sizes;
                     for (const Box& box : owned.picture.drawing().boxes)
                       sizes.append(Pair(box.size.width, box.size.height));
                     return sizes;
                   })
      .def_prop_ro("crossings",
                   [](const OwnedPicture& owned) { return owned.picture.drawing().crossings; })
      .def_prop_ro("lower_bound",
                   [](const OwnedPicture& owned) { return owned.picture.lower_bound(); })
      .def_prop_ro("backward_edges", &backward_edges)
      .def_prop_ro("frames", &frames_of)
      .def_prop_ro("bundles", &bundles_of)
      .def_prop_ro("label_boxes", &label_boxes_of);

  module.attr("has_graphviz") = render::has_graphviz();
  module.def("draw", &draw_picture, WithoutGil());
  module.def("untangle", &untangle_picture, WithoutGil());
}

}  // namespace upward::python
