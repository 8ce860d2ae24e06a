// The clusters and rank groups of a file, without the contradictions that DOT allows.
#pragma once

#include <string>
#include <vector>

#include "picture/style/style.hpp"

namespace upward::render {

/// Fills `clusters` and `ranks`. As in `dot`, a vertex stays in the first cluster that claims it.
void read_subgraphs(const io::NamedGraph& graph, const io::DotStyle& asked, Style& style,
                    std::vector<std::string>& warnings);

/// Fills `frame_ends`, given the clusters and the attributes.
void read_frame_ends(const io::NamedGraph& graph, Style& style, std::vector<std::string>& warnings);

}  // namespace upward::render
