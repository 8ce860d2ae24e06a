// Follows "JSON Format" in ELK's documentation.
#include "io/readers/elk.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "io/readers/elk_options.hpp"
#include "io/readers/graph_builder.hpp"
#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Kind = Document::Kind;
using Value = Document::Value;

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
    add_group_ports();
    Look& look = builder_.graph_look() =
        read_elk_options(root, ElkElement::root, contents_.dropped);
    // The sides of ports make sense only in the direction that ELK takes by default.
    const auto has_side = [](const Port& port) { return port.place.side != 0; };
    if (!look.has("rankdir") && std::ranges::any_of(ports_, has_side)) look.set("rankdir", "LR");
    if (has_groups_ && builder_.edge_count() == 0) {
      contents_.warnings.push_back(
          {source_.line_at(root.offset()),
           R"(this is read as ELK's JSON, where "children" lie inside their parent; it has no "edges")"});
    }
    for (const Port& port : ports_) {
      if (port.is_named_as_end && nodes_.contains(port.id))
        port.value.fail("a port and a node both have the id " + quote(port.id));
    }
    return std::move(builder_).finish(GroupVertices::linked);
  }

 private:
  struct Port {
    Value value;
    std::string_view id;
    std::string_view owner;
    ElkPortPlace place;
    /// The port of a group is a vertex of its own, once an edge ends at it. This is its name.
    std::optional<std::string> vertex{};
    /// Some edge lists its id where it could also list a node's.
    bool is_named_as_end = false;
  };

  /// A node, and perhaps one of its ports.
  struct End {
    std::string_view node;
    Port* port = nullptr;
  };

  void add_children(Value parent, std::optional<std::string_view> parent_id) {
    for (const Value node : items_of(parent, "children")) {
      const std::string_view id = elk_id(node.as(Kind::object).at("id"));
      const VertexId vertex = builder_.add_vertex(node.offset(), id, elk_label(node));
      if (parent_id) builder_.set_group(node.offset(), vertex, *parent_id);
      has_groups_ |= parent_id.has_value();
      const bool is_group = nodes_[id] = !items_of(node, "children").empty();
      Look look = read_elk_options(node, is_group ? ElkElement::group : ElkElement::node,
                                   contents_.dropped);
      if (add_ports(node, id) && is_group) look.set("orderedports", "true");
      if (builder_.keeps_style()) {
        look.merge(size_of(node));
        builder_.style_vertex(vertex, std::move(look));
      }
      add_children(node, id);
    }
  }

  /// Returns whether their order is fixed.
  bool add_ports(Value node, std::string_view owner) {
    const std::vector<Value> values = items_of(node, "ports");
    const std::vector<ElkPortPlace> places = place_elk_ports(node, values);
    for (std::size_t at = 0; at < values.size(); ++at) {
      const std::string_view id = elk_id(values[at].at("id"));
      port_index_.emplace(std::pair(id, owner), ports_.size());
      ports_.push_back({values[at], id, owner, places[at]});
      (void)read_elk_options(values[at], ElkElement::port, contents_.dropped);
      if (elk_label(values[at])) contents_.dropped.add("labels of ports");
    }
    return std::ranges::any_of(places,
                               [](const ElkPortPlace& place) { return place.share.has_value(); });
  }

  /// Those on one side of a group come in their order along it.
  void add_group_ports() {
    std::vector<const Port*> used;
    for (const Port& port : ports_) {
      if (port.vertex) used.push_back(&port);
    }
    std::ranges::stable_sort(used, {},
                             [](const Port* port) { return port->place.share.value_or(0); });
    for (const Port* port : used) {
      const VertexId vertex = builder_.add_vertex(port->value.offset(), port->vertex.value_or(""));
      builder_.set_group(port->value.offset(), vertex, port->owner);
      Look look;
      look.set_all("shape=box fixedsize=true width=0.11 height=0.11 label= ");
      look.set("frameside", port->place.side == 0 ? "any" : std::string(1, port->place.side));
      builder_.style_vertex(vertex, std::move(look));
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
      const auto sources = ends_of(edge.as(Kind::object), "source");
      const auto targets = ends_of(edge, "target");
      Look label;
      if (const auto text = elk_label(edge)) label.set_text("label", *text);
      for (const End source : sources) {
        for (const End target : targets) {
          Look look = std::exchange(label, {});  // The label is shown once.
          const std::string_view tail = attach(source, "tail", look);
          builder_.add_edge(edge.offset(), tail, attach(target, "head", look));
          builder_.style_last_edge(std::move(look));
        }
      }
      (void)read_elk_options(edge, ElkElement::edge, contents_.dropped);
    }
    for (const Value child : items_of(node, "children")) add_edges(child);
  }

  /// Returns the name of the vertex at this end, which is `tail` or `head`.
  std::string_view attach(End end, const std::string& which, Look& look) {
    if (end.port == nullptr) return end.node;
    Port& port = *end.port;
    if (nodes_.at(port.owner)) {
      const bool is_distinct = ports_named(port.id).size() == 1 && !nodes_.contains(port.id);
      if (!port.vertex)
        port.vertex = (is_distinct ? "" : std::string(port.owner) + '.').append(port.id);
      return *port.vertex;
    }
    look.set("same" + which, port.id);
    if (const auto [side, share] = port.place; side != 0)
      look.set(which + "side", side + (share ? ':' + decimal_text(*share) : ""));
    return end.node;
  }

  /// The first two.
  std::vector<Port*> ports_named(std::string_view id) {
    std::vector<Port*> found;
    for (auto entry = port_index_.lower_bound({id, ""});
         entry != port_index_.end() && entry->first.first == id && found.size() < 2; ++entry)
      found.push_back(&ports_[entry->second]);
    return found;
  }

  /// An edge lists nodes or ports under `sources` and `targets`. In the older form, it names one
  /// node under `source`, and perhaps a port of that under `sourcePort`.
  std::vector<End> ends_of(Value edge, const std::string& single) {
    const std::string list = single + 's';
    if (const auto only = edge.find(single); only && !edge.find(list)) {
      End end{elk_id(*only)};
      const auto port = edge.find(single + "Port");
      const auto found = port ? port_index_.find({port->text(), end.node}) : port_index_.end();
      if (found != port_index_.end()) end.port = &ports_[found->second];
      if (port && end.port == nullptr && port->kind() != Kind::null)
        contents_.dropped.add(port->key());
      return {end};
    }
    std::vector<End> ends;
    for (const Value end : edge.at(list).as(Kind::array)) {
      const std::vector<Port*> ports = ports_named(elk_id(end));
      if (ports.size() > 1) end.fail("two ports have the id " + quote(end.text()));
      ends.push_back(ports.empty() ? End{end.text()} : End{ports[0]->owner, ports[0]});
      if (!ports.empty()) ports[0]->is_named_as_end = true;
    }
    if (ends.empty()) edge.fail(quote(list) + " is empty");
    return ends;
  }

  const SourceText& source_;
  GraphBuilder builder_;
  Contents& contents_;
  /// Whether each is a group.
  std::map<std::string_view, bool> nodes_;
  std::vector<Port> ports_;
  /// By their ids, and then by those of their nodes.
  std::multimap<std::pair<std::string_view, std::string_view>, std::size_t> port_index_;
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
