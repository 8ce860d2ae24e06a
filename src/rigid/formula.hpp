// A propositional formula in CaDiCaL, with sums of numbers in unary.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "graph/watch.hpp"

namespace CaDiCaL {
class Solver;
}

namespace upward {

/// A variable's number, negated for its opposite.
using Literal = int;

/// The number `least`, plus one for each true digit. The true digits come first.
struct Unary {
  int least = 0;
  std::vector<Literal> digits;
};

class Formula {
 public:
  static constexpr Literal truth = 1;

  explicit Formula(Watch& watch);
  ~Formula();
  Formula(const Formula&) = delete;
  Formula& operator=(const Formula&) = delete;

  Literal new_variable() { return ++variable_count_; }
  void require_any(std::span<const Literal> clause);
  void require_any(std::initializer_list<Literal> clause) {
    require_any(std::span(clause.begin(), clause.end()));
  }

  /// For d digits in all, takes O(d log² d) clauses.
  Unary sum(std::vector<Unary> terms);
  [[nodiscard]] static Literal at_least(const Unary& number, int value);
  void require_equal(const Unary& number, int value, Literal condition = truth);

  /// What it has learnt stays for the next call.
  bool solve(std::span<const Literal> assumptions);
  [[nodiscard]] bool holds(Literal literal) const;
  [[nodiscard]] int value(const Unary& number) const;

 private:
  std::vector<Literal> merge(std::span<const Literal> one, std::span<const Literal> other);
  std::pair<Literal, Literal> either_and_both(Literal one, Literal other);

  Watch& watch_;
  std::unique_ptr<CaDiCaL::Solver> solver_;
  int variable_count_ = truth;
  std::unordered_map<std::uint64_t, std::pair<Literal, Literal>> comparators_;
};

}  // namespace upward
