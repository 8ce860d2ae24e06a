// `dot -Kupward`: `untangle_page` on a graph that Graphviz has read, and will paint.

#include <array>
#include <cstdlib>
#include <exception>
#include <filesystem>
#include <string>

#include "imported_graph.hpp"
#include "io/files/input_error.hpp"
#include "io/readers/earlier_picture.hpp"
#include "io/text/escape.hpp"
#include "picture/style/figure.hpp"
#include "picture/style/label_sizes.hpp"
#include "picture/style/links.hpp"

namespace upward::plugin {
namespace {

using namespace render;

/// Graphviz itself deals with every other attribute that the command ignores.
constexpr std::string_view left_to_the_layout = " splines ";

void tell(agerrlevel_t level, std::string_view words) {
  // Graphviz 2.42 cannot pass a message of 1,024 bytes or more to a program's own handler.
  constexpr std::size_t longest = 900;
  agerr(level, "upward: %s\n", std::string(words.substr(0, longest)).c_str());
}

/// The attribute `like` names a file. As Graphviz does with images, a web server opens none.
std::vector<std::optional<Point>> earlier_places(const io::NamedGraph& graph,
                                                 PageDirection direction,
                                                 std::vector<std::string>& warnings) {
  const std::string path(graph.style ? attribute_value(graph.style->graph, "like") : "");
  if (path.empty()) return {};
  try {
    if (std::getenv("SERVER_NAME") != nullptr) throw io::InputError("a web server opens no file");
    if (!std::filesystem::is_regular_file(path)) throw io::InputError("there is no such file");
    auto places = io::read_earlier_pictures(path).front().places_for(graph);
    turn_to_page(places, direction, warnings);
    return places;
  } catch (const io::InputError& error) {
    warnings.push_back("like=" + io::quote(path) + " is ignored: " + error.what());
    return {};
  }
}

SearchOptions search_of(const io::NamedGraph& graph) {
  SearchOptions search{.aim = Aim::allow_crossings};
  search.name = [&graph](VertexId vertex) { return io::quote(graph.names[vertex]); };
  if (!graph.style) return search;
  const Attributes& asked = graph.style->graph;
  if (!flag_of(asked, "allowcrossings", true)) search.aim = Aim::readable;
  if (flag_of(asked, "fewestcrossings", false)) search.aim = Aim::fewest_crossings;
  search.fewest_layers = flag_of(asked, "fewestlayers", false);
  if (const double effort = number_of(asked, "effort", 0); effort > 0) search.effort = effort;
  if (const double seconds = number_of(asked, "timelimit", -1, 1e9); seconds >= 0)
    search.time_limit.emplace(seconds);
  return search;
}

/// In graph attributes, which `-Tdot` and `-Tjson` pass on. Those of an earlier run go.
void record_crossings(graph_t* root, const io::NamedGraph& graph, const PageResult& result,
                      bool is_asked) {
  const auto record = [&](const char* name, std::optional<std::size_t> count) {
    if (!count && agget(root, c_string(name)) == nullptr) return;
    const std::string text = count ? std::to_string(*count) : "";
    agsafeset(root, c_string(name), c_string(text.c_str()), c_string(""));
  };
  const bool is_directed = graph.undirected_edges.empty();
  record("crossings", is_asked ? std::optional(result.drawing.crossings) : std::nullopt);
  record("lowerbound", is_directed ? result.lower_bound : std::nullopt);
}

void lay_out(graph_t* root, ImportedGraph& imported) {
  const io::NamedGraph& graph = imported.graph;
  GraphvizObjects& objects = imported.objects;
  StyleLosses losses;
  const Style style = read_style(graph, Method::untangle, std::nullopt, losses);
  for (const ClusterStyle& cluster : style.clusters) {
    objects.clusters.push_back(imported.subgraphs[cluster.subgraph]);
  }
  check_label_sizes(graph, style);
  initialize_objects(objects, style, [] {});
  Figure figure = measure_objects(objects, style);
  add_wishes(graph.digraph, style, figure);
  SearchOptions search = search_of(graph);
  search.like = earlier_places(graph, figure.direction, losses.warnings);
  const PageResult result = untangle_page(graph.digraph, figure, search);
  record_crossings(root, graph, result, search.aim == Aim::fewest_crossings);
  place_objects(objects, result.page);

  std::erase_if(losses.ignored,
                [](const std::string& name) { return !lists(left_to_the_layout, name); });
  if (!losses.ignored.empty()) tell(AGWARN, ignored_warning(losses.ignored));
  if (imported.had_unsafe_link) tell(AGWARN, unsafe_link_warning);
  for (const std::string& warning : losses.warnings) tell(AGWARN, warning);
  for (const std::string& warning : result.warnings) tell(AGWARN, warning);
}

/// An engine cannot report a failure but by a message, and Graphviz goes on to paint. So the graph
/// is then left without objects.
void run_engine(graph_t* root) noexcept {
  try {
    ImportedGraph imported = import_graph(root);
    lay_out(root, imported);
  } catch (const std::exception& error) {
    tell(AGERR, io::printable(error.what()));
    free_objects(root);
    while (node_t* const node = agfstnode(root)) agdelnode(root, node);
  }
}

gvlayout_engine_t engine{run_engine, free_objects};
gvlayout_features_t features{};
// Each list ends in an empty entry.
std::array<gvplugin_installed_t, 2> engines{{{0, "upward", 0, &engine, &features}}};
std::array<gvplugin_api_t, 2> apis{{{API_layout, engines.data()}}};

}  // namespace
}  // namespace upward::plugin

// Graphviz derives this name from that of the file.
extern "C" {
[[gnu::visibility("default")]] gvplugin_library_t gvplugin_upward_LTX_library{
    upward::render::c_string("upward"), upward::plugin::apis.data()};
}
