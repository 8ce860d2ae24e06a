#include "picture/style/limits.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

#include "io/text/ascii.hpp"
#include "picture/style/formatting.hpp"

namespace upward::render {
namespace {

/// Graphviz takes time or memory in proportion to these.
constexpr std::string_view bounded =
    " sides peripheries fontsize labelfontsize penwidth arrowsize width height ";
constexpr double largest_number = 1000;
constexpr std::ptrdiff_t most_record_braces = 2000;
constexpr double most_spanned = 100'000;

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

bool bring_within_limits(Attributes& attributes) {
  bool had_image = false;
  for (auto& [name, value, is_html] : attributes) {
    if (name == "shape" && io::is_one_of(value, {"epsf", "custom"})) {
      value = "box";
    } else if (lists(bounded, name)) {
      const std::optional<double> number = leading_number(value);
      value = number ? decimal(std::clamp(*number, 0.0, largest_number)) : "";
      is_html = false;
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
