// Follows "State diagrams" in Mermaid's manual. A composite state is a group. So is each of its
// concurrent regions, and each has a start and an end of its own, which `[*]` stands for.
#include <algorithm>
#include <string>
#include <vector>

#include "io/files/limits.hpp"
#include "io/readers/mermaid/label.hpp"
#include "io/readers/mermaid/node_data.hpp"
#include "io/readers/mermaid/parsers.hpp"
#include "io/readers/mermaid/shapes.hpp"
#include "io/readers/mermaid/styling.hpp"

namespace upward::io {
namespace {

class StateParser {
 public:
  StateParser(MermaidScanner& scanner, MermaidDiagram& diagram)
      : scanner_(scanner), diagram_(diagram) {}

  void parse() {
    scanner_.ignores_case = diagram_.is_state_diagram = true;
    diagram_.default_shape = mermaid_shape("rounded").value_or("");
    while (scanner_.find_statement()) statement();
    if (!open_.empty()) scanner_.fail("the text ends before the } of a composite state");
    for (const std::string_view id : bare_declarations_) {
      if (!diagram_.find(id)) diagram_.dropped.add("state " + std::string(id));
    }
  }

 private:
  struct OpenState {
    VertexId state;
    /// The state itself, or its current region if it has several.
    VertexId region;
    std::size_t region_number = 1;
    /// Those that were put into the state before its first `--`.
    std::vector<VertexId> members{};
  };

  Look* open_look() {
    return open_.empty() ? nullptr : &diagram_.nodes[open_.back().region].style.look;
  }

  void statement() {
    if (scanner_.accept("}")) return close_state();
    if (scanner_.accept_command("state")) return declaration();
    if (scanner_.rest.starts_with('#') || scanner_.accept("hide empty description")) {
      scanner_.take_before();
    } else if (scanner_.accept_command("scale")) {
      diagram_.dropped.add("scale " + std::string(scanner_.take_before()));
    } else if (scanner_.accept_command("note")) {
      note();
    } else if (scanner_.rest.starts_with("--") && !scanner_.rest.starts_with("-->")) {
      next_region();
    } else if (const auto block = take_embedded_diagram(scanner_, diagram_)) {
      mention(std::string(diagram_.id_of(*block)));
    } else if (!take_styling_statement(scanner_, diagram_, open_look())) {
      transition();
    }
    if (scanner_.accept("#")) scanner_.take_before();
    if (!scanner_.at_statement_end() && !scanner_.rest.starts_with('}'))
      scanner_.expected("-->, a colon or the end of the line");
  }

  std::string_view take_id() {
    scanner_.skip_blanks();
    std::string_view& rest = scanner_.rest;
    std::size_t size = 0;
    const auto stops_at = [](std::string_view text) {
      return is_space(text[0]) || contains(":;{}", text[0]) || text.starts_with("--") ||
             text.starts_with("->") || text.starts_with("<<") || text.starts_with("[[") ||
             text.starts_with("%%") || text.starts_with("@{") || text.starts_with(no_break_space);
    };
    while (size < rest.size() && !stops_at(rest.substr(size))) ++size;
    if (size == 0) scanner_.expected("the id of a state");
    const std::string_view id = rest.substr(0, size);
    rest.remove_prefix(size);
    return id;
  }

  /// As in Mermaid, a state belongs to the last composite state that mentions it.
  VertexId mention(std::string_view id) {
    const VertexId node = diagram_.node(scanner_.offset(), id);
    if (open_.empty() || std::ranges::count(open_, node, &OpenState::state) > 0) return node;
    diagram_.nodes[node].group = open_.back().region;
    if (open_.back().region_number == 1) open_.back().members.push_back(node);
    return node;
  }

  /// `terminal` says what `[*]` means in this place: `start` or `stop`.
  VertexId state(std::string_view terminal) {
    const std::string_view id = take_id();
    VertexId node = 0;
    if (id == "[*]") {
      std::string name(terminal);
      name += open_.empty() ? " state" : " of " + std::string(diagram_.id_of(open_.back().region));
      node = mention(name);
      diagram_.nodes[node].shape = mermaid_shape(terminal).value_or("");
    } else {
      node = mention(id);
    }
    take_class_suffix(scanner_, diagram_.nodes[node].style);
    return node;
  }

  /// Quotes in the text are part of it, but for those of a Markdown string.
  std::string text_of(std::string_view text) {
    const bool is_markdown = text.starts_with("\"`") && text.ends_with("`\"");
    return mermaid_text(is_markdown ? std::string(text) : '"' + std::string(text) + '"',
                        diagram_.dropped, Markup::emphasis);
  }

  /// Takes the rest of the line as plain text.
  std::string description() {
    std::string_view text = scanner_.take_before();
    if (text.ends_with(';') && !contains_any(text, "#&")) text.remove_suffix(1);
    return text_of(text);
  }

  /// A state with several descriptions shows each on a line.
  void describe(VertexId node, const std::string& text) {
    std::optional<std::string>& label = diagram_.nodes[node].label;
    (label ? * label += '\n' : label.emplace()) += text;
  }

