// What each route of `untangle` must do by itself: join its ends, and run the way that it claims.
#pragma once

#include <string>

#include "upward/untangle.hpp"
#include "verify/names.hpp"

namespace upward::verifier {

/// Thrown at the first flaw.
struct Flaw {
  std::string text;
};

/// The boxes and the frames must have been checked.
void check_routes(const UntangledDrawing& drawing, const UntangleOptions& options,
                  const Names& names);

}  // namespace upward::verifier
