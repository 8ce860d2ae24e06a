#include "page.hpp"

namespace upward::python {

nb::tuple page_as_tuples(const Page& page) {
  const auto box = [&page](const Box& given) {
    return nb::make_tuple(given.center.x, page.size.height - given.center.y, given.size.width,
                          given.size.height);
  };
  const auto spot = [&page](std::optional<Spot> given) -> nb::object {
    if (!given) return nb::none();
    return nb::make_tuple(given->x, static_cast<double>(page.size.height) - given->y);
  };
  nb::list boxes;
  for (const VertexOnPage& vertex : page.vertices) boxes.append(box(vertex.box));
  nb::list edges;
  for (const EdgeOnPage& edge : page.edges) {
    nb::list curve;
    for (const Spot point : edge.curve) curve.append(spot(point));
    edges.append(nb::make_tuple(curve, spot(edge.head.tip), spot(edge.label)));
  }
  nb::list clusters;
  for (const ClusterOnPage& cluster : page.clusters)
    clusters.append(nb::make_tuple(box(cluster.frame), spot(cluster.title)));
  return nb::make_tuple(nb::make_tuple(page.size.width, page.size.height), boxes, edges, clusters);
}

}  // namespace upward::python
