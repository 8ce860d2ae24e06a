// Decimal fractions, whatever the locale. Some standard libraries lack `from_chars` for them.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include "io/text/ascii.hpp"

namespace upward::io {

/// Nothing unless all of `text` is a number such as `2`, `-0.5` or `.25`, without an exponent.
[[nodiscard]] inline std::optional<double> parse_decimal(std::string_view text) {
  const double sign = take_prefix(text, "-") ? -1 : 1;
  const std::string_view whole = take_while(text, is_digit);
  const std::string_view fraction = take_prefix(text, ".") ? take_while(text, is_digit) : "";
  if (!text.empty() || (whole.empty() && fraction.empty())) return std::nullopt;
  double value = 0;
  for (const char digit : whole) value = 10 * value + (digit - '0');
  double unit = 1;
  for (const char digit : fraction) value += (unit /= 10) * (digit - '0');
  return sign * value;
}

/// With three places after the point. `value` must lie between 0 and a million.
[[nodiscard]] inline std::string decimal_text(double value) {
  const long thousandths = std::lround(1000 * value);
  return std::to_string(thousandths / 1000) + '.' +
         std::to_string(1000 + thousandths % 1000).substr(1);
}

}  // namespace upward::io
