// A vertex or an edge takes the defaults that hold where it first appears, and later defaults do
// not change it. A statement's edges are made at its end, after all of its vertices.
#include "io/readers/dot/builder.hpp"

#include <algorithm>
#include <utility>

#include "io/files/input_error.hpp"
#include "io/files/limits.hpp"
#include "io/readers/dot/label.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

constexpr std::array all_objects{DotObject::graph, DotObject::node, DotObject::edge};

std::size_t bytes_of(const DotAttribute& attribute) {
  return sizeof attribute + attribute.name.size() + attribute.value.size();
}

}  // namespace

DotBuilder::DotBuilder(bool keep_style, std::size_t array_limit)
    : keep_style_(keep_style), names_(array_limit) {
  open_.push_back({&root_, {}});
  if (keep_style) open_[0].defaults[DotObject::node] = {{"label", "\\N"}};
}

void DotBuilder::begin(std::string_view title, bool is_directed, bool is_strict) {
  root_.name = title;
  is_directed_ = is_directed;
  is_strict_ = is_strict;
}

// Attributes

/// Inherited attributes are copied, so a short file could otherwise ask for any amount of memory.
void DotBuilder::count_bytes(std::uint64_t bytes) {
  bytes_ += bytes;
  if (bytes_ > limits::style_bytes)
    throw InputError(past_limit(limits::style_bytes >> 30, "GiB of attributes and subgraphs"));
}

DotAttributes DotBuilder::counted_copy(const DotAttributes& attributes) {
  for (const DotAttribute& attribute : attributes) count_bytes(bytes_of(attribute));
  return attributes;
}

bool DotBuilder::is_needed(DotObject object, const DotAttribute& attribute) const {
  if (object == DotObject::edge && attribute.name == "key") return false;
  return keep_style_ ||
         (object == DotObject::node && (attribute.name == "label" || attribute.name == "shape"));
}

void DotBuilder::apply(DotObject object, const DotAttributes& changes, DotAttributes& attributes) {
  for (const DotAttribute& change : changes) {
    if (!is_needed(object, change)) continue;
    if (keep_style_ && change.value.size() > limits::dot_value_bytes)
      throw InputError(past_limit(limits::dot_value_bytes, "bytes in an attribute"));
    count_bytes(bytes_of(change));
    put_attribute(attributes, change);
    if (attributes.size() > limits::dot_attributes)
      throw InputError(past_limit(limits::dot_attributes, "attributes of one object"));
  }
}

void DotBuilder::set_defaults(DotObject object, const DotAttributes& attributes) {
  OpenScope& open = open_.back();
  apply(object, attributes, open.defaults[object]);
  apply(object, attributes, open.scope->own_defaults[object]);
  if (object == DotObject::graph) apply(object, attributes, open.scope->attributes);
}

// Operands

DotBuilder::Statement DotBuilder::begin_statement() const {
  return {operands_.size(), mentions_.size(), open_.back().scope->children.size()};
}

void DotBuilder::begin_node_list() {
  operands_.push_back({nullptr, mentions_.size(), mentions_.size()});
}

void DotBuilder::add_node(std::string_view name) {
  const std::size_t count = names_.size();
  const VertexId vertex = names_.intern(name);
  OpenScope& open = open_.back();
  if (vertex == count) {
    if (count == limits::vertices) throw InputError(past_limit(limits::vertices, "vertices"));
    if (const DotAttributes& defaults = open.defaults[DotObject::node]; !defaults.empty()) {
      style_.vertices.resize(count);
      style_.vertices.push_back(counted_copy(defaults));
    }
  }
  if (open.scope != &root_) open.scope->vertices.push_back(vertex);
  mentions_.push_back({vertex});
  ++operands_.back().end;
}

void DotBuilder::set_port(std::string port) {
  if (!keep_style_) return;
  mentions_.back().port = static_cast<std::uint32_t>(ports_.size());
  ports_.push_back(std::move(port));
}

void DotBuilder::open_subgraph(std::optional<std::string_view> name) {
  if (open_.size() == limits::nesting)
    throw InputError(past_limit(limits::nesting, "levels of nesting"));
  DotScope& parent = *open_.back().scope;
  OpenScope open;
  for (const DotObject object : all_objects)
    open.defaults[object] = counted_copy(open_.back().defaults[object]);

  const auto known = name ? parent.named_children.find(*name) : parent.named_children.end();
  if (known != parent.named_children.end()) {
    open.scope = known->second;
    for (const DotObject object : all_objects)
      apply(object, open.scope->own_defaults[object], open.defaults[object]);
  } else {
    count_bytes(sizeof(DotScope));
    open.scope = parent.children.emplace_back(std::make_unique<DotScope>()).get();
    open.scope->name = name.value_or("");
    open.scope->has_name = name.has_value();
    open.scope->attributes = open.defaults[DotObject::graph];
    if (name) parent.named_children.emplace(open.scope->name, open.scope);
  }
  open.first_new_vertex = open.scope->vertices.size();
  open_.push_back(std::move(open));
}

void DotBuilder::close_subgraph() {
  DotScope* const scope = open_.back().scope;
  const auto added = std::span(scope->vertices).subspan(open_.back().first_new_vertex);
  open_.pop_back();
  if (DotScope* const parent = open_.back().scope; parent != &root_) {
    count_bytes(added.size_bytes());
    parent->vertices.insert(parent->vertices.end(), added.begin(), added.end());
  }
  operands_.push_back({scope});
}

// Statements and their edges

