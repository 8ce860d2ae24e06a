// Follows "Flowcharts - Basic Syntax" in Mermaid's manual. A statement is a chain such as
// `a[text] & b --> c -.-> d`, the start or the end of a subgraph, or a matter of style.
#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "io/files/limits.hpp"
#include "io/readers/mermaid/label.hpp"
#include "io/readers/mermaid/link.hpp"
#include "io/readers/mermaid/node_data.hpp"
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
      } else if (const auto block = take_embedded_diagram(scanner_, diagram_)) {
        mention(std::string(diagram_.id_of(*block)));
      } else if (!take_styling_statement(scanner_, diagram_, open_look())) {
        chain();
      }
      if (!scanner_.at_statement_end()) scanner_.expected("a link or the end of the statement");
    }
    if (!open_.empty()) scanner_.fail("the text ends before the \"end\" of a subgraph");
  }

 private:
  struct OpenSubgraph {
    /// A subgraph without an id gets its node at its end, when Mermaid's name for it is known.
    VertexId node = no_group;
    std::string title{};
    std::size_t number = 0;
    MermaidStyle style{};
    std::vector<VertexId> mentioned{};
  };

  Look* open_look() { return open_.empty() ? nullptr : &open_.back().style.look; }

  /// `subgraph id`, `subgraph id [title]`, or `subgraph a title of several words`.
  void open_subgraph() {
    if (open_.size() == limits::nesting)
      scanner_.fail(past_limit(limits::nesting, "levels of nesting"));
    const std::string_view name =
        scanner_.accept("\"") ? quoted_from(scanner_.rest) : unquoted_name();
    const std::string id = mermaid_text(name, diagram_.dropped);
    const bool has_title = scanner_.accept("[");
    OpenSubgraph subgraph{.title =
                              has_title ? mermaid_text(take_label('['), diagram_.dropped) : id};
    if (has_title || (!id.empty() && !contains_any(id, white_space))) {
      subgraph.node = mention(id);
      make_group(subgraph);
    } else {
      subgraph.number = ++unnamed_subgraphs_;
    }
    take_class_suffix(scanner_, subgraph.style);
    open_.push_back(std::move(subgraph));
  }

  /// A subgraph that is opened twice keeps its first title.
  void make_group(const OpenSubgraph& subgraph) {
    MermaidNode& node = diagram_.nodes[subgraph.node];
    if (!std::exchange(node.is_group, true)) node.label = subgraph.title;
  }

  /// Statements can name it `subGraph0`, `subGraph1` and so on, in the order in which all end.
  void name_subgraph(OpenSubgraph& subgraph) {
    std::string alias = "subGraph" + std::to_string(closed_subgraphs_);
    subgraph.node =
        mention(diagram_.find(alias) ? alias : "subgraph " + std::to_string(subgraph.number));
    diagram_.add_alias(std::move(alias), subgraph.node);
    make_group(subgraph);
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
    OpenSubgraph closed = std::move(open_.back());
    open_.pop_back();
    if (closed.node == no_group) name_subgraph(closed);
    ++closed_subgraphs_;
    for (const std::string_view name : closed.style.classes)
      diagram_.nodes[closed.node].style.classes.push_back(name);
    diagram_.nodes[closed.node].style.look.merge(closed.style.look);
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
    if (take_link_statement()) return;
    std::vector<VertexId> sources = node_list();
    for (std::string_view id; const std::optional<MermaidLink> link = next_link(id);) {
      scanner_.skip_lines();
      std::vector<VertexId> targets = node_list();
      join(sources, targets, *link, id);
      sources = std::move(targets);
    }
  }

  /// Of several links, the one from the last source to the first target gets the id.
  void join(const std::vector<VertexId>& sources, const std::vector<VertexId>& targets,
            MermaidLink link, std::string_view id) {
    if (std::uint64_t{sources.size()} * targets.size() > limits::edges)
      scanner_.fail(past_limit(limits::edges, "edges"));
    for (const VertexId source : sources) {
      for (const VertexId target : targets) {
        link.edge = {source, target};
        diagram_.add_link(link, source == sources.back() && target == targets[0] ? id : "");
      }
    }
  }

  /// A link may stand on a later line than the node before it, and may have an id, as in `e1@-->`.
  std::optional<MermaidLink> next_link(std::string_view& link_id) {
    MermaidScanner ahead = scanner_;
    ahead.skip_lines();
    const std::string_view id = ahead.rest.substr(0, id_size(ahead.rest));
    const bool has_id = !id.empty() && ahead.rest.substr(id.size()).starts_with('@');
    if (has_id) ahead.rest.remove_prefix(id.size() + 1);
    // At the start of a line, the `x` of `x-->y` is a node, and not the mark of a link.
    if (!has_id && !id.empty() && MermaidScanner(scanner_).at_statement_end()) return std::nullopt;
    std::optional<MermaidLink> link = take_link(ahead, diagram_.dropped);
    if (link) scanner_.rest = ahead.rest;
    link_id = has_id ? id : "";
    return link;
  }

  /// Such as `e1@{ animate: true }` or `e1:::name`, where `e1` is a link.
  bool take_link_statement() {
    const std::string_view id = scanner_.rest.substr(0, id_size(scanner_.rest));
    const std::optional<std::size_t> link = diagram_.find_link(id);
    if (!link) return false;
    MermaidScanner ahead = scanner_;
    ahead.rest.remove_prefix(id.size());
    take_class_suffix(ahead, diagram_.link_styles[*link]);
    if (ahead.accept("@{")) {
      for (const auto& [key, value] : take_data(ahead)) diagram_.dropped.add(key);
    }
    if (!ahead.at_statement_end()) return false;
    scanner_.rest = ahead.rest;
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
    take_class_suffix(scanner_, found.style);
    if (scanner_.accept("@{")) take_node_data(found);
    take_class_suffix(scanner_, found.style);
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
      if (node.is_group) return;  // A subgraph shows its own title.
      std::string_view label = text.substr(opening.size(), text.size() - frame);
      if (opening == "[" && take_prefix(label, "|")) diagram_.dropped.add(take_until(label, '|'));
      node.label = mermaid_text(label, diagram_.dropped);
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
    const std::vector<MermaidDatum> data = take_data(scanner_);
    const auto type = std::ranges::find(data, "labelType", &MermaidDatum::key);
    const bool is_markdown = type != data.end() && type->value == "markdown";
    for (const auto& [key, value] : data) {
      if (key == "label" && !node.is_group) {
        if (value.empty()) continue;
        node.label = mermaid_text('"' + value + '"', diagram_.dropped,
                                  is_markdown ? Markup::markdown : Markup::plain);
      } else if (key != "shape") {
        if (key != "labelType") diagram_.dropped.add(key);
      } else if (const auto shape = mermaid_shape(value)) {
        node.shape = *shape;
      } else {
        diagram_.dropped.add("shape: " + value);
      }
    }
  }

  MermaidScanner& scanner_;
  MermaidDiagram& diagram_;
  std::vector<OpenSubgraph> open_;
  std::size_t closed_subgraphs_ = 0;
  std::size_t unnamed_subgraphs_ = 0;
};

}  // namespace

void parse_flowchart(MermaidScanner& scanner, MermaidDiagram& diagram) {
  FlowchartParser(scanner, diagram).parse();
}

}  // namespace upward::io
