// Follows `escString` and "HTML-like labels" in Graphviz's manual.
#include "io/readers/dot/label.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"

namespace upward::io {
namespace {

/// The letter of an escape, such as `\N`, and the name that it stands for.
using Escapes = std::initializer_list<std::pair<char, std::string_view>>;

/// Expands these escapes, the line ends and character entities.
std::string expand_escapes(std::string_view label, Escapes escapes) {
  std::string text;
  while (true) {
    text += decode_entities(take_until(label, '\\'));
    if (label.empty()) break;
    if (const auto* const found = std::ranges::find(escapes, label[0], &Escapes::value_type::first);
        found != escapes.end()) {
      text += found->second;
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
  const Escapes escapes{{'N', vertex_name}, {'G', graph_name}};
  if (!is_one_of(attribute_value(attributes, "shape"), {"record", "mrecord"}))
    return expand_escapes(text, escapes);
  return without_padding(expand_escapes(without_record_syntax(text), escapes));
}

std::string edge_label(const NamedGraph& graph, EdgeId edge) {
  if (!graph.style || graph.style->edges.empty()) return "";
  const DotAttribute* const label = find_attribute(graph.style->edges[edge], "label");
  if (label == nullptr) return "";
  if (label->is_html) return text_of_html(label->value);
  const std::string_view tail = graph.names[graph.digraph.edges()[edge].source];
  const std::string_view head = graph.names[graph.digraph.edges()[edge].target];
  const std::string both = std::string(tail).append(graph.is_undirected(edge) ? "--" : "->") +=
      head;
  return expand_escapes(label->value, {{'T', tail}, {'H', head}, {'E', both}, {'G', graph.title}});
}

std::string escaped_label(std::string_view text) {
  std::string label;
  char previous = 0;
  for (const char byte : text) {
    if (byte == '\r' || byte == '\n') {
      if (previous != '\r' || byte != '\n') label += "\\n";
    } else {
      label += byte;
    }
    if (byte == '\\') label += '\\';
    if (byte == '&') label += "amp;";
    previous = byte;
  }
  return label;
}

// Graphviz expands the escapes of a tooltip twice.
std::string tooltip_like(std::string_view label) {
  std::string tooltip;
  while (!label.empty()) {
    const std::string_view next = label.substr(0, label[0] == '\\' ? 2 : 1);
    tooltip += next == R"(\\)" ? R"(\\\\)" : next;
    label.remove_prefix(next.size());
  }
  return tooltip;
}

std::string escaped_link(std::string_view address) {
  std::string link;
  for (const char byte : escaped_markup(address)) link.append(byte == '\\' ? 2 : 1, byte);
  return link;
}

std::string escaped_markup(std::string_view text) {
  constexpr std::array entities{"&amp;", "&lt;", "&gt;", "&quot;"};
  std::string markup;
  for (const char byte : text) {
    const std::size_t index = std::string_view("&<>\"").find(byte);
    index == not_found ? markup += byte : markup += entities[index];
  }
  return markup;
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
