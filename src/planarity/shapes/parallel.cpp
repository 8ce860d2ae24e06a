// For one chain and one shape of the whole, the children must be matched to roles: each takes a
// role that is still free, or is thin and sits at some point. A table over the sets of roles
// follows that matching child by child. Each entry is a word with one bit, or *lane*, per half turn
// of the whole, so the table serves 64 shapes at once.
//
// No embedding is missed. In any embedding, sweep the children from left to right and note the
// weight used at both poles before and after each child. That is a chain. Each face between two
// children must sum to -2, which fixes the turn of every child as `Slot::shape_in` gives it. So the
// embedding is one of the matchings that the table follows.
#include "planarity/shapes/parallel.hpp"

#include <algorithm>
#include <bitset>
#include <utility>

namespace upward {
namespace {

using SlotSet = std::bitset<Slot::index_count>;

struct Fits {
  /// Per slot, the lanes (half turns of the whole) in which a child fits it.
  std::array<Word, Slot::index_count> lanes;
  SlotSet in_some_lane;
};

/// A chain's slots, for a quick test that spares most chains their matching.
struct ChainSlots {
  SlotSet all;
  SlotSet opening;
  SlotSet closing;

  explicit ChainSlots(const Chain& chain) {
    for (int point = 0; point <= chain.step_count; ++point) all.set(chain.thin_at(point).index());
    for (int role = 0; role < chain.role_count(); ++role) all.set(chain.role(role).index());
    opening.set(chain.role(0).index()).set(chain.role(1).index());
    closing.set(chain.role(chain.step_count).index()).set(chain.role(chain.step_count + 1).index());
  }
};

std::span<const ChainSlots> chain_slots() {
  static const std::vector<ChainSlots> per_chain(chains().begin(), chains().end());
  return per_chain;
}

/// Lane 0 is `whole`, and each further lane turns by 2 more.
void find_fits(const FeasibleSet& child, Shape whole, Fits& fits) {
  fits = {};
  child.for_each_family([&](Shape base, const IntSet& half_turns) {
    for (int u = weight_between(whole.left_u, base.left_u); u + base.weight_u <= 2; u += 2) {
      for (int v = (whole.turn + base.turn + u) & 1; v + base.weight_v <= 2; v += 2) {
        const Slot slot{{u, v}, {u + base.weight_u, v + base.weight_v}};
        const Word lanes = half_turns.word_at(slot.shape_in(whole).half_turn());
        fits.lanes[slot.index()] = lanes;
        fits.in_some_lane[slot.index()] = lanes != 0;
      }
    }
  });
}

class Matching {
 public:
  explicit Matching(const Chain& chain) : chain_(&chain) { lanes_[0] = ~Word{0}; }

  [[nodiscard]] bool has_failed() const { return reached_ == 0; }

  void add(const Fits& fits) {
    Word thin = 0;
    for (int point = 0; point <= chain_->step_count; ++point) {
      thin |= fits.lanes[chain_->thin_at(point).index()];
    }
    std::array<Word, Chain::max_roles> in_role{};
    Word playable = 0;
    for (int role = 0; role < chain_->role_count(); ++role) {
      in_role[role] = fits.lanes[chain_->role(role).index()];
      playable |= Word{in_role[role] != 0} << role;
    }
    // Larger sets of roles first, so that each entry is read before this child has changed it.
    for (Word unread = std::exchange(reached_, 0); unread != 0;) {
      const int roles = word_bits - 1 - std::countl_zero(unread);
      unread ^= Word{1} << roles;
      const Word lanes = lanes_[roles];
      reach(roles, lanes & thin);
      for_each_bit(playable & ~static_cast<Word>(roles),
                   [&](int role) { reach(roles | 1 << role, lanes & in_role[role]); });
    }
  }

  [[nodiscard]] Word complete_lanes() const {
    Word lanes = 0;
    for_each_bit(reached_, [&](int roles) {
      if (chain_->is_complete(roles)) lanes |= lanes_[roles];
    });
    return lanes;
  }

 private:
  void reach(int roles, Word lanes) {
    if (lanes == 0) return;
    lanes_[roles] = (reached_ >> roles & 1) != 0 ? lanes_[roles] | lanes : lanes;
    reached_ |= Word{1} << roles;
  }

