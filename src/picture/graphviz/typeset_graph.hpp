// Graphviz as a typesetter: it sizes the shapes and the text, and paints them where we say.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "io/named/named_graph.hpp"
#include "picture/style/style.hpp"
#include "picture/writers/display_list.hpp"

namespace upward::render {

/// Graphviz has global state, so each call here takes one lock; the layout runs between the calls,
/// without it. A failure of Graphviz throws `std::runtime_error`.
class TypesetGraph {
 public:
  /// False in a build without Graphviz, where every step fails.
  [[nodiscard]] static bool is_available();

  /// All three must outlive this. What Graphviz complains about is added to `warnings`.
  TypesetGraph(const io::NamedGraph& graph, const Style& style, std::vector<std::string>& warnings);
  ~TypesetGraph();

  [[nodiscard]] Figure measure();
  [[nodiscard]] DisplayList paint(const Page& page);
  [[nodiscard]] std::string png(const Page& page);
  [[nodiscard]] std::string pdf(const Page& page);

 private:
  class Implementation;
  const Style& style_;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace upward::render
