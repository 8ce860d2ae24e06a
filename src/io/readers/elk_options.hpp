// The layout options in ELK's JSON, and the places that they give to ports.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/readers/document.hpp"
#include "io/readers/look/look.hpp"

namespace upward::io {

enum class ElkElement : std::uint8_t { root, group, node, port, edge };

/// Those that we honour on this kind of element, in DOT's terms. The others are reported.
[[nodiscard]] Look read_elk_options(Document::Value element, ElkElement kind,
                                    DroppedFeatures& dropped);

struct ElkPortPlace {
  /// `n`, `e`, `s` or `w`; or 0 if the layout may choose.
  char side = 0;
  /// How far to the right or down the port lies on that side, from 0 to 1, unless that is free.
  std::optional<double> share{};
};

/// One for each of the node's ports, as its `portConstraints` have them.
[[nodiscard]] std::vector<ElkPortPlace> place_elk_ports(Document::Value node,
                                                        std::span<const Document::Value> ports);

}  // namespace upward::io
