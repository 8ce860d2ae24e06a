#include "picture/style/limits.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"
#include "io/text/escape.hpp"
#include "picture/style/formatting.hpp"

namespace upward::render {
namespace {

struct Range {
  /// As for `lists`.
  std::string_view names;
  double least;
  double most;
};

constexpr double largest_number = 1000;
/// Time or memory grows with these numbers. Graphviz itself takes any below 0 as its own least.
constexpr std::array ranges{
    Range{
        " sides peripheries fontsize labelfontsize penwidth arrowsize width height nodesep ranksep"
        " minlen labeldistance ",
        0, largest_number},
    Range{" weight ", 0, heaviest_weight}, Range{" skew distortion ", -100, 100}};
constexpr std::ptrdiff_t most_record_braces = 2000;
constexpr double most_spanned = 100'000;

std::string past_its_limit(const std::string& setting, double limit) {
  return setting + " is past its limit, and is taken as " + decimal(limit);
}

/// Puts a blank in the place of each `<IMG>` tag.
bool remove_images(std::string& html) {
  const std::string lower = io::lower_case(html);
  std::string kept;
  std::size_t done = 0;
  for (std::size_t tag = 0; (tag = lower.find("<img", done)) != io::not_found;) {
    kept.append(html, done, tag - done) += ' ';
    done = std::min(lower.find('>', tag), lower.size() - 1) + 1;
  }
  html = kept.append(html, done);
  return done > 0;
}

/// Graphviz keeps a record of every place in a table that a cell spans.
void check_spans(std::string_view html) {
  const std::string lower = io::lower_case(html);
  double places = 0;
  for (std::string_view rest = lower; !rest.empty();) {
    const std::string_view tag = io::take_until(rest, '<');
    const auto span = [tag](std::string_view name) {
      std::string_view value = tag.substr(std::min(tag.find(name), tag.size()));
      io::take_while(value, [](char byte) { return byte != '"' && byte != '\''; });
      // An entity could spell any number.
      if (io::contains(value.substr(0, value.find_first_of("\"'", 1)), '&')) return most_spanned;
      return value.empty()
                 ? 1
                 : std::clamp(leading_number(value.substr(1)).value_or(1), 1.0, largest_number);
    };
    places += span("colspan") * span("rowspan") - 1;
    if (std::max(span("colspan"), span("rowspan")) >= largest_number || places > most_spanned) {
      throw std::runtime_error("the cells of a label's table span too many rows and columns");
    }
  }
}

}  // namespace

void bound_numbers(Attributes& attributes, ChangedValues& changed) {
  for (Attribute& attribute : attributes) {
    const auto& [name, value, is_html] = attribute;
    const auto range = std::ranges::find_if(
        ranges, [&attribute](const Range& row) { return lists(row.names, attribute.name); });
    if (range == ranges.end() || value.empty()) continue;
    const std::optional<double> number = leading_number(value);
    const double bounded = std::clamp(number.value_or(0), range->least, range->most);
    if (!is_html && number == bounded && io::parse_decimal(value)) continue;
    const std::string setting = name + '=' + io::quote(value);
    if (!number) {
      changed.try_emplace(name, setting + " is ignored, as it is not a number");
    } else if (number != bounded) {
      changed.try_emplace(name, past_its_limit(setting, bounded));
    } else if (name == "ranksep" && io::contains(value, "equally")) {
      changed.try_emplace(name, "in " + setting + ", the word is ignored");
    }
    // Graphviz also reads spellings that we do not, such as `inf` and `0x7fff`.
    attribute = {name, number ? decimal(bounded) : ""};
  }
}

void bound_margin(Attributes& attributes, ChangedValues& changed) {
  const std::string_view margin = attribute_value(attributes, "margin");
  if (leading_number(margin).value_or(0) <= largest_number) return;
  changed.try_emplace("margin", past_its_limit("margin=" + io::quote(margin), largest_number));
  set_attribute(attributes, "margin", decimal(largest_number));
}

bool bring_within_limits(Attributes& attributes, ChangedValues& changed) {
  bound_numbers(attributes, changed);
  bool had_image = false;
  for (auto& [name, value, is_html] : attributes) {
    if (name == "shape" && io::is_one_of(value, {"epsf", "custom"})) {
      changed.try_emplace(name, "shape=" + value + " needs a file, and is drawn as a box");
      value = "box";
    } else if (is_html) {
      check_spans(value);
      had_image |= remove_images(value);
    }
  }
  if (io::contains(attribute_value(attributes, "shape"), "record") &&
      std::ranges::count(attribute_value(attributes, "label"), '{') > most_record_braces) {
    throw std::runtime_error("a record's label has more than " +
                             std::to_string(most_record_braces) + " braces");
  }
  return had_image;
}

}  // namespace upward::render
