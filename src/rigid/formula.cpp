#include "rigid/formula.hpp"

#include <algorithm>
#include <cadical.hpp>
#include <exception>

namespace upward {
namespace {

/// Lets the watch end a search. Its exception waits here, as it must not pass through the solver.
class Interruption : public CaDiCaL::Terminator {
 public:
  explicit Interruption(Watch& watch) : watch_(watch) {}

  bool terminate() override {
    try {
      if (!thrown_) watch_.spend(Watch::steps_between_looks);
    } catch (...) {
      thrown_ = std::current_exception();
    }
    return static_cast<bool>(thrown_);
  }

  void rethrow() const {
    if (thrown_) std::rethrow_exception(thrown_);
  }

 private:
  Watch& watch_;
  std::exception_ptr thrown_;
};

std::vector<Literal> every_other(std::span<const Literal> digits, std::size_t first) {
  std::vector<Literal> taken;
  for (std::size_t place = first; place < digits.size(); place += 2) taken.push_back(digits[place]);
  return taken;
}

}  // namespace

Formula::Formula(Watch& watch) : watch_(watch), solver_(std::make_unique<CaDiCaL::Solver>()) {
  solver_->set("quiet", 1);
  solver_->set("profile", 0);  // which would ask the kernel for the time at every turn
  require_any({truth});
}

Formula::~Formula() = default;

void Formula::require_any(std::span<const Literal> clause) {
  watch_.spend();
  for (const Literal literal : clause) solver_->add(literal);
  solver_->add(0);
}

std::pair<Literal, Literal> Formula::either_and_both(Literal one, Literal other) {
  if (one == other) return {one, one};
  if (one > other) std::swap(one, other);
  const auto key = std::uint64_t{static_cast<unsigned>(one)} << 32 | static_cast<unsigned>(other);
  const auto [entry, is_new] = comparators_.try_emplace(key);
  if (is_new) {
    const Literal either = new_variable();
    const Literal both = new_variable();
    entry->second = {either, both};
    for (const Literal input : {one, other}) {
      require_any({-input, either});
      require_any({input, -both});
    }
    require_any({one, other, -either});
    require_any({-one, -other, both});
  }
  return entry->second;
}

/// Batcher's odd-even merge. Recurses only to the logarithm of the length.
std::vector<Literal> Formula::merge(std::span<const Literal> one, std::span<const Literal> other) {
  if (one.empty()) return {other.begin(), other.end()};
  if (other.empty()) return {one.begin(), one.end()};
  if (one.size() == 1 && other.size() == 1) {
    const auto [either, both] = either_and_both(one[0], other[0]);
    return {either, both};
  }
  watch_.spend();
  const std::vector<Literal> evens = merge(every_other(one, 0), every_other(other, 0));
  const std::vector<Literal> odds = merge(every_other(one, 1), every_other(other, 1));
  std::vector<Literal> merged{evens[0]};
  std::size_t place = 0;
  for (; place < odds.size() && place + 1 < evens.size(); ++place) {
    const auto [either, both] = either_and_both(odds[place], evens[place + 1]);
    merged.insert(merged.end(), {either, both});
  }
  if (place < odds.size()) merged.push_back(odds[place]);
  if (place + 1 < evens.size()) merged.push_back(evens[place + 1]);
  return merged;
}

Unary Formula::sum(std::vector<Unary> terms) {
  if (terms.empty()) return {};
  std::ranges::stable_sort(terms, {}, [](const Unary& term) { return term.digits.size(); });
  for (std::size_t next = 0; next + 1 < terms.size(); next += 2) {
    const Unary one = std::move(terms[next]);
    const Unary other = std::move(terms[next + 1]);
    terms.push_back({one.least + other.least, merge(one.digits, other.digits)});
  }
  return std::move(terms.back());
}

Literal Formula::at_least(const Unary& number, int value) {
  if (value <= number.least) return truth;
  const auto place = static_cast<std::size_t>(value - number.least - 1);
  return place < number.digits.size() ? number.digits[place] : -truth;
}

void Formula::require_equal(const Unary& number, int value, Literal condition) {
  require_any({-condition, at_least(number, value)});
  require_any({-condition, -at_least(number, value + 1)});
}

bool Formula::solve(std::span<const Literal> assumptions) {
  constexpr int satisfiable = 10;
  solver_->reserve(variable_count_);
  for (const Literal literal : assumptions) solver_->assume(literal);
  Interruption interruption(watch_);
  solver_->connect_terminator(&interruption);
  const int outcome = solver_->solve();
  solver_->disconnect_terminator();
  interruption.rethrow();
  return outcome == satisfiable;
}

bool Formula::holds(Literal literal) const {
  return (solver_->val(std::abs(literal)) > 0) == (literal > 0);
}

int Formula::value(const Unary& number) const {
  const auto is_true = [&](Literal digit) { return holds(digit); };
  return number.least + static_cast<int>(std::ranges::count_if(number.digits, is_true));
}

}  // namespace upward
