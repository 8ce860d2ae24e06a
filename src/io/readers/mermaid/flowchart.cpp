// Follows "Flowcharts - Basic Syntax" in Mermaid's manual. A statement is a chain such as
// `a[text] & b --> c -.-> d`, the start or the end of a subgraph, or a matter of style.
#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "io/files/limits.hpp"
#include "io/readers/mermaid/label.hpp"
#include "io/readers/mermaid/link.hpp"
#include "io/readers/mermaid/parsers.hpp"
#include "io/readers/mermaid/shapes.hpp"
#include "io/readers/mermaid/styling.hpp"

namespace upward::io {
namespace {

/// The brackets around a node's label, which give its shape.
struct Brackets {
  std::string_view opening;
  std::string_view closing;
  std::string_view shape;
};

/// The first pair that fits counts.
constexpr auto node_brackets = std::to_array<Brackets>({{"(((", ")))", "dbl-circ"},
                                                        {"((", "))", "circle"},
                                                        {"([", "])", "stadium"},
                                                        {"(-", "-)", "ellipse"},
                                                        {"(", ")", "rounded"},
                                                        {"[[", "]]", "subroutine"},
                                                        {"[(", ")]", "cyl"},
                                                        {"[/", "/]", "lean-r"},
                                                        {"[/", "\\]", "trap-b"},
                                                        {"[\\", "\\]", "lean-l"},
                                                        {"[\\", "/]", "trap-t"},
                                                        {"[", "]", "rect"},
                                                        {"{{", "}}", "hex"},
                                                        {"{", "}", "diam"},
                                                        {">", "]", "odd"}});

/// An id may hold a hyphen or a dot, but it ends where a link or a label starts.
std::size_t id_size(std::string_view text) {
  for (std::size_t size = 0; size < text.size(); ++size) {
    const std::string_view rest = text.substr(size);
    if (is_letter(rest[0]) || is_digit(rest[0])) continue;
    if (is_space(rest[0]) || rest.starts_with(no_break_space) ||
        contains("[](){}<>|;@~\"", rest[0]) || (size == 0 && contains("&-=,", rest[0])))
      return size;
    for (const std::string_view stop : {"--", "-.", "->", "==", ":::", "%%", ".->"}) {
      if (rest.starts_with(stop)) return size;
    }
  }
  return text.size();
}

/// The size of the label that `text` starts with, up to the bracket that matches `opening`. A label
/// in quotes may hold anything. One without may span lines, but not past a link on a later line.
std::size_t label_size(std::string_view text, char opening) {
  const char closing = opening == '(' ? ')' : opening == '{' ? '}' : ']';
  std::size_t depth = 0;
  bool is_on_later_line = false;
  const std::size_t first_of_text = text.find_first_not_of("([{/\\- \t\n");
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (index == first_of_text && text[index] == '"') index = text.find('"', index + 1);
    if (index == not_found) break;
    is_on_later_line |= text[index] == '\n';
    if (is_on_later_line && text.substr(index).starts_with("-->")) break;
    if (text[index] == opening && opening != '>') ++depth;
    if (text[index] == closing && depth-- == 0) return index;
  }
  return not_found;
}

class FlowchartParser {
 public:
  FlowchartParser(MermaidScanner& scanner, MermaidDiagram& diagram)
      : scanner_(scanner), diagram_(diagram) {}

  void parse() {
    diagram_.default_shape = mermaid_shape("rect").value_or("");
    while (scanner_.find_statement()) {
      if (scanner_.accept_keyword("subgraph")) {
        open_subgraph();
      } else if (scanner_.accept_keyword("end")) {
        close_subgraph();
        continue;  // The next statement may follow on the same line.
      } else if (!take_styling_statement(scanner_, diagram_, !open_.empty())) {
        chain();
      }
      if (!scanner_.at_statement_end()) scanner_.expected("a link or the end of the statement");
    }
    if (!open_.empty()) scanner_.fail("the text ends before the \"end\" of a subgraph");
  }

 private:
  struct OpenSubgraph {
    VertexId node;
    std::vector<VertexId> mentioned{};
  };

