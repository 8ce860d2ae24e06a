// JSON that has no list of edges, as each vertex names its own neighbours.
#pragma once

#include <optional>

#include "io/readers/contents.hpp"
#include "io/readers/document.hpp"
#include "io/readers/read_options.hpp"

namespace upward::io {

/// Reads the forms of d3-dag, pipdeptree and dbt. Nothing if `root` has none of them.
[[nodiscard]] std::optional<NamedGraph> read_dependency_json(const SourceText& source,
                                                             const ReadOptions& options,
                                                             Document::Value root,
                                                             DroppedFeatures& dropped);

}  // namespace upward::io
