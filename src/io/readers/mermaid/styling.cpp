#include "io/readers/mermaid/styling.hpp"

#include <vector>

#include "io/readers/mermaid/label.hpp"

namespace upward::io {
namespace {

/// False if the property or its value has no counterpart in DOT.
bool set_css_property(std::string_view name, std::string_view value, bool is_link, Look& look) {
  if (name == "fill") return is_link || look.set_color("fillcolor", value);
  if (name == "stroke") return look.set_color("color", value);
  if (name == "color") return look.set_color("fontcolor", value);
  if (name == "stroke-width") return look.set_length("penwidth", value);
  if (name == "font-size") return look.set_length("fontsize", value);
  if (name == "stroke-dasharray") {
    if (value != "0" && value != "none") look.set("style", "dashed");
  } else if (name == "font-weight") {
    look.set_font_style(value.starts_with("bold") || parse_integer<int>(value).value_or(0) >= 600,
                        false);
  } else if (name == "font-style") {
    look.set_font_style(false, value != "normal");
  } else {
    return false;
  }
  return true;
}

/// Takes properties such as `fill:#f9f,stroke:rgb(0,0,0)`, up to the end of the statement.
Look take_css(MermaidScanner& scanner, DroppedFeatures& dropped, bool is_link = false) {
  Look look;
  std::string_view css = scanner.take_before(";");
  for (css = css.substr(0, css.find("%%")); !css.empty();) {
    bool is_in_brackets = false;
    std::string_view value = take_while(css, [&](char byte) {
      if (byte == '(' || byte == ')') is_in_brackets = byte == '(';
      return byte != ',' || is_in_brackets;
    });
    take_prefix(css, ",");
    if (!contains(value, ':'))
      continue;  // This is the rest of a list, as in `stroke-dasharray: 9,5`.
    const std::string_view name = trim(take_until(value, ':'));
    if (!set_css_property(name, trim(take_until(value, '!')), is_link, look)) dropped.add(name);
  }
  return look;
}

/// Takes words with commas between them.
std::vector<std::string_view> take_names(MermaidScanner& scanner) {
  std::vector<std::string_view> names;
  do {
    scanner.skip_blanks();
    names.push_back(scanner.take_before(" \t,;"));
    if (names.back().empty()) scanner.expected("a name");
  } while (scanner.accept(","));
  return names;
}

void take_link_style(MermaidScanner& scanner, MermaidDiagram& diagram) {
  const auto numbers = take_names(scanner);
  if (scanner.accept_keyword("interpolate"))
    diagram.dropped.add("interpolate " + std::string(scanner.take_word()));
  const Look look = take_css(scanner, diagram.dropped, /*is_link=*/true);
  for (const std::string_view number : numbers) {
    const std::size_t index = parse_integer<std::size_t>(number).value_or(not_found);
    if (number == "default") {
      diagram.default_link_look.merge(look);
    } else if (index < diagram.links.size()) {
      diagram.links[index].look.merge(look);
    } else {
      diagram.dropped.add("linkStyle " + std::string(number));
    }
  }
}

/// Such as `click A href "https://example.org" "a tooltip" _blank`, or `click A callback`.
void take_click(MermaidScanner& scanner, MermaidDiagram& diagram) {
  const auto node = diagram.find(scanner.take_word());
  Look look;
  scanner.accept_keyword("href");
  if (scanner.accept("\"")) {
    look.set("URL", scanner.take_through("\""));
  } else if (scanner.accept_keyword("call")) {
    diagram.dropped.add("call " + std::string(scanner.take_before(")")) + ')');
    scanner.accept(")");
  } else {
    diagram.dropped.add(scanner.take_word());
  }
  if (scanner.accept("\""))
    look.set_text("tooltip", mermaid_text(scanner.take_through("\""), diagram.dropped));
  if (scanner.accept("_")) diagram.dropped.add('_' + std::string(scanner.take_word()));
  if (node) diagram.nodes[*node].look.merge(look);
}

/// A title or a description for screen readers.
bool take_accessible_text(MermaidScanner& scanner, MermaidDiagram& diagram) {
  MermaidScanner ahead = scanner;
  const std::string_view keyword = take_while(ahead.rest, is_letter);
  if (keyword != "accTitle" && keyword != "accDescr") return false;
  if (ahead.accept(":")) {
    ahead.take_before();
  } else if (ahead.accept("{")) {
    ahead.take_through("}");
  } else {
    return false;
  }
  diagram.dropped.add(keyword);
  scanner.rest = ahead.rest;
  return true;
}

bool take_direction(MermaidScanner& scanner, MermaidDiagram& diagram, bool is_in_group) {
  MermaidScanner ahead = scanner;
  if (!ahead.accept_keyword("direction") || ahead.at_statement_end()) return false;
  const std::string_view word = ahead.take_word();
  if (!is_one_of(word, {"tb", "td", "bt", "lr", "rl"}))
    scanner.fail(quote(word) + " is not a direction");
  if (is_in_group) {
    diagram.group_directions.push_back(word);
  } else {
    diagram.set_direction(word);
  }
  scanner.rest = ahead.rest;
  return true;
}

/// Takes a keyword only if arguments follow it, as it may also name a node.
bool accept_command(MermaidScanner& scanner, std::string_view keyword) {
  MermaidScanner ahead = scanner;
  if (!ahead.accept_keyword(keyword) || ahead.at_statement_end()) return false;
  scanner.rest = ahead.rest;
  return true;
}

}  // namespace

bool take_styling_statement(MermaidScanner& scanner, MermaidDiagram& diagram, bool is_in_group) {
  if (accept_command(scanner, "classDef")) {
    const auto names = take_names(scanner);
    const Look look = take_css(scanner, diagram.dropped);
    for (const std::string_view name : names) diagram.classes[name].merge(look);
  } else if (accept_command(scanner, "class")) {
    const auto ids = take_names(scanner);
    const std::string_view name = scanner.take_word();
    for (const std::string_view id : ids) {
      if (const auto node = diagram.find(id)) diagram.nodes[*node].classes.push_back(name);
    }
  } else if (accept_command(scanner, "style")) {
    const auto ids = take_names(scanner);
    const Look look = take_css(scanner, diagram.dropped);
    for (const std::string_view id : ids)
      diagram.nodes[diagram.node(scanner.offset(), id)].look.merge(look);
  } else if (accept_command(scanner, "linkStyle")) {
    take_link_style(scanner, diagram);
  } else if (accept_command(scanner, "click")) {
    take_click(scanner, diagram);
  } else {
    return take_accessible_text(scanner, diagram) || take_direction(scanner, diagram, is_in_group);
  }
  return true;
}

void take_class_suffix(MermaidScanner& scanner, MermaidNode& node) {
  if (!scanner.accept(":::")) return;
  scanner.skip_blanks();
  std::string_view& rest = scanner.rest;
  std::size_t size = 0;
  const auto is_in_name = [&](std::size_t index) {
    return index < rest.size() && (is_letter(rest[index]) || is_digit(rest[index]) ||
                                   rest[index] == '_' || !is_ascii(rest[index]));
  };
  while (is_in_name(size) || (is_in_name(size + 1) && rest[size] == '-')) ++size;
  if (size == 0) scanner.expected("the name of a class");
  node.classes.push_back(rest.substr(0, size));
  rest.remove_prefix(size);
}

}  // namespace upward::io
