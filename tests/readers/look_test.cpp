// The labels, shapes, colours and groups of GraphML, GML, JSON and tables.
#include <doctest/doctest.h>

#include "reading.hpp"

namespace upward::testing {
namespace {

std::string graphml(const std::string& members) {
  return R"(<graphml xmlns:y="y"><key id="n" yfiles.type="nodegraphics"/><key id="e" yfiles.type="edgegraphics"/>
    <key id="d0" attr.name="label"/><key id="d1" attr.name="weight"/><key id="d2" attr.name="url"/><graph>)" +
         members + "</graph></graphml>";
}

}  // namespace

TEST_CASE("yEd's GraphML keeps its shapes, colours, arrows and edge labels") {
  const io::NamedGraph graph = graph_of(graphml(R"(
    <node id="a"><data key="d2">https://example.org</data><data key="n"><y:ShapeNode>
      <y:Fill color="#FFCC00" transparent="false"/><y:BorderStyle color="#000080" type="dashed" width="2.0"/>
      <y:NodeLabel textColor="#FF0000">&lt;html&gt;A&lt;br&gt;B</y:NodeLabel><y:Shape type="hexagon"/></y:ShapeNode></data></node>
    <node id="b"><data key="n"><y:GenericNode configuration="com.yworks.flowchart.decision"/></data></node>
    <edge source="a" target="b"><data key="e"><y:PolyLineEdge><y:Arrows source="white_diamond" target="standard"/>
      <y:EdgeLabel>yes</y:EdgeLabel></y:PolyLineEdge></data></edge>
    <edge source="a" target="b"><data key="d0">no</data></edge>)"));
  CHECK(
      text_of(style_of(graph).vertices[0]) ==
      R"(URL=https://example.org color=#000080 fillcolor=#ffcc00 fontcolor=#ff0000 label=A\nB penwidth=2.0 shape=hexagon style=dashed,filled tooltip=A\nB)");
  CHECK(text_of(style_of(graph).vertices[1]) == "label=b shape=diamond style=filled");
  CHECK(text_of(style_of(graph).edges[0]) == "arrowtail=odiamond dir=both label=yes");
  CHECK(text_of(style_of(graph).edges[1]) == "label=no");
}

TEST_CASE("yEd Live's GraphML keeps its labels") {
  const io::NamedGraph graph = graph_of(R"(<graphml>
    <key id="n" attr.name="NodeLabels"/><key id="e" attr.name="EdgeLabels"/><graph>
    <node id="a"><data key="n"><x:List><y:Label><y:Label.Text>A</y:Label.Text></y:Label></x:List></data></node>
    <edge source="a" target="a"><data key="e"><x:List><y:Label Text="again"/></x:List></data></edge>
    </graph></graphml>)");
  CHECK(graph.label(0) == "A");
  CHECK(text_of(style_of(graph).edges[0]) == "label=again");
}

TEST_CASE("a group is a cluster in a picture, and a vertex for the other commands") {
  const std::string text =
      graphml(R"(<node id="g"><data key="n"><y:ProxyAutoBoundsNode><y:Realizers>
      <y:GroupNode><y:NodeLabel>open</y:NodeLabel></y:GroupNode><y:GroupNode><y:NodeLabel>closed</y:NodeLabel></y:GroupNode>
    </y:Realizers></y:ProxyAutoBoundsNode></data>
    <graph><node id="h"><graph><node id="a"/></graph></node><node id="b"/></graph></node><node id="c"/>
    <edge source="c" target="h"/>)");
  const io::NamedGraph graph = graph_of(text);
  CHECK(structure_of(graph) == "a b c: c>a");
  CHECK(subgraphs_of(graph) == "g(a b) h<g(a)");
  CHECK(text_of(style_of(graph).subgraphs[0].attributes) ==
        "cluster=true label=open style=rounded");
  CHECK(text_of(style_of(graph).edges[0]) == "lhead=h");
  CHECK(structure_of(graph_of(text, {})) == "g h a b c: c>h");
  CHECK(structure_of(graph_of(text, {.keep_style = true})) == "g h a b c: c>h");
}

TEST_CASE("yEd's GML keeps its look and its groups") {
  const io::NamedGraph graph = graph_of(R"(graph [ directed 1
    node [ id 1 label "a" gid 3 graphics [ type "ellipse" fill "#FFCC00" ] ] node [ id 2 ]
    node [ id 3 label "G" isGroup 1 ] node [ id 4 gid 4 ] node [ id 5 gid 99 ]
    edge [ source 1 target 2 label "yes" graphics [ style "dotted" fill "#FF0000" targetArrow "white_delta" ] ] ])");
  CHECK(text_of(style_of(graph).vertices[0]) ==
        "fillcolor=#ffcc00 label=a shape=ellipse style=filled");
  CHECK(text_of(style_of(graph).edges[0]) ==
        "arrowhead=empty color=#ff0000 label=yes style=dotted");
  CHECK(subgraphs_of(graph) == "3(1)");
}

