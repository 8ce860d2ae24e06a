// Mermaid's flowcharts and state diagrams, construct by construct.
#include <doctest/doctest.h>

#include <utility>

#include "reading.hpp"

namespace upward::testing {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

io::NamedGraph flowchart(const std::string& body) { return graph_of("flowchart TD\n" + body); }
io::NamedGraph states(const std::string& body) { return graph_of("stateDiagram-v2\n" + body); }

}  // namespace

TEST_CASE("a flowchart's statements give these vertices and edges") {
  for (const auto& row : Cases{
           {"a-->b-->c", "a b c: a>b b>c"},
           {"a & b--> c & d", "a b c d: a>c a>d b>c b>d"},
           {"a-->b;b-->a;", "a b: a>b b>a"},
           {"a --- b === c -.- d ~~~ e", "a b c d e: a-b b-c c-d d-e"},
           {"a <--> b o--o c x==x d", "a b c d: a-b b-c c-d"},
           {"a--ob\na---xc\na--- ops", "a b c ops: a>b a>c a-ops"},
           {"a-->b\nx-->y\no-.->y", "a b x y o: a>b x>y o>y"},
           {"a-- a - b -->b== = ==>c-. v1.2 .->d", "a b c d: a>b b>c c>d"},
           {"a[5\" disk] -- 3\" --> b[6\" disk]\nb --> c", "a b c: a>b b>c"},
           {"a -->|\"x | y --> z\"| b", "a b: a>b"},
           {"a[\"] --> c\"] --> b(f(x))", "a b: a>b"},
           {"my-app-->lib.v2-->R&D-->é:1",
            "my-app lib.v2 R&D é:1: my-app>lib.v2 lib.v2>R&D R&D>é:1"},
           {"a -->\n  b\n  --> c", "a b c: a>b b>c"},
           {"%% a --> z\na --> b %% --> z", "a b: a>b"},
           {"a e1@--> b\ne1@{ animate: true }", "a b: a>b"},
           {"a --> b\na --> b\nL_a_b_2:::k\nL_a_b_1", "a b L_a_b_1: a>b a>b"},
           {"a --> subGraph0\nsubgraph two words\nb\nend", "a b: a>b"},
           {"style a fill:red; color:white; a --> b", "a b: a>b"},
           {"mermaid m[\"T\"] {\n graph TD\n x --> y\n}\nm --> a", "m a: m>a"},
           {"a:::big-one-->b:::c & d[D]:::c", "a b d: a>b a>d"},
           {"a@{\n shape: circle\n label: \"}\"\n} --> b", "a b: a>b"},
           {"accTitle: a --> z\naccDescr {\n b --> z\n}\nc", "c:"},
           {"style --> class --> endpoint\nclick --> End",
            "style class endpoint click End: style>class class>endpoint click>End"},
       }) {
    CHECK(structure_of(flowchart(row.first)) == row.second);
  }
}

TEST_CASE("brackets give a node its shape") {
  for (const auto& row : Cases{{"a[x]", "box"},
                               {"a(x)", "box"},
                               {"a([x])", "box"},
                               {"a[[x]]", "box"},
                               {"a[(x)]", "cylinder"},
                               {"a((x))", "circle"},
                               {"a(((x)))", "doublecircle"},
                               {"a>x]", "cds"},
                               {"a{x}", "diamond"},
                               {"a{{x}}", "hexagon"},
                               {"a[/x/]", "parallelogram"},
                               {"a[\\x\\]", "polygon"},
                               {"a[/x\\]", "trapezium"},
                               {"a[\\x/]", "invtrapezium"},
                               {"a[y]\na{\"x\"}\na", "diamond"},
                               {"a@{shape: db, label: x}", "cylinder"}}) {
    const io::NamedGraph graph = flowchart(row.first);
    CHECK(graph.label(0) == "x");
    CHECK(io::attribute_value(style_of(graph).vertices[0], "shape") == row.second);
  }
}

