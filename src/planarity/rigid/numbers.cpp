// A bound on a sum becomes a reduced decision diagram, after Abío, Nieuwenhuis, Oliveras and
// Rodríguez-Carbonell. A node says that the terms from some place on sum to at most some bound, and
// one node serves all bounds that allow the same choices. So the size depends on the number of
// different partial sums, and not on how large they are. Unit propagation on the clauses rules out
// every segment with which the bound can no longer be kept.
#include "planarity/rigid/numbers.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <optional>
#include <utility>

#include "graph/ids.hpp"

namespace upward {
namespace {

/// The diagram is built by a recursion over the terms that have a choice. This bounds its depth.
constexpr std::size_t most_terms = 512;

class Diagram {
 public:
  /// Each term counts by how much its segment starts above its first one.
  Diagram(std::vector<const Number*> terms, std::size_t clause_limit)
      : terms_(std::move(terms)),
        clauses_left_(clause_limit),
        greatest_sum_(terms_.size() + 1, 0),
        known_(terms_.size()) {
    for (std::size_t place = terms_.size(); place-- > 0;) {
      greatest_sum_[place] = greatest_sum_[place + 1] + rise(place, terms_[place]->segments.back());
    }
  }

  /// A literal that implies the bound, or nothing past the limit on clauses.
  std::optional<Literal> encode(int bound, Formula& formula) {
    const std::optional<Found> root = find(0, bound);
    if (!root) return std::nullopt;
    std::vector<Literal> literals{Formula::falsity, Formula::truth};
    for (const Node& node : nodes_) {
      const Literal literal = formula.new_variable();
      for (std::size_t segment = 0; segment < node.next.size(); ++segment) {
        const Index next = node.next[segment];
        if (next == always || (segment > 0 && next == node.next[segment - 1])) continue;
        formula.require_any({-literal, -terms_[node.place]->reaches[segment], literals[next]});
      }
      literals.push_back(literal);
    }
    return literals[root->node];
  }

 private:
  // The two leaves. The inner nodes are numbered after them.
  static constexpr Index never = 0;
  static constexpr Index always = 1;
  static constexpr int infinite = std::numeric_limits<int>::max() / 2;

  struct Node {
    std::size_t place;
    std::vector<Index> next;  ///< per segment of the term at this place
  };
  /// A node, and all the bounds that it stands for.
  struct Found {
    Index node;
    Range bounds;
  };

  [[nodiscard]] int rise(std::size_t place, Range segment) const {
    return segment.low - terms_[place]->range().low;
  }

  std::optional<Found> find(std::size_t place, int bound) {
    if (bound < 0) return Found{never, {-infinite, -1}};
    if (bound >= greatest_sum_[place]) return Found{always, {greatest_sum_[place], infinite}};
    const auto known = known_[place].lower_bound(bound);
    if (known != known_[place].end() && known->second.bounds.low <= bound) return known->second;

    const std::vector<Range>& segments = terms_[place]->segments;
    if (segments.size() > clauses_left_) return std::nullopt;
    clauses_left_ -= segments.size();
    Node node{place, {}};
    Range bounds{-infinite, infinite};
    for (const Range segment : segments) {
      const std::optional<Found> next = find(place + 1, bound - rise(place, segment));
      if (!next) return std::nullopt;
      node.next.push_back(next->node);
      bounds = bounds.intersect(next->bounds.shifted(rise(place, segment)));
    }
    Found found{node.next.front(), bounds};
    if (node.next.front() != node.next.back()) {
      nodes_.push_back(std::move(node));
      found.node = always + count_of(nodes_);
    }
    return known_[place][bounds.high] = found;
  }

  std::vector<const Number*> terms_;
  std::size_t clauses_left_;
  std::vector<int> greatest_sum_;            ///< of the terms from each place on
  std::vector<std::map<int, Found>> known_;  ///< per place, by the greatest bound
  std::vector<Node> nodes_;                  ///< each after those that it leads to
};

}  // namespace

Number Number::among(std::vector<Range> segments, Formula& formula) {
  Number number{std::move(segments), {Formula::truth}};
  while (number.reaches.size() < number.segments.size()) {
    const Literal reaches = formula.new_variable();
    formula.require_any({-reaches, number.reaches.back()});
    number.reaches.push_back(reaches);
  }
  return number;
}

Number Number::negated() const {
  Number opposite;
  for (std::size_t place = segments.size(); place-- > 0;) {
    opposite.segments.push_back({-segments[place].high, -segments[place].low});
    opposite.reaches.push_back(place + 1 < segments.size() ? -reaches[place + 1] : Formula::truth);
  }
  return opposite;
}

Literal Number::if_at_least(int value) const {
  const auto first = std::ranges::lower_bound(segments, value, {}, &Range::high);
  return first == segments.end() ? Formula::falsity : reaches[first - segments.begin()];
}

Literal Number::if_at_most(int value) const {
  const auto beyond = std::ranges::upper_bound(segments, value, {}, &Range::low);
  return beyond == segments.end() ? Formula::truth : -reaches[beyond - segments.begin()];
}

Range Number::chosen(const Formula& formula) const {
  const auto holds = [&](Literal literal) { return formula.holds(literal); };
  return segments[std::ranges::partition_point(reaches, holds) - reaches.begin() - 1];
}

bool require_at_most(std::span<const Number> terms, int bound, std::vector<Literal> escapes,
                     std::size_t clause_limit, Formula& formula) {
  std::vector<const Number*> with_choice;
  for (const Number& term : terms) {
    bound -= term.range().low;
    if (term.segments.size() > 1) with_choice.push_back(&term);
  }
  if (with_choice.size() > most_terms) return false;
  // The diagram stays smallest if terms with few segments come first, and among them the widest.
  std::ranges::stable_sort(with_choice, {}, [](const Number* term) {
    return std::pair(term->segments.size(), term->range().low - term->range().high);
  });
  const std::optional<Literal> is_kept =
      Diagram(std::move(with_choice), clause_limit).encode(bound, formula);
  if (!is_kept) return false;
  escapes.push_back(*is_kept);
  if (*is_kept != Formula::truth) formula.require_any(escapes);
  return true;
}

}  // namespace upward
