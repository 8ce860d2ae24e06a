#include "picture/graphviz/typeset_graph.hpp"

#include <algorithm>
#include <array>
#include <exception>
#include <stdexcept>
#include <unordered_map>

#include "io/text/ascii.hpp"
#include "picture/graphviz/lock.hpp"
#include "picture/graphviz/messages.hpp"
#include "picture/graphviz/objects.hpp"
#include "picture/graphviz/pdf_links.hpp"
#include "picture/graphviz/recorder.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/label_sizes.hpp"

namespace upward::render {
namespace {

constexpr const char* engine_name = "upward_typeset";

/// What the layout engine does next. Graphviz has no way to pass this to it.
const std::function<void()>* engine_task = nullptr;

/// Made on first use, and kept: closing it would unload the font libraries, which they do not bear.
GVC_t* context() {
  static gvlayout_engine_t engine{[](graph_t* /*graph*/) { (*engine_task)(); }, free_objects};
  static gvlayout_features_t features{};
  // Each list ends in an empty entry.
  static std::array<gvplugin_installed_t, 2> engines{{{0, engine_name, 0, &engine, &features}}};
  static std::array<gvplugin_api_t, 2> apis{{{API_layout, engines.data()}}};
  static gvplugin_library_t library{c_string(engine_name), apis.data()};
  static GVC_t* const context = [] {
    GVC_t* const made = gvContext();
    gvAddLibrary(made, &library);
    add_recorder(made);
    return made;
  }();
  return context;
}

/// The length's type differs between versions of Graphviz.
template <class Length>
std::optional<std::string> call_renderer(int (*render)(GVC_t*, Agraph_t*, const char*, char**,
                                                       Length*),
                                         Agraph_t* graph, const char* format) {
  char* data = nullptr;
  Length length = 0;
  const bool failed = render(context(), graph, format, &data, &length) != 0;
  const std::unique_ptr<char, decltype(&gvFreeRenderData)> owner(data, gvFreeRenderData);
  return failed ? std::nullopt : std::optional(std::string(data, length));
}

/// Two pixels to the point, or fewer if the image would be too large for Cairo or for memory.
double dots_per_inch(const Page& page) {
  constexpr double most_pixels = 5e7;
  constexpr double longest_png_side = 30'000;
  const Spot extent = layered::extent_of(page.size) + layered::page_margin * 2;
  return points_per_inch * std::min({2 * page.scale, std::sqrt(most_pixels / (extent.x * extent.y)),
                                     longest_png_side / std::max(extent.x, extent.y)});
}

/// Cairo stamps a PDF with the time. Blanks in its place keep every offset in the file right.
std::string without_date(std::string pdf) {
  const std::size_t begin = pdf.rfind("/CreationDate (D:");
  const std::size_t end = pdf.find(')', begin);
  if (end != io::not_found) pdf.replace(begin, end + 1 - begin, end + 1 - begin, ' ');
  return pdf;
}

}  // namespace

class TypesetGraph::Implementation {
 public:
  Implementation(const io::NamedGraph& graph, const Style& style,
                 std::vector<std::string>& warnings)
      : graph_(graph), style_(style), warnings_(warnings) {}
  Implementation(const Implementation&) = delete;
  Implementation& operator=(const Implementation&) = delete;

  ~Implementation() {
    if (objects_.root == nullptr) return;
    const GraphvizLock lock;
    if (current_ == this) current_ = nullptr;
    gvFreeLayout(context(), objects_.root);
    agclose(objects_.root);
  }

  /// Calls `action` with the lock held, and with Graphviz set up for this graph.
  auto run(auto action) {
    const GraphvizLock lock;
    MessageCollector messages(warnings_);
    if (current_ != this) initialize(messages);
    auto result = action(objects_, messages);
    messages.collect();
    return result;
  }

  std::string render(const Page& page, const char* format, double dpi, double scale) {
    return run([&](const GraphvizObjects& objects, MessageCollector& messages) {
      place_objects(objects, page);
      std::optional<PdfLinks> links;
      if (std::string_view(format).starts_with("pdf")) links.emplace(objects);
      layout_t& settings = *GD_drawing(objects.root);
      const Spot size = (layered::extent_of(page.size) + layered::page_margin * 2) * scale;
      const layout_t before = settings;
      settings.dpi = dpi;
      settings.size = {size.x, size.y};
      settings.filled = 1;
      std::optional<std::string> bytes = call_renderer(gvRenderData, objects.root, format);
      settings = before;
      if (!bytes) messages.fail();
      return std::move(*bytes);
    });
  }

  [[nodiscard]] std::string title_of(void* object) const {
    const auto found = ids_.find(object);
    if (found == ids_.end()) return graph_.title;
    if (agobjkind(object) == AGRAPH) return style_.clusters[found->second].name;
    if (agobjkind(object) == AGNODE) return std::string(graph_.names[found->second]);
    return edge_title(graph_, static_cast<EdgeId>(found->second));
  }

