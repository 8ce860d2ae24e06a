// Names are compared byte for byte, so two that were meant as one become two vertices, and a cycle
// through them is lost. This finds such names, so that the user can be told.
#pragma once

#include <optional>
#include <string>

#include "io/text/string_list.hpp"

namespace upward::io {

/// A warning about the first two names that differ only in their Unicode normal form, in blanks or
/// characters that cannot be seen, or as `2` and `2.0` do.
[[nodiscard]] std::optional<std::string> find_similar_names(const StringList& names);

}  // namespace upward::io
