// Character entities, as GML strings and DOT labels use them.
#pragma once

#include <string>
#include <string_view>

namespace upward::io {

/// Replaces `&#233;`, `&#xE9;`, and the named entities of HTML 4. Any other `&` stays.
[[nodiscard]] std::string decode_entities(std::string_view text);

}  // namespace upward::io
