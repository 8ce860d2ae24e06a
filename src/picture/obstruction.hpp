// The picture of `explain`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "picture/picture.hpp"

namespace upward::render {

struct ObstructionPicture {
  /// A whole file; empty if nothing was drawn.
  std::string bytes;
  /// As `Picture::warnings`.
  std::vector<std::string> warnings;
};

/// The obstruction of a no, with one edge marked and all the others rising and free of crossings.
/// If it is not minimal there may be no such edge, and then there are no bytes.
[[nodiscard]] ObstructionPicture draw_obstruction(const io::NamedGraph& graph,
                                                  const ExplainResult& explained,
                                                  PictureFormat format,
                                                  std::optional<PageDirection> direction,
                                                  const Options& options);

}  // namespace upward::render
