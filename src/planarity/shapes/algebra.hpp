// The series and parallel rules on feasible sets, with their results cached. Graphs have few
// distinct sets, so each set is stored once and named by a number, and most nodes of a tree cost
// one look-up.
#pragma once

#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "graph/watch.hpp"
#include "planarity/shapes/child_order.hpp"
#include "planarity/shapes/memo.hpp"
#include "planarity/shapes/parallel.hpp"
#include "planarity/shapes/series.hpp"

namespace upward {

/// Equal sets have equal ids. The ids depend on earlier calls, so no result may depend on their
/// order.
using SetId = Index;

class Algebra {
 public:
  static constexpr SetId nothing = 0;
  static constexpr SetId edge_from_u = 1;
  static constexpr SetId edge_from_v = 2;

  explicit Algebra(Tuning tuning = {});

  [[nodiscard]] Methods& methods() { return methods_; }

  /// The reference stays valid.
  [[nodiscard]] const FeasibleSet& operator[](SetId id) const { return *entries_[id].set; }
  SetId intern(FeasibleSet set);

  SetId reversed(SetId id);
  SetId padded(SetId id);
  SetId series(SetId first, SetId second, int window);
  SetId parallel(std::span<const SetId> children);
  /// Sets `results[i]` to `outside` in parallel with all children but child `i`.
  void parallel_without_each(SetId outside, std::span<const SetId> children,
                             std::vector<SetId>& results);

  // These two apply the rules backwards, and find shapes for the children that make up `whole`,
  // which must be feasible.
  SeriesChoice choose_series(SetId first, SetId second, Shape whole);
  /// Valid until the next call.
  std::span<const PlacedChild> order_children(std::span<const SetId> children, Shape whole);

  /// For any further rule: the set stored under `key`, which `compute` gives the first time. A
  /// look-up counts as many steps as `compute` took, so that earlier calls never change the count.
  template <class Compute>
  SetId remembered(std::span<const Index> key, Watch& watch, const Compute& compute) {
    const Steps before = watch.steps();
    const Index place = further_.get(key, [&] {
      const SetId set = compute();
      further_results_.push_back({set, watch.steps() - before});
      return count_of(further_results_) - 1;
    });
    watch.spend(before + further_results_[place].steps - watch.steps());
    return further_results_[place].set;
  }

  /// Roughly the memory in use.
  [[nodiscard]] std::size_t bytes() const;

 private:
  struct Entry {
    const FeasibleSet* set;
    SetId reversed = absent;
    SetId padded = absent;
    Index tally = 0;  ///< scratch; 0 between calls
  };
  struct CostedSet {
    SetId set;
    Steps steps;
  };
  struct Hash {
    std::size_t operator()(const FeasibleSet& set) const;
  };

  void count_copies(std::span<const SetId> children);
  [[nodiscard]] std::vector<Copies> counted_copies() const;

  Methods methods_;
  std::unordered_map<FeasibleSet, SetId, Hash> ids_;
  std::vector<Entry> entries_;
  std::size_t set_bytes_ = 0;
  Memo series_;
  Memo parallel_;
  Memo parallel_without_;
  Memo chosen_series_;
  Memo ordered_;
  Memo further_;
  std::vector<CostedSet> further_results_;
  std::vector<SetId> result_lists_;
  std::vector<SeriesChoice> series_choices_;
  std::vector<PlacedChild> child_orders_;
  std::vector<SetId> distinct_;
  std::vector<Index> key_;
};

/// The calling thread's algebra, which outlives the call so that a stream of small graphs shares
/// one memory. A call from within a progress callback gets an algebra of its own.
class BorrowedAlgebra {
 public:
  BorrowedAlgebra();
  ~BorrowedAlgebra();
  BorrowedAlgebra(const BorrowedAlgebra&) = delete;
  BorrowedAlgebra& operator=(const BorrowedAlgebra&) = delete;

  Algebra& operator*() const { return *algebra_; }

 private:
  std::unique_ptr<Algebra> algebra_;
  int exceptions_at_start_;
};

}  // namespace upward
