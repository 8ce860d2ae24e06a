#include "io/readers/mermaid/heading.hpp"

#include <algorithm>

#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

using DiagramKind = MermaidHeading::Kind;

/// These kinds have names that a vertex could have too.
bool is_everyday_word(std::string_view keyword) {
  return is_one_of(keyword,
                   {"architecture", "block", "gantt", "info", "ishikawa", "journey", "kanban",
                    "mindmap", "packet", "pie", "requirement", "sankey", "timeline", "treemap"});
}

DiagramKind kind_of_diagram(std::string_view keyword) {
  if (is_one_of(keyword, {"graph", "flowchart", "flowchart-elk", "flowchart-v2"}))
    return DiagramKind::flowchart;
  if (is_one_of(keyword, {"statediagram", "statediagram-v2"})) return DiagramKind::state_diagram;
  const bool is_other =
      is_everyday_word(keyword) || keyword.ends_with("-beta") ||
      is_one_of(keyword, {"sequencediagram", "classdiagram", "classdiagram-v2", "erdiagram",
                          "requirementdiagram", "gitgraph", "quadrantchart", "xychart", "zenuml",
                          "eventmodeling", "c4context", "c4container", "c4component", "c4dynamic",
                          "c4deployment"});
  return is_other ? DiagramKind::other_diagram : DiagramKind::none;
}

/// Front matter is YAML between two lines of three hyphens.
void take_front_matter(std::string_view& text, MermaidHeading& heading) {
  std::string_view rest = text;
  const std::string_view opening = take_until(rest, '\n');
  if (trim(opening) != "---") return;
  MermaidHeading found;
  std::size_t outer_indent = not_found;
  while (!rest.empty()) {
    std::string_view line = take_until(rest, '\n');
    const std::size_t indent = take_while(line, is_space).size();
    if (trim(line) == "---") {
      heading = found;
      text = rest;
      return;
    }
    if (line.empty() || line.starts_with('#') || indent > outer_indent) continue;
    outer_indent = indent;
    const std::string_view key = trim(take_until(line, ':'));
    if (key != "title") {
      found.settings.push_back(key);
      continue;
    }
    line = trim(line);
    const bool is_quoted = line.size() > 1 && contains("\"'", line[0]) && line.back() == line[0];
    found.title = is_quoted ? line.substr(1, line.size() - 2) : line;
  }
}

/// Skips blank lines, comments, and directives such as `%%{init: ...}%%`.
void take_directives(std::string_view& text, MermaidHeading& heading) {
  for (take_while(text, is_space); take_prefix(text, "%%"); take_while(text, is_space)) {
    if (!take_prefix(text, "{")) {
      take_until(text, '\n');
      continue;
    }
    const std::size_t end = text.find("}%%");
    std::string_view directive = trim(text.substr(0, end));
    heading.settings.push_back(take_while(directive, is_letter));
    text.remove_prefix(end == not_found ? text.size() : end + 3);
  }
}

bool has_link(std::string_view text) {
  return contains(text, "--") || contains(text, "==") || contains(text, "-.") ||
         contains(text, "~~~");
}

}  // namespace

MermaidHeading read_mermaid_heading(std::string_view text) {
  MermaidHeading heading;
  take_directives(text, heading);
  take_front_matter(text, heading);
  take_directives(text, heading);
  heading.body = text;
  const std::string_view keyword =
      take_while(text, [](char byte) { return is_letter(byte) || is_digit(byte) || byte == '-'; });
  if (!text.empty() && !is_space(text[0]) && !contains(";:", text[0])) return heading;
  heading.kind = kind_of_diagram(keyword);
  if (heading.kind == DiagramKind::none) return heading;
  heading.keyword = keyword;
  heading.body = text;
  return heading;
}

bool starts_as_mermaid(std::string_view text) {
  const MermaidHeading heading = read_mermaid_heading(text);
  if (heading.kind == DiagramKind::none) return false;
  if (!heading.title.empty() || !heading.settings.empty()) return true;
  std::string_view rest = heading.body;
  std::string_view first_line = trim(take_until(rest, '\n'));
  const bool is_alone = first_line.empty() || first_line == ";" || first_line.starts_with("%%");
  const std::string_view next_word = take_while(first_line, is_letter);

  if (heading.kind == DiagramKind::flowchart) {
    // In an edge list, the second word would be a vertex, and would most likely occur again.
    if (is_one_of(next_word, {"td", "tb", "bt", "lr", "rl", "br"}))
      return has_link(heading.body) || contains_any(heading.body, "[({;") ||
             !contains(rest, next_word);
    if (is_alone && heading.keyword != "graph") return has_link(rest) || contains_any(rest, "[({");
    // `graph` alone may also open GML or DOT.
    const bool has_sign =
        next_word == "v" || (first_line.size() == 1 && contains("<>^", first_line[0]));
    return (is_alone || has_sign) && has_link(rest) && !contains("[{", trim(rest)[0]);
  }
  if (!is_everyday_word(heading.keyword)) {
    return is_alone ||
           is_one_of(next_word, {"title", "lr", "tb", "bt", "td", "horizontal", "vertical"}) ||
           (heading.kind == DiagramKind::state_diagram &&
            (next_word == "direction" || first_line.starts_with("[*]")));
  }
  if (!is_alone)
    return heading.keyword == "pie" && is_one_of(next_word, {"title", "showdata"}) &&
           contains(rest, ':');
  take_while(rest, [](char byte) { return byte == '\n'; });
  const bool is_indented = !take_while(rest, is_space).empty();
  return is_indented || rest.starts_with('"') ||
         is_one_of(take_while(rest, is_letter),
                   {"title", "section", "dateformat", "columns", "root"});
}

}  // namespace upward::io
