#include "planarity/decompose/decomposition.hpp"

#include <utility>

#include "graph/renumber.hpp"
#include "planarity/decompose/planarity_suite.hpp"
#include "planarity/decompose/triconnected.hpp"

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

Decomposition::Decomposition(const Blocks& blocks, Watch& watch)
    : edge_count_(blocks.edge_count()), watch_(watch), has_rigid_part_(blocks.size()) {
  Reducer reducer;
  for (BlockId id = 0; id < blocks.size() && non_planar_block_ == absent; ++id) {
    const Block block = blocks[id];
    if (block.is_bridge() || block.is_cycle()) continue;
    Parts block_parts = room_for(block);
    const std::span<const PartId> core = reducer.reduce(block, block_parts, watch);
    if (core.empty()) continue;
    has_rigid_part_[id] = true;
    if (!finish_core(block, core, block_parts, watch)) non_planar_block_ = id;
  }
}

Parts Decomposition::room_for(const Block& block) {
  room_.resize(edge_count_);  // A graph of bridges and cycles never needs this memory.
  return {block.edges, std::span(room_).subspan(block.first_edge, block.edges.size()),
          rigid_parts_};
}

Parts Decomposition::parts(const Block& block) {
  Parts found = room_for(block);
  if (found.anchor() == absent) cycle_reducer_.reduce(block, found, watch_);
  return found;
}

}  // namespace upward
