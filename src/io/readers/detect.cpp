// Nearly any text is a valid edge list. So a damaged file, or one in a format that is not read,
// must be recognized here, or it would silently be read as a wrong graph.
#include "io/readers/detect.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>

#include "io/readers/digraph6.hpp"
#include "io/readers/dot/tokens.hpp"
#include "io/readers/mermaid/heading.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

/// In lower case, without its dot, and looking through `.gz`.
std::string extension_of(std::string_view name) {
  std::filesystem::path path(lower_case(name));
  if (path.extension() == ".gz") path.replace_extension();
  return path.has_extension() ? path.extension().string().substr(1) : "";
}

std::optional<Format> format_by_name(std::string_view name) {
  const std::string extension = extension_of(name);
  if (is_one_of(extension, {"dot", "gv"})) return Format::dot;
  if (is_one_of(extension, {"graphml", "graphmlz", "xml"})) return Format::graphml;
  if (is_one_of(extension, {"mmd", "mermaid"})) return Format::mermaid;
  if (is_one_of(extension, {"gml"})) return Format::gml;
  if (is_one_of(extension, {"json", "jsonl", "ndjson", "cyjs"})) return Format::json;
  if (is_one_of(extension, {"d6", "digraph6", "g6", "s6"})) return Format::digraph6;
  if (is_one_of(extension, {"txt", "csv", "tsv", "edges", "edgelist"})) return Format::edges;
  return std::nullopt;
}

std::string_view without_leading_comments(std::string_view text) {
  for (take_while(text, is_space); text.starts_with('#'); take_while(text, is_space)) {
    take_until(text, '\n');
  }
  return text;
}

bool starts_as_xml(std::string_view text) {
  if (!take_prefix(text, "<")) return false;
  if (text.starts_with('?') || text.starts_with('!')) return true;
  const std::string_view tag = text.substr(0, text.find('>'));
  const std::string_view name = tag.substr(0, tag.find_first_of(white_space));
  // An edge list may have names such as <init> and <http://example.org/a>.
  return name.ends_with("graphml") || contains(tag, "=\"") || contains(tag, "='") ||
         contains(text, "</" + std::string(name) + '>');
}

bool starts_as_json(std::string_view text) {
  const bool is_array = text.starts_with('[');
  if (!is_array && !text.starts_with('{')) return false;
  text = trim(text.substr(1));
  if (text.empty() || text == "]" || text == "}") return true;
  return contains(is_array ? "[{\"" : "{\"'", text[0]);
}

bool starts_as_dot(std::string_view text) {
  DotTokens tokens(text);
  DotToken keyword = tokens.next();
  const bool is_strict = keyword.is_keyword("strict");
  if (is_strict) keyword = tokens.next();
  if (!keyword.is_keyword("digraph") && !keyword.is_keyword("graph")) return false;
  const DotToken name = tokens.next();
  const DotToken brace = name.is('{') ? name : tokens.next();
  if (brace.is('{')) return true;
  // The heading may also be cut short, or have a name that needs quotes.
  if (brace.kind == DotToken::Kind::end) return is_strict || keyword.is_keyword("digraph");
  std::string_view line = text.substr(keyword.text.data() - text.data());
  return trim(take_until(line, '\n')).ends_with('{');
}

/// Writers put a few lines such as `Creator "igraph"` before the graph.
bool starts_as_gml(std::string_view text) {
  constexpr int most_keys = 16;
  for (int key = 0; key < most_keys && !text.empty(); ++key) {
    const std::string_view word = take_while(text, is_letter);
    text = without_leading_comments(text);
    if (word.empty()) return false;
    if (text.starts_with('[')) {
      return is_one_of(word, {"graph"}) || (text.size() > 1 && is_space(text[1]));
    }
    if (take_prefix(text, "\"")) {
      take_until(text, '"');
      if (key == 0 && word == "Creator" && trim(text).empty()) return true;
    } else {
      take_while(text, [](char byte) { return !is_space(byte); });
    }
    text = without_leading_comments(text);
  }
  return false;
}

std::optional<Format> format_by_content(std::string_view text) {
  const std::string_view start = without_leading_comments(text);
  if (starts_as_xml(start)) return Format::graphml;
  if (starts_as_json(start)) return Format::json;
  if (starts_as_dot(text)) return Format::dot;
  if (starts_as_mermaid(start)) return Format::mermaid;
  if (starts_as_gml(start)) return Format::gml;
  return std::nullopt;
}

/// Nodes as `id label`, a line with only `#`, and then edges between those ids.
bool is_trivial_graph_format(std::string_view text) {
  if (!text.starts_with("1 ") && !text.starts_with("0 ")) return false;
  const std::size_t first = text[0] - '0';
  std::size_t id = first;
  while (take_prefix(text, std::to_string(id) + ' ')) {
    if (is_digits(trim(take_until(text, '\n')))) return false;
    ++id;
  }
  return id > first + 1 && text.starts_with("#\n");
}

