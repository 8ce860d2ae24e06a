#include "planarity/rigid/formula.hpp"

#include <cadical.hpp>
#include <cstdlib>
#include <exception>

namespace upward {
namespace {

/// CaDiCaL asks its terminator once in some ten decisions, whatever the time. This is about the
/// work in between.
constexpr Steps steps_per_question = 256;
/// The same, where the conflicts are counted apart from it.
constexpr Steps steps_per_calm_question = 40;
constexpr Steps steps_per_conflict = 1200;

/// Lets the watch end a search. Its exception waits here, as it must not pass through CaDiCaL.
class Interruption : public CaDiCaL::Terminator {
 public:
  Interruption(Watch& watch, Steps steps) : watch_(watch), steps_(steps) {}

  bool terminate() override {
    try {
      if (!thrown_) watch_.spend(steps_);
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
  Steps steps_;
  std::exception_ptr thrown_;
};

/// Counts the clauses that the solver learns while this lives.
class ConflictCounter : public CaDiCaL::Learner {
 public:
  explicit ConflictCounter(CaDiCaL::Solver& solver) : solver_(solver) {
    solver.connect_learner(this);
  }
  ~ConflictCounter() override { solver_.disconnect_learner(); }
  ConflictCounter(const ConflictCounter&) = delete;
  ConflictCounter& operator=(const ConflictCounter&) = delete;

  bool learning(int /*size*/) override {
    ++count_;
    return false;
  }
  void learn(int /*literal*/) override {}

  [[nodiscard]] Steps count() const { return count_; }

 private:
  CaDiCaL::Solver& solver_;
  Steps count_ = 0;
};

}  // namespace

Formula::Formula(Watch& watch, std::span<const Setting> settings)
    : watch_(watch), solver_(std::make_unique<CaDiCaL::Solver>()) {
  // A version of CaDiCaL that lacks one of these options ignores it.
  solver_->set("quiet", 1);
  solver_->set("profile", 0);  // Profiling asks the kernel for the time very often.
  solver_->set("lucky", 0);    // Its guesses, such as "all true", would undo the last model.
  solver_->set("factor", 0);   // With it, CaDiCaL 3 wants to number the variables itself.
  for (const auto [name, value] : settings) solver_->set(name, value);
  require_any({truth});
}

Formula::~Formula() = default;

void Formula::require_any(std::span<const Literal> clause) {
  watch_.spend(clause.size());
  for (const Literal literal : clause) solver_->add(literal);
  solver_->add(0);
}

/// Sinz's sequential encoding: `seen` holds if any literal so far does.
void Formula::require_exactly_one(std::span<const Literal> literals) {
  require_any(literals);
  Literal seen = falsity;
  for (const Literal literal : literals) {
    const Literal seen_now = new_variable();
    require_any({-seen, -literal});
    require_any({-seen, seen_now});
    require_any({-literal, seen_now});
    seen = seen_now;
  }
}

bool Formula::solve(std::span<const Literal> assumptions) {
  constexpr int no_limit = -1;
  return search(assumptions, no_limit, steps_per_question).value_or(false);
}

std::optional<bool> Formula::solve_within(std::span<const Literal> assumptions, int conflicts) {
  ConflictCounter counter(*solver_);
  const std::optional<bool> answer = search(assumptions, conflicts, steps_per_calm_question);
  watch_.spend_regardless(counter.count() * steps_per_conflict);
  return answer;
}

std::optional<bool> Formula::search(std::span<const Literal> assumptions, int conflicts,
                                    Steps steps) {
  constexpr int undecided = 0;
  constexpr int satisfiable = 10;
  // Naming the last variable declares all of them. The call for that differs between versions.
  require_any({truth, variable_count_});
  for (const Literal literal : assumptions) solver_->assume(literal);
  solver_->limit("conflicts", conflicts);
  Interruption interruption(watch_, steps);
  solver_->connect_terminator(&interruption);
  const int outcome = solver_->solve();
  solver_->disconnect_terminator();
  interruption.rethrow();
  if (outcome == undecided) return std::nullopt;
  return outcome == satisfiable;
}

bool Formula::rests_on(Literal assumption) const { return solver_->failed(assumption); }

bool Formula::holds(Literal literal) const {
  return (solver_->val(std::abs(literal)) > 0) == (literal > 0);
}

}  // namespace upward
