// Graphviz's library parses the arguments, reads the files and paints, so every flag and format
// means what it means to `dot`. Only the engine named "dot" is another.
#include "stand_in.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <span>
#include <stdexcept>
#include <string_view>

#include "io/text/ascii.hpp"
#include "picture/graphviz/libgvc.hpp"
#include "picture/style/label_sizes.hpp"

extern "C" gvplugin_library_t gvplugin_upward_LTX_library;

namespace upward::plugin {
namespace {

using render::c_string;

/// Of several engines with one name, Graphviz takes that of the highest quality. So ours also
/// serves
/// `-Kdot`, and `layout=dot` in a file.
void add_engine(GVC_t* context) {
  const gvplugin_installed_t& ours = gvplugin_upward_LTX_library.apis[0].types[0];
  constexpr int quality = std::numeric_limits<int>::max();
  // Each list ends in an empty entry.
  static std::array<gvplugin_installed_t, 3> engines{
      {{0, "dot", quality, ours.engine, ours.features},
       {0, "upward", quality, ours.engine, ours.features}}};
  static std::array<gvplugin_api_t, 2> apis{{{API_layout, engines.data()}}};
  static gvplugin_library_t library{c_string("upward_as_dot"), apis.data()};
  gvAddLibrary(context, &library);
}

/// For these, Graphviz has printed all that was asked when it has parsed the arguments.
bool only_asks(std::string_view argument) {
  return argument.starts_with("-V") || argument.starts_with("-?");
}

/// Graphviz typesets this one label before it calls an engine.
bool can_typeset_title(graph_t* graph) {
  char* const label = agget(graph, c_string("label"));
  if (label == nullptr) return true;
  io::NamedGraph named;
  named.title = agnameof(graph);
  render::Style style;
  style.graph = {{"label", label, aghtmlstr(label) != 0}};
  try {
    render::check_label_sizes(named, style);
    return true;
  } catch (const std::runtime_error& error) {
    agerr(AGERR, "upward: %s\n", error.what());
    return false;
  }
}

/// Where the layout fails, nothing is painted, so an existing file stays.
void draw(GVC_t* context, graph_t* graph) {
  const bool has_nodes = agnnodes(graph) > 0;
  if (!can_typeset_title(graph) || gvLayoutJobs(context, graph) != 0) return;
  // Our engine leaves a graph without nodes when it fails.
  if (!has_nodes || agnnodes(graph) > 0) gvRenderJobs(context, graph);
}

}  // namespace

bool is_called_as_dot(int count, char** arguments) {
  const std::string_view program = count > 0 ? arguments[0] : "";
  const std::string_view first = count > 1 ? arguments[1] : "";
  return program.substr(program.rfind('/') + 1) == "dot" ||
         (first.size() > 1 && first[0] == '-' && io::contains("?AEGKLNOPTVclmnoqsvxy", first[1]));
}

int run_as_dot(int count, char** arguments) {
  GVC_t* const context = gvContext();
  add_engine(context);
  // Older versions of Graphviz lack these two spellings.
  for (char*& argument : std::span(arguments, count)) {
    if (argument == std::string_view("--version")) argument = c_string("-V");
    if (argument == std::string_view("--help")) argument = c_string("-?");
  }
  // The program's name is that of the engine to use without `-K`.
  arguments[0] = c_string("dot");
  // Parsing overwrites the arguments.
  const bool is_question = std::ranges::any_of(std::span(arguments, count), only_asks);
  const bool has_failed = gvParseArgs(context, count, arguments) != 0;
  if (is_question || has_failed) return is_question ? 0 : 1;

  int code = 0;
  graph_t* const plugins = gvPluginsGraph(context);  // for `-P`
  if (plugins != nullptr) draw(context, plugins);
  // A format may hold several graphs, so each stays until the next is read.
  for (graph_t* previous = nullptr; plugins == nullptr;) {
    graph_t* const graph = gvNextInputGraph(context);
    if (graph == nullptr) break;
    if (previous != nullptr) {
      gvFreeLayout(context, previous);
      agclose(previous);
    }
    draw(context, previous = graph);
    code = std::max(code, agreseterrors());
  }
  gvFinalize(context);
  return std::max(code, gvFreeContext(context));
}

}  // namespace upward::plugin
