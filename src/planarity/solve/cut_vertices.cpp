// Root the block-cut tree at a block on the outer face. Every other block then hangs in one angle
// of its *host*, the parent block at a cut vertex, and must show that vertex to its own outer face.
// A *loose* block, whose outer angle there can be flat or large, always fits. The *tight* ones
// must wrap around the host: it has to be a source or a sink there, each has to offer an outer
// angle between edges of the host's direction, and only the outermost may have edges of both
// directions.
//
// A cut vertex at which this fails is a *misfit*. Any root that is not below it leaves it the same
// host and the same children, so the root must lie below every misfit. Take the deepest one, below
// which everything fits as it hangs. If some root down there works, then the child on the way to
// that root can host all other blocks at the misfit, and so can be the root itself.
//
// Only tight children need to be tried. If a loose child can host the tight blocks, they all face
// one direction, and at most one is mixed. Then any tight child that is not mixed can host the
// others as well. If there is none, the mixed child is the only tight block, or there would have
// been no misfit, and it has nothing tight to host.
//
// If the new root has a misfit too, that lies on the side of the old root. Each of the two misfits
// then needs the root on its own side, and the answer is no. So a block is asked about at most two
// of its vertices.
#include "planarity/solve/cut_vertices.hpp"

#include <algorithm>
#include <utility>

#include "graph/assert.hpp"

namespace upward {

/// Counts tight children by what could keep them from fitting.
class BlockCutTree::Tally {
 public:
  void add(Facts child, int times = 1) {
    if (child.loose) return;
    tight_ += times;
    without_out_ += child.tight_out ? 0 : times;
    without_in_ += child.tight_in ? 0 : times;
    mixed_ += child.has_out && child.has_in ? times : 0;
  }

  [[nodiscard]] bool fits(Facts host) const {
    if (tight_ == 0) return true;
    return host.has_out != host.has_in && mixed_ <= 1 &&
           (host.has_out ? without_out_ : without_in_) == 0;
  }

