// Feeds any bytes to `verify`. A certificate that holds must be that of a graph to which the solver
// says yes.

#include <cstdint>
#include <cstdlib>

#include "io/certificate/certificate.hpp"
#include "io/files/text_input.hpp"
#include "upward/verify.hpp"

namespace {

using namespace upward;

bool holds(const io::Certificate& certificate) {
  const Digraph& graph = certificate.graph.digraph;
  if (const auto* drawing = std::get_if<Drawing>(&certificate.proof)) {
    return static_cast<bool>(verify(graph, *drawing));
  }
  if (const auto* untangled = std::get_if<io::Untangled>(&certificate.proof)) {
    // Such a drawing may have crossings, so it proves no verdict.
    (void)verify(graph, untangled->drawing, untangled->options);
    return false;
  }
  const auto* embedding = std::get_if<Embedding>(&certificate.proof);
  return embedding != nullptr && verify(graph, *embedding);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    io::TextInput input(io::open_memory({data, data + size}));
    for (io::Records value; (value = input.take_json_value()).count > 0;) {
      const io::Certificate certificate = io::read_certificate(value);
      if (holds(certificate) && !is_upward_planar(certificate.graph.digraph)) std::abort();
    }
    return 0;
  } catch (const io::InputError&) {
    return 0;
  }
}
