// Parses JSON text into a `Document`.
#pragma once

#include <cstddef>

#include "io/readers/document.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

/// Parses the value that starts at `offset`, and moves `offset` to the next value or the end of the
/// text. Python's `NaN` and `Infinity` read as `null`. Throws `InputError`.
[[nodiscard]] Document parse_json(const SourceText& source, std::size_t& offset,
                                  Document::Consumer consumer = {});

}  // namespace upward::io