  /// `subgraph id`, `subgraph id [title]`, or `subgraph a title of several words`.
  void open_subgraph() {
    if (open_.size() == limits::nesting)
      scanner_.fail(past_limit(limits::nesting, "levels of nesting"));
    const std::string_view name =
        scanner_.accept("\"") ? quoted_from(scanner_.rest) : unquoted_name();
    std::string id = mermaid_text(name, diagram_.dropped);
    std::optional<std::string> title;
    if (scanner_.accept("[")) {
      title = mermaid_text(take_label('['), diagram_.dropped);
    } else if (id.empty() || contains_any(id, white_space)) {
      // No link can name such a subgraph, and two of them may have the same title.
      title = std::exchange(id, "subgraph " + std::to_string(++unnamed_subgraphs_));
    }
    const VertexId group = mention(id);
    diagram_.nodes[group].is_group = true;
    if (title) diagram_.nodes[group].label = title;
    take_class_suffix(scanner_, diagram_.nodes[group]);
    open_.push_back({group});
  }

  /// Takes a string whose opening quote lies just before `start`, and returns it with its quotes.
  std::string_view quoted_from(std::string_view start) {
    return {start.data() - 1, scanner_.take_through("\"").size() + 2};
  }

  std::string_view unquoted_name() {
    const std::string_view start = scanner_.rest;
    const std::string_view line = scanner_.take_before("[;");
    const std::size_t end = std::min(line.find(":::"), line.find("%%"));
    if (end != not_found) scanner_.rest = start.substr(end);
    return line.substr(0, end);
  }

  /// As in Mermaid, a node belongs to the first subgraph to end among those that mention it.
  void close_subgraph() {
    if (open_.empty()) scanner_.fail("this \"end\" closes no subgraph; a node cannot have that id");
    const OpenSubgraph closed = std::move(open_.back());
    open_.pop_back();
    for (const VertexId node : closed.mentioned) {
      const bool is_around =
          node == closed.node || std::ranges::count(open_, node, &OpenSubgraph::node) > 0;
      if (diagram_.nodes[node].group == no_group && !is_around)
        diagram_.nodes[node].group = closed.node;
    }
  }

  VertexId mention(std::string_view id) {
    const VertexId node = diagram_.node(scanner_.offset(), id);
    if (!open_.empty()) open_.back().mentioned.push_back(node);
    return node;
  }

  void chain() {
    if (take_link_data()) return;
    std::vector<VertexId> sources = node_list();
    while (const std::optional<MermaidLink> link = next_link()) {
      scanner_.skip_lines();
      std::vector<VertexId> targets = node_list();
      join(sources, targets, *link);
      sources = std::move(targets);
    }
  }

  void join(const std::vector<VertexId>& sources, const std::vector<VertexId>& targets,
            MermaidLink link) {
    if (std::uint64_t{sources.size()} * targets.size() > limits::edges)
      scanner_.fail(past_limit(limits::edges, "edges"));
    for (const VertexId source : sources) {
      for (const VertexId target : targets) {
        link.edge = {source, target};
        diagram_.add_link(link);
      }
    }
  }

  /// A link may stand on a later line than the node before it, and may have an id, as in `e1@-->`.
  std::optional<MermaidLink> next_link() {
    MermaidScanner ahead = scanner_;
    ahead.skip_lines();
    const std::string_view id = ahead.rest.substr(0, id_size(ahead.rest));
    const bool has_id = !id.empty() && ahead.rest.substr(id.size()).starts_with('@');
    if (has_id) ahead.rest.remove_prefix(id.size() + 1);
    // At the start of a line, the `x` of `x-->y` is a node, and not the mark of a link.
    if (!has_id && !id.empty() && MermaidScanner(scanner_).at_statement_end()) return std::nullopt;
    std::optional<MermaidLink> link = take_link(ahead, diagram_.dropped);
    if (link) scanner_.rest = ahead.rest;
    if (link && has_id) link_ids_.insert(id);
    return link;
  }