 private:
  int tight_ = 0;
  int without_out_ = 0;
  int without_in_ = 0;
  int mixed_ = 0;
};

BlockCutTree::BlockCutTree(const Blocks& blocks, BlockSolver& solver, Watch& watch)
    : blocks_(blocks),
      solver_(solver),
      watch_(watch),
      facts_(blocks.occurrence_count()),
      entry_(blocks.size()),
      depth_(blocks.size()),
      host_(blocks.occurrence_count()) {
  for (BlockId id = 0; id < blocks.size(); ++id) {
    const Block block = blocks[id];
    for (const Edge& edge : block.edges) {
      facts_[block.first_occurrence + edge.source].has_out = true;
      facts_[block.first_occurrence + edge.target].has_in = true;
    }
  }
}

/// Each block hangs from the block through which the depth-first search reached it. Only along the
/// path from the new root back to the start of the search is that turned round.
void BlockCutTree::set_root(Component component, BlockId root) {
  for (BlockId block = component.begin; block < component.end; ++block) {
    entry_[block] = blocks_[block].first_occurrence;
    depth_[block] = absent;
    host_[blocks_.reached_from(block)] = blocks_.reached_from(block);
  }
  entry_[root] = absent;
  depth_[root] = 0;
  for (BlockId block = root; block != component.begin;) {
    const Occurrence above = blocks_.reached_from(block);
    host_[above] = blocks_[block].first_occurrence;
    entry_[blocks_.block_of(above)] = above;
    depth_[blocks_.block_of(above)] = depth_[block] + 1;
    block = blocks_.block_of(above);
  }
  for (BlockId block = component.begin; block < component.end; ++block) {
    if (depth_[block] == absent) depth_[block] = depth_[blocks_.block_of(host_of(block))] + 1;
  }
}

Occurrence BlockCutTree::host_of(BlockId block) const {
  return host_[blocks_.first_occurrence_at(entry_[block])];
}

const BlockCutTree::Facts& BlockCutTree::examine(Occurrence occurrence) {
  Facts& facts = facts_[occurrence];
  if (facts.is_examined) return facts;
  const Block block = blocks_[blocks_.block_of(occurrence)];
  const auto can_expose = [&](Exposure::Kind kind) {
    return solver_.can_meet(block, {absent, {occurrence - block.first_occurrence, kind}});
  };
  facts.loose = can_expose(Exposure::Kind::loose);
  facts.tight_out = !facts.loose && facts.has_out && can_expose(Exposure::Kind::tight_out);
  facts.tight_in = !facts.loose && facts.has_in && can_expose(Exposure::Kind::tight_in);
  facts.is_examined = true;
  return facts;
}

std::optional<BlockCutTree::Junction> BlockCutTree::deepest_misfit(Component component) {
  std::vector<std::pair<Occurrence, Occurrence>> tight;  // host and entry
  for (BlockId block = component.begin; block < component.end; ++block) {
    watch_.spend();
    if (entry_[block] != absent && !examine(entry_[block]).loose) {
      tight.emplace_back(host_of(block), entry_[block]);
    }
  }
  std::ranges::sort(tight);
  std::optional<Junction> deepest;
  for (auto next = tight.begin(); next != tight.end();) {
    Junction junction{next->first, {}, depth_[blocks_.block_of(next->first)]};
    Tally tally;
    for (; next != tight.end() && next->first == junction.host; ++next) {
      junction.tight.push_back(next->second);
      tally.add(facts_[next->second]);
    }
    if (!tally.fits(facts_[junction.host]) && (!deepest || junction.depth > deepest->depth)) {
      deepest = std::move(junction);
    }
  }
  return deepest;
}

/// A tight child that could host all other blocks at its cut vertex, or `absent`.
BlockId BlockCutTree::better_root(const Junction& junction) {
  Tally tally;
  tally.add(examine(junction.host));
  for (const Occurrence child : junction.tight) tally.add(facts_[child]);
  for (const Occurrence child : junction.tight) {
    Tally others = tally;
    others.add(facts_[child], -1);
    if (others.fits(facts_[child])) return blocks_.block_of(child);
  }
  return absent;
}

Fault BlockCutTree::solve(Component component, BlockEdge preferred) {
  BlockId root = preferred.block;
  const bool has_outer_edge = preferred.edge != absent;
  if (has_outer_edge) outer_edge_ = preferred;
  std::vector<Junction> misfits;
  for (;;) {
    set_root(component, root);
    std::optional<Junction> misfit = deepest_misfit(component);
    if (!misfit) break;
    misfits.push_back(std::move(*misfit));
    root = has_outer_edge || misfits.size() == 2 ? absent : better_root(misfits.back());
    if (root == absent) return blame(misfits);
  }
  return solver_.can_meet(blocks_[root], requirement(root)) ? Fault{} : block_fault(blocks_[root]);
}

/// Blames the misfits, unless one of their blocks has no upward embedding even on its own.
Fault BlockCutTree::blame(const std::vector<Junction>& misfits) {
  Fault fault{Fault::Kind::cut_vertex, {}};
  for (const Junction& junction : misfits) {
    for (const Occurrence occurrence : junction.tight) {
      const BlockId block = blocks_.block_of(occurrence);
      if (facts_[occurrence].tight_out || facts_[occurrence].tight_in) continue;
      if (!solver_.can_meet(blocks_[block], {})) return block_fault(blocks_[block]);
    }
    fault.vertices.push_back(blocks_.input_vertex(junction.host));
  }
  return fault;
}

OuterRequirement BlockCutTree::requirement(BlockId block) const {
  const Occurrence entry = entry_[block];
  if (entry == absent) return {block == outer_edge_.block ? outer_edge_.edge : absent};
  Exposure exposure{entry - blocks_[block].first_occurrence};
  UPWARD_ASSERT(facts_[entry].is_examined);
  if (!facts_[entry].loose) {
    exposure.kind =
        facts_[host_of(block)].has_out ? Exposure::Kind::tight_out : Exposure::Kind::tight_in;
  }
  return {absent, exposure};
}

}  // namespace upward
