#include "io/readers/mermaid/styling.hpp"

#include <vector>

#include "io/readers/mermaid/label.hpp"

namespace upward::io {
namespace {

/// False if the property or its value has no counterpart in DOT.
bool set_css_property(std::string_view name, std::string_view value, Look& look) {
  if (name == "fill") return look.set_color("fillcolor", value);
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

/// Whether a semicolon comes next that has a property after it, as in CSS, and no statement.
bool has_more_css(MermaidScanner ahead) {
  if (!ahead.accept(";")) return false;
  std::string_view next = ahead.take_before(";");
  const std::string_view name =
      take_while(next, [](char byte) { return is_letter(byte) || byte == '-'; });
  next = trim(next);
  return !name.empty() && !contains(name, "--") && next.starts_with(':') &&
         !next.starts_with(":::") && !contains(next, "-->") && !name.starts_with("acc");
}

/// Takes properties such as `fill:#f9f,stroke:rgb(0,0,0)`.
void add_css(std::string_view css, Look& look, DroppedFeatures& dropped) {
  while (!css.empty()) {
    bool is_in_brackets = false;
    std::string_view value = take_while(css, [&](char byte) {
      if (byte == '(' || byte == ')') is_in_brackets = byte == '(';
      return byte != ',' || is_in_brackets;
    });
    take_prefix(css, ",");
    // Without a colon, this is the rest of a list, as in `stroke-dasharray: 9,5`.
    if (!contains(value, ':')) continue;
    const std::string_view name = trim(take_until(value, ':'));
    if (!set_css_property(lower_case(name), trim(take_until(value, '!')), look)) dropped.add(name);
  }
}

/// Takes the properties up to the end of the statement.
Look take_css(MermaidScanner& scanner, DroppedFeatures& dropped) {
  Look look;
  do {
    const std::string_view css = scanner.take_before(";");
    add_css(css.substr(0, css.find("%%")), look, dropped);
    if (contains(css, "%%")) scanner.take_before();
  } while (has_more_css(scanner) && scanner.accept(";"));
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
  if (scanner.accept_keyword("interpolate")) {
    const std::string_view curve = scanner.take_word();
    const auto splines = splines_of_curve(curve);
    if (splines && std::ranges::count(numbers, "default") > 0) {
      diagram.splines = *splines;
    } else {
      diagram.dropped.add("interpolate " + std::string(curve));
    }
  }
  const Look look = take_css(scanner, diagram.dropped);
  for (const std::string_view number : numbers) {
    const std::size_t index = parse_integer<std::size_t>(number).value_or(not_found);
    if (number == "default") {
      diagram.default_link_look.merge(look);
    } else if (index < diagram.links.size()) {
      diagram.link_styles[index].look.merge(look);
    } else {
      diagram.dropped.add("linkStyle " + std::string(number));
    }
  }
}

/// Calls `change` on the style of each of these nodes or links, and reports those that are unknown.
void change_styles(const std::vector<std::string_view>& ids, const std::string& statement,
                   MermaidDiagram& diagram, auto change) {
  for (const std::string_view id : ids) {
    if (MermaidStyle* const style = diagram.style_of(id)) {
      change(*style);
    } else {
      diagram.dropped.add(statement + ' ' + std::string(id));
    }
  }
}

void take_style(MermaidScanner& scanner, MermaidDiagram& diagram) {
  const auto ids = take_names(scanner);
  // In a flowchart, this statement also declares a node.
  for (const std::string_view id : ids) {
    if (diagram.style_of(id) == nullptr) diagram.node(scanner.offset(), id);
  }
  const Look look = take_css(scanner, diagram.dropped);
  change_styles(ids, "style", diagram, [&](MermaidStyle& style) { style.look.merge(look); });
}

void take_class(MermaidScanner& scanner, MermaidDiagram& diagram) {
  const auto ids = take_names(scanner);
  while (!scanner.at_statement_end() && !scanner.rest.starts_with('}')) {
    for (const std::string_view name : take_names(scanner))
      change_styles(ids, "class", diagram, [&](auto& style) { style.classes.push_back(name); });
    if (!diagram.is_state_diagram) return;
  }
}

/// Such as `click A href "https://example.org" "a tooltip" _blank`, or `click A callback`.
void take_click(MermaidScanner& scanner, MermaidDiagram& diagram) {
  const auto ids = take_names(scanner);
  Look look;
  scanner.accept_keyword("href");
  if (scanner.accept("\"")) {
    look.set_link(trim(scanner.take_through("\"")));
  } else if (scanner.accept_keyword("call")) {
    diagram.dropped.add("call " + std::string(scanner.take_before(")")) + ')');
    scanner.accept(")");
  } else {
    diagram.dropped.add(scanner.take_word());
  }
  if (scanner.accept("\"")) look.set_tooltip(mermaid_tooltip(scanner.take_through("\"")));
  if (scanner.accept("_")) diagram.dropped.add('_' + std::string(scanner.take_word()));
  change_styles(ids, "click", diagram, [&](MermaidStyle& style) { style.look.merge(look); });
}

/// A title or a description for screen readers.
bool take_accessible_text(MermaidScanner& scanner, MermaidDiagram& diagram) {
  MermaidScanner ahead = scanner;
  if (!ahead.accept("accTitle") && !ahead.accept("accDescr")) return false;
  const std::string_view keyword = scanner.rest.substr(0, scanner.rest.size() - ahead.rest.size());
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

bool take_direction(MermaidScanner& scanner, MermaidDiagram& diagram, Look* group) {
  MermaidScanner ahead = scanner;
  if (!ahead.accept_keyword("direction") || ahead.at_statement_end()) return false;
  const std::string_view word = ahead.take_word();
  if (!is_one_of(word, {"tb", "td", "bt", "lr", "rl"}))
    scanner.fail(quote(word) + " is not a direction");
  if (group != nullptr) {
    group->set("direction", rankdir_of(word).value_or(""));
  } else if (diagram.is_state_diagram) {
    diagram.set_direction(word);
  } else {
    // A flowchart has its direction in its first line.
    diagram.dropped.add("direction " + std::string(word));
  }
  scanner.rest = ahead.rest;
  return true;
}

}  // namespace

bool take_styling_statement(MermaidScanner& scanner, MermaidDiagram& diagram, Look* group) {
  if (scanner.accept_command("classDef")) {
    const auto names = take_names(scanner);
    const Look look = take_css(scanner, diagram.dropped);
    for (const std::string_view name : names) diagram.classes[name].merge(look);
  } else if (scanner.accept_command("class")) {
    take_class(scanner, diagram);
  } else if (scanner.accept_command("style")) {
    take_style(scanner, diagram);
  } else if (scanner.accept_command("linkStyle")) {
    take_link_style(scanner, diagram);
  } else if (scanner.accept_command("click")) {
    take_click(scanner, diagram);
  } else {
    return take_accessible_text(scanner, diagram) || take_direction(scanner, diagram, group);
  }
  return true;
}

void take_class_suffix(MermaidScanner& scanner, MermaidStyle& style) {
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
  style.classes.push_back(rest.substr(0, size));
  rest.remove_prefix(size);
}

}  // namespace upward::io
