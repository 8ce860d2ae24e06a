#include "decompose/decomposition.hpp"

#include <utility>

#include "decompose/planarity_suite.hpp"
#include "decompose/reduction.hpp"
#include "decompose/triconnected.hpp"
#include "graph/renumber.hpp"

namespace upward {
namespace {

/// False if the core is not planar.
bool finish_core(const Block& block, std::span<const PartId> core_parts, Parts& parts,
                 Watch& watch) {
  std::vector<Edge> edges;
  edges.reserve(core_parts.size());
  for (const PartId part : core_parts) edges.push_back(parts.poles(part));
  const std::vector<VertexId> block_vertices = Renumbering(block.vertex_count()).compact(edges);
  const std::optional<PlaneGraph> core = embed_in_plane(count_of(block_vertices), std::move(edges));
  if (core) split_core(*core, core_parts, block_vertices, parts, watch);
  return core.has_value();
}

}  // namespace

Decomposition::Decomposition(const Blocks& blocks, Watch& watch) : has_rigid_part_(blocks.size()) {
  Reducer reducer;
  for (BlockId id = 0; id < blocks.size() && non_planar_block_ == absent; ++id) {
    const Block block = blocks[id];
    if (block.is_bridge()) continue;
    room_.resize(blocks.edge_count());  // a forest needs none
    Parts block_parts = parts(block);
    const std::span<const PartId> left = reducer.reduce(block, block_parts, watch);
    if (left.size() == 2) {
      block_parts.finish(left[0], left[1]);
    } else if (finish_core(block, left, block_parts, watch)) {
      has_rigid_part_[id] = true;
    } else {
      non_planar_block_ = id;
    }
  }
}

}  // namespace upward