  const Chain* chain_;
  Word reached_ = 1;  ///< one bit per entry of `lanes_` that holds a value
  std::array<Word, 1 << Chain::max_roles> lanes_;
};

/// Computes the sets that one node is asked for: each has all the `fixed` children, and all the
/// `optional` ones but one. Without optional children, there is just one set.
class ChainMatcher {
 public:
  ChainMatcher(std::span<const Copies> fixed, std::span<const Copies> optional)
      : fixed_(fixed), optional_(optional), fits_(fixed.size() + optional.size()) {
    // A child's turn is that of the whole, less at most 4.
    int extent = unbounded_turn;
    for (const Copies& child : fixed) extent = std::min(extent, child.set->extent());
    half_turns_ = {-extent >> 1, (extent + 4) >> 1};
    lanes_.resize(set_count() * Shape::family_count * half_turns_.word_count());
  }

  std::vector<FeasibleSet> run() {
    for (word_ = 0; word_ < half_turns_.word_count(); ++word_) {
      for (int family = 0; family < 4; ++family) {
        try_chains(Shape::of(family, half_turns_.low + word_ * word_bits));
      }
    }
    std::vector<FeasibleSet> sets;
    FeasibleSet::Builder builder;
    for (std::size_t set = 0; set < set_count(); ++set) {
      for (int family = 0; family < Shape::family_count; ++family) {
        builder.add(Shape::of(family), IntSet(half_turns_.low, lanes(set, family)));
      }
      sets.push_back(builder.build());
    }
    return sets;
  }

 private:
  [[nodiscard]] std::size_t set_count() const { return std::max<std::size_t>(optional_.size(), 1); }
  std::span<Word> lanes(std::size_t set, int family) {
    const std::size_t words = half_turns_.word_count();
    return std::span(lanes_).subspan((set * Shape::family_count + family) * words, words);
  }

  /// `whole` gives the turn and the direction; each chain gives the weights.
  void try_chains(Shape whole) {
    Fits* fits = fits_.data();
    for (const Copies& child : fixed_) find_fits(*child.set, whole, *fits++);
    for (const Copies& child : optional_) find_fits(*child.set, whole, *fits++);
    SlotSet offered;
    for (const Fits& child : fits_) offered |= child.in_some_lane;

    const ChainSlots* slots = chain_slots().data();
    for (const Chain& chain : chains()) {
      if (!may_fit(*slots++, offered)) continue;
      family_ = Shape{whole.turn, chain.end().u, chain.end().v, whole.left_u}.family();
      Matching matching(chain);
      for (std::size_t child = 0; child < fits_.size() && !matching.has_failed(); ++child) {
        const int count = child < fixed_.size() ? fixed_[child].count
                                                : optional_[child - fixed_.size()].count - 1;
        for (int copy = 0; copy < count; ++copy) matching.add(fits_[child]);
      }
      leave_out_each(matching, 0, set_count());
    }
  }

  [[nodiscard]] bool may_fit(const ChainSlots& slots, const SlotSet& offered) const {
    if ((offered & slots.opening).none() || (offered & slots.closing).none()) return false;
    const auto is_misfit = [&](const Fits& child) {
      return (child.in_some_lane & slots.all).none();
    };
    return std::ranges::count_if(fits_, is_misfit) <= (optional_.empty() ? 0 : 1);
  }

  /// `matching` holds all but the last copy of each optional child from `begin` up to `end`.
  void leave_out_each(const Matching& matching, std::size_t begin, std::size_t end) {
    if (matching.has_failed()) return;
    if (end - begin == 1) {
      lanes(begin, family_)[word_] |= matching.complete_lanes();
      return;
    }
    const auto with = [&](std::size_t from, std::size_t to) {
      Matching more = matching;
      for (std::size_t child = from; child < to; ++child) more.add(fits_[fixed_.size() + child]);
      return more;
    };
    const std::size_t middle = (begin + end) / 2;
    leave_out_each(with(middle, end), begin, middle);
    leave_out_each(with(begin, middle), middle, end);
  }

  std::span<const Copies> fixed_;
  std::span<const Copies> optional_;
  std::vector<Fits> fits_;
  Range half_turns_;
  std::vector<Word> lanes_;
  int word_ = 0;
  int family_ = 0;
};

}  // namespace

FeasibleSet parallel(std::span<const Copies> children) {
  return std::move(ChainMatcher(children, {}).run().front());
}

std::vector<FeasibleSet> parallel_without_each(const FeasibleSet& outside,
                                               std::span<const Copies> children) {
  const Copies fixed{&outside, 1};
  return ChainMatcher({&fixed, 1}, children).run();
}

}  // namespace upward
