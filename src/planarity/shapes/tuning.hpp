// When one method hands over to the next. No verdict depends on these limits. The tests lower them,
// so that small graphs, which brute force can check, reach every method.
#pragma once

#include <cstddef>

#include "graph/watch.hpp"

namespace upward {

struct Tuning {
  /// The steps that branching may take, per dart of a skeleton, before the SAT search takes over.
  Steps branching_steps_per_dart = 64;
  /// The most clauses that the SAT search spends, at first, on one bound of one face.
  std::size_t clauses_per_face = 2048;
  /// Sumsets up to this width are computed within one machine word.
  int widest_word_sumset = 64;
  /// The cost of multiplying polynomials, relative to that of shifting words.
  double product_cost = 32;
};

/// How often each method has run. It shows a test that its limits had the intended effect.
struct MethodCounts {
  std::size_t word_sumsets = 0;
  std::size_t run_sumsets = 0;
  std::size_t product_sumsets = 0;
  std::size_t flows = 0;
  std::size_t branchings = 0;
  std::size_t sat_searches = 0;
  std::size_t learnt_cuts = 0;
};

/// What a rule needs in order to choose its method.
struct Methods {
  Tuning tuning;
  MethodCounts counts;
};

}  // namespace upward