TEST_CASE("labels become plain text") {
  for (const auto& row :
       Cases{{"a[one<br/>two]", "one\ntwo"},
             {R"(a["#quot;#9829;#35; &amp; #1 #no;"])", "\"♥# & #1 #no;"},
             {"a[\"`**bold** snake_case 2 * 3\n   next`\"]", "bold snake_case 2 * 3\nnext"},
             {"a[<b>List<String></b> < 3]", "List<String> < 3"},
             {"a[fa:fa-car Car]", "Car"},
             {"a[\"x (1)\" y]", "x (1) y"},
             {"a[/usr/bin]", "/usr/bin"}}) {
    CHECK(flowchart(row.first).label(0) == row.second);
  }
  CHECK(io::attribute_value(style_of(flowchart(R"(a["C:\G & co"])")).vertices[0], "label") ==
        R"(C:\\G &amp; co)");
}

TEST_CASE("a long label is wrapped in the picture only") {
  const io::NamedGraph graph = flowchart("a{Is the order paid for in full?}");
  CHECK(graph.label(0) == "Is the order paid for in full?");
  CHECK(io::attribute_value(style_of(graph).vertices[0], "label") ==
        R"(Is the order paid\nfor in full?)");
}

TEST_CASE("the bar of a fork lies across the flow") {
  CHECK(io::attribute_value(style_of(states("state f <<fork>>")).vertices[0], "height") == "0.1");
  CHECK(io::attribute_value(style_of(states("state f <<fork>>\ndirection LR")).vertices[0],
                            "width") == "0.1");
}

TEST_CASE("links keep their labels, strokes and lengths") {
  for (const auto& row : Cases{{"a -->|yes| b", "label=yes"},
                               {"a -- \"no\" ----> b", "label=no minlen=3"},
                               {"a -..-> b", "minlen=2 style=dashed"},
                               {"a <==> b", "dir=both penwidth=2.5"},
                               {"a --o b", "arrowhead=dot"},
                               {"a ~~~ b", "style=invis"},
                               {"a --> b\nlinkStyle default color:red\nlinkStyle 0 stroke:#f30;",
                                "color=#ff3300 fontcolor=/svg/red"}}) {
    CHECK(text_of(style_of(flowchart(row.first)).edges[0]) == row.second);
  }
}

TEST_CASE("a node's own style overrules its class, and that the default class") {
  const io::NamedGraph graph = flowchart(
      "a:::c\nstyle a stroke:#111\nclassDef c stroke:#222,fill:rgba(255,0,0,0.5),stroke-dasharray: "
      "5,5\n"
      "classDef default fill:#333,font-weight:bold\nclick a \"https://example.org\" \"tip\"");
  CHECK(text_of(style_of(graph).vertices[0]) ==
        "URL=https://example.org color=#111111 fillcolor=#ff00007f fontname=Helvetica-Bold label=a "
        "shape=box style=dashed,filled tooltip=tip");
}

TEST_CASE("subgraphs become clusters") {
  CHECK(subgraphs_of(flowchart("c-->a\nsubgraph s [Title]\n a\n subgraph t\n a-->b\n end\n "
                               "d\nend\nsubgraph two words\n b & c\nend")) ==
        "s(a b d) t<s(a b) subgraph 1(c)");
  CHECK(structure_of(flowchart("subgraph empty\nend")) == "empty:");
}

TEST_CASE("a link to a subgraph ends at its frame, or at a vertex that stands for it") {
  const std::string text = "graph LR\na --> s --> z\nsubgraph s\n c --> d\n b --> c\nend";
  const io::NamedGraph graph = graph_of(text);
  CHECK(structure_of(graph) == "a z c d b: a>b d>z c>d b>c");
  CHECK(text_of(style_of(graph).edges[0]) == "lhead=s");
  CHECK(text_of(style_of(graph).edges[1]) == "ltail=s");
  CHECK(text_of(style_of(graph).graph) == "compound=true rankdir=LR");
  CHECK(structure_of(graph_of(text, {})) == "a s z c d b: a>s s>z c>d b>c");
  CHECK(structure_of(graph_of("graph LR\nsubgraph s\n a --> b\nend", {})) == "a b: a>b");
}

TEST_CASE("a state diagram's statements give these vertices and edges") {
  for (const auto& row :
       Cases{{"[*] --> a\na-->b: x --> y\nb --> [*]",
              "start state a b stop state: start state>a a>b b>stop state"},
             {"state \"x\" as a\nb : y\nc", "a b c:"},
             {"a:::c --> b:::c %% --> z\nclass a, b c", "a b: a>b"},
             {"State --> Note\nNote : x\nStyle", "State Note Style: State>Note"},
             {"state s {\n--\na\n--\n}", "a:"},
             {"state f <<fork>>\nf --> a", "f a: f>a"},
             {"note left of a : x --> y\nnote right of a\n p --> q\nend note", "a:"},
             {"a --> s\nstate s {\n [*] --> b\n b --> [*]\n}\ns --> a",
              "a start of s b stop of s: a>start of s start of s>b b>stop of s stop of s>a"}}) {
    CHECK(structure_of(states(row.first)) == row.second);
  }
  CHECK(states("a : one\na : two").label(0) == "one\ntwo");
  CHECK(subgraphs_of(states("state s {\n a\n --\n [*] --> b\n}")) ==
        "s(a start of s region 2 b) s region 1<s(a) s region 2<s(start of s region 2 b)");
  CHECK(io::contains(text_of(style_of(states("note left of a : <hi>")).vertices[0]),
                     "<td>&lt;hi&gt;</td>"));
}

TEST_CASE("the heading gives the direction and the title") {
  const io::NamedGraph graph = graph_of(
      "---\ntitle: \"A: b\"\nconfig:\n  title: no\n---\n%%{\n init: {}\n}%%\n graph RL; a");
  CHECK(graph.format == io::Format::mermaid);
  CHECK(text_of(style_of(graph).graph) == "label=A: b labelloc=t rankdir=RL");
  CHECK(text_of(style_of(states("direction LR\na")).graph) == "rankdir=LR");
}

TEST_CASE("what is not drawn gets one warning, in the file's words") {
  const std::string text =
      "%%{init: {}}%%\ngraph TD\nsubgraph s\ndirection LR\na@{shape: bolt}\nend\nstyle a "
      "rx:5\nclick a go";
  CHECK(warnings_of(text) ==
        "0: the picture leaves out \"shape: bolt\", \"rx\", \"go\", \"init\"\n");
  CHECK(warnings_of(text, {}).empty());
}

TEST_CASE("bad Mermaid is refused at its line") {
  for (const auto& row :
       Cases{{"graph TD\na --> b\nb -> c", "3: Mermaid needs a link"},
             {"graph TD\na[x --> b\nb --> c]", "2: this \"[\""},
             {"graph TD\na -- b\nb -- c", "2: this link has no end"},
             {"graph TD\na -->|x b\nb -->|y| c", "2: Mermaid needs the |"},
             {"stateDiagram\nnote left of a\nwe send note", "2: the closing \"end note\""},
             {"graph TD\na <--- b", "2: arrows must point to the right"},
             {"graph TD\na -->", "2: Mermaid needs the id"},
             {"graph TD\nsubgraph s\na --> b", "3: the text ends"},
             {"graph TD\na --> b\nend", "3: this \"end\""},
             {"stateDiagram\na --> b c", "2: Mermaid needs -->"},
             {"stateDiagram\nstate a {\nb", "3: the text ends"},
             {"sequenceDiagram\nA->>B: hi", "1: this is a Mermaid \"sequenceDiagram\""},
             {"%% x\nclassDiagram\nA --> B", "2: this is a Mermaid \"classDiagram\""},
             {"pie title Pets\n\"Dogs\" : 3", "1: this is a Mermaid \"pie\""},
             {"mindmap\n  root\n    leaf", "1: this is a Mermaid \"mindmap\""}}) {
    const std::string error = error_of(row.first);
    CHECK_MESSAGE(error.starts_with(row.second), error);
  }
  CHECK(io::contains(error_of("graph TD\na --- b", {}), "--assume-directed"));
}

TEST_CASE("an edge list may start with one of Mermaid's words") {
  for (const char* text :
       {"pie crust\n", "graph tree\ntree leaf\n", "timeline\na b\n", "flowchart,svg\n",
        "graph --> tree\n", "v2-beta v2\n", "a --> b\ngraph\nb --> c\n"})
    CHECK(graph_of(text).format == io::Format::edges);
}

TEST_CASE("a code block in a digraph6 stream is not read as Mermaid") {
  io::ReadOptions options;
  options.format = io::Format::digraph6;
  const std::string error = error_of("```mermaid\nflowchart TD\n a --> b\n```\n", options);
  CHECK(error.starts_with("1: a digraph6 line starts with &"));
}

}  // namespace upward::testing
