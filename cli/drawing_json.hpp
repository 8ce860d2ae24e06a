// The JSON of `draw` and `untangle`: the very drawing that the other formats paint.
#pragma once

#include "commands.hpp"
#include "picture/picture.hpp"

namespace upward::cli {

/// Each appends one line.
void append_planar_drawing(const Job& job, const Result& result, const render::Picture& picture,
                           Report& report);
void append_untangled_drawing(const Job& job, Verdict verdict, const render::Picture& picture,
                              Report& report);

}  // namespace upward::cli
