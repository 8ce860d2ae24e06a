// Each vertex and edge is taken as soon as it is parsed, so that no tree of the whole is built.
#include "io/certificate/certificate.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "io/readers/graph_builder.hpp"
#include "io/readers/json_parser.hpp"
#include "io/text/decimal.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Kind = Document::Kind;
using Value = Document::Value;

std::int64_t integer(Value value) {
  if (const auto number = parse_integer<std::int64_t>(value.as(Kind::number).text()))
    return *number;
  value.fail(quote(value.text()) + " is not an integer of at most 64 bits");
}

Point point(Value pair) {
  std::vector<Coordinate> numbers;
  for (const Value number : pair.as(Kind::array)) numbers.push_back(integer(number));
  if (numbers.size() != 2) pair.fail("a point must have two numbers");
  return {numbers[0], numbers[1]};
}

Box box(Value object) {
  return {{integer(object.as(Kind::object).at("x")), integer(object.at("y"))},
          {integer(object.at("width")), integer(object.at("height"))}};
}

std::optional<Box> box_at(Value object, std::string_view key) {
  const auto found = object.find(key);
  return found ? std::optional(box(*found)) : std::nullopt;
}

Flow flow(Value word) {
  constexpr std::array<std::string_view, 4> words{"forward", "backward", "flat", "loop"};
  const auto* const found = std::ranges::find(words, word.text());
  if (found == words.end()) word.fail(R"("flow" must be "forward", "backward", "flat" or "loop")");
  return static_cast<Flow>(found - words.begin());
}

/// A port's name does not tell where it is. Without its box, any point of the vertex will do.
std::optional<Port> port(Value edge, const std::string& key) {
  constexpr Size anywhere{Coordinate{1} << 53, Coordinate{1} << 53};
  if (!edge.find(key)) return std::nullopt;
  return Port{box_at(edge, key + "_box").value_or(Box{{}, anywhere})};
}

double real_number(Value value) {
  std::string_view text = value.as(Kind::number).text();
  const std::string_view digits = take_while(text, [](char byte) { return to_lower(byte) != 'e'; });
  take_while(text, [](char byte) { return byte == '+' || to_lower(byte) == 'e'; });
  return parse_decimal(digits).value_or(0) * std::pow(10, parse_decimal(text).value_or(0));
}

EdgePaint paint_of(Value edge) {
  EdgePaint paint;
  if (const auto curve = edge.find("curve")) {
    std::vector<Spot>& spots = paint.curve.emplace();
    for (const Value pair : curve->as(Kind::array)) {
      std::vector<double> numbers;
      for (const Value number : pair.as(Kind::array)) numbers.push_back(real_number(number));
      if (numbers.size() != 2) pair.fail("a point must have two numbers");
      spots.push_back({numbers[0], numbers[1]});
    }
  }
  if (const auto length = edge.find("source_arrow")) paint.source_arrow = real_number(*length);
  if (const auto length = edge.find("target_arrow")) paint.target_arrow = real_number(*length);
  return paint;
}

/// Its index in up, down, left and right.
std::size_t direction_index(Value word) {
  constexpr std::array<std::string_view, 4> words{"up", "down", "left", "right"};
  const auto* const found = std::ranges::find(words, word.text());
  if (found == words.end()) word.fail(R"("direction" must be "up", "down", "left" or "right")");
  return static_cast<std::size_t>(found - words.begin());
}

/// The side of the drawing to which a direction on the page points, in a picture with this `flow`.
Port::Side side_of_direction(std::size_t direction, std::size_t flow) {
  using enum Port::Side;
  if (direction / 2 == flow / 2) return direction == flow ? top : bottom;
  return direction % 2 == 0 ? left : right;
}

Verdict verdict_of(Value root) {
  const auto verdict = root.find("verdict");
  if (!verdict || verdict->text() == "yes") return Verdict::yes;
  if (verdict->text() == "no") return Verdict::no;
  if (verdict->text() == "unknown") return Verdict::unknown;
  verdict->fail(R"("verdict" must be "yes", "no" or "unknown")");
}

class CertificateReader {
 public:
  explicit CertificateReader(const SourceText& source)
      : source_(source), builder_(source, {.assume_directed = true}) {}

