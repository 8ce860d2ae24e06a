// This is the matching of parallel.cpp for a single shape of the whole. Its table then needs one
// bit per set of roles, and so fits one word. We keep that word for each child, and trace the
// matching back from the last child to the first.
#include "planarity/shapes/child_order.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

namespace upward {
namespace {

/// Per role, the sets of roles that lack it.
constexpr std::array<Word, Chain::max_roles> sets_without{0x5555555555555555, 0x3333333333333333,
                                                          0x0F0F0F0F0F0F0F0F, 0x00FF00FF00FF00FF,
                                                          0x0000FFFF0000FFFF, 0x00000000FFFFFFFF};

class ChildOrderer {
 public:
  ChildOrderer(std::span<const FeasibleSet* const> children, Shape whole)
      : children_(children), whole_(whole), reached_(children.size() + 1) {}

  std::optional<std::vector<PlacedChild>> follow(const Chain& chain) {
    reached_[0] = 1;
    for (std::size_t child = 0; child < children_.size(); ++child) {
      Word next = thin_slot(chain, child) ? reached_[child] : 0;
      for (int role = 0; role < chain.role_count(); ++role) {
        if (fits(child, chain.role(role))) {
          next |= (reached_[child] & sets_without[role]) << (1 << role);
        }
      }
      if (next == 0) return std::nullopt;
      reached_[child + 1] = next;
    }
    for (Word rest = reached_.back(); rest != 0; rest &= rest - 1) {
      const int roles = std::countr_zero(rest);
      if (chain.is_complete(roles)) return trace_back(chain, roles);
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool fits(std::size_t child, Slot slot) const {
    return children_[child]->contains(slot.shape_in(whole_));
  }

  [[nodiscard]] std::optional<Slot> thin_slot(const Chain& chain, std::size_t child) const {
    for (int point = 0; point <= chain.step_count; ++point) {
      if (fits(child, chain.thin_at(point))) return chain.thin_at(point);
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<PlacedChild> trace_back(const Chain& chain, int roles) const {
    std::vector<PlacedChild> placed(children_.size());
    for (std::size_t child = children_.size(); child-- > 0;) {
      const auto was_reached = [&](int set) { return (reached_[child] >> set & 1) != 0; };
      std::optional<Slot> slot;
      for (int role = chain.role_count() - 1; role >= 0 && !slot; --role) {
        const int without = roles & ~(1 << role);
        const bool needless = role == 0 && was_reached(roles) && thin_slot(chain, child);
        if (without != roles && was_reached(without) && fits(child, chain.role(role)) &&
            !needless) {
          slot = chain.role(role);
          roles = without;
        }
      }
      if (!slot) slot = thin_slot(chain, child);
      placed[child] = {child, slot.value_or(Slot{})};
    }
    // Along a chain, the index of a slot rises.
    std::ranges::sort(placed, {}, [](const PlacedChild& entry) {
      return std::pair(entry.slot.index(), entry.child);
    });
    return placed;
  }

  std::span<const FeasibleSet* const> children_;
  Shape whole_;
  std::vector<Word> reached_;
};

}  // namespace

std::vector<PlacedChild> order_children(std::span<const FeasibleSet* const> children, Shape whole) {
  ChildOrderer orderer(children, whole);
  for (const Chain& chain : chains()) {
    if (chain.end() != ChainPoint{whole.weight_u, whole.weight_v}) continue;
    if (auto placed = orderer.follow(chain)) return std::move(*placed);
  }
  throw std::logic_error("a parallel node lacks the shape that was promised for it");
}

}  // namespace upward
