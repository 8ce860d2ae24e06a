// Other programs rely on the keys and values of the JSON here: add to them, but change none.
#include "drawing_json.hpp"

#include <array>
#include <utility>

#include "io/readers/dot/label.hpp"
#include "io/text/escape.hpp"
#include "layout/compound/turn.hpp"
#include "layout/page/geometry.hpp"
#include "picture/style/formatting.hpp"
#include "results.hpp"

namespace upward::cli {
namespace {

constexpr std::array directions{"up", "down", "left", "right"};

/// Appends `"x":…,"y":…,"width":…,"height":…`.
void append_box(std::string& out, const Box& box) {
  io::append_number(out += R"("x":)", box.center.x);
  io::append_number(out += R"(,"y":)", box.center.y);
  io::append_number(out += R"(,"width":)", box.size.width);
  io::append_number(out += R"(,"height":)", box.size.height);
}

void append_box_member(std::string& out, std::string_view key, const Box& box) {
  append_box(out.append(",\"").append(key) += "\":{", box);
  out += '}';
}

void append_room(std::string& out, std::string_view key,
                 const std::vector<std::optional<Box>>& rooms, std::size_t index) {
  const std::optional<Box> room = index < rooms.size() ? rooms[index] : std::nullopt;
  if (room) append_box_member(out, key, *room);
}

void append_size_and_vertices(const io::NamedGraph& graph, const render::Picture& picture,
                              Report& report) {
  const UntangledDrawing& drawing = picture.drawing();
  std::string& out = report.text;
  io::append_number(out += R"(,"width":)", drawing.size.width);
  io::append_number(out += R"(,"height":)", drawing.size.height);
  if (const PageDirection direction = picture.style().direction; direction != PageDirection::up) {
    io::append_json_string(out += R"(,"direction":)",
                           directions[static_cast<std::size_t>(direction)]);
  }
  append_array(report, "vertices", drawing.boxes.size(), [&](std::size_t vertex) {
    io::append_json_string(out += R"({"id":)", graph.names[vertex]);
    append_box(out += ',', drawing.boxes[vertex]);
    if (!graph.labels.empty()) io::append_json_string(out += R"(,"label":)", graph.labels[vertex]);
    append_room(out, "xlabel_box", drawing.outside_labels, vertex);
    out += '}';
  });
}

/// The curve and its label as painted, but turned and moved back into the coordinates of the route.
void append_curve(std::string& out, const render::Picture& picture, std::size_t edge) {
  const PageDirection direction = picture.style().direction;
  const Spot origin =
      layered::spot_at(picture.page().vertices[0].box.center) -
      layered::to_page(layered::spot_at(picture.drawing().boxes[0].center), direction);
  const auto append = [&](const char* before, Spot spot) {
    render::append_spot(out += before, layered::to_flow(spot - origin, direction));
  };
  const EdgeOnPage& painted = picture.page().edges[edge];
  const char* opening = R"(,"curve":[[)";
  for (const Spot spot : painted.curve) append(std::exchange(opening, "],["), spot);
  out += "]]";
  const FigureEdge& measured = picture.figure().edges[edge];
  if (measured.tail.arrow > 0)
    (out += R"(,"source_arrow":)") += render::decimal(measured.tail.arrow);
  if (measured.head.arrow > 0)
    (out += R"(,"target_arrow":)") += render::decimal(measured.head.arrow);
  if (!painted.label) return;
  append(R"(,"label_center":[)", *painted.label);
  out += ']';
}

void append_route(std::string& out, const io::NamedGraph& graph, const render::Picture& picture,
                  std::size_t edge) {
  const char* opening = R"(,"points":[[)";
  for (const Point point : picture.drawing().routes[edge]) {
    io::append_number(out += std::exchange(opening, "],["), point.x);
    io::append_number(out += ',', point.y);
  }
  out += "]]";
  append_curve(out, picture, edge);
  if (const std::string text = io::edge_label(graph, static_cast<EdgeId>(edge)); !text.empty())
    io::append_json_string(out += R"(,"label":)", text);
  append_room(out, "label_box", picture.drawing().edge_labels, edge);
}

void append_ports(std::string& out, const Job& job, const render::Picture& picture,
                  std::size_t edge) {
  if (!job.graph.style || job.graph.style->edges.empty()) return;
  const auto append = [&](const std::string& key, const std::string& which, const FigureEnd& end) {
    const io::DotAttributes& asked = job.graph.style->edges[edge];
    const std::optional<FigurePort>& port = end.port;
    std::string_view spelling = io::attribute_value(asked, which + "port");
    // A port on a side goes by the name of its joint, or else by its place.
    for (const std::string& name : {"same" + which, which + "side"}) {
      if (spelling.empty() && port) spelling = io::attribute_value(asked, name);
    }
    if (spelling.empty()) return;
    io::append_json_string(out += ",\"" + key + "\":", spelling);
    if (!port) return;
    const PageDirection direction = picture.style().direction;
    append_box_member(out, key + "_box",
                      {layered::to_flow(port->area.center, direction),
                       layered::turned(port->area.size, direction)});
  };
  append("source_port", "tail", picture.figure().edges[edge].tail);
  append("target_port", "head", picture.figure().edges[edge].head);
}

void append_frames_and_bundle(std::string& out, const render::Picture& picture, std::size_t edge) {
  const UntangledDrawing& drawing = picture.drawing();
  if (!drawing.route_frames.empty()) {
    const auto& clusters = picture.style().clusters;
    const auto& [source, target] = drawing.route_frames[edge];
    if (source) io::append_json_string(out += R"(,"source_cluster":)", clusters[*source].name);
    if (target) io::append_json_string(out += R"(,"target_cluster":)", clusters[*target].name);
  }
  if (const auto& bundle = picture.page().edges[edge].bundle)
    io::append_number(out += R"(,"bundle":)", *bundle);
}

/// It is that on the page, as the graph's own is.
void append_cluster_direction(std::string& out, const render::Picture& picture, std::size_t index) {
  const std::vector<Port::Side>& sides = picture.drawing().directions;
  if (sides.empty() || sides[index] == Port::Side::any) return;
  const Point way = layered::to_page(layered::heading_of(sides[index]), picture.style().direction);
  io::append_json_string(out += R"(,"direction":)",
                         directions[way.x == 0 ? way.y < 0 : 2 + (way.x > 0)]);
}

void append_clusters(const io::NamedGraph& graph, const render::Picture& picture, Report& report) {
  const auto& clusters = picture.style().clusters;
  std::string& out = report.text;
  append_array(report, "clusters", clusters.size(), [&](std::size_t index) {
    io::append_json_string(out += R"({"id":)", clusters[index].name);
    append_box(out += ',', picture.drawing().frames[index].value_or(Box()));
    append_cluster_direction(out, picture, index);
    const std::vector<VertexId>& members = clusters[index].vertices;
    append_array(report, "vertices", members.size(), [&](std::size_t member) {
      io::append_json_string(out, graph.names[members[member]]);
    });
    out += '}';
  });
}

}  // namespace

void append_planar_drawing(const Job& job, const Result& result, const render::Picture& picture,
                           Report& report) {
  open_object(report.text, job, result);
  append_size_and_vertices(job.graph, picture, report);
  append_edges(report, job.graph,
               [&](std::size_t edge) { append_route(report.text, job.graph, picture, edge); });
  report.text += "}\n";
}

void append_untangled_drawing(const Job& job, Verdict verdict, const render::Picture& picture,
                              Report& report) {
  constexpr std::array flows{"forward", "backward", "flat", "loop"};
  const UntangledDrawing& drawing = picture.drawing();
  std::string& out = report.text;
  open_object(out, job.place);
  io::append_json_string(out += R"(,"verdict":)", name_of(verdict));
  io::append_number(out += R"(,"crossings":)", drawing.crossings);
  if (const std::optional<std::size_t> bound = picture.lower_bound())
    io::append_number(out += R"(,"lower_bound":)", *bound);
  if (picture.figure().edge_shape == EdgeShape::orthogonal) out += R"(,"routing":"orthogonal")";
  append_size_and_vertices(job.graph, picture, report);
  append_edges(report, job.graph, [&](std::size_t edge) {
    io::append_json_string(out += R"(,"flow":)",
                           flows[static_cast<std::size_t>(drawing.flows[edge])]);
    if (job.graph.is_undirected(static_cast<EdgeId>(edge))) out += R"(,"undirected":true)";
    append_route(out, job.graph, picture, edge);
    append_ports(out, job, picture, edge);
    append_frames_and_bundle(out, picture, edge);
  });
  append_clusters(job.graph, picture, report);
  out += "}\n";
}

}  // namespace upward::cli
