// JSON text to a tree.
#pragma once

#include <cstddef>

#include "readers/source.hpp"
#include "readers/tree.hpp"

namespace upward::io {

/// Parses the value that starts at `offset`, and moves `offset` to the next value or the end of the
/// text. Python's `NaN` and `Infinity` read as `null`. Throws `InputError`.
[[nodiscard]] Tree parse_json(const Source& source, std::size_t& offset,
                              Tree::Consumer consumer = {});

}  // namespace upward::io
