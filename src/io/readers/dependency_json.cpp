#include "io/readers/dependency_json.hpp"

#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "io/readers/graph_builder.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Kind = Document::Kind;
using Value = Document::Value;

std::string_view simple_id(Value id) {
  if (id.kind() != Kind::string && id.kind() != Kind::number)
    id.fail("an id must be a string or a number");
  return id.text();
}

/// Calls `use` on each item of an array that may be absent or null.
void for_each_item(Value object, std::string_view key, auto use) {
  const auto array = object.find(key);
  if (!array || array->kind() == Kind::null) return;
  for (const Value item : array->as(Kind::array)) use(item);
}

bool lists_parents(Value root) {
  if (root.kind() != Kind::array) return false;
  for (const Value item : root) {
    if (item.kind() != Kind::object || !item.first("id") || item.first("source")) return false;
    if (item.first("parentIds") || item.first("parentId")) return true;
  }
  return false;
}

bool lists_packages(Value root) {
  if (root.kind() != Kind::array || root.begin() == root.end()) return false;
  const Value first = root.begin();
  return first.first("dependencies") && first.first("package").value_or(first).first("key");
}

bool is_dbt_summary(Value root) {
  const auto linked = root.first("linked");
  return linked && linked->kind() == Kind::object && !root.first("edges") && !root.first("links") &&
         !root.first("elements");
}

class DependencyReader {
 public:
  DependencyReader(const SourceText& source, const ReadOptions& options, DroppedFeatures& dropped)
      : builder_(source, options), dropped_(dropped) {}

  /// d3-dag's `parentIds`, and d3-hierarchy's `parentId`. An edge points at the child.
  void add_children(Value list) {
    for (const Value child : list) {
      const std::string_view id = simple_id(child.as(Kind::object).at("id"));
      const auto label = child.first("label");
      add_vertex(child, id, label ? label : child.first("name"));
      const auto add_edge = [&](Value parent) {
        builder_.add_edge(parent.offset(), simple_id(parent), id);
      };
      for_each_item(child, "parentIds", add_edge);
      const auto only = child.find("parentId");
      if (only && only->kind() != Kind::null && (only->is_container() || !only->text().empty()))
        add_edge(*only);
    }
  }

  /// pipdeptree repeats a package, with all below it, wherever it is needed. An edge points at what
  /// is needed. Returns the package's id.
  std::string_view add_package(Value entry) {
    const Value package = entry.as(Kind::object).find("package").value_or(entry);
    const std::string_view id = simple_id(package.at("key"));
    if (packages_.insert(id).second) add_vertex(package, id, package.first("package_name"));
    for_each_item(entry, "dependencies", [&](Value dependency) {
      const std::string_view needed = add_package(dependency);
      if (needs_.emplace(id, needed).second) builder_.add_edge(dependency.offset(), id, needed);
    });
    return id;
  }

  /// dbt numbers its resources, and lists the numbers of those that follow each.
  void add_resources(Value linked) {
    std::map<std::string_view, std::string_view> names;
    for (const Value resource : linked) {
      const std::string_view name = simple_id(resource.as(Kind::object).at("name"));
      if (!names.emplace(resource.key(), name).second)
        resource.fail("two resources have the number " + quote(resource.key()));
      add_vertex(resource, name, std::nullopt);
    }
    for (const Value resource : linked) {
      for_each_item(resource, "succ", [&](Value next) {
        const auto found = names.find(simple_id(next));
        if (found == names.end()) next.fail("no resource has the number " + quote(next.text()));
        builder_.add_edge(next.offset(), names[resource.key()], found->second);
      });
    }
  }

  NamedGraph finish() && { return std::move(builder_).finish(); }

 private:
  void add_vertex(Value object, std::string_view id, std::optional<Value> label) {
    const bool has_label =
        label && (label->kind() == Kind::string || label->kind() == Kind::number);
    const VertexId vertex =
        builder_.add_vertex(object.offset(), id, has_label ? label->text() : id);
    if (!builder_.keeps_style()) return;
    Look look;
    for (const Value member : object) {
      if (member.kind() != Kind::null &&
          !is_one_of(member.key(),
                     {"parentids", "parentid", "dependencies", "package_name", "succ"}))
        add_vertex_data(member.key(), member.text(), look, dropped_);
    }
    builder_.style_vertex(vertex, std::move(look));
  }

  GraphBuilder builder_;
  DroppedFeatures& dropped_;
  std::set<std::string_view> packages_;
  std::set<std::pair<std::string_view, std::string_view>> needs_;
};

}  // namespace

std::optional<NamedGraph> read_dependency_json(const SourceText& source, const ReadOptions& options,
                                               Value root, DroppedFeatures& dropped) {
  DependencyReader reader(source, options, dropped);
  if (lists_parents(root)) {
    reader.add_children(root);
  } else if (lists_packages(root)) {
    for (const Value entry : root) reader.add_package(entry);
  } else if (is_dbt_summary(root)) {
    reader.add_resources(root.at("linked"));
  } else {
    return std::nullopt;
  }
  return std::move(reader).finish();
}

}  // namespace upward::io
