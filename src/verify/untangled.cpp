// Verifies a drawing that may have crossings.
//
// An obstacle is the box of a vertex or of a label. Once the obstacles are known to be apart, an
// edge that touches another's obstacle comes from outside it, and so touches one of its sides. One
// sweep over the routes and those sides then finds every flaw that is left, and every crossing.

#include <algorithm>
#include <functional>
#include <map>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "upward/verify.hpp"
#include "verify/boxes.hpp"
#include "verify/frames.hpp"
#include "verify/intersections.hpp"
#include "verify/names.hpp"
#include "verify/routes.hpp"

namespace upward {
namespace verifier {
namespace {

struct Obstacle {
  enum class Kind { vertex, edge_label, outside_label };
  Kind kind;
  /// A vertex, or the edge of an edge label.
  std::uint32_t owner;
};

class UntangledChecker final : MeetingListener {
 public:
  UntangledChecker(const UntangledDrawing& drawing, const UntangleOptions& options,
                   const Names& names)
      : graph_(names.graph), drawing_(drawing), options_(options), names_(names) {}

  void check() {
    if (drawing_.boxes.size() != graph_.vertex_count() ||
        drawing_.routes.size() != graph_.edge_count() ||
        drawing_.flows.size() != graph_.edge_count() ||
        drawing_.edge_labels.size() > graph_.edge_count() ||
        drawing_.outside_labels.size() > graph_.vertex_count()) {
      throw Flaw{"the drawing does not have one box per vertex, and one route and flow per edge"};
    }
    add_obstacles();
    if (const auto pair = find_overlap(rectangles_)) {
      throw Flaw{name_of(pair->first) + " and " + name_of(pair->second) + " overlap"};
    }
    if (auto flaw = frame_flaw(drawing_, options_.clusters, names_); !flaw.empty()) {
      throw Flaw{std::move(flaw)};
    }
    check_routes(drawing_, options_, names_);
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) add_route(edge);
    find_meetings(lines_, *this);
    if (crossings_ != drawing_.crossings) {
      throw Flaw{"the number of crossings is " + std::to_string(crossings_) + ", not " +
                 std::to_string(drawing_.crossings)};
    }
  }

 private:
  static constexpr std::size_t sides = 4;

  [[nodiscard]] std::string name_of(std::size_t obstacle) const {
    const auto [kind, owner] = obstacles_[obstacle];
    if (kind == Obstacle::Kind::edge_label) return "the label of edge " + names_.edge(owner);
    return (kind == Obstacle::Kind::vertex ? "vertex " : "the label of vertex ") +
           names_.vertex(owner);
  }

  /// The vertices come first, so each has its id as its index.
  void add_obstacles() {
    const auto add = [this](Obstacle::Kind kind, const auto& boxes) {
      for (std::uint32_t owner = 0; owner < boxes.size(); ++owner) {
        const std::optional<Box> box = boxes[owner];
        if (!box) continue;
        obstacles_.push_back({kind, owner});
        if (!in_range(*box, exact_limit)) {
          throw Flaw{name_of(obstacles_.size() - 1) + " is out of range"};
        }
        const auto [low, high] = rectangles_.emplace_back(doubled(*box));
        for (const Point corner : {Point{low.x, high.y}, Point{high.x, low.y}}) {
          lines_.insert(lines_.end(), {{low, corner}, {corner, high}});
        }
      }
    };
    add(Obstacle::Kind::vertex, drawing_.boxes);
    add(Obstacle::Kind::edge_label, drawing_.edge_labels);
    add(Obstacle::Kind::outside_label, drawing_.outside_labels);
  }

  void add_route(EdgeId edge) {
    const std::vector<Point>& route = drawing_.routes[edge];
    const auto turns_back = [&](auto order) {
      return std::ranges::adjacent_find(route, order, &Point::y) != route.end();
    };
    turns_back_.push_back(turns_back(std::greater_equal()) && turns_back(std::less_equal()));
    for (std::size_t index = 1; index < route.size(); ++index) {
      if (route[index - 1] == route[index]) continue;
      lines_.emplace_back(doubled(route[index - 1]), doubled(route[index]));
      edge_of_line_.push_back(edge);
    }
  }

  [[nodiscard]] bool is_side(std::size_t line) const { return line < sides * obstacles_.size(); }
  [[nodiscard]] EdgeId edge_of(std::size_t line) const {
    return edge_of_line_[line - sides * obstacles_.size()];
  }

  /// The same for the edges of one bundle, which do not cross each other.
  [[nodiscard]] std::uint64_t line_id(EdgeId edge) const {
    const auto bundle = drawing_.bundles.empty() ? std::nullopt : drawing_.bundles[edge];
    return bundle ? std::uint64_t{*bundle} + graph_.edge_count() : edge;
  }

  void check_touch(EdgeId edge, std::size_t side) const {
    const auto [kind, owner] = obstacles_[side / sides];
    const auto [source, target] = graph_.edges()[edge];
    if (kind == Obstacle::Kind::vertex && (owner == source || owner == target)) return;
    if (kind == Obstacle::Kind::edge_label && owner == edge) return;
    throw Flaw{"edge " + names_.edge(edge) + " touches " + name_of(side / sides)};
  }

