#include "io/readers/earlier_picture.hpp"

#include <algorithm>
#include <cmath>

#include "io/readers/graph_input.hpp"
#include "io/readers/look/flow.hpp"
#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"

namespace upward::io {
namespace {

/// From DOT's `x,y`, in which y grows upward.
std::optional<Place> place_in(std::string_view position) {
  const auto is_in_reach = [](double at) { return std::abs(at) < 1e9; };
  const auto x = parse_decimal(trim(take_until(position, ',')));
  const auto y = parse_decimal(trim(position.substr(0, position.find_first_of(",!"))));
  if (!x || !y || !is_in_reach(*x) || !is_in_reach(*y)) return std::nullopt;
  return Place{*x, -*y};
}

/// Some programs give positions between 0 and 1. Those are spread as widely as a layout's would be.
void spread_to_points(std::vector<std::optional<Place>>& places) {
  double reach = 0;
  for (const std::optional<Place>& place : places) {
    if (place) reach = std::max({reach, std::abs(place->x), std::abs(place->y)});
  }
  const double wanted = 72 * std::sqrt(static_cast<double>(places.size()));
  if (reach < 1e-9 || 8 * reach > wanted) return;
  for (std::optional<Place>& place : places) {
    if (place) place = {place->x * wanted / reach, place->y * wanted / reach};
  }
}

}  // namespace

EarlierPicture::EarlierPicture(const NamedGraph& graph) {
  if (!graph.style) return;
  std::vector<std::optional<Place>> places;
  for (const DotAttributes& vertex : graph.style->vertices)
    places.push_back(place_in(attribute_value(vertex, "pos")));
  spread_to_points(places);
  const std::string_view rankdir = rankdir_of_places(places, graph.digraph.edges()).value_or("TB");
  const bool is_sideways = rankdir == "LR" || rankdir == "RL";
  const double forward = rankdir == "TB" || rankdir == "LR" ? 1 : -1;
  for (VertexId vertex = 0; vertex < places.size(); ++vertex) {
    const std::optional<Place>& place = places[vertex];
    if (!place) continue;
    places_.emplace(graph.names[vertex],
                    Point{std::llround(is_sideways ? place->y : place->x),
                          std::llround(forward * (is_sideways ? place->x : place->y))});
  }
}

std::vector<std::optional<Point>> EarlierPicture::places_for(const NamedGraph& graph) const {
  std::vector<std::optional<Point>> places(graph.digraph.vertex_count());
  for (VertexId vertex = 0; vertex < places.size(); ++vertex) {
    if (const auto found = places_.find(graph.names[vertex]); found != places_.end())
      places[vertex] = found->second;
  }
  return places;
}

std::vector<EarlierPicture> read_earlier_pictures(const std::string& path) {
  const ReadOptions options{
      .keep_undirected = true, .keep_style = true, .groups_as_clusters = true, .keep_places = true};
  std::vector<EarlierPicture> pictures;
  for (const Entry& entry : read_graphs(open_file(path), path, options).entries) {
    if (const auto* error = std::get_if<InputError>(&entry.content)) throw *error;
    const auto& graph = std::get<NamedGraph>(entry.content);
    if (pictures.emplace_back(graph).empty() && graph.digraph.vertex_count() > 0)
      throw InputError("no vertex has a position, so this is no earlier picture", entry.line);
  }
  if (pictures.empty()) throw InputError("there is no graph in this file");
  return pictures;
}

}  // namespace upward::io
