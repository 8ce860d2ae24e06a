// The JSON that `embed`, `draw` and `untangle` write, read back. Every later release must read what
// this one writes, so unknown keys are ignored and the order of keys is free.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "io/files/records.hpp"
#include "io/named/named_graph.hpp"
#include "upward/drawing.hpp"
#include "upward/embedding.hpp"
#include "upward/figure.hpp"
#include "upward/planarity.hpp"
#include "upward/untangle.hpp"

namespace upward::io {

/// The object is well formed, but does not describe one graph: a flaw, rather than bad input.
struct Mismatch {
  std::string flaw;
};

/// What `untangle` wrote. The options hold the ports and clusters that the drawing claims to keep.
struct Untangled {
  UntangledDrawing drawing;
  UntangleOptions options;
};

/// What an edge of a drawing says about its picture.
struct EdgePaint {
  std::optional<std::vector<Spot>> curve;
  /// The lengths of its arrowheads, where it states them.
  std::optional<double> source_arrow;
  std::optional<double> target_arrow;
};

struct Certificate {
  /// What the object says. There is a graph and a proof for a yes, and for whatever `untangle`
  /// wrote.
  Verdict verdict = Verdict::yes;
  NamedGraph graph;
  std::variant<std::monostate, Embedding, Drawing, Untangled, Mismatch> proof;
  /// For a drawing, one per edge.
  std::vector<EdgePaint> paint;
};

/// Throws `InputError`.
[[nodiscard]] Certificate read_certificate(const Records& value);

}  // namespace upward::io
