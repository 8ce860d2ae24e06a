// cgraph keeps its scanner's buffer, its line count and its error handler in globals. Each call
// here holds the lock, gives it exactly one graph, reads to the end so that nothing stays behind in
// the buffer, and puts the handler back.
#include "readers/dot/cgraph.hpp"

#include <cgraph.h>

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "files/input_error.hpp"
#include "readers/dot/label.hpp"
#include "readers/dot/survey.hpp"
#include "readers/dot/vertex_ids.hpp"
#include "readers/graphviz_lock.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace upward::io {
namespace {

using Graph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

/// While one lives, it collects what cgraph would print.
class Complaints {
 public:
  Complaints() : old_handler_(agseterrf(collect)), old_level_(agseterr(AGWARN)) { text_.clear(); }
  Complaints(const Complaints&) = delete;
  Complaints& operator=(const Complaints&) = delete;
  ~Complaints() {
    agreseterrors();
    agseterr(old_level_);
    agseterrf(old_handler_);
  }

  [[nodiscard]] static std::string_view text() { return text_; }

 private:
  static int collect(char* message) {
    text_ += message;
    return 0;
  }

  static inline std::string text_;
  agusererrf old_handler_;
  agerrlevel_t old_level_;
};

std::string with_percent(std::string text) {
  std::ranges::replace(text, percent_stand_in, '%');
  return text;
}

int read_some(void* channel, char* space, int size) {
  auto& rest = *static_cast<std::string_view*>(channel);
  const std::size_t count = rest.copy(space, size);
  rest.remove_prefix(count);
  return static_cast<int>(count);
}

Graph parse(std::string_view text, std::size_t line) {
  static Agiodisc_t input{read_some, AgIoDisc.putstr, AgIoDisc.flush};
  static Agdisc_t discipline = [] {
    Agdisc_t ours{};
    ours.id = VertexIds::discipline();
    ours.io = &input;
    return ours;
  }();
  const Complaints complaints;
  agsetfile(nullptr);
  Graph graph(agread(&text, &discipline), agclose);
  const std::string complaint(Complaints::text());
  while (Agraph_t* const extra = agread(&text, &discipline)) agclose(extra);
  if (!graph || contains(complaint, "Error")) {
    throw InputError("Graphviz refuses this graph: " + quote(trim(with_percent(complaint))), line);
  }
  return graph;
}

char* value_of(void* object, std::string name) { return agget(object, name.data()); }

DotAttributes attributes_of(Agraph_t* graph, int kind, void* object) {
  DotAttributes attributes;
  for (Agsym_t* key = nullptr; (key = agnxtattr(graph, kind, key)) != nullptr;) {
    char* const value = agxget(object, key);
    const bool is_vertex_label = kind == AGNODE && std::string_view(key->name) == "label";
    if (*value != 0 || is_vertex_label)
      attributes.push_back({with_percent(key->name), with_percent(value), aghtmlstr(value) != 0});
  }
  return attributes;
}

void note_subgraphs(Agraph_t* graph, DotStyle& style) {
  for (Agraph_t* inner = agfstsubg(graph); inner != nullptr; inner = agnxtsubg(inner)) {
    const char* const rank = value_of(inner, "rank");
    style.has_rank_constraints |= rank != nullptr && *rank != 0;
    style.has_clusters |= lower_case(agnameof(inner)).starts_with("cluster");
    note_subgraphs(inner, style);
  }
}

/// The vertices and edges in the order of the file.
struct Members {
  explicit Members(Agraph_t* graph) {
    for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
      nodes.push_back(node);
      for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
        edges.push_back(edge);
      }
    }
    std::ranges::sort(edges, {}, [](Agedge_t* edge) -> std::size_t { return AGSEQ(edge); });
  }

  std::vector<Agnode_t*> nodes;
  std::vector<Agedge_t*> edges;
};

Digraph digraph_of(const Members& members) {
  std::vector<Edge> edges;
  edges.reserve(members.edges.size());
  for (Agedge_t* const edge : members.edges) {
    edges.push_back({VertexIds::of(agtail(edge)), VertexIds::of(aghead(edge))});
  }
  return {members.nodes.size(), std::move(edges)};
}

StringList labels_of(const Members& members, const NamedGraph& graph) {
  StringList labels;
  for (Agnode_t* const node : members.nodes) {
    char* const label = value_of(node, "label");
    const std::string_view name = graph.names[labels.size()];
    labels.push_back(aghtmlstr(label) != 0 ? text_of_html_label(with_percent(label))
                                           : text_of_label(with_percent(label), name, graph.title));
  }
  return labels == graph.names ? StringList() : labels;
}

DotStyle style_of(Agraph_t* graph, const Members& members) {
  DotStyle style;
  style.graph = attributes_of(graph, AGRAPH, graph);
  for (Agnode_t* const node : members.nodes)
    style.vertices.push_back(attributes_of(graph, AGNODE, node));
  for (Agedge_t* const edge : members.edges)
    style.edges.push_back(attributes_of(graph, AGEDGE, edge));
  note_subgraphs(graph, style);
  return style;
}

/// Without this default, cgraph gives a vertex with no label the same one as `label=""`.
void default_labels_to_names() {
  std::string name = "label";
  std::string value = "\\N";
  agattr(nullptr, AGNODE, name.data(), value.data());
}

}  // namespace

NamedGraph read_with_cgraph(std::string_view text, std::size_t line, bool keep_style) {
  const GraphvizLock lock;
  default_labels_to_names();
  VertexIds ids;
  const Graph parsed = parse(text, line);
  const Members members(parsed.get());
  NamedGraph graph;
  graph.digraph = digraph_of(members);
  for (VertexId vertex = 0; vertex < members.nodes.size(); ++vertex)
    graph.names.push_back(with_percent(std::string(ids.names()[vertex])));
  if (const char* const title = agnameof(parsed.get()); *title != '%')
    graph.title = with_percent(title);
  graph.labels = labels_of(members, graph);
  if (keep_style) graph.style = style_of(parsed.get(), members);
  return graph;
}

}  // namespace upward::io
