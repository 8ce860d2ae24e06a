// Unicode can spell one character in two ways: é is one code point, or an e and an accent. Names
// are compared byte for byte, so two names that look the same may be two vertices.
#pragma once

#include <optional>
#include <string>

#include "text/string_list.hpp"

namespace upward::io {

/// A warning about the first two names that have the same normal form (NFC), if there are any.
[[nodiscard]] std::optional<std::string> find_equivalent_names(const StringList& names);

}  // namespace upward::io
