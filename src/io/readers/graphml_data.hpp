// The `<data>` elements of GraphML, which give nodes and edges their labels and their looks.
#pragma once

#include <map>
#include <optional>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "io/readers/look/flow.hpp"
#include "io/readers/look/look.hpp"

namespace upward::io {

/// An element's name without its namespace prefix.
[[nodiscard]] inline std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

class GraphmlData {
 public:
  /// Reads the `<key>` elements, which say what each kind of data is.
  explicit GraphmlData(pugi::xml_node graphml);

  /// Data named `label` counts first, then yEd's label, and then data named `name`.
  [[nodiscard]] std::optional<std::string> label_of(pugi::xml_node node) const;
  /// Takes a `<node>` or an `<edge>`.
  [[nodiscard]] Look look_of(pugi::xml_node element, DroppedFeatures& dropped) const;
  /// Reports the data of the graph itself, and the defaults of the keys.
  void drop_graph_data(pugi::xml_node graph, DroppedFeatures& dropped) const;
  /// Where yEd has a node's centre.
  [[nodiscard]] std::optional<Place> place_of(pugi::xml_node node) const;
  /// By data named `x` and `y`, in which y grows upward.
  [[nodiscard]] std::optional<Place> plain_place_of(pugi::xml_node node) const;
  /// By data named `undirected`, as we write it for a graph that has edges of both kinds.
  [[nodiscard]] bool calls_undirected(pugi::xml_node edge) const;

 private:
  struct Key {
    std::string_view name;
    bool is_yed_graphics = false;
    bool has_yed_labels = false;
  };

  /// Gephi uses keys that it does not declare. Their id is their name.
  [[nodiscard]] Key key_of(pugi::xml_node data) const;

  std::map<std::string_view, Key> keys_;
  /// The names of the keys that have a default, but for yEd's own, whose names have dots.
  std::vector<std::string_view> defaults_;
};

}  // namespace upward::io
