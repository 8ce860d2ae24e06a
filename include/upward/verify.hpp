// Checks the proof of a yes, and any drawing, with code that the solver and the layout do not use.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "upward/drawing.hpp"
#include "upward/embedding.hpp"
#include "upward/graph.hpp"
#include "upward/untangle.hpp"

namespace upward {

struct VerifyOptions {
  /// This edge must also lie on the outer face of its component. An id outside the graph throws
  /// `std::invalid_argument`.
  std::optional<EdgeId> outer_edge{};
  /// Spells a vertex in `Verification::flaw`; by default, as its number.
  std::function<std::string(VertexId)> name{};
};

/// True in a condition when the certificate holds.
struct Verification {
  /// The first flaw found, as a clause such as "edges a -> b and c -> d meet"; or empty.
  std::string flaw;

  explicit operator bool() const noexcept { return flaw.empty(); }
};

/// Is this an upward planar embedding of the graph? Counts angles, in linear time.
[[nodiscard]] Verification verify(const Digraph& graph, const Embedding& embedding,
                                  const VerifyOptions& options = {});

/// Does every edge rise strictly from centre to centre, meeting other edges only at a common end
/// and no box but its own two, and are the boxes apart? Exact, in O(n log n) time for n boxes and
/// points. A number past 2^53 is a flaw, or past 2^28 on a 32-bit machine.
[[nodiscard]] Verification verify(const Digraph& graph, const Drawing& drawing,
                                  const VerifyOptions& options = {});

/// Is this a sound result of `untangle` with these options? Each route must join its two boxes or
/// frames, at its ports, and run as its flow or its cluster's direction says. Boxes and labels must
/// be apart, and no edge may touch one that is not its own. Frames must hold just their clusters,
/// and be nested or apart. The edges of a bundle must have a common end. Outside the boxes, other
/// edges must share no stretch, and meet as often as `crossings` says.
///
/// Exact, in O((n + k) log n) time for n boxes and points and k crossings. A number past 2^53 is a
/// flaw, or past 2^28 on a 32-bit machine.
[[nodiscard]] Verification verify(const Digraph& graph, const UntangledDrawing& drawing,
                                  const UntangleOptions& options = {});

}  // namespace upward
