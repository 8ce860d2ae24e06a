// Parses JSON text into a `Document`.
#pragma once

#include <cstddef>

#include "io/readers/document.hpp"
#include "io/readers/look/flow.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

/// Parses the value that starts at `offset`, and moves `offset` to the next value or the end of the
/// text. Python's `NaN` and `Infinity` read as `null`. Throws `InputError`.
[[nodiscard]] Document parse_json(const SourceText& source, std::size_t& offset,
                                  Document::Consumer consumer = {});

/// The members `x` and `y` of an object, or of its `position` or `attributes`; or its pair `pos`.
[[nodiscard]] std::optional<Place> place_in_json(Document::Value object);

}  // namespace upward::io