  Certificate read() && {
    std::size_t offset = 0;
    const Document document =
        parse_json(source_, offset, [this](std::string_view list, Value item) {
          if (list == "vertices") add_vertex(item.as(Kind::object));
          if (list == "edges") add_edge(item.as(Kind::object));
          if (list == "clusters") add_cluster(item.as(Kind::object));
        });
    if (offset < source_.text().size())
      source_.fail(offset, "not valid JSON: text follows the value");

    Certificate certificate;
    certificate.verdict = verdict_of(document.root());
    const bool is_untangled = document.root().find("crossings") || !drawing_.flows.empty();
    if (certificate.verdict != Verdict::yes && !is_untangled) return certificate;
    check_lists(document.root());
    unless_mismatched([&] { certificate.graph = std::move(builder_).finish(); });
    if (is_untangled) complete_untangled(document.root(), certificate.graph);
    certificate.paint = std::move(paint_);
    if (mismatch_) {
      certificate.proof = std::move(*mismatch_);
    } else if (is_untangled) {
      certificate.proof = Untangled{std::move(drawing_), std::move(options_)};
    } else if (is_drawing_.value_or(false)) {
      certificate.proof.emplace<Drawing>(std::move(drawing_));
    } else {
      certificate.proof = Embedding(std::move(bounds_), std::move(listed_edges_));
    }
    return certificate;
  }

 private:
  static void check_lists(Value root) {
    for (const std::string_view key : {"vertices", "edges"}) {
      const auto list = root.find(key);
      if (!list || list->kind() != Kind::array) {
        root.fail("this is no certificate; verify reads the JSON of embed, draw and untangle");
      }
      // Only an item that is no container is still there.
      if (list->begin() != list->end()) list->begin().fail(quote(key) + " must hold objects");
    }
  }

  void unless_mismatched(auto build) {
    try {
      if (!mismatch_) build();
    } catch (const InputError& error) {
      mismatch_ = {error.what()};
    }
  }

  /// The first item says which kind of proof this is, and all others must agree.
  bool is_drawing(Value item, std::string_view drawing_key) {
    const bool has_key = item.first(drawing_key).has_value();
    if (!is_drawing_) is_drawing_ = has_key;
    if (has_key && !*is_drawing_)
      item.fail("a drawing's " + quote(drawing_key) + " has no place in an embedding");
    return *is_drawing_;
  }

  void add_vertex(Value vertex) {
    const std::string_view id = vertex.at("id").as(Kind::string).text();
    unless_mismatched([&] { builder_.add_vertex(vertex.offset(), id); });
    if (is_drawing(vertex, "x")) {
      drawing_.boxes.push_back(box(vertex));
      drawing_.outside_labels.push_back(box_at(vertex, "xlabel_box"));
      return;
    }
    for (const std::string_view side : {"in", "out"}) {
      for (const Value item : vertex.at(side).as(Kind::array)) {
        const std::int64_t edge = integer(item);
        if (!std::in_range<EdgeId>(edge)) mismatch_ = {"there is no edge " + std::to_string(edge)};
        listed_edges_.push_back(static_cast<EdgeId>(edge));
      }
      bounds_.push_back(static_cast<std::uint32_t>(listed_edges_.size()));
    }
  }

  void add_edge(Value edge) {
    builder_.add_edge(edge.offset(), edge.at("source").as(Kind::string).text(),
                      edge.at("target").as(Kind::string).text());
    if (!is_drawing(edge, "points")) return;
    std::vector<Point>& route = drawing_.routes.emplace_back();
    for (const Value pair : edge.at("points").as(Kind::array)) route.push_back(point(pair));
    paint_.push_back(paint_of(edge));
    const auto label = edge.find("label");
    if (label && !label->as(Kind::string).text().empty() && !edge.find("label_box"))
      mismatch_ = {"the label " + quote(label->text()) + " has no box"};
    const auto word = edge.find("flow");
    if (!word) return;
    drawing_.flows.push_back(flow(*word));
    drawing_.edge_labels.push_back(box_at(edge, "label_box"));
    options_.edges.push_back(
        {.source_port = port(edge, "source_port"), .target_port = port(edge, "target_port")});
    for (const bool is_target : {false, true}) {
      if (const auto id = edge.find(is_target ? "target_cluster" : "source_cluster"))
        frame_ends_.push_back(
            {drawing_.flows.size() - 1, is_target, std::string(id->as(Kind::string).text())});
    }
    std::optional<std::uint32_t>& bundle = drawing_.bundles.emplace_back();
    if (const auto number = edge.find("bundle")) {
      const auto next = static_cast<std::uint32_t>(bundle_numbers_.size());
      bundle = bundle_numbers_.try_emplace(integer(*number), next).first->second;
    }
  }