  /// Such as `e1@{ animate: true }`.
  bool take_link_data() {
    const std::string_view id = scanner_.rest.substr(0, id_size(scanner_.rest));
    if (!link_ids_.contains(id) || !scanner_.rest.substr(id.size()).starts_with("@{")) return false;
    scanner_.rest.remove_prefix(id.size() + 2);
    take_data(
        [this](std::string_view key, std::string_view /*value*/) { diagram_.dropped.add(key); });
    return true;
  }

  std::vector<VertexId> node_list() {
    std::vector<VertexId> nodes{node()};
    while (scanner_.accept("&")) nodes.push_back(node());
    return nodes;
  }

  VertexId node() {
    scanner_.skip_blanks();
    const std::string_view id = scanner_.rest.substr(0, id_size(scanner_.rest));
    if (id.empty()) scanner_.expected("the id of a node");
    const VertexId vertex = mention(id);
    scanner_.rest.remove_prefix(id.size());
    MermaidNode& found = diagram_.nodes[vertex];
    take_brackets(found);
    take_class_suffix(scanner_, found);
    if (take_prefix(scanner_.rest, "@{")) take_node_data(found);
    take_class_suffix(scanner_, found);
    return vertex;
  }

  void take_brackets(MermaidNode& node) {
    MermaidScanner ahead = scanner_;
    if (ahead.accept(">") && !scanner_.rest.starts_with('>')) return;
    scanner_.skip_blanks();
    const std::string_view start = scanner_.rest;
    if (start.empty() || !contains("([{>", start[0])) return;
    scanner_.rest.remove_prefix(1);
    const std::string_view text = start.substr(0, take_label(start[0]).size() + 2);
    for (const auto& [opening, closing, shape] : node_brackets) {
      const std::size_t frame = opening.size() + closing.size();
      if (text.size() < frame || !text.starts_with(opening) || !text.ends_with(closing)) continue;
      node.label = mermaid_text(text.substr(opening.size(), text.size() - frame), diagram_.dropped);
      node.shape = mermaid_shape(shape).value_or("");
      return;
    }
  }

  /// Takes what follows the bracket `opening`, through the bracket that closes it.
  std::string_view take_label(char opening) {
    const std::size_t size = label_size(scanner_.rest, opening);
    if (size == not_found)
      scanner_.fail("this " + quote({&opening, 1}) + ", or a quote after it, is never closed");
    const std::string_view label = scanner_.rest.substr(0, size);
    scanner_.rest.remove_prefix(size + 1);
    return label;
  }

  /// Such as `@{ shape: cyl, label: "Orders" }`.
  void take_node_data(MermaidNode& node) {
    take_data([&](std::string_view key, std::string_view value) {
      if (key == "label") {
        node.label = mermaid_text(value, diagram_.dropped);
      } else if (key != "shape") {
        diagram_.dropped.add(key);
      } else if (const auto shape = mermaid_shape(mermaid_text(value, diagram_.dropped))) {
        node.shape = *shape;
      } else {
        diagram_.dropped.add("shape: " + std::string(value));
      }
    });
  }

  /// Takes the pairs after `@{`, and the closing brace.
  void take_data(auto use) {
    for (scanner_.skip_lines(); !scanner_.accept("}"); scanner_.skip_lines()) {
      const std::string_view key = scanner_.take_before(":,}");
      if (!scanner_.accept(":"))
        scanner_.expected("a pair such as shape: circle, or the closing }");
      use(key, scanner_.accept("\"")  ? quoted_from(scanner_.rest)
               : scanner_.accept("'") ? scanner_.take_through("'")
                                      : scanner_.take_before(",}"));
      scanner_.accept(",");
    }
  }

  MermaidScanner& scanner_;
  MermaidDiagram& diagram_;
  std::vector<OpenSubgraph> open_;
  std::set<std::string_view> link_ids_;
  std::size_t unnamed_subgraphs_ = 0;
};

}  // namespace

void parse_flowchart(MermaidScanner& scanner, MermaidDiagram& diagram) {
  FlowchartParser(scanner, diagram).parse();
}

}  // namespace upward::io
