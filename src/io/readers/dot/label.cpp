// Follows `escString` and "HTML-like labels" in Graphviz's manual.
#include "io/readers/dot/label.hpp"

#include <functional>

#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"

namespace upward::io {
namespace {

/// Expands `\N`, `\G`, the line ends and character entities.
std::string expand_escapes(std::string_view label, std::string_view vertex,
                           std::string_view graph) {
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

/// Puts a line end in the place of each brace and bar of a record, and drops its port names.
std::string without_record_syntax(std::string_view label) {
  std::string text;
  while (!label.empty()) {
    if (label[0] == '<') {
      take_until(label, '>');
      continue;
    }
    const std::string_view next = label.substr(0, label[0] == '\\' ? 2 : 1);
    text += contains("{|}", label[0]) ? "\n" : next;
    label.remove_prefix(next.size());
  }
  return text;
}

/// Drops empty lines and the blanks around each line, and leaves one blank between two words.
std::string without_padding(std::string_view padded) {
  std::string text;
  for (padded = trim(padded); !padded.empty();) {
    text += take_while(padded, std::not_fn(is_space));
    const std::string_view gap = take_while(padded, is_space);
    if (!gap.empty()) text += contains(gap, '\n') ? '\n' : ' ';
  }
  return text;
}

}  // namespace

std::string plain_label(const DotAttributes& attributes, std::string_view vertex_name,
                        std::string_view graph_name) {
  const DotAttribute* const label = find_attribute(attributes, "label");
  if (label != nullptr && label->is_html) return text_of_html(label->value);
  // A name that stands in for the label may have escapes and entities too.
  const std::string_view text =
      label == nullptr || label->value == "\\N" ? vertex_name : std::string_view(label->value);
  if (!is_one_of(attribute_value(attributes, "shape"), {"record", "mrecord"}))
    return expand_escapes(text, vertex_name, graph_name);
  return without_padding(expand_escapes(without_record_syntax(text), vertex_name, graph_name));
}

std::string escaped_label(std::string_view text) {
  std::string label;
  for (const char byte : text) {
    label += byte == '\n' ? '\\' : byte;
    if (byte == '\n') label += 'n';
    if (byte == '\\') label += '\\';
    if (byte == '&') label += "amp;";
  }
  return label;
}

std::string text_of_html(std::string_view html) {
  std::string text;
  while (!html.empty()) {
    for (const char byte : decode_entities(take_until(html, '<')))
      text += is_space(byte) ? ' ' : byte;
    std::string_view tag = take_until(html, '>');
    const std::string_view name = take_while(tag, is_letter);
    if (is_one_of(name, {"td"})) text += ' ';
    if (is_one_of(name, {"br", "tr", "p", "div", "li"})) text += '\n';
  }
  return without_padding(text);
}

}  // namespace upward::io