  void add_cluster(Value cluster) {
    if (const auto id = cluster.find("id"))
      cluster_ids_.emplace(id->text(), drawing_.frames.size());
    if (const auto word = cluster.find("direction"))
      cluster_directions_.emplace_back(drawing_.frames.size(), direction_index(*word));
    drawing_.frames.emplace_back(box(cluster));
    StringList& members = cluster_members_.emplace_back();
    for (const Value id : cluster.at("vertices").as(Kind::array)) {
      members.push_back(id.as(Kind::string).text());
    }
  }

  void complete_frames(Value root) {
    for (const auto& [index, direction] : cluster_directions_) {
      const auto word = root.find("direction");
      drawing_.directions.resize(drawing_.frames.size());
      drawing_.directions[index] = side_of_direction(direction, word ? direction_index(*word) : 0);
    }
    for (const auto& [edge, is_target, id] : frame_ends_) {
      const auto found = cluster_ids_.find(id);
      if (found == cluster_ids_.end()) {
        mismatch_ = {"an edge ends at " + quote(id) + ", which is no cluster"};
        return;
      }
      drawing_.route_frames.resize(drawing_.routes.size());
      RouteFrames& frames = drawing_.route_frames[edge];
      (is_target ? frames.target : frames.source) = found->second;
    }
  }

  void complete_untangled(Value root, const NamedGraph& graph) {
    const std::int64_t crossings = integer(root.at("crossings"));
    if (!std::in_range<std::size_t>(crossings)) {
      mismatch_ = {"there cannot be " + std::to_string(crossings) + " crossings"};
    }
    drawing_.crossings = static_cast<std::size_t>(crossings);
    if (!mismatch_ && drawing_.flows.size() != graph.digraph.edge_count())
      mismatch_ = {"an edge has no flow"};
    if (const auto routing = root.find("routing"))
      options_.orthogonal = routing->as(Kind::string).text() == "orthogonal";
    if (!mismatch_) complete_frames(root);
    if (mismatch_ || cluster_members_.empty()) return;

    std::unordered_map<std::string_view, VertexId> ids;
    for (VertexId vertex = 0; vertex < graph.names.size(); ++vertex)
      ids[graph.names[vertex]] = vertex;
    for (const StringList& members : cluster_members_) {
      Cluster& cluster = options_.clusters.emplace_back();
      for (std::size_t index = 0; index < members.size(); ++index) {
        const auto found = ids.find(members[index]);
        if (found == ids.end()) {
          mismatch_ = {"a cluster holds " + quote(members[index]) + ", which is no vertex"};
          return;
        }
        cluster.vertices.push_back(found->second);
      }
    }
  }

  struct FrameEnd {
    std::size_t edge;
    bool is_target;
    std::string cluster;
  };

  const SourceText& source_;
  GraphBuilder builder_;
  std::optional<Mismatch> mismatch_;
  std::optional<bool> is_drawing_;
  UntangledDrawing drawing_;
  UntangleOptions options_;
  std::vector<EdgePaint> paint_;
  std::vector<FrameEnd> frame_ends_;
  std::unordered_map<std::int64_t, std::uint32_t> bundle_numbers_;
  std::vector<StringList> cluster_members_;
  std::unordered_map<std::string, std::size_t> cluster_ids_;
  /// The index of each cluster that has one, and that of its direction.
  std::vector<std::pair<std::size_t, std::size_t>> cluster_directions_;
  std::vector<std::uint32_t> bounds_{0};
  std::vector<EdgeId> listed_edges_;
};

}  // namespace

Certificate read_certificate(const Records& value) {
  const SourceText source(value.text, value.first_line);
  return CertificateReader(source).read();
}

}  // namespace upward::io
