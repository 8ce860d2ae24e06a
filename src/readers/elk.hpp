// The JSON of the Eclipse Layout Kernel and elkjs: a node with `children`, `ports` and `edges`,
// where each child is such a node again.
#pragma once

#include "readers/contents.hpp"
#include "readers/read_options.hpp"
#include "readers/tree.hpp"

namespace upward::io {

[[nodiscard]] bool is_elk_graph(Tree::Value root);

/// Adds warnings to `contents`, and throws `InputError`.
[[nodiscard]] NamedGraph read_elk_graph(const Source& source, const ReadOptions& options,
                                        Tree::Value root, Contents& contents);

}  // namespace upward::io
