// A vertex of degree 2 is bypassed by a series part. If another part already joins its two
// neighbours, they merge into a parallel part, which lowers both degrees. The order is free: a
// block without a K4 minor always ends as two parts between two vertices.
#include "planarity/decompose/reduction.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "graph/assert.hpp"

namespace upward {

std::span<const PartId> Reducer::reduce(const Block& block, Parts& parts, Watch& watch) {
  start(block);
  for (Index vertices = block.vertex_count(); vertices > 2 && !ready_.empty(); --vertices) {
    watch.spend_regardless();
    const VertexId vertex = ready_.back();
    ready_.pop_back();
    bypass(vertex, parts);
  }
  left_.clear();
  for (const Link& link : links_) {
    if (link.part != absent) left_.push_back(link.part);
  }
  if (left_.size() > 2) return left_;
  UPWARD_ASSERT(left_.size() == 2);
  parts.finish(left_[0], left_[1]);
  return {};
}

void Reducer::start(const Block& block) {
  group_darts(block.vertex_count(), block.edges, darts_);
  links_.resize(block.edges.size());
  degree_.resize(block.vertex_count());
  ready_.clear();
  ready_.reserve(block.vertex_count());
  std::size_t hub_darts = 0;
  for (VertexId vertex = 0; vertex < block.vertex_count(); ++vertex) {
    degree_[vertex] = 0;
    for (const Dart dart : darts_[vertex]) {
      Link& link = links_[edge_of(dart)];
      link.ends[dart % 2] = vertex;
      link.place[dart % 2] = degree_[vertex]++;
      link.part = edge_of(dart);
    }
    if (degree_[vertex] == 2) ready_.push_back(vertex);
    if (is_hub(vertex)) hub_darts += degree_[vertex];
  }
  if (hub_darts == 0) return;
  // The table gets at most one entry for each path between two hubs, and one for each hub that is
  // bypassed. So it never fills up.
  table_.assign(std::bit_ceil(hub_darts), absent);
  for (Index link = 0; link < links_.size(); ++link) {
    if (is_hub(links_[link].ends[0]) && is_hub(links_[link].ends[1])) find_or_insert(link);
  }
}

void Reducer::bypass(VertexId vertex, Parts& parts) {
  UPWARD_ASSERT(degree_[vertex] == 2);
  const auto is_live = [&](Dart dart) { return links_[edge_of(dart)].part != absent; };
  const auto darts = darts_[vertex];
  const auto first = std::find_if(darts.begin(), darts.end(), is_live);
  const Dart stays = *first;
  const Dart goes = *std::find_if(first + 1, darts.end(), is_live);

  Link& link = links_[edge_of(stays)];
  Link& gone = links_[edge_of(goes)];
  const VertexId far_end = link.ends[stays % 2] = gone.ends[twin(goes) % 2];
  const Index far_place = link.place[stays % 2] = gone.place[twin(goes) % 2];
  darts_[far_end][far_place] = stays;
  const Edge poles{link.ends[0], link.ends[1]};
  link.part = parts.add(PartKind::series, poles, link.part, gone.part);
  gone.part = absent;

  const Index beside = find_beside(edge_of(stays));
  if (beside == absent) return;
  links_[beside].part = parts.add(PartKind::parallel, poles, links_[beside].part, link.part);
  link.part = absent;
  for (const VertexId end : link.ends) {
    if (--degree_[end] == 2) ready_.push_back(end);
  }
}

/// Another link with the same ends that still stands for a part, or `absent`. Scanning a short list
/// of darts is quicker than a look-up, so the hash table holds only the links between two hubs,
/// which are the vertices of high degree.
Index Reducer::find_beside(Index link) {
  auto [near, far] = links_[link].ends;
  // If an end has degree 2, a parallel link would make the other end a cut vertex.
  if (degree_[near] == 2 || degree_[far] == 2) return absent;
  if (is_hub(near)) std::swap(near, far);
  if (is_hub(near)) return find_or_insert(link);
  for (const Dart dart : darts_[near]) {
    const Link& other = links_[edge_of(dart)];
    if (other.ends[twin(dart) % 2] == far && other.part != absent && edge_of(dart) != link) {
      return edge_of(dart);
    }
  }
  return absent;
}

/// Entries are never removed: one that is out of date just fails to match.
Index Reducer::find_or_insert(Index link) {
  const auto [low, high] = std::minmax(links_[link].ends[0], links_[link].ends[1]);
  const std::uint64_t hash = (std::uint64_t{low} << 32 | high) * 0x9E3779B97F4A7C15;
  const int shift = std::countl_zero(std::uint64_t{table_.size() - 1});
  for (auto bucket = static_cast<std::size_t>(hash >> shift);;
       bucket = (bucket + 1) & (table_.size() - 1)) {
    if (table_[bucket] == absent) {
      table_[bucket] = link;
      return absent;
    }
    const Link& other = links_[table_[bucket]];
    if (table_[bucket] != link && other.part != absent &&
        std::min(other.ends[0], other.ends[1]) == low &&
        std::max(other.ends[0], other.ends[1]) == high) {
      return table_[bucket];
    }
  }
}

}  // namespace upward
