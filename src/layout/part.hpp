// Clusters with a direction, packing and merged edges are each a pair of steps around the five
// phases. The first step makes simpler problems, its *parts*, and the second joins their drawings.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "layout/model.hpp"

namespace upward::layered {

/// All the steps that come next.
using Drawer = std::function<UntangledDrawing(const Model&)>;

/// The model's options, without what they say about its vertices, edges, clusters and ranks.
[[nodiscard]] UntangleOptions settings_of(const Model& model);

/// A graph and its options, put together piece by piece.
struct Part {
  /// In a warning, the new vertex has the name of `original`.
  VertexId add_vertex(VertexId original, Size size, const VertexStyle& style = {},
                      std::optional<Point> like = {});
  EdgeId add_edge(Edge ends, const EdgeStyle& style);

  [[nodiscard]] UntangledDrawing draw(const Model& whole, const Drawer& drawer) const;

  UntangleOptions options;
  std::vector<VertexId> originals{};
  std::vector<Edge> edges{};
};

/// The vertex's centre in the earlier drawing, if it was there.
[[nodiscard]] std::optional<Point> earlier_place(const Model& model, VertexId vertex);

/// Gives the bundles of a part numbers that no other part has.
class BundleNumbers {
 public:
  explicit BundleNumbers(UntangledDrawing& whole) : whole_(whole) {}

  /// Call it before the edges of each part.
  void begin_part() { first_ = next_; }
  void copy(const UntangledDrawing& part, EdgeId from, EdgeId to);

 private:
  UntangledDrawing& whole_;
  std::uint32_t first_ = 0;
  std::uint32_t next_ = 0;
};

}  // namespace upward::layered
