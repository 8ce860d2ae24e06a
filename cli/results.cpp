// Other programs rely on the keys and values of the JSON here: add to them, but change none.
#include "results.hpp"

#include <array>

#include "io/text/escape.hpp"
#include "vertex_names.hpp"

namespace upward::cli {
namespace {

using namespace std::string_view_literals;

std::string_view json_name(Reason reason) {
  constexpr std::array names{""sv, "cycle"sv, "not-planar"sv, "no-upward-embedding"sv,
                             "time-limit"sv};
  return names[static_cast<std::size_t>(reason)];
}

std::string_view json_name(GraphClass graph_class) {
  constexpr std::array names{"partial-2-tree"sv, "planar"sv, "not-planar"sv};
  return names[static_cast<std::size_t>(graph_class)];
}

void append_result(std::string& out, const Job& job, const Result& result) {
  out.append(R"(,"verdict":")").append(name_of(result.verdict));
  if (result.verdict != Verdict::yes)
    out.append(R"(","reason":")").append(json_name(result.reason));
  out.append(R"(","class":")").append(json_name(result.graph_class)) += '"';
  if (result.verdict == Verdict::yes) return;
  out += R"(,"message":)";
  io::append_json_string(out, why_not(job, result));
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  return verdict == Verdict::yes ? "yes" : verdict == Verdict::no ? "no" : "unknown";
}

std::string why_not(const Job& job, const Result& result) {
  return describe(result, [&job](VertexId vertex) { return spoken_name(job.graph, vertex); });
}

void append_verdict_line(std::string& out, const Job& job, const Result& result) {
  append_place(out, job.place);
  out += name_of(result.verdict);
  if (result.verdict != Verdict::yes) out.append(": ").append(why_not(job, result));
  out += '\n';
}

void open_object(std::string& out, const Place& place) {
  out += R"({"file":)";
  io::append_json_string(out, place.file);
  out += R"(,"index":)";
  io::append_number(out, place.index);
}

void open_object(std::string& out, const Job& job, const Result& result) {
  open_object(out, job.place);
  append_result(out, job, result);
}

void append_verdict_object(std::string& out, const Job& job, const Result& result) {
  open_object(out, job.place);
  out += R"(,"vertices":)";
  io::append_number(out, job.graph.digraph.vertex_count());
  out += R"(,"edges":)";
  io::append_number(out, job.graph.digraph.edge_count());
  append_result(out, job, result);
  out += "}\n";
}

}  // namespace upward::cli