  /// Whether `test` holds for the box at either end of the edge. Another edge that reaches that box
  /// ends there too, or else it is a flaw of its own.
  [[nodiscard]] bool at_an_end(EdgeId edge, auto test) const {
    const auto [source, target] = graph_.edges()[edge];
    return test(rectangles_[source]) || test(rectangles_[target]);
  }

  void meet_at_end(Point point, std::span<const std::size_t> lines) override {
    edges_.clear();
    for (const std::size_t line : lines) {
      if (!is_side(line)) edges_.push_back(edge_of(line));
    }
    std::ranges::sort(edges_);
    edges_.erase(std::unique(edges_.begin(), edges_.end()), edges_.end());
    if (const std::size_t first = std::ranges::min(lines); is_side(first)) {
      for (const EdgeId edge : edges_) check_touch(edge, first);
    } else if (!at_an_end(edges_[0], [point](const Rectangle& box) { return box.holds(point); })) {
      crossings_ += edges_.size() * (edges_.size() - 1) / 2;
      std::map<std::uint64_t, std::size_t> sharing;
      for (const EdgeId edge : edges_) crossings_ -= sharing[line_id(edge)]++;
    }
  }

  void cross(std::size_t one, std::size_t other) override {
    if (one > other) std::swap(one, other);
    if (is_side(other)) return;
    if (is_side(one)) return check_touch(edge_of(other), one);
    if (line_id(edge_of(one)) == line_id(edge_of(other))) return;
    const Line& line = lines_[one];
    const Fraction share = meeting_share(line, lines_[other]);
    const auto between = [share](Coordinate from, Coordinate to, Coordinate step) {
      if (step == 0) return from <= 0 && 0 <= to;
      if (step < 0) std::tie(from, to, step) = std::tuple(-to, -from, -step);
      return compare({from, step}, share) <= 0 && compare(share, {to, step}) <= 0;
    };
    const bool is_inside = at_an_end(edge_of(one), [&](const Rectangle& box) {
      return between(box.low.y - line.low.y, box.high.y - line.low.y, line.rise()) &&
             between(box.low.x - line.low.x, box.high.x - line.low.x, line.run());
    });
    if (!is_inside && is_first_pass(one, other) && is_first_pass(other, one)) ++crossings_;
  }

  /// False if the edge of `line` has been at the same point before. That point counts only once.
  [[nodiscard]] bool is_first_pass(std::size_t line, std::size_t crossed) const {
    if (!turns_back_[edge_of(line)]) return true;
    const Fraction share = meeting_share(lines_[crossed], lines_[line]);
    for (std::size_t before = line - 1; !is_side(before) && edge_of(before) == edge_of(line);
         --before) {
      if (cross_product(lines_[before], lines_[crossed]) == 0) continue;
      const Fraction along = meeting_share(lines_[before], lines_[crossed]);
      if (along.numerator > 0 && along.numerator < along.denominator &&
          compare(meeting_share(lines_[crossed], lines_[before]), share) == 0) {
        return false;
      }
    }
    return true;
  }

  /// The longest stretch that two edges share ends with the shorter of their two lines.
  void run_together(Point from, std::span<const std::size_t> lines) override {
    std::optional<EdgeId> longest;
    for (const std::size_t line : lines) {
      if (is_side(line)) continue;
      const EdgeId edge = edge_of(line);
      if (!longest) longest = edge;
      if (line_id(edge) == line_id(*longest)) continue;
      const Point to = lines_[line].high;
      if (at_an_end(edge, [&](const Rectangle& box) { return box.holds(from) && box.holds(to); })) {
        return;
      }
      throw Flaw{"edges " + names_.edge(*longest) + " and " + names_.edge(edge) +
                 " share a stretch"};
    }
  }

  const Digraph& graph_;
  const UntangledDrawing& drawing_;
  const UntangleOptions& options_;
  const Names& names_;
  std::vector<Obstacle> obstacles_;
  std::vector<Rectangle> rectangles_;
  /// The sides of the obstacles, and then the pieces of the routes.
  std::vector<Line> lines_;
  std::vector<EdgeId> edge_of_line_;
  std::vector<bool> turns_back_;
  std::vector<EdgeId> edges_;
  std::size_t crossings_ = 0;
};

}  // namespace
}  // namespace verifier

Verification verify(const Digraph& graph, const UntangledDrawing& drawing,
                    const UntangleOptions& options) {
  if (!options.edges.empty() && options.edges.size() != graph.edge_count()) {
    throw std::invalid_argument("there must be one style per edge, or none");
  }
  const VerifyOptions naming{.name = options.name};
  const verifier::Names names{graph, naming};
  try {
    verifier::UntangledChecker(drawing, options, names).check();
    return {};
  } catch (const verifier::Flaw& flaw) {
    return {flaw.text};
  }
}

}  // namespace upward
