// The JSON that `embed` and `draw -T json` write, read back. Every later release must read what
// this one writes, so unknown keys are ignored and the order of keys is free.
#pragma once

#include <string>
#include <variant>

#include "files/records.hpp"
#include "named/named_graph.hpp"
#include "upward/drawing.hpp"
#include "upward/embedding.hpp"
#include "upward/planarity.hpp"

namespace upward::io {

/// The object is well formed, but does not describe one graph: a flaw, rather than bad input.
struct Mismatch {
  std::string flaw;
};

struct Certificate {
  /// What the object says. Only a yes has a graph and a proof.
  Verdict verdict = Verdict::yes;
  NamedGraph graph;
  std::variant<Embedding, Drawing, Mismatch> proof;
};

/// Throws `InputError`.
[[nodiscard]] Certificate read_certificate(const Records& value);

}  // namespace upward::io
