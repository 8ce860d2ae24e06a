// Text and numbers as the picture formats need them.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/string_list.hpp"
#include "layout/curve.hpp"

namespace upward::render {

/// `text` with the characters that no format can hold spelled out, as in `U+001B`: these are the
/// control characters other than tabs and line ends, and the two that XML forbids.
[[nodiscard]] std::string visible(std::string_view text);

/// The lines of a plain label, as they are shown; at least one.
[[nodiscard]] std::vector<std::string> lines_of(std::string_view label);

/// `spell` of each name. One that it changes also gets primes, if it needs them to stay distinct.
[[nodiscard]] std::vector<std::string> distinct_names(
    const io::StringList& names, const std::function<std::string(std::string_view)>& spell);

/// The nearest name to this one that DOT can hold in quotes.
[[nodiscard]] std::string dot_name(std::string_view name);

/// The value of a `label` attribute that shows exactly this text.
[[nodiscard]] std::string dot_label(std::string_view text);

/// Appends `visible(text)` for XML content or an attribute in double quotes.
void append_xml(std::string& out, std::string_view text);

/// Appends a number with at most two decimals, whatever the locale.
void append_decimal(std::string& out, double number);
[[nodiscard]] std::string decimal(double number);

/// `#rrggbb`.
[[nodiscard]] std::string hex(std::uint32_t rgb);

/// Appends `x,y`.
void append_spot(std::string& out, Spot spot);

}  // namespace upward::render
