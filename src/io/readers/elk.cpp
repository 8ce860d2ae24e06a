// Follows "JSON Format" in ELK's documentation.
#include "io/readers/elk.hpp"

#include <array>
#include <map>
#include <string>
#include <vector>

#include "io/readers/graph_builder.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Kind = Document::Kind;
using Value = Document::Value;

constexpr auto elk_directions =
    std::to_array<Translation>({{"down", "TB"}, {"up", "BT"}, {"right", "LR"}, {"left", "RL"}});

std::string_view elk_id(Value id) {
  if (id.kind() != Kind::string && id.kind() != Kind::number)
    id.fail("an id must be a string or a number");
  return id.text();
}

/// The items of an array that may be absent.
std::vector<Value> items_of(Value object, std::string_view key) {
  std::vector<Value> items;
  if (const auto array = object.find(key); array && array->kind() != Kind::null) {
    for (const Value item : array->as(Kind::array)) items.push_back(item);
  }
  return items;
}

/// The text of all its labels, each on a line of its own.
std::optional<std::string> elk_label(Value element) {
  std::optional<std::string> lines;
  for (const Value label : items_of(element, "labels")) {
    const auto text = label.first("text");
    if (!text || text->kind() == Kind::null || text->text().empty()) continue;
    (lines ? * lines += '\n' : lines.emplace()) += text->text();
  }
  return lines;
}

class ElkReader {
 public:
  ElkReader(const SourceText& source, const ReadOptions& options, Contents& contents)
      : source_(source), builder_(source, options), contents_(contents) {}

  NamedGraph read(Value root) && {
    // The root is no vertex, so each of its ports is one.
    for (const Value port : items_of(root, "ports"))
      builder_.add_vertex(port.offset(), elk_id(port.at("id")), elk_label(port));
    add_children(root, std::nullopt);
    add_edges(root);
    read_layout_options(root, /*is_root=*/true);
    if (has_groups_ && builder_.edge_count() == 0) {
      contents_.warnings.push_back(
          {source_.line_at(root.offset()),
           R"(this is read as ELK's JSON, where "children" lie inside their parent; it has no "edges")"});
    }
    NamedGraph graph = std::move(builder_).finish(GroupVertices::linked);
    for (VertexId vertex = 0; vertex < graph.names.size(); ++vertex) {
      const auto port = ports_.find(graph.names[vertex]);
      if (port != ports_.end() && port->second.is_named_as_end)
        port->second.value.fail("a port and a node both have the id " + quote(port->first));
    }
    return graph;
  }

 private:
  struct Port {
    Value value;
    std::string_view owner;
    bool is_repeated = false;
    /// Some edge lists its id where it could also list a node's.
    bool is_named_as_end = false;
  };

  void add_children(Value parent, std::optional<std::string_view> parent_id) {
    for (const Value node : items_of(parent, "children")) {
      const std::string_view id = elk_id(node.as(Kind::object).at("id"));
      const VertexId vertex = builder_.add_vertex(node.offset(), id, elk_label(node));
      if (parent_id) builder_.set_group(node.offset(), vertex, *parent_id);
      has_groups_ |= parent_id.has_value();
      for (const Value port : items_of(node, "ports")) {
        const auto [known, is_new] = ports_.try_emplace(elk_id(port.at("id")), Port{port, id});
        known->second.is_repeated = !is_new;
        contents_.dropped.add("ports");
      }
      if (builder_.keeps_style()) builder_.style_vertex(vertex, size_of(node));
      read_layout_options(node);
      add_children(node, id);
    }
  }

  static Look size_of(Value node) {
    Look look;
    for (const std::string_view side : {"width", "height"}) {
      if (const auto length = node.first(side)) look.set_side(side, length->text());
    }
    return look;
  }

  /// An edge may be listed in any node.
  void add_edges(Value node) {
    for (const Value edge : items_of(node, "edges")) {
      const auto sources = ends_of(edge.as(Kind::object), "sources", "source");
      const auto targets = ends_of(edge, "targets", "target");
      Look look;
      if (const auto label = elk_label(edge)) look.set_text("label", *label);
      for (const std::string_view source : sources) {
        for (const std::string_view target : targets) {
          builder_.add_edge(edge.offset(), source, target);
          builder_.style_last_edge(std::exchange(look, {}));  // The label is shown once.
        }
      }
      read_layout_options(edge);
    }
    for (const Value child : items_of(node, "children")) add_edges(child);
  }

  /// An edge lists nodes or ports. In the older form, it names just one node for each end.
  std::vector<std::string_view> ends_of(Value edge, std::string_view list,
                                        std::string_view single) {
    if (const auto only = edge.find(single); only && !edge.find(list)) return {elk_id(*only)};
    std::vector<std::string_view> nodes;
    for (const Value end : edge.at(list).as(Kind::array)) {
      const auto port = ports_.find(elk_id(end));
      nodes.push_back(port == ports_.end() ? end.text() : port->second.owner);
      if (port == ports_.end()) continue;
      if (port->second.is_repeated) end.fail("two ports have the id " + quote(end.text()));
      port->second.is_named_as_end = true;
    }
    if (nodes.empty()) edge.fail(quote(list) + " is empty");
    return nodes;
  }

  void read_layout_options(Value element, bool is_root = false) {
    for (const Value member : element) {
      if (member.key() != "layoutOptions" && member.key() != "properties") continue;
      for (const Value option : member) {
        const std::string_view name = option.key().substr(option.key().rfind('.') + 1);
        const auto direction = translate(elk_directions, lower_case(option.text()));
        if (is_root && name == "direction" && direction) {
          builder_.graph_look().set("rankdir", *direction);
        } else if (name != "algorithm" || !option.text().ends_with("layered")) {
          contents_.dropped.add(option.key());
        }
      }
    }
  }

  const SourceText& source_;
  GraphBuilder builder_;
  Contents& contents_;
  std::map<std::string_view, Port> ports_;
  bool has_groups_ = false;
};

}  // namespace

bool is_elk_graph(Value root) {
  return root.kind() == Kind::object && root.first("children") && !root.first("nodes") &&
         !root.first("vertices") && !root.first("links") && !root.first("elements");
}

NamedGraph read_elk_graph(const SourceText& source, const ReadOptions& options, Value root,
                          Contents& contents) {
  return ElkReader(source, options, contents).read(root);
}

}  // namespace upward::io
