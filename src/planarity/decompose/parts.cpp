#include "planarity/decompose/parts.hpp"

#include <algorithm>
#include <utility>

#include "graph/assert.hpp"

namespace upward {

PartId Parts::add(Edge poles, RigidPart rigid_part) {
  rigid_parts_->push_back(std::move(rigid_part));
  return add(PartKind::rigid, poles, count_of(*rigid_parts_) - 1, absent);
}

void Parts::finish(PartId one, PartId other) {
  room_.back().first = one;
  room_.back().second = other;
}

Array<PartId> Parts::parents() const {
  Array<PartId> parent(2 * edges_.size(), absent);
  for (PartId part = edge_count(); kind(part) != PartKind::edge; ++part) {
    if (kind(part) != PartKind::rigid) {
      parent[composite(part).first] = parent[composite(part).second] = part;
      continue;
    }
    for (const PartId child : rigid(part).children) {
      if (child != absent) parent[child] = part;
    }
  }
  return parent;
}

/// Afterwards `part` stands for everything but `child`; `outside` stood for everything but `part`.
void Parts::turn_inside_out(PartId part, PartId child, PartId outside) {
  Composite& turned = room_[part - edge_count()];
  turned.poles = poles(child);
  if (turned.kind == PartKind::rigid) {
    std::vector<PartId>& children = (*rigid_parts_)[turned.first].children;
    *std::ranges::find(children, absent) = outside;
    *std::ranges::find(children, child) = absent;
  } else {
    (turned.first == child ? turned.first : turned.second) = outside;
  }
}

void Parts::move_anchor(PartId target) {
  UPWARD_ASSERT(kind(target) == PartKind::edge || kind(target) == PartKind::rigid);
  if (target == anchor()) return;
  const Array<PartId> parent = parents();
  Array<PartId> path;
  for (PartId part = target; part != absent; part = parent[part]) path.push_back(part);

  PartId outside = path.back() == anchor() ? rest() : anchor();
  for (; path.size() > 1; path.pop_back()) {
    turn_inside_out(path.back(), path[path.size() - 2], outside);
    outside = path.back();
  }
  finish(target, outside);
}

}  // namespace upward
