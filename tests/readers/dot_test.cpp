// Our DOT parser against Graphviz's, and the few places where the two differ on purpose.
#include <doctest/doctest.h>

#include <algorithm>
#include <filesystem>
#include <random>

#include "cgraph_oracle.hpp"
#include "reading.hpp"

namespace upward::testing {
namespace {

constexpr const char* graphviz_samples = "/usr/share/doc/graphviz/examples/graphs";

/// All that both parsers know about a graph.
std::string dump(io::NamedGraph graph) {
  graph.undirected_edges.clear();
  io::DotStyle style = style_of(graph);
  for (io::DotSubgraph& subgraph : style.subgraphs) std::ranges::sort(subgraph.vertices);
  graph.style = style;
  std::string text = graph.title + '\n' + structure_of(graph) + '\n' + subgraphs_of(graph) + '\n' +
                     text_of(style.graph);
  for (io::DotAttributes& vertex : style.vertices) {
    std::erase_if(vertex, [](const auto& attribute) { return attribute.name == "ordering"; });
    text += "\nvertex " + text_of(vertex);
  }
  for (const auto& edge : style.edges) text += "\nedge " + text_of(edge);
  for (const auto& subgraph : style.subgraphs) text += "\nsubgraph " + text_of(subgraph.attributes);
  return text;
}

void compare_with_cgraph(const std::string& text) {
  CAPTURE(text);
  const io::NamedGraph ours = graph_of(text);
  REQUIRE(dump(ours) == dump(read_with_cgraph(text)));
  const io::NamedGraph bare = graph_of(text, {.keep_undirected = true});
  REQUIRE(structure_of(bare) == structure_of(ours));
  REQUIRE(bare.labels == ours.labels);
}

/// Writes random files from few names, so that vertices, edges and subgraphs meet again.
class RandomDot {
 public:
  explicit RandomDot(unsigned seed) : random_(seed) {}

  std::string graph() {
    is_directed_ = !one_in(4);
    is_strict_ = one_in(4);
    reopens_subgraphs_ = one_in(2);
    std::string text = is_strict_ ? "strict " : "";
    text += is_directed_ ? pick({"digraph", "DiGraph"}) : "graph";
    text += pick({" ", " G ", " \"a title\" "});
    return text + body(0);
  }

 private:
  bool one_in(unsigned count) { return random_() % count == 0; }
  std::string pick(std::initializer_list<const char*> choices) {
    return choices.begin()[random_() % choices.size()];
  }

  std::string body(int depth) {
    std::string text = "{";
    for (auto count = random_() % (depth == 0 ? 12 : 4); count > 0; --count) {
      text += statement(depth);
      text += pick({";", "\n", " ", "; // note\n", "/* } */", "\n# 12\n"});
    }
    return text + '}';
  }

  std::string statement(int depth) {
    // Releases of Graphviz differ on whether a subgraph that is opened again sees the attributes
    // that its parent has set meanwhile.
    const bool may_set_graph = !reopens_subgraphs_ || subgraphs_ == 0;
    if (may_set_graph && one_in(8)) return assignment();
    if (one_in(4)) {
      const std::string keyword =
          may_set_graph && one_in(3) ? "graph" : pick({"node", "edge", "NODE"});
      return keyword + attributes(false);
    }
    std::string text = operand(depth);
    while (!one_in(2)) text.append(is_directed_ ? " -> " : " -- ").append(operand(depth));
    // A new key lets cgraph break the rule of a strict graph, in a subgraph or an undirected graph.
    return one_in(2) ? text : text + attributes(!is_strict_ || (is_directed_ && depth == 0));
  }

  std::string operand(int depth) {
    if (depth < 3 && one_in(3)) {
      ++subgraphs_;
      std::string heading =
          pick({"", "subgraph ", "subgraph s", "subgraph cluster_", "subgraph Cluster"});
      if (!reopens_subgraphs_ && heading.size() > 9) heading += std::to_string(subgraphs_);
      return heading + body(depth + 1);
    }
    std::string text = pick({"a", "b", "c", "\"a\"", "\"b\" + \"c\"", "bc", "1", "01", "-.5", "é_2",
                             "\"node\"", "\"\"", R"("q\"\\")", "\"b\\\nc\"", "<h>"});
    if (one_in(5)) text += pick({":p", ":p:ne", ":\"x y\"", " : s"});
    return one_in(8) ? text + ", " + pick({"a", "d", "e:w"}) : text;
  }

