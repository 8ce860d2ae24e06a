#include "planarity/shapes/algebra.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include "graph/assert.hpp"
#include "planarity/shapes/padding.hpp"

namespace upward {

Algebra::Algebra(Tuning tuning) : methods_{tuning, {}} {
  intern({});
  for (const EdgeDirection direction : {EdgeDirection::out, EdgeDirection::in}) {
    FeasibleSet::Builder edge;
    edge.add({0, 0, 0, direction});
    intern(edge.build());
  }
}

std::size_t Algebra::Hash::operator()(const FeasibleSet& set) const {
  std::uint64_t hash = set.families();
  set.for_each_family([&](Shape, const IntSet& half_turns) {
    hash = hash_step(hash, static_cast<std::uint64_t>(half_turns.range().low));
    for (const Word word : half_turns.words()) hash = hash_step(hash, word);
  });
  return static_cast<std::size_t>(hash);
}

SetId Algebra::intern(FeasibleSet set) {
  const auto [entry, is_new] = ids_.try_emplace(std::move(set), count_of(entries_));
  if (is_new) {
    entries_.push_back({&entry->first});
    entry->first.for_each_family([&](Shape, const IntSet& half_turns) {
      set_bytes_ += sizeof(IntSet) + half_turns.words().size_bytes();
    });
  }
  return entry->second;
}

std::size_t Algebra::bytes() const {
  return set_bytes_ + series_.bytes() + parallel_.bytes() + parallel_without_.bytes() +
         chosen_series_.bytes() + ordered_.bytes() + further_.bytes() +
         series_choices_.size() * sizeof(SeriesChoice) + child_orders_.size() * sizeof(PlacedChild);
}

SetId Algebra::reversed(SetId id) {
  if (entries_[id].reversed == absent) {
    const SetId other = intern((*this)[id].reversed());
    entries_[id].reversed = other;
    entries_[other].reversed = id;
  }
  return entries_[id].reversed;
}

SetId Algebra::padded(SetId id) {
  if (entries_[id].padded == absent) {
    const SetId closure = intern(upward::padded((*this)[id]));
    entries_[id].padded = closure;
  }
  return entries_[id].padded;
}

SetId Algebra::series(SetId first, SetId second, int window) {
  if (first == nothing || second == nothing) return nothing;
  // All windows that cut nothing off share one entry.
  window = std::min(window, (*this)[first].extent() + (*this)[second].extent() + 1);
  return series_.get(std::array{first, second, static_cast<Index>(window)}, [&] {
    return intern(upward::series((*this)[first], (*this)[second], window, methods_));
  });
}

/// Fills `distinct_`, and `key_` with pairs of a set and its number of copies.
void Algebra::count_copies(std::span<const SetId> children) {
  distinct_.clear();
  for (const SetId child : children) {
    if (entries_[child].tally++ == 0) distinct_.push_back(child);
  }
  std::ranges::sort(distinct_);
  key_.clear();
  for (const SetId set : distinct_) {
    key_.push_back(set);
    key_.push_back(std::min<Index>(std::exchange(entries_[set].tally, 0), Copies::enough));
  }
}

std::vector<Copies> Algebra::counted_copies() const {
  std::vector<Copies> copies;
  copies.reserve(distinct_.size());
  for (std::size_t at = 0; at < distinct_.size(); ++at) {
    copies.push_back({&(*this)[distinct_[at]], static_cast<int>(key_[2 * at + 1])});
  }
  return copies;
}

SetId Algebra::parallel(std::span<const SetId> children) {
  UPWARD_ASSERT(children.size() >= 2);
  count_copies(children);
  if (distinct_.front() == nothing) return nothing;
  return parallel_.get(key_, [&] { return intern(upward::parallel(counted_copies())); });
}

void Algebra::parallel_without_each(SetId outside, std::span<const SetId> children,
                                    std::vector<SetId>& results) {
  count_copies(children);
  key_.push_back(outside);
  const Index list = parallel_without_.get(key_, [&] {
    const Index first = count_of(result_lists_);
    for (FeasibleSet& set : upward::parallel_without_each((*this)[outside], counted_copies())) {
      result_lists_.push_back(intern(std::move(set)));
    }
    return first;
  });
  results.clear();
  for (const SetId child : children) {
    const auto place = std::ranges::lower_bound(distinct_, child) - distinct_.begin();
    results.push_back(result_lists_[list + place]);
  }
}

SeriesChoice Algebra::choose_series(SetId first, SetId second, Shape whole) {
  const std::array key{first, second, static_cast<Index>(whole.family()),
                       static_cast<Index>(whole.turn)};
  const Index place = chosen_series_.get(key, [&] {
    series_choices_.push_back(upward::choose_series((*this)[first], (*this)[second], whole));
    return count_of(series_choices_) - 1;
  });
  return series_choices_[place];
}

std::span<const PlacedChild> Algebra::order_children(std::span<const SetId> children, Shape whole) {
  key_.assign(children.begin(), children.end());
  key_.push_back(whole.family());
  key_.push_back(whole.turn);
  const Index first = ordered_.get(key_, [&] {
    std::vector<const FeasibleSet*> sets(children.size());
    std::ranges::transform(children, sets.begin(), [&](SetId child) { return &(*this)[child]; });
    const std::vector<PlacedChild> placed = upward::order_children(sets, whole);
    child_orders_.insert(child_orders_.end(), placed.begin(), placed.end());
    return count_of(child_orders_) - count_of(placed);
  });
  return std::span(child_orders_).subspan(first, children.size());
}

namespace {

constexpr std::size_t most_bytes_kept = std::size_t{16} << 20;
thread_local std::unique_ptr<Algebra> spare_algebra;

}  // namespace

BorrowedAlgebra::BorrowedAlgebra()
    : algebra_(spare_algebra ? std::move(spare_algebra) : std::make_unique<Algebra>()),
      exceptions_at_start_(std::uncaught_exceptions()) {}

BorrowedAlgebra::~BorrowedAlgebra() {
  // An exception may have left the algebra half updated, so then it is not kept.
  const bool is_sound = std::uncaught_exceptions() == exceptions_at_start_;
  if (is_sound && algebra_->bytes() <= most_bytes_kept) spare_algebra = std::move(algebra_);
}

}  // namespace upward
