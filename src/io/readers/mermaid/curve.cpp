// A setting is JSON or YAML. Of both, the words are all that we need.
#include "io/readers/mermaid/curve.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

constexpr auto mermaid_curves = std::to_array<Translation>(
    {{"step stepbefore stepafter", "ortho"},
     {"linear", "polyline"},
     {"basis bumpx bumpy cardinal catmullrom monotonex monotoney natural", "spline"}});

/// From its key to the end of its directive, or to the next line that is indented no further.
std::string_view text_of_setting(std::string_view key, const MermaidHeading& heading) {
  const std::string_view rest(key.data(), heading.body.data());
  const bool is_directive = key.starts_with("init");
  std::size_t end = is_directive ? rest.find("}%%") : rest.find('\n');
  while (!is_directive && end < rest.size() - 1 && is_space(rest[end + 1]))
    end = rest.find('\n', end + 1);
  return rest.substr(0, end);
}

}  // namespace

std::optional<std::string_view> splines_of_curve(std::string_view name) {
  return translate(mermaid_curves, lower_case(name));
}

void read_settings(const MermaidHeading& heading, MermaidDiagram& diagram) {
  const auto is_in_word = [](char byte) { return is_letter(byte) || is_digit(byte); };
  for (const std::string_view key : heading.settings) {
    std::string_view text =
        is_one_of(key, {"init", "initialize", "config"}) ? text_of_setting(key, heading) : "";
    bool has_curve = false;
    bool has_more = false;
    for (std::string_view before; !text.empty(); take_while(text, std::not_fn(is_in_word))) {
      const std::string_view word = take_while(text, is_in_word);
      const auto splines =
          std::exchange(before, word) == "curve" ? splines_of_curve(word) : std::nullopt;
      if (splines && diagram.splines.empty()) diagram.splines = *splines;
      has_curve |= splines.has_value();
      has_more |= !splines && word != key && !is_one_of(word, {"flowchart", "curve"});
    }
    if (has_more || !has_curve) diagram.dropped.add(key);
  }
}

}  // namespace upward::io