void DotBuilder::end_statement(const Statement& statement, const DotAttributes& attributes) {
  const auto chain = std::span(operands_).subspan(statement.first_operand);
  for (std::size_t link = 1; link < chain.size(); ++link)
    join(chain[link - 1], chain[link], attributes);
  if (chain.size() == 1 && !attributes.empty()) {
    style_.vertices.resize(names_.size());
    for (const Mention mention : std::span(mentions_).subspan(statement.first_mention))
      apply(DotObject::node, attributes, style_.vertices[mention.vertex]);
  }
  operands_.resize(statement.first_operand);
  mentions_.resize(statement.first_mention);

  // Most subgraphs without a name only group the ends of edges, and can go at once.
  auto& children = open_.back().scope->children;
  while (children.size() > statement.first_child) {
    const DotScope& last = *children.back();
    if (last.has_name || !last.children.empty() || last.affects_layout()) break;
    children.pop_back();
  }
}

bool DotBuilder::is_empty(const Operand& operand) {
  return operand.subgraph != nullptr && operand.subgraph->vertices.empty();
}

/// A subgraph stands for its vertices, in the order of their first appearance in the whole graph.
std::span<const DotBuilder::Mention> DotBuilder::mentions_of(const Operand& operand,
                                                             std::vector<Mention>& space) {
  if (operand.subgraph == nullptr)
    return std::span(mentions_).subspan(operand.begin, operand.end - operand.begin);
  seen_.resize(names_.size());
  operand.subgraph->remove_repeated_vertices(seen_);
  space.clear();
  for (const VertexId vertex : operand.subgraph->vertices) space.push_back({vertex});
  std::ranges::sort(space, {}, &Mention::vertex);
  return space;
}

void DotBuilder::join(const Operand& tails, const Operand& heads, const DotAttributes& attributes) {
  if (is_empty(tails) || is_empty(heads)) return;
  const auto from = mentions_of(tails, tails_);
  const auto to = mentions_of(heads, heads_);
  edges_named_ += std::uint64_t{from.size()} * to.size();
  if (edges_named_ > limits::edges) throw InputError(past_limit(limits::edges, "edges"));

  const DotAttribute* key = nullptr;
  for (const DotAttribute& attribute : attributes) {
    if (attribute.name == "key") key = &attribute;
  }
  for (const Mention tail : from) {
    for (const Mention head : to) {
      const auto edge = find_or_add_edge({tail.vertex, head.vertex}, key);
      if (edge && keep_style_) style_edge(*edge, tail, head, attributes);
    }
  }
}

/// Returns nothing if a new key asks a strict graph for a second edge between the same ends.
std::optional<EdgeId> DotBuilder::find_or_add_edge(Edge edge, const DotAttribute* key) {
  const auto next = static_cast<EdgeId>(edges_.size());
  const bool swaps = !is_directed_ && edge.source > edge.target;
  const std::uint64_t ends = swaps ? std::uint64_t{edge.target} << 32 | edge.source
                                   : std::uint64_t{edge.source} << 32 | edge.target;
  if (key != nullptr) {
    count_bytes(bytes_of(*key));
    const auto same = edge_by_key_.find({ends, key->value});
    if (same != edge_by_key_.end()) return same->second;
  }
  if (is_strict_) {
    const auto [same, is_new] = edge_by_ends_.try_emplace(ends, next);
    if (!is_new) return key == nullptr ? std::optional(same->second) : std::nullopt;
  }
  if (key != nullptr) edge_by_key_.emplace(std::tuple(ends, key->value), next);
  edges_.push_back(edge);
  if (keep_style_) style_.edges.push_back(counted_copy(open_.back().defaults[DotObject::edge]));
  return next;
}

void DotBuilder::style_edge(EdgeId edge, Mention tail, Mention head,
                            const DotAttributes& attributes) {
  // An undirected edge may be named a second time from its other end.
  if (edges_[edge].source != tail.vertex) std::swap(tail, head);
  DotAttributes& style = style_.edges[edge];
  if (tail.port != 0) apply(DotObject::edge, {{"tailport", ports_[tail.port]}}, style);
  if (head.port != 0) apply(DotObject::edge, {{"headport", ports_[head.port]}}, style);
  apply(DotObject::edge, attributes, style);
}

// The result

StringList DotBuilder::labels() {
  StringList labels;
  if (style_.vertices.empty() && !contains(names_.names().text(), '\\') &&
      !contains(names_.names().text(), '&'))
    return labels;
  style_.vertices.resize(names_.size());
  for (VertexId vertex = 0; vertex < names_.size(); ++vertex) {
    const std::string_view name = names_.names()[vertex];
    // `\N` and `\G` can make a label far longer than the file.
    const auto escapes =
        std::ranges::count(attribute_value(style_.vertices[vertex], "label"), '\\') +
        std::ranges::count(name, '\\');
    count_bytes(static_cast<std::uint64_t>(escapes) * std::max(name.size(), root_.name.size()));
    labels.push_back(plain_label(style_.vertices[vertex], name, root_.name));
  }
  return labels == names_.names() ? StringList() : labels;
}

NamedGraph DotBuilder::finish() && {
  NamedGraph graph;
  graph.digraph = Digraph(names_.size(), std::move(edges_));
  graph.labels = labels();
  graph.names = std::move(names_).release();
  graph.title = root_.name;
  if (!keep_style_) return graph;

  collect_subgraphs(root_, style_);
  style_.graph = without_unset(std::move(root_.attributes));
  for (DotAttributes& edge : style_.edges) edge = without_unset(std::move(edge));
  for (DotAttributes& vertex : style_.vertices) vertex = without_unset(std::move(vertex), "label");
  graph.style = std::move(style_);
  return graph;
}

}  // namespace upward::io
