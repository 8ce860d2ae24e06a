#include "picture/style/label_sizes.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"
#include "io/text/escape.hpp"
#include "picture/style/links.hpp"

namespace upward::render {
namespace {

constexpr double most_parts = 32'000;
/// The characters of a line times the size of its font. Pango's widths end at 1.5 million points.
constexpr double most_line_width = 1'400'000;

/// Counts the lines of a label, without expanding the names in it.
class LineCounter {
 public:
  explicit LineCounter(const EscapeNames& names) : names_(names) {}

  /// The escapes in a name count too, but a name within a name is not replaced.
  void add(std::string_view text, bool is_name = false) {
    const std::string decoded = io::decode_entities(text);
    for (std::size_t at = 0; at < decoded.size() && !is_past_limits(); ++at) {
      const bool is_escape = decoded[at] == '\\' && at + 1 < decoded.size();
      const char byte = decoded[is_escape ? ++at : at];
      if (byte == '\n' || (is_escape && io::contains("nlr", byte))) {
        end_line();
      } else if (is_escape && !is_name && io::contains("GNTHE", byte)) {
        if (byte == 'G') add(names_.graph, true);
        if (io::contains("NTE", byte)) add(names_.tail, true);
        if (io::contains("HE", byte)) add(names_.head, true);
      } else if ((byte & 0xC0) != 0x80) {
        longest = std::max(longest, ++length_);
      }
    }
  }

  void end_line() {
    ++lines;
    length_ = 0;
  }

  double lines = 1;
  double longest = 0;

 private:
  [[nodiscard]] bool is_past_limits() const {
    return lines > most_parts || longest > most_line_width;
  }

  const EscapeNames& names_;
  double length_ = 0;
};

double span_in(std::string_view tag, std::string_view name) {
  tag.remove_prefix(std::min(tag.find(name), tag.size()));
  io::take_while(tag, [](char byte) { return !io::is_digit(byte); });
  return std::max(1.0, leading_number(tag).value_or(1));
}

/// Returns what an HTML label has too many of, if anything, and finds its longest line.
std::string_view count_html(std::string_view html, const EscapeNames& names, double& longest) {
  struct Table {
    double rows = 0;
    double columns = 0;
    /// Those of cells that reach into later rows.
    double taken = 0;
  };
  std::vector<Table> open(1);
  std::optional<LineCounter> text(names);
  double pieces = 0;
  while (!html.empty()) {
    // A line end in HTML is a blank.
    std::string piece(io::take_until(html, '<'));
    std::ranges::replace(piece, '\n', ' ');
    text->add(piece);
    pieces += !piece.empty();
    longest = std::max(longest, text->longest);
    const std::string tag = io::lower_case(io::take_until(html, '>'));
    if (tag.starts_with("br")) text->end_line();
    if (text->lines > most_parts) return "lines";
    if (pieces > most_parts) return "changes of font in a line";
    if (tag.starts_with("br") || tag.starts_with("td")) pieces = 0;
    if (tag.starts_with("table")) open.emplace_back();
    if (tag.starts_with("/table") && open.size() > 1) open.pop_back();
    Table& table = open.back();
    if (tag.starts_with("tr")) table = {table.rows + 1, table.taken, table.taken};
    if (tag.starts_with("td")) {
      text.emplace(names);
      table.columns += span_in(tag, "colspan");
      if (span_in(tag, "rowspan") > 1) table.taken += span_in(tag, "colspan");
    }
    if (std::max(table.rows, table.columns) > most_parts) return "rows or columns in a table";
  }
  return {};
}

/// What is wrong with the label, or nothing.
std::string fault_of(const Attribute& label, const EscapeNames& names, double font_size) {
  LineCounter counter(names);
  std::string_view too_many;
  if (label.is_html) {
    too_many = count_html(label.value, names, counter.longest);
  } else {
    counter.add(label.value);
    if (counter.lines > most_parts) too_many = "lines";
  }
  if (!too_many.empty()) return "has more than 32,000 " + std::string(too_many);
  return counter.longest * std::max(1.0, font_size) > most_line_width ? "has too long a line" : "";
}

/// `owner` is called only for the message.
void check_labels(const Attributes& attributes, const EscapeNames& names, bool is_vertex,
                  auto owner) {
  const double font_size =
      std::max(number_of(attributes, "fontsize", 14), number_of(attributes, "labelfontsize", 0));
  const auto check = [&](const Attribute& label) {
    if (const std::string fault = fault_of(label, names, font_size); !fault.empty()) {
      throw std::runtime_error("the " + label.name + " of " + owner() + ' ' + fault +
                               ", which Graphviz cannot typeset");
    }
  };
  for (const Attribute& attribute : attributes) {
    if (attribute.name.ends_with("label")) check(attribute);
  }
  if (is_vertex && io::find_attribute(attributes, "label") == nullptr) check({"label", "\\N"});
}

}  // namespace

void check_label_sizes(const io::NamedGraph& graph, const Style& style) {
  const std::string_view title = graph.title;
  check_labels(style.graph, {title}, false, [] { return "the graph"; });
  for (const ClusterStyle& cluster : style.clusters)
    check_labels(cluster.attributes, {cluster.name}, false,
                 [&] { return io::quote(cluster.name); });
  for (VertexId vertex = 0; vertex < graph.digraph.vertex_count(); ++vertex) {
    const std::string_view name = graph.names[vertex];
    check_labels(style.vertex(vertex), {title, name}, true, [name] { return io::quote(name); });
  }
  for (EdgeId edge = 0; edge < style.edges.size(); ++edge) {
    const auto [source, target] = graph.digraph.edges()[edge];
    const EscapeNames names{title, graph.names[source], graph.names[target]};
    check_labels(style.edges[edge], names, false,
                 [&names] { return io::quote(names.tail) + " -> " + io::quote(names.head); });
  }
}

}  // namespace upward::render