  std::string assignment() {
    const std::string name = pick({"label=", "color=", "rank = ", "shape=", "\"tailport\"="});
    return name +
           pick({"same", "record", "1.5", "\"\"", R"("\N\l|\G")", "<<b>x</b>>", "\"x\" + \"y\""});
  }

  std::string attributes(bool may_have_key) {
    std::string text = "[";
    while (!one_in(3)) {
      text += may_have_key && one_in(4) ? pick({"key=k", "key=l"}) : assignment();
      text += pick({",", ";", " ", "]["});
    }
    return text + ']';
  }

  std::mt19937 random_;
  bool is_directed_ = true;
  bool is_strict_ = false;
  bool reopens_subgraphs_ = false;
  int subgraphs_ = 0;
};

}  // namespace

TEST_CASE("random DOT files mean what they do in Graphviz") {
  for (unsigned seed = 0; seed < 5000; ++seed) compare_with_cgraph(RandomDot(seed).graph());
}

TEST_CASE("Graphviz's samples mean what they do in Graphviz" *
          doctest::skip(!std::filesystem::exists(graphviz_samples))) {
  int count = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(graphviz_samples)) {
    if (!io::contains(file.path().filename().string(), ".gv")) continue;
    std::vector<io::Warning> warnings;
    compare_with_cgraph(io::TextInput(io::open_file(file.path()), {}).take_all(warnings));
    ++count;
  }
  CHECK(count > 50);
}

TEST_CASE("a cluster is known by its name or by an attribute") {
  CHECK(subgraphs_of(graph_of("digraph { subgraph s { cluster=true; c -> {b a} subgraph t { a } } "
                              "{ graph [cluster=yes] d } subgraph u { cluster=false; e } }")) ==
        "s(c b a) t<s(a) (d)");
}

TEST_CASE("a subgraph's ordering reaches its vertices") {
  const io::NamedGraph graph = graph_of("digraph { a; { ordering=out; b { ordering=in; c } } }");
  CHECK(io::attribute_value(style_of(graph).vertices[0], "ordering").empty());
  CHECK(io::attribute_value(style_of(graph).vertices[1], "ordering") == "out");
  CHECK(io::attribute_value(style_of(graph).vertices[2], "ordering") == "out");
}

TEST_CASE("an undirected DOT graph is refused, marked or given directions") {
  CHECK(error_of("\ngraph { b -- a }", {}).starts_with("2: a DOT \"graph\""));
  CHECK(structure_of(graph_of("graph { b -- a }")) == "b a: b-a");
  CHECK(structure_of(graph_of("graph { b -- a }",
                              {.assume_directed = true, .keep_undirected = true})) == "b a: b>a");
}

TEST_CASE("a record's label is the text of its fields") {
  const io::NamedGraph graph =
      graph_of(R"(digraph { a [shape=Mrecord, label="{<in> top:    \l  x \{\|\}\l|{ |<p>\N}}"] })");
  CHECK(graph.label(0) == "top:\nx {|}\na");
}

TEST_CASE("a chain may be of any length") {
  std::string text = "digraph { 0";
  for (int vertex = 1; vertex <= 100'000; ++vertex) text += "->" + std::to_string(vertex);
  CHECK(graph_of(text + '}', {}).digraph.edge_count() == 100'000);
}

TEST_CASE("a bad graph does not harm the next one") {
  const io::Contents contents = io::read_graphs(
      io::open_memory("digraph { a -> ;\ngraph [x=1]\n}\ngraph { a -- b }\n"), "-", for_pictures);
  REQUIRE(contents.entries.size() == 2);
  CHECK(structure_of(std::get<io::NamedGraph>(contents.entries[1].content)) == "a b: a-b");
}

}  // namespace upward::testing
