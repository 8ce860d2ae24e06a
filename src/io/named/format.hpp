// The file formats that a graph can be read from.
#pragma once

namespace upward::io {

enum class Format { edges, dot, graphml, gml, json, digraph6, mermaid };

}  // namespace upward::io
