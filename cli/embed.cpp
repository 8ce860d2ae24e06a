// `upward embed`: per vertex, its incoming and outgoing edges from left to right.
#include "commands.hpp"
#include "io/text/escape.hpp"
#include "results.hpp"

namespace upward::cli {
namespace {

void append_list(std::string& out, std::span<const EdgeId> edges) {
  for (const EdgeId& edge : edges) {
    if (&edge != edges.data()) out += ',';
    io::append_number(out, edge);
  }
}

}  // namespace

void embed_command(const Job& job, Report& report) {
  const io::NamedGraph& graph = job.graph;
  const EmbedResult result = embed(graph.digraph, job.options);
  report.count(result.verdict);
  std::string& out = report.text;
  if (result.verdict != Verdict::yes) return append_verdict_object(out, job, result);

  open_object(out, job, result);
  append_edges(report, graph, [](std::size_t /*edge*/) {});
  append_array(report, "vertices", graph.names.size(), [&](std::size_t index) {
    const auto vertex = static_cast<VertexId>(index);
    io::append_json_string(out += R"({"id":)", graph.names[vertex]);
    append_list(out += R"(,"in":[)", result.embedding.incoming(vertex));
    append_list(out += R"(],"out":[)", result.embedding.outgoing(vertex));
    out += "]}";
  });
  out += "}\n";
}

}  // namespace upward::cli