TEST_CASE("ELK's JSON has groups, ports, labels and a direction") {
  const io::NamedGraph graph =
      graph_of(R"({"id": "r", "layoutOptions": {"org.eclipse.elk.direction": "DOWN"},
    "children": [{"id": "a", "width": 144, "ports": [{"id": "p"}]}, {"id": "g", "children": [{"id": "b"}, {"id": 7}],
                  "edges": [{"source": "b", "target": 7}]}],
    "edges": [{"sources": ["p"], "targets": ["b", 7], "labels": [{"text": "x"}]}]})");
  CHECK(structure_of(graph) == "a b 7: a>b a>7 b>7");
  CHECK(subgraphs_of(graph) == "g(b 7)");
  CHECK(text_of(style_of(graph).graph) == "rankdir=TB");
  CHECK(text_of(style_of(graph).edges[0]) == "label=x sametail=p");
  CHECK(io::attribute_value(style_of(graph).vertices[0], "width") == "2.000");
  CHECK(io::contains(error_of(R"({"children": [{"id": "a", "ports": [{"id": "b"}]}, {"id": "b"}],
    "edges": [{"sources": ["a"], "targets": ["b"]}]})"),
                     "a port and a node"));
  CHECK(io::contains(warnings_of(R"({"children": [{"id": "a", "children": [{"id": "b"}]}]})"),
                     "no \"edges\""));
}

TEST_CASE("JSON and tables keep edge labels, and Cytoscape its groups") {
  for (const char* text :
       {R"([{"source": "a", "target": "b"}, {"source": "b", "target": "c", "label": "x"}])",
        R"([["a", "b"], ["b", "c", {"label": "x"}]])",
        "source,target,label\na,b,\nsource,target,label\nb,c,x\n"}) {
    const io::NamedGraph graph = graph_of(text);
    CHECK(structure_of(graph) == "a b c: a>b b>c");
    CHECK(text_of(style_of(graph).edges[0]).empty());
    CHECK(text_of(style_of(graph).edges[1]) == "label=x");
  }
  CHECK(subgraphs_of(graph_of(
            R"({"elements": [{"data": {"id": "a", "parent": "g"}}, {"data": {"id": "g"}}]})")) ==
        "g(a)");
}

TEST_CASE("a file without a look has no style") {
  for (const std::string& text : {graphml(R"(<node id="a"><data key="d0">A</data></node>)"),
                                  std::string("a b\n"), std::string(R"([["a", "b"]])")})
    CHECK(!graph_of(text).style);
}

TEST_CASE("every format names what it drops") {
  const auto drops = [](const std::string& text, const std::string& words) {
    CHECK(warnings_of(text) == "0: the picture leaves out " + words + '\n');
  };
  drops(
      graphml(
          R"(<node id="a"><port name="p"/><data key="n"><y:ShapeNode><y:Shape type="star8"/></y:ShapeNode></data></node>
    <edge source="a" target="a"><data key="d1">2</data></edge>)"),
      R"("port", "star8", "weight")");
  drops(R"(<graphml><key id="k" attr.name="size"><default>3</default></key>
    <graph><data key="author">me</data></graph></graphml>)",
        R"("author", "default of size")");
  drops("graph [ directed 1 node [ id 1 age 3 ] ]", R"("age")");
  drops(R"({"nodes": [{"id": 1, "group": 2, "x": 0}], "links": []})", R"("group")");
  drops(R"({"children": [], "layoutOptions": {"elk.spacing.nodeNode": 9}})",
        R"("elk.spacing.nodeNode")");
  drops("from,to,Cost\na,b,3\n", R"("Cost")");
}

TEST_CASE("every format marks its undirected edges for a picture") {
  for (
      const std::string& text : std::initializer_list<std::string>{
          graphml(
              R"(<node id="a"/><node id="b"/><edge source="a" target="b" directed="false"/><edge source="b" target="a"/>)"),
          R"(graph [ directed 1 node [ id a ] node [ id b ]
             edge [ source a target b directed 0 ] edge [ source b target a ] ])",
          R"({"edges": [{"source": "a", "target": "b", "directed": false}, {"source": "b", "target": "a"}]})",
          "Source,Target,Type\na,b,Undirected\nb,a,Directed\n", "a -- b\nb -> a\n",
          "graph TD\na --- b --> a\n"}) {
    CHECK(structure_of(graph_of(text)) == "a b: a-b b>a");
  }
  CHECK(structure_of(graph_of("# Undirected graph\na b\n")) == "a b: a-b");
  CHECK(structure_of(graph_of(">>graph6<<A_\n")) == "0 1: 0-1");
}

}  // namespace upward::testing
