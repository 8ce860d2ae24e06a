// Follows "Fenced code blocks" in CommonMark, but a fence may be indented by any amount.
#include "io/readers/markdown.hpp"

#include <algorithm>

#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

struct Fence {
  /// Three or more backticks or tildes.
  std::string_view marks;
  std::string_view language;
};

std::optional<Fence> fence_on(std::string_view line) {
  line = trim(line);
  if (!line.starts_with("```") && !line.starts_with("~~~")) return std::nullopt;
  const char mark = line[0];
  const std::string_view fence = take_while(line, [mark](char byte) { return byte == mark; });
  // With these, the line is inline code, or a row of a table.
  if (contains_any(line, "`~") || (!line.empty() && contains(",;|", line[0]))) return std::nullopt;
  take_while(line, [](char byte) { return contains(" {.", byte); });
  return Fence{fence, take_while(line, [](char byte) { return !contains(" },", byte); })};
}

std::optional<Format> format_of_language(std::string_view language) {
  if (is_one_of(language, {"mermaid", "mmd"})) return Format::mermaid;
  if (is_one_of(language, {"dot", "gv", "graphviz"})) return Format::dot;
  if (is_one_of(language, {"graphml"})) return Format::graphml;
  if (is_one_of(language, {"gml"})) return Format::gml;
  return std::nullopt;
}

bool may_hold_data(std::string_view language) {
  return is_one_of(language, {"", "text", "txt", "plain", "plaintext", "edges", "edgelist", "csv",
                              "tsv", "json", "xml"});
}

/// Takes the lines through the closing fence, or all, and returns those before that fence.
std::string_view take_block(std::string_view& rest, const Fence& opening) {
  const std::string_view start = rest;
  while (!rest.empty()) {
    const std::size_t size = start.size() - rest.size();
    const auto fence = fence_on(take_until(rest, '\n'));
    if (fence && fence->language.empty() && fence->marks.starts_with(opening.marks))
      return start.substr(0, size);
  }
  return start;
}

}  // namespace

std::optional<std::vector<CodeBlock>> graph_blocks_of(std::string_view text,
                                                      std::vector<Warning>& warnings) {
  if (!contains(text, "```") && !contains(text, "~~~")) return std::nullopt;
  std::vector<CodeBlock> graphs;
  std::vector<CodeBlock> data;
  std::size_t first_skipped_line = 0;
  bool has_fence = false;
  bool is_in_quotes = false;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = take_until(text, '\n');
    const auto fence = fence_on(line);
    const auto format = fence ? format_of_language(fence->language) : std::nullopt;
    // A cell of a CSV file may hold code between its quotes. An edge list may have a name `~~~`.
    const bool opens =
        fence &&
        (format || (!is_in_quotes && (fence->marks[0] == '`' || may_hold_data(fence->language))));
    const bool is_skipped = opens ? !may_hold_data(fence->language) : !trim(line).empty();
    if (is_skipped && first_skipped_line == 0) first_skipped_line = number;
    if (!opens) {
      is_in_quotes ^= std::ranges::count(line, '"') % 2 == 1;
      continue;
    }
    has_fence = true;
    const CodeBlock block{take_block(text, *fence), number + 1, format};
    number += count_lines(block.text) + 1;
    if (format) graphs.push_back(block);
    if (may_hold_data(fence->language) && !trim(block.text).empty()) data.push_back(block);
  }
  if (!has_fence) return std::nullopt;
  if (!graphs.empty()) return graphs;
  if (first_skipped_line != 0 && !data.empty())
    warnings.push_back(
        {first_skipped_line,
         "this is read as Markdown, so the text outside its code blocks is skipped"});
  return data;
}

}  // namespace upward::io