  /// `a`, `a : description`, `a --> b` or `a --> b : label`.
  void transition() {
    MermaidLink link{scanner_.offset(), {}};
    link.edge.source = state("start");
    if (scanner_.accept(":")) return describe(link.edge.source, description());
    if (scanner_.accept("@{")) {
      for (const auto& [key, value] : take_data(scanner_)) diagram_.dropped.add(key);
    }
    if (!scanner_.accept("-->")) return;
    link.edge.target = state("stop");
    if (scanner_.accept(":")) link.look.set_text("label", wrapped(description()));
    diagram_.add_link(link);
  }

  /// As in Mermaid, `state a` alone declares nothing, and neither does `state a : text`.
  bool take_bare_declaration() {
    const std::string_view start = scanner_.rest;
    const std::string_view id = take_id();
    MermaidScanner ahead = scanner_;
    if (!ahead.accept(":::") && ahead.accept(":")) {
      diagram_.dropped.add("state " + std::string(id) + std::string(scanner_.take_before()));
      return true;
    }
    ahead.rest = scanner_.rest;
    ahead.skip_lines();
    if (scanner_.at_statement_end() && !ahead.accept("{")) {
      bare_declarations_.push_back(id);
      return true;
    }
    scanner_.rest = start;
    return false;
  }

  /// `state "description" as a` or `state a <<fork>>`. A body in braces may follow.
  void declaration() {
    std::optional<std::string> text;
    if (scanner_.accept("\"")) {
      text = text_of(scanner_.take_through("\""));
      if (!scanner_.accept_keyword("as")) scanner_.expected("\"as\" and the id of the state");
    } else if (take_bare_declaration()) {
      return;
    }
    const VertexId node = state("start");
    if (text) describe(node, *text);
    if (scanner_.accept(":")) describe(node, description());
    for (const std::string kind : {"fork", "join", "choice"}) {
      if (scanner_.accept("<<" + kind + ">>") || scanner_.accept("[[" + kind + "]]"))
        diagram_.nodes[node].shape = mermaid_shape(kind).value_or("");
    }
    if (!scanner_.at_statement_end() && !contains("{}", scanner_.rest[0]))
      scanner_.expected("{ or the end of the line");
    scanner_.skip_lines();
    if (!scanner_.accept("{")) return;
    if (open_.size() == limits::nesting)
      scanner_.fail(past_limit(limits::nesting, "levels of nesting"));
    diagram_.nodes[node].is_group = true;
    open_.push_back({node, node});
  }

  void close_state() {
    if (open_.empty()) scanner_.fail("this } closes no composite state");
    open_.pop_back();
  }

  void next_region() {
    if (open_.empty()) scanner_.fail("-- divides a composite state, but none is open");
    take_while(scanner_.rest, [](char byte) { return byte == '-'; });
    OpenState& open = open_.back();
    if (open.region_number == 1) {
      const VertexId first = add_region(open);
      for (const VertexId member : open.members) {
        if (diagram_.nodes[member].group == open.state) diagram_.nodes[member].group = first;
      }
    }
    ++open.region_number;
    open.region = add_region(open);
  }

  VertexId add_region(const OpenState& open) {
    const VertexId region =
        diagram_.node(scanner_.offset(), std::string(diagram_.id_of(open.state)) + " region " +
                                             std::to_string(open.region_number));
    MermaidNode& node = diagram_.nodes[region];
    node.group = open.state;
    node.is_group = node.is_region = true;
    node.style.look.set_all("style=dashed label=");
    return region;
  }

  /// Takes the lines before the one that starts with `end note`.
  std::string_view take_note_lines() {
    const std::string_view start = scanner_.rest;
    for (MermaidScanner ahead = scanner_; !ahead.rest.empty();) {
      take_until(ahead.rest, '\n');
      const std::string_view lines = start.substr(0, start.size() - ahead.rest.size());
      if (!ahead.accept("end note") || !ahead.at_statement_end()) continue;
      scanner_.rest = ahead.rest;
      return lines;
    }
    scanner_.fail("the closing \"end note\" is missing; it needs a line of its own");
  }

  /// A note stands beside its state, and is no vertex, as that would change the graph. All notes of
  /// a state share one box, on the side of the first.
  void note() {
    const bool is_on_right = scanner_.accept("right of");
    if (!is_on_right && !scanner_.accept("left of")) {
      diagram_.dropped.add("note " + std::string(scanner_.take_before()));
      return;
    }
    MermaidNode& node = diagram_.nodes[state("start")];
    const std::string text = scanner_.accept(":") ? description() : text_of(take_note_lines());
    if (node.notes.empty()) node.notes_on_right = is_on_right;
    node.notes.append(node.notes.empty() ? "" : "\n").append(text);
  }

  MermaidScanner& scanner_;
  MermaidDiagram& diagram_;
  std::vector<OpenState> open_;
  std::vector<std::string_view> bare_declarations_;
};

}  // namespace

void parse_state_diagram(MermaidScanner& scanner, MermaidDiagram& diagram) {
  StateParser(scanner, diagram).parse();
}

}  // namespace upward::io
