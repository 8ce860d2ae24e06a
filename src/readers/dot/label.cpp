// Follows `escString` and "HTML-like labels" in Graphviz's manual.
#include "readers/dot/label.hpp"

#include "text/ascii.hpp"
#include "text/entities.hpp"

namespace upward::io {

std::string text_of_label(std::string_view label, std::string_view vertex, std::string_view graph) {
  std::string text;
  while (true) {
    text += decode_entities(take_until(label, '\\'));
    if (label.empty()) break;
    if (label[0] == 'N' || label[0] == 'G') {
      text += label[0] == 'N' ? vertex : graph;
    } else {
      text += contains("nlr", label[0]) ? '\n' : label[0];
    }
    label.remove_prefix(1);
  }
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

std::string text_of_html_label(std::string_view label) {
  std::string text;
  char gap = 0;
  const auto widen_gap = [&gap](char wider) { gap = gap == '\n' ? gap : wider; };
  while (!label.empty()) {
    for (const char byte : decode_entities(take_until(label, '<'))) {
      if (is_space(byte)) {
        widen_gap(' ');
        continue;
      }
      if (gap != 0 && !text.empty()) text += gap;
      gap = 0;
      text += byte;
    }
    std::string_view tag = take_until(label, '>');
    const std::string_view name = take_while(tag, is_letter);
    if (is_one_of(name, {"td"})) widen_gap(' ');
    if (is_one_of(name, {"br", "tr"})) widen_gap('\n');
  }
  return text;
}

}  // namespace upward::io
