// Telling how a file's text is encoded.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/files/input_error.hpp"

namespace upward::io {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// Throws `InputError` if `start` is that of an archive, a workbook or a picture.
void refuse_known_binary(std::string_view start);

/// UTF-16 or UTF-32, if a byte-order mark or the pattern of zero bytes in `start` shows it.
[[nodiscard]] std::optional<std::string> wide_encoding(std::string_view start);

/// For a `text` that is not UTF-8: the encoding that it declares, or else Windows-1252, with a
/// warning. Throws `InputError` if it is binary, or partly UTF-8.
[[nodiscard]] std::string legacy_encoding(std::string_view text, std::vector<Warning>& warnings);

}  // namespace upward::io
