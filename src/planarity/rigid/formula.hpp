// A propositional formula in conjunctive normal form, which CaDiCaL solves incrementally.
#pragma once

#include <initializer_list>
#include <memory>
#include <optional>
#include <span>

#include "graph/watch.hpp"

namespace CaDiCaL {
class Solver;
}

namespace upward {

/// A variable's number, negated for its opposite.
using Literal = int;

class Formula {
 public:
  static constexpr Literal truth = 1;
  static constexpr Literal falsity = -truth;

  /// One of CaDiCaL's options.
  struct Setting {
    const char* name;
    int value;
  };

  explicit Formula(Watch& watch, std::span<const Setting> settings = {});
  ~Formula();
  Formula(const Formula&) = delete;
  Formula& operator=(const Formula&) = delete;

  Literal new_variable() { return ++variable_count_; }
  void require_any(std::span<const Literal> clause);
  void require_any(std::initializer_list<Literal> clause) {
    require_any(std::span(clause.begin(), clause.end()));
  }
  void require_exactly_one(std::span<const Literal> literals);

  /// Whether the formula has a model in which all `assumptions` hold. The clauses that the search
  /// learns stay for the next call.
  bool solve(std::span<const Literal> assumptions);
  /// As `solve`, but gives no answer after so many conflicts, and counts steps for each.
  std::optional<bool> solve_within(std::span<const Literal> assumptions, int conflicts);
  /// After a no: whether it rests on this assumption.
  [[nodiscard]] bool rests_on(Literal assumption) const;
  /// The value in the model. It can be read until the next clause is added.
  [[nodiscard]] bool holds(Literal literal) const;

 private:
  /// Spends `steps` whenever the solver asks whether to go on.
  std::optional<bool> search(std::span<const Literal> assumptions, int conflicts, Steps steps);

  Watch& watch_;
  std::unique_ptr<CaDiCaL::Solver> solver_;
  int variable_count_ = truth;
};

}  // namespace upward
