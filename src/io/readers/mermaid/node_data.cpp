// Data is YAML. On one line, commas part its pairs. On several, each pair has a line.
#include "io/readers/mermaid/node_data.hpp"

#include "io/readers/mermaid/label.hpp"

namespace upward::io {
namespace {

/// These two start after the opening quote.
std::string take_double_quoted(MermaidScanner& scanner) {
  std::string value;
  for (std::string_view text = scanner.take_through("\""); !text.empty(); text.remove_prefix(1)) {
    if (text.starts_with("\\\\")) text.remove_prefix(1);
    value += text[0];
  }
  return value;
}

std::string take_single_quoted(MermaidScanner& scanner) {
  std::string value(scanner.take_through("'"));
  while (take_prefix(scanner.rest, "'")) value.append("'").append(scanner.take_through("'"));
  return value;
}

/// Takes the following lines that are indented further than the key.
std::string take_indented_lines(MermaidScanner& scanner, std::size_t key_indent, char joint) {
  std::string value;
  for (MermaidScanner ahead = scanner; take_prefix(ahead.rest, "\n"); scanner.rest = ahead.rest) {
    const std::size_t start = ahead.offset();
    ahead.skip_blanks();
    const std::size_t indent = ahead.offset() - start;
    const std::string_view line = ahead.take_before("}");
    if (!line.empty() && indent <= key_indent) break;
    if (!line.empty()) (value.empty() ? value : value += joint) += line;
  }
  return value;
}

std::string take_value(MermaidScanner& scanner, bool may_hold_commas, std::size_t key_indent) {
  if (scanner.accept("\"")) return take_double_quoted(scanner);
  if (scanner.accept("'")) return take_single_quoted(scanner);
  const std::string_view value = scanner.take_before(may_hold_commas ? "}" : ",}");
  if (is_one_of(value, {"|", "|-", "|+", ">", ">-", ">+"}))
    return take_indented_lines(scanner, key_indent, value[0] == '|' ? '\n' : ' ');
  return std::string(may_hold_commas ? trim(value.substr(0, value.find(" # "))) : value);
}

bool closes_on_line(MermaidScanner ahead) {
  ahead.take_before("}");
  return ahead.accept("}");
}

}  // namespace

std::vector<MermaidDatum> take_data(MermaidScanner& scanner) {
  std::vector<MermaidDatum> data;
  while (true) {
    const std::string_view before = scanner.rest;
    scanner.skip_lines();
    const std::string_view gap = before.substr(0, before.size() - scanner.rest.size());
    if (scanner.accept("}")) return data;
    if (scanner.accept("#")) {
      scanner.take_before("}");
      continue;
    }
    std::string_view key = scanner.take_before(":,}");
    if (key.size() > 1 && contains("\"'", key[0])) key = key.substr(1, key.size() - 2);
    if (!scanner.accept(":")) scanner.expected("a pair such as shape: circle, or the closing }");
    const bool has_own_line = contains(gap, '\n') || (data.empty() && !closes_on_line(scanner));
    const std::size_t indent = gap.size() - (gap.rfind('\n') + 1);
    data.push_back({key, take_value(scanner, has_own_line && key == "label", indent)});
    scanner.accept(",");
  }
}

std::optional<VertexId> take_embedded_diagram(MermaidScanner& scanner, MermaidDiagram& diagram) {
  MermaidScanner ahead = scanner;
  if (!ahead.accept_command("mermaid")) return std::nullopt;
  const std::string_view id = ahead.take_before(" \t[{;");
  if (id.empty()) return std::nullopt;
  const std::string_view title = ahead.take_before();
  if (!title.ends_with('{')) ahead.expected("the { that opens the diagram");
  const VertexId node = diagram.node(scanner.offset(), id);
  if (title.starts_with('['))
    diagram.nodes[node].label =
        mermaid_text(title.substr(1, title.rfind(']') - 1), diagram.dropped);
  for (std::size_t depth = 1; depth > 0;) {
    if (!take_prefix(ahead.rest, "\n")) scanner.fail("the } of this embedded diagram is missing");
    const std::string_view line = ahead.take_before();
    if (line.starts_with('}')) --depth;
    if (line.ends_with('{') && !line.starts_with("%%")) ++depth;
  }
  diagram.dropped.add("mermaid " + std::string(id));
  scanner.rest = ahead.rest;
  return node;
}

}  // namespace upward::io
