// The core's public calls, from a request to a reply.
#include <string>
#include <utility>
#include <vector>

#include "answer.hpp"
#include "fields.hpp"

namespace upward::js {
namespace {

enum class Call { layout, test, explain, fix };

/// JavaScript puts the node's id in its place.
std::string placeholder(VertexId vertex) { return '{' + std::to_string(vertex) + '}'; }

PageResult lay_out(const Digraph& graph, const Options& options, NumberReader& in) {
  auto figure = in.next<Figure>();
  figure.y_grows_down = true;
  auto search = in.next<SearchOptions>();
  search.time_limit = options.time_limit;
  search.name = placeholder;
  return untangle_page(graph, figure, search);
}

}  // namespace

std::string answer(std::string_view request) {
  NumberReader in(request);
  const auto call = in.next<Call>();
  const auto vertex_count = in.next<std::size_t>();
  const Digraph graph(vertex_count, in.next<std::vector<Edge>>());
  Options options;
  in(options.time_limit);

  NumberWriter out;
  const auto write_verdict = [&out](const Result& result) {
    out(result.verdict, result.reason, describe(result, placeholder));
  };
  if (call == Call::layout) {
    out(lay_out(graph, options, in));
  } else if (call == Call::test) {
    write_verdict(test(graph, options));
  } else if (call == Call::explain) {
    const ExplainResult result = explain(graph, options);
    write_verdict(result);
    out(result.obstruction, result.minimal);
  } else {
    const FixResult result = fix(graph, options);
    write_verdict(result);
    out(result.remove, result.minimal);
  }
  return std::move(out).bytes();
}

}  // namespace upward::js
