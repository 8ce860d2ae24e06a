#include "picture/style/attributes.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/text/ascii.hpp"

namespace upward::render {

bool lists(std::string_view list, std::string_view name) {
  if (name.empty() || io::contains(name, ' ')) return false;
  for (std::size_t at = 0; (at = list.find(name, at + 1)) != io::not_found;) {
    if (list[at - 1] == ' ' && list[at + name.size()] == ' ') return true;
  }
  return false;
}

// `strtod` depends on the locale, and not every standard library has `from_chars` for a `double`.
std::optional<double> leading_number(std::string_view text) {
  const auto take_sign = [&text] {
    return !io::take_prefix(text, "+") && io::take_prefix(text, "-") ? -1 : 1;
  };
  const auto take_digits = [&text](double& value) {
    const std::string_view digits = io::take_while(text, io::is_digit);
    for (const char digit : digits) value = std::min(10 * value + (digit - '0'), 1e300);
    return static_cast<double>(digits.size());
  };
  text = io::trim(text);
  const int sign = take_sign();
  double digits = 0;
  const double whole_places = take_digits(digits);
  const double decimals = io::take_prefix(text, ".") ? take_digits(digits) : 0;
  if (whole_places + decimals == 0) return std::nullopt;
  double exponent = 0;
  if (io::take_prefix(text, "e") || io::take_prefix(text, "E")) {
    const int exponent_sign = take_sign();
    take_digits(exponent);
    exponent *= exponent_sign;
  }
  return sign * digits / std::pow(10.0, std::clamp(decimals - exponent, -300.0, 300.0));
}

double number_of(const Attributes& attributes, std::string_view name, double otherwise,
                 double most) {
  const std::optional<double> number = leading_number(attribute_value(attributes, name));
  return number ? std::clamp(*number, 0.0, most) : otherwise;
}

bool flag_of(const Attributes& attributes, std::string_view name, bool otherwise) {
  std::string_view value = attribute_value(attributes, name);
  if (io::is_one_of(value, {"true", "yes"})) return true;
  if (value.empty()) return otherwise;
  // Any other word is false, and so is a number that does not start with a whole part.
  return io::is_digit(value[0]) &&
         io::contains_any(io::take_while(value, io::is_digit), "123456789");
}

void set_attribute(Attributes& attributes, std::string_view name, std::string value) {
  std::erase_if(attributes, [&](const Attribute& other) { return other.name == name; });
  attributes.push_back({std::string(name), std::move(value)});
}

void remove_attributes(Attributes& attributes, std::string_view names) {
  std::erase_if(attributes, [&](const Attribute& other) { return lists(names, other.name); });
}

}  // namespace upward::render
