// The readers of the formats that are read whole. Each takes valid UTF-8 that ends in a newline,
// adds its graphs to `contents`, and throws `InputError` for a fault that it cannot read past.
#pragma once

#include "io/readers/contents.hpp"
#include "io/readers/read_options.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

void read_edge_list(const SourceText& source, const ReadOptions& options, Contents& contents);
void read_dot(const SourceText& source, const ReadOptions& options, Contents& contents);
void read_graphml(const SourceText& source, const ReadOptions& options, Contents& contents);
void read_gml(const SourceText& source, const ReadOptions& options, Contents& contents);
void read_mermaid(const SourceText& source, const ReadOptions& options, Contents& contents);
void read_node_link(const SourceText& source, const ReadOptions& options, Contents& contents);

}  // namespace upward::io
