// GML: keys and values, where a value is a number, a string or a list in brackets. By its
// specification a graph is undirected unless it says `directed 1`.
#include <string>

#include "readers/graph_builder.hpp"
#include "readers/readers.hpp"
#include "readers/tree.hpp"
#include "text/ascii.hpp"
#include "text/entities.hpp"
#include "text/escape.hpp"

namespace upward::io {
namespace {

using Kind = Tree::Kind;
using Value = Tree::Value;

class GmlParser {
 public:
  explicit GmlParser(const Source& source) : source_(source), rest_(source.text()), tree_(source) {}

  Tree parse() && {
    tree_.add(0, {}, Kind::object);
    for (skip_space(); !rest_.empty(); skip_space()) {
      if (tree_.depth() > 1 && take_prefix(rest_, "]")) {
        tree_.close();
      } else {
        parse_member();
      }
    }
    if (tree_.depth() > 1) fail("the file ends before its last ]");
    tree_.close();
    return std::move(tree_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    source_.fail(source_.offset_of(rest_), cause);
  }

  void skip_space() {
    for (take_while(rest_, is_space); rest_.starts_with('#'); take_while(rest_, is_space)) {
      take_until(rest_, '\n');
    }
  }

  std::string_view take_word() {
    return take_while(rest_, [](char byte) {
      return !is_space(byte) && byte != '[' && byte != ']' && byte != '"';
    });
  }

  void parse_member() {
    const std::size_t offset = source_.offset_of(rest_);
    if (!is_letter(rest_[0]) && rest_[0] != '_' && is_ascii(rest_[0])) {
      fail("expected a GML key, not " + quote(rest_.substr(0, rest_.find('\n'))));
    }
    const std::string_view key = take_word();
    skip_space();
    if (take_prefix(rest_, "[")) return tree_.add(offset, key, Kind::object);
    if (take_prefix(rest_, "\"")) {
      if (!contains(rest_, '"')) fail("this string never ends");
      return tree_.add(offset, key, Kind::string, decode_entities(take_until(rest_, '"')));
    }
    // Gephi writes bare words as ids, and NetworkX +INF and NAN as numbers.
    const std::string_view word = take_word();
    if (word.empty()) source_.fail(offset, "the key " + quote(key) + " has no value");
    tree_.add(offset, key, Kind::number, word);
  }

  const Source& source_;
  std::string_view rest_;
  Tree tree_;
};

std::string_view scalar(Value value) {
  if (value.is_container()) value.fail(quote(value.key()) + " must be a number or a string");
  return value.text();
}

std::optional<bool> directed_flag(Value list) {
  const auto flag = list.find("directed");
  if (!flag) return std::nullopt;
  if (!is_one_of(flag->text(), {"0", "1", "false", "true"}))
    flag->fail("\"directed\" must be 0 or 1");
  return is_one_of(flag->text(), {"1", "true"});
}

std::optional<std::string_view> label_in(Value list) {
  auto label = list.first("label");
  if (!label) label = list.first("name");
  if (const auto graphics = list.first("LabelGraphics"); !label && graphics)
    label = graphics->first("text");
  return label && !label->is_container() ? std::optional(label->text()) : std::nullopt;
}

/// Adds the vertices and edges of `list`, and those of any graph inside it or its vertices.
void add_members(Value list, bool directed_by_default, GraphBuilder& builder) {
  const bool directed = directed_flag(list).value_or(directed_by_default);
  for (const Value member : list) {
    if (is_one_of(member.key(), {"node"})) {
      builder.add_vertex(member.offset(), scalar(member.at("id")), label_in(member));
      if (const auto inner = member.first("graph")) add_members(*inner, directed, builder);
    } else if (is_one_of(member.key(), {"edge"})) {
      builder.add_edge(member.offset(), scalar(member.at("source")), scalar(member.at("target")));
      if (directed_flag(member).value_or(directed)) continue;
      builder.found_undirected(directed ? member.offset() : list.offset(),
                               directed ? "this edge" : "a GML graph without \"directed 1\"");
    } else if (member.key() == "graph") {
      add_members(member, directed, builder);
    }
  }
}

NamedGraph read_graph(const Source& source, const ReadOptions& options, Value list) {
  if (!list.is_container()) list.fail("expected [ after \"graph\"");
  GraphBuilder builder(source, options.assume_directed);
  add_members(list, false, builder);
  if (builder.edge_count() == 0 && directed_flag(list) == false)
    builder.found_undirected(list.offset(), "the graph");
  NamedGraph graph = std::move(builder).finish();
  graph.title = label_in(list).value_or("");
  return graph;
}

}  // namespace

void read_gml(const Source& source, const ReadOptions& options, Contents& contents) {
  const Tree tree = GmlParser(source).parse();
  for (const Value member : tree.root()) {
    // One ] too many would otherwise lose the rest of a graph.
    if (is_one_of(member.key(), {"node", "edge"}))
      member.fail("this " + lower_case(member.key()) + " is outside any graph");
  }
  for (const Value member : tree.root()) {
    if (!is_one_of(member.key(), {"graph"})) continue;
    contents.add(source.line_at(member.offset()),
                 [&] { return read_graph(source, options, member); });
  }
}

}  // namespace upward::io
