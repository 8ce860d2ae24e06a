// The places of the vertices in an earlier picture, for `--like`.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/named/named_graph.hpp"
#include "upward/drawing.hpp"

namespace upward::io {

class EarlierPicture {
 public:
  /// From the `pos` of each vertex, which some must have.
  explicit EarlierPicture(const NamedGraph& graph);

  [[nodiscard]] bool empty() const { return places_.empty(); }
  /// Per vertex of another graph, the place of the one with its name. y grows along the flow.
  [[nodiscard]] std::vector<std::optional<Point>> places_for(const NamedGraph& graph) const;

 private:
  std::map<std::string, Point, std::less<>> places_;
};

/// One for each graph of the file, and at least one. Throws `InputError`, also if a graph has
/// vertices but no positions.
[[nodiscard]] std::vector<EarlierPicture> read_earlier_pictures(const std::string& path);

}  // namespace upward::io
