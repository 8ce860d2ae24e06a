// The solver under the limits of a test, which force it to hand over to a given method.
#pragma once

#include <doctest/doctest.h>

#include <optional>

#include "planarity/solve/solver.hpp"
#include "upward/verify.hpp"

namespace upward::testing {

/// The verdict, after a check of its embedding if it is a yes.
inline bool is_yes_with(Algebra& algebra, const Digraph& graph,
                        std::optional<EdgeId> outer_edge = {}) {
  Watch watch;
  Solver solver(graph, outer_edge, watch, &algebra);
  if (solver.decide().verdict != Verdict::yes) return false;
  REQUIRE(verify(graph, solver.embed(), {.outer_edge = outer_edge}).flaw == "");
  return true;
}

}  // namespace upward::testing