 private:
  /// Graphviz keeps the attributes of the last graph that it has laid out in global variables. So
  /// if another graph came between two calls, this one is sized again.
  void initialize(MessageCollector& messages) {
    current_ = nullptr;
    GVC_t* const graphviz = context();
    if (objects_.root == nullptr) {
      build();
    } else {
      gvFreeLayout(graphviz, objects_.root);
    }
    std::exception_ptr failure;
    const std::function<void()> task = [&] {
      try {
        messages.collect();
        initialize_objects(objects_, style_, [&messages] { messages.collect(); });
      } catch (...) {  // An exception must not pass through Graphviz's C.
        failure = std::current_exception();
      }
    };
    engine_task = &task;
    const int status = gvLayout(graphviz, objects_.root, engine_name);
    engine_task = nullptr;
    if (failure) std::rethrow_exception(failure);
    if (status != 0) messages.fail();
    current_ = this;
  }

  void build() {
    graph_t* const root = objects_.root =
        agopen(dot_name(graph_.title).data(), Agdirected, nullptr);
    // The clusters come first, as they would inherit what the root has by then. Each gets a
    // subgraph without a name around it, which keeps two of one name apart. One more holds them
    // all, as Graphviz visits each subgraph of the root for every vertex and edge that it frees.
    graph_t* const all_clusters = agsubg(root, nullptr, 1);
    for (const ClusterStyle& cluster : style_.clusters) {
      objects_.clusters.push_back(
          agsubg(agsubg(all_clusters, nullptr, 1), dot_name(cluster.name).data(), 1));
      adopt(objects_.clusters.back(), objects_.clusters.size() - 1, cluster.attributes);
    }
    set_all(root, style_.graph);
    set_all(root, {{"margin", "0"}});
    agattr(root, AGNODE, c_string("label"), c_string("\\N"));
    for (std::string& name : distinct_names(graph_.names, dot_name)) {
      const auto vertex = static_cast<VertexId>(objects_.nodes.size());
      adopt(objects_.nodes.emplace_back(agnode(root, name.data(), 1)), vertex,
            style_.vertex(vertex));
    }
    for (const auto [source, target] : graph_.digraph.edges()) {
      const auto edge = static_cast<EdgeId>(objects_.edges.size());
      objects_.edges.push_back(
          agedge(root, objects_.nodes[source], objects_.nodes[target], nullptr, 1));
      objects_.edges.back() = AGMKOUT(objects_.edges.back());
      adopt(objects_.edges.back(), edge, style_.edge(edge));
    }
  }

  void adopt(void* object, std::size_t id, const Attributes& attributes) {
    ids_.emplace(object, id);
    set_all(object, attributes);
  }

  void set_all(void* object, const Attributes& attributes) const {
    for (const auto& [name, value, is_html] : attributes) {
      char* text = c_string(value.c_str());
      if (is_html) text = agstrdup_html(objects_.root, text);
      agsafeset(object, c_string(name.c_str()), text, c_string(""));
    }
  }

  static inline const Implementation* current_ = nullptr;

  const io::NamedGraph& graph_;
  const Style& style_;
  std::vector<std::string>& warnings_;
  GraphvizObjects objects_;
  std::unordered_map<const void*, std::size_t> ids_;
};

TypesetGraph::TypesetGraph(const io::NamedGraph& graph, const Style& style,
                           std::vector<std::string>& warnings)
    : style_(style), implementation_(std::make_unique<Implementation>(graph, style, warnings)) {
  check_label_sizes(graph, style);
}

bool TypesetGraph::is_available() { return true; }

TypesetGraph::~TypesetGraph() = default;

Figure TypesetGraph::measure() {
  return implementation_->run(
      [this](const GraphvizObjects& objects, MessageCollector& /*messages*/) {
        return measure_objects(objects, style_);
      });
}

DisplayList TypesetGraph::paint(const Page& page) {
  return implementation_->run([&](const GraphvizObjects& objects, MessageCollector& messages) {
    place_objects(objects, page);
    Recording recording{DisplayList(page), [&](void* object) {
                          messages.collect();
                          return implementation_->title_of(object);
                        }};
    if (gvRenderContext(context(), objects.root, recorder_format, &recording) != 0) messages.fail();
    return std::move(recording.list);
  });
}

std::string TypesetGraph::png(const Page& page) {
  std::string bytes =
      implementation_->render(page, "png:cairo", std::max(0.01, dots_per_inch(page)), 1);
  if (bytes.empty()) throw std::runtime_error("the picture is too long for PNG; try SVG");
  return bytes;
}

std::string TypesetGraph::pdf(const Page& page) {
  std::string bytes = implementation_->render(page, "pdf:cairo", points_per_inch, page.scale);
  // Graphviz does not pass Cairo's failures on.
  if (!io::contains(bytes, "endstream"))
    throw std::runtime_error("Cairo could not write the PDF; it refuses a link with ' in a table");
  return without_date(std::move(bytes));
}

}  // namespace upward::render
