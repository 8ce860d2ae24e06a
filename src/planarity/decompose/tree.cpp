#include "planarity/decompose/tree.hpp"

#include <array>
#include <utility>

namespace upward {
namespace {

constexpr std::size_t usual_list_length = 16;

}  // namespace

void SpqrTree::build(const Parts& parts) {
  nodes_.clear();
  nodes_.reserve(2 * std::size_t{parts.edge_count()});
  rigid_.clear();
  unexpanded_.clear();
  for (Array<Piece>* list : {&pieces_, &unflattened_}) list->reserve(usual_list_length);
  unexpanded_.reserve(usual_list_length);
  add_nodes(1);
  const Piece anchor{parts.anchor(), parts.poles(parts.anchor())};
  if (parts.kind(anchor.part) == PartKind::rigid) {
    expand_rigid(parts, root, anchor);
  } else {
    expand_parallel(parts, root, std::array{anchor, Piece{parts.rest(), anchor.poles}});
  }
  while (!unexpanded_.empty()) {
    const NodeId node = unexpanded_.back();
    unexpanded_.pop_back();
    const Piece piece{nodes_[node].first, poles(node)};
    if (parts.kind(piece.part) == PartKind::rigid) {
      expand_rigid(parts, node, piece);
      continue;
    }
    flatten(parts, piece);
    if (parts.kind(piece.part) == PartKind::series) {
      expand_series(parts, node, pieces_);
    } else {
      expand_parallel(parts, node, pieces_);
    }
  }
}

void SpqrTree::set(NodeId node, NodeKind kind, Edge poles, Index first, Index count) {
  nodes_[node] = {poles, first, count & 0x1FFFFFFFU, static_cast<Index>(kind) & 7U};
}

NodeId SpqrTree::add_nodes(Index count) {
  const NodeId first = size();
  for (Index added = 0; added < count; ++added) nodes_.emplace_back();
  return first;
}

void SpqrTree::place(const Parts& parts, NodeId node, Piece piece) {
  set(node, NodeKind::edge, piece.poles, piece.part, 0);
  if (piece.part >= parts.edge_count()) unexpanded_.push_back(node);
}

/// Undoes the binary nesting of a series or parallel part, and lists its true children in
/// `pieces_`. Those of a series come in order from u to v.
void SpqrTree::flatten(const Parts& parts, Piece whole) {
  const PartKind kind = parts.kind(whole.part);
  pieces_.clear();
  for (unflattened_.assign(1, whole); !unflattened_.empty();) {
    Piece piece = unflattened_.back();
    unflattened_.pop_back();
    while (parts.kind(piece.part) == kind) {
      Piece near{parts.composite(piece.part).first, piece.poles};
      Piece far{parts.composite(piece.part).second, piece.poles};
      if (kind == PartKind::series) {
        if (!touches(parts.poles(near.part), piece.poles.source)) std::swap(near, far);
        near.poles.target = far.poles.source = other_end(parts.poles(near.part), near.poles.source);
      }
      unflattened_.push_back(far);
      piece = near;
    }
    pieces_.push_back(piece);
  }
}

/// Recurses only to the logarithm of the number of pieces.
void SpqrTree::expand_series(const Parts& parts, NodeId node, std::span<const Piece> pieces) {
  if (pieces.size() == 1) return place(parts, node, pieces.front());
  const NodeId first = add_nodes(2);
  set(node, NodeKind::series, {pieces.front().poles.source, pieces.back().poles.target}, first, 2);
  expand_series(parts, first, pieces.first(pieces.size() / 2));
  expand_series(parts, first + 1, pieces.subspan(pieces.size() / 2));
}

void SpqrTree::expand_parallel(const Parts& parts, NodeId node, std::span<const Piece> pieces) {
  NodeId child = add_nodes(count_of(pieces));
  set(node, NodeKind::parallel, pieces.front().poles, child, count_of(pieces));
  for (const Piece& piece : pieces) place(parts, child++, piece);
}

void SpqrTree::expand_rigid(const Parts& parts, NodeId node, Piece piece) {
  const auto& [skeleton, children] = parts.rigid(piece.part);
  const NodeId first = add_nodes(count_of(children));
  set(node, NodeKind::rigid, piece.poles, first, count_of(rigid_));
  rigid_.push_back({piece.part, &skeleton, absent});
  for (Index edge = 0; edge < children.size(); ++edge) {
    const Edge ends = skeleton.poles(edge);
    if (children[edge] != absent) {
      place(parts, first + edge, {children[edge], ends});
    } else if (node == root) {
      place(parts, first + edge, {parts.rest(), ends});
    } else {
      set(first + edge, NodeKind::outside, ends, absent, 0);
      rigid_.back().outside = 2 * edge + (ends != piece.poles);
    }
  }
}

}  // namespace upward