std::optional<std::string_view> foreign_format(std::string_view text, std::string_view name) {
  const std::string extension = extension_of(name);
  if (is_one_of(extension, {"adjlist", "adj"})) return "an adjacency list";
  if (extension == "tgf" || is_trivial_graph_format(text)) return "Trivial Graph Format";
  if (extension == "sif") return "Cytoscape's SIF";
  if (text.starts_with("%%MatrixMarket")) return "a Matrix Market matrix";

  constexpr int lines_to_try = 32;
  for (int number = 0; number < lines_to_try; ++number) {
    const std::string line = lower_case(trim(take_until(text, '\n').substr(0, 80)));
    const auto starts = [&](std::initializer_list<std::string_view> prefixes) {
      return std::ranges::any_of(prefixes, [&](auto prefix) { return line.starts_with(prefix); });
    };
    if (starts({"*vertices ", "*network "})) return "Pajek";
    if (starts({"p edge ", "p sp ", "p max ", "p min ", "p col ", "p tw "})) return "DIMACS";
    if (starts({"nodedef>"})) return "GDF";
    if (starts({"dl n=", "dl n ="})) return "UCINET's DL";
    if (starts({"leda.graph"})) return "LEDA";
    if (starts({"(tlp "})) return "Tulip";
    if (starts({"@startuml"})) return "PlantUML";
  }
  return std::nullopt;
}

/// Refuses a Mermaid diagram below other text, such as a caption.
void check_no_late_mermaid(const SourceText& source) {
  constexpr int lines_to_try = 32;
  constexpr std::size_t enough = 4096;
  std::string_view rest = source.text();
  for (int number = 0; number < lines_to_try; ++number) {
    take_until(rest, '\n');
    const std::string_view start = trim(rest.substr(0, enough));
    const MermaidHeading heading = read_mermaid_heading(start);
    // A word such as `graph` alone on its line may be an isolated vertex.
    const bool is_heading =
        heading.kind == MermaidHeading::Kind::state_diagram ||
        (heading.kind == MermaidHeading::Kind::flowchart && heading.body.starts_with(' '));
    if (is_heading && contains(start, "->") && starts_as_mermaid(start)) {
      source.fail(
          source.offset_of(heading.keyword),
          "a Mermaid diagram starts here; remove the text around it, or put it in a code fence");
    }
  }
}

/// Whether a file that is named for another format has nothing of it, but has pairs of names.
bool is_plainly_edge_list(std::string_view text) {
  std::string_view start = without_leading_comments(text);
  const std::string_view word = start.substr(0, start.find_first_of(white_space));
  if (is_one_of(word, {"graph", "digraph", "strict", "creator", "version"})) return false;
  if (start.starts_with("/*") || start.starts_with("//")) return false;
  for (std::string_view rest = start; !rest.empty();) {
    std::string_view line = trim(take_until(rest, '\n'));
    if (line.ends_with('}')) line = line.substr(0, line.rfind(" {"));  // NetworkX's edge data
    if (contains_any(line, "{}[]<")) return false;
  }
  return contains_any(trim(start), " \t,;>");
}

/// Such as `#red,#blue`, which digraph6 would skip as a comment.
bool has_row_with_tag(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = trim(take_until(text, '\n'));
    if (line.size() > 1 && !contains("# \t", line[1]) && contains_any(line, " \t,;|")) return true;
  }
  return false;
}

}  // namespace

bool is_nauty_stream(TextInput& input, std::string_view name, const ReadOptions& options) {
  const auto named = format_by_name(name);
  const std::string_view first = input.peek_record();
  if (first.empty()) {
    if (contains(input.peek(chunk_size), ">>digraph6<<")) return true;
    return named ? named == Format::digraph6
                 : options.empty_is_stream && !has_row_with_tag(input.peek(chunk_size));
  }
  if (looks_like_digraph6(first)) return true;
  if (named == Format::digraph6)
    return !contains_any(first, " \t,;<") && first.size() > 1 && first != "graph";
  if (!is_undirected_nauty(first)) return false;

  // One short name may be valid graph6 by chance, so all the first lines must be.
  std::string_view lines = input.peek(chunk_size);
  lines = lines.substr(0, lines.rfind('\n') + 1);
  while (!lines.empty()) {
    const std::string_view line = take_until(lines, '\n');
    if (is_record(line) && !is_undirected_nauty(line)) return false;
  }
  return true;
}

bool may_be_markdown(std::string_view text, std::string_view name) {
  if (is_one_of(extension_of(name), {"md", "markdown", "mdx", "qmd", "rmd"})) return true;
  const auto format = format_by_content(text);
  // A page may start with HTML.
  return !format || (format == Format::graphml && !contains(text, "graphml"));
}

Format detect_format(const SourceText& source, std::string_view name,
                     std::vector<Warning>& warnings) {
  const std::string_view text = source.text();
  if (const auto format = format_by_content(text)) return *format;
  if (const auto foreign = foreign_format(text, name)) {
    source.fail(0, "this looks like " + std::string(*foreign) +
                       ", which is not read; convert it to an edge list, with one source and one "
                       "target on each line");
  }
  check_no_late_mermaid(source);
  const Format named = format_by_name(name).value_or(Format::edges);
  if (named == Format::edges || named == Format::mermaid || !is_plainly_edge_list(text))
    return named;
  warnings.push_back(
      {source.line_at(0), "read as an edge list, despite its name; --from settles the format"});
  return Format::edges;
}

}  // namespace upward::io
