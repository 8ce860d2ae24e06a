#include "verify/frames.hpp"

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "verify/boxes.hpp"
#include "verify/intersections.hpp"
#include "verify/rectangle_index.hpp"

namespace upward::verifier {
namespace {

/// The sorted vertices of each cluster, with those of the clusters inside it.
std::vector<std::vector<VertexId>> members_of(std::span<const Cluster> clusters,
                                              std::size_t vertex_count) {
  std::vector<std::vector<VertexId>> members(clusters.size());
  for (std::size_t index = clusters.size(); index-- > 0;) {
    const Cluster& cluster = clusters[index];
    std::vector<VertexId>& own = members[index];
    own.insert(own.end(), cluster.vertices.begin(), cluster.vertices.end());
    std::ranges::sort(own);
    own.erase(std::unique(own.begin(), own.end()), own.end());
    if ((!own.empty() && own.back() >= vertex_count) ||
        (cluster.parent && *cluster.parent >= index)) {
      throw std::invalid_argument("a cluster names a vertex or a parent that does not exist");
    }
    if (!cluster.parent) continue;
    members[*cluster.parent].insert(members[*cluster.parent].end(), own.begin(), own.end());
  }
  return members;
}

std::string cluster_name(std::size_t index) { return "cluster number " + std::to_string(index); }

}  // namespace

std::string frame_flaw(const UntangledDrawing& drawing, std::span<const Cluster> clusters,
                       const Names& names) {
  if (drawing.frames.size() != clusters.size()) {
    return "the drawing does not have one frame per cluster";
  }
  if (clusters.empty()) return {};
  std::vector<Rectangle> boxes(drawing.boxes.size());
  std::ranges::transform(drawing.boxes, boxes.begin(), [](const Box& box) { return doubled(box); });
  const RectangleIndex box_index(boxes);
  const auto members = members_of(clusters, boxes.size());

  std::vector<Rectangle> frames;
  std::vector<std::size_t> cluster_of_frame;
  for (std::size_t cluster = 0; cluster < clusters.size(); ++cluster) {
    const std::optional<Box>& box = drawing.frames[cluster];
    if (!box && members[cluster].empty()) continue;
    if (!box) return cluster_name(cluster) + " has no frame";
    if (!in_range(*box, exact_limit)) return cluster_name(cluster) + " is out of range";
    const Rectangle frame = frames.emplace_back(doubled(*box));
    cluster_of_frame.push_back(cluster);
    for (const VertexId vertex : members[cluster]) {
      if (frame.encloses(boxes[vertex])) continue;
      return "vertex " + names.vertex(vertex) + " is not inside " + cluster_name(cluster);
    }
    for (const std::size_t index : box_index.near(frame)) {
      const auto vertex = static_cast<VertexId>(index);
      if (frame.touches(boxes[vertex]) && !std::ranges::binary_search(members[cluster], vertex)) {
        return "vertex " + names.vertex(vertex) + " is not outside " + cluster_name(cluster);
      }
    }
  }

  // A frame that encloses another also holds its vertices, as the checks above have shown.
  const RectangleIndex frame_index(frames);
  for (std::size_t one = 0; one < frames.size(); ++one) {
    for (const std::size_t other : frame_index.near(frames[one])) {
      if (frames[one].touches(frames[other]) && !frames[one].encloses(frames[other]) &&
          !frames[other].encloses(frames[one])) {
        return cluster_name(cluster_of_frame[one]) + " and " +
               cluster_name(cluster_of_frame[other]) + " overlap";
      }
    }
  }
  return {};
}

}  // namespace upward::verifier
