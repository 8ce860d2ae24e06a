// The JSON of the Eclipse Layout Kernel and elkjs: a node with `children`, `ports` and `edges`,
// where each child is such a node again.
#pragma once

#include "io/readers/contents.hpp"
#include "io/readers/document.hpp"
#include "io/readers/read_options.hpp"

namespace upward::io {

[[nodiscard]] bool is_elk_graph(Document::Value root);

/// Adds warnings to `contents`, and throws `InputError`.
[[nodiscard]] NamedGraph read_elk_graph(const SourceText& source, const ReadOptions& options,
                                        Document::Value root, Contents& contents);

}  // namespace upward::io
