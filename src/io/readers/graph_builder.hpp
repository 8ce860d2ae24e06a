// Collects a graph from a format that declares its vertices, such as GraphML. Edges and groups may
// come before the vertices that they name. Every offset says where in the source to blame a fault.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/named/name_table.hpp"
#include "io/named/named_graph.hpp"
#include "io/readers/look/flow.hpp"
#include "io/readers/look/groups.hpp"
#include "io/readers/look/look.hpp"
#include "io/readers/read_options.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

class GraphBuilder {
 public:
  explicit GraphBuilder(const SourceText& source, ReadOptions options = {})
      : source_(source), options_(std::move(options)) {}

  VertexId add_vertex(std::size_t offset, std::string_view id,
                      std::optional<std::string_view> label = std::nullopt);
  void add_edge(std::size_t offset, std::string_view source, std::string_view target);
  /// For a file without a list of vertices: its edges declare them.
  void declare_edge_ends();
  /// An id that no vertex has then stands for the same integer in another spelling, as 01 for 1.
  void match_integer_ids() { matches_integers_ = true; }
  /// Puts a vertex inside the vertex with the id `group`.
  void set_group(std::size_t offset, VertexId vertex, std::string_view group);

  /// The file calls `subject` undirected, and with it the last edge, if there is one. Throws
  /// `InputError` unless the options allow that.
  void found_undirected(std::size_t offset, std::string_view subject);

  /// A reader can skip all work on looks unless this is true.
  [[nodiscard]] bool keeps_style() const { return options_.keep_style; }
  void style_vertex(VertexId vertex, Look look);
  void style_last_edge(Look look);
  /// Where the file has the vertex's centre, with y growing downward. If most edges run one way
  /// there, they do so in the picture.
  void place_vertex(VertexId vertex, Place place);
  /// Positions are wanted even where they tell no direction.
  [[nodiscard]] bool keeps_places() const { return options_.keep_places; }
  [[nodiscard]] Look& graph_look() { return graph_look_; }

  [[nodiscard]] std::size_t vertex_count() const { return vertices_.size(); }
  [[nodiscard]] std::size_t edge_count() const { return edge_offsets_.size(); }

  /// `kept` holds unless the options turn all groups into clusters. Throws `InputError` if an edge
  /// names a vertex that was never added.
  [[nodiscard]] NamedGraph finish(GroupVertices kept = GroupVertices::all) &&;

 private:
  struct Membership {
    std::size_t offset;
    VertexId vertex;
    std::string group;
  };

  [[nodiscard]] std::optional<VertexId> find(std::string_view id);
  [[nodiscard]] std::vector<VertexId> group_of_each_vertex();

  const SourceText& source_;
  ReadOptions options_;
  NameTable vertices_;
  /// Stays empty until some vertex has a label that differs from its id.
  StringList labels_;
  StringList edge_ends_;
  std::vector<std::uint32_t> edge_offsets_;
  std::vector<Membership> memberships_;
  Look graph_look_;
  // Each of these ends at the last vertex or edge that it says something about.
  std::vector<bool> undirected_edges_;
  std::vector<Look> vertex_looks_;
  std::vector<Look> edge_looks_;
  std::vector<std::optional<Place>> places_;
  bool matches_integers_ = false;
  /// Made when it is first needed.
  std::optional<std::map<std::int64_t, VertexId>> integer_ids_;
};

}  // namespace upward::io
