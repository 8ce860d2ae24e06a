// `upward verify`: checks each certificate of a stream, with code that the solver does not use.
#include "upward/verify.hpp"

#include <chrono>
#include <exception>
#include <memory>
#include <utility>

#include "io/certificate/certificate.hpp"
#include "io/files/text_input.hpp"
#include "io/text/escape.hpp"
#include "results.hpp"
#include "tasks.hpp"
#include "verify/curves.hpp"
#include "vertex_names.hpp"

namespace upward::cli {
namespace {

/// A drawing with crossings proves no verdict, so the one that it states is held against `test`.
std::string verdict_flaw(const Digraph& graph, Verdict stated) {
  constexpr std::chrono::seconds longest_test{10};
  if (stated == Verdict::unknown) return {};
  const Verdict found = test(graph, {.time_limit = longest_test}).verdict;
  if (found == stated || found == Verdict::unknown) return {};
  return "the verdict is " + std::string(name_of(found)) + ", not " + std::string(name_of(stated));
}

/// An edge that states no arrowhead may have one of the usual size at either end.
std::string paint_flaw(const io::Certificate& certificate, const UntangledDrawing& drawing,
                       const VerifyOptions& options) {
  constexpr double usual_arrow = 12;
  std::vector<verifier::PaintedEdge> edges;
  edges.reserve(certificate.paint.size());
  for (const auto& [curve, source_arrow, target_arrow] : certificate.paint)
    edges.push_back(
        {curve, source_arrow.value_or(usual_arrow), target_arrow.value_or(usual_arrow)});
  return verifier::curve_flaw(certificate.graph.digraph, drawing, edges, options);
}

bool has_proof(const io::Certificate& certificate) {
  return !std::holds_alternative<std::monostate>(certificate.proof);
}

/// Empty if the certificate holds.
std::string flaw_of(const Settings& settings, const io::Certificate& certificate) {
  if (!has_proof(certificate)) {
    return "there is no certificate, as the verdict is " +
           std::string(name_of(certificate.verdict));
  }
  if (const auto* mismatch = std::get_if<io::Mismatch>(&certificate.proof)) return mismatch->flaw;

  const io::NamedGraph& graph = certificate.graph;
  VerifyOptions options;
  options.name = [&graph](VertexId vertex) { return spoken_name(graph, vertex); };
  if (const auto* untangled = std::get_if<io::Untangled>(&certificate.proof)) {
    if (settings.outer_edge)
      throw io::InputError("--outer-edge does not apply to what untangle wrote");
    UntangleOptions claimed = untangled->options;
    claimed.name = options.name;
    std::string flaw = verify(graph.digraph, untangled->drawing, claimed).flaw;
    if (flaw.empty()) flaw = paint_flaw(certificate, untangled->drawing, options);
    return flaw.empty() ? verdict_flaw(graph.digraph, certificate.verdict) : flaw;
  }
  if (settings.outer_edge) options.outer_edge = find_edge(graph, *settings.outer_edge);
  if (const auto* drawing = std::get_if<Drawing>(&certificate.proof)) {
    const std::string flaw = verify(graph.digraph, *drawing, options).flaw;
    return flaw.empty() ? paint_flaw(certificate, {*drawing, {}, {}, {}, {}, {}}, options) : flaw;
  }
  return verify(graph.digraph, std::get<Embedding>(certificate.proof), options).flaw;
}

void check(const Settings& settings, const Place& place, const io::Certificate& certificate,
           Report& report) {
  const std::string flaw = flaw_of(settings, certificate);
  const bool is_flawed = has_proof(certificate) && !flaw.empty();
  const Verdict verdict = flaw.empty() ? Verdict::yes
                          : is_flawed  ? Verdict::no
                                       : certificate.verdict;
  report.count(verdict);

  std::string& out = report.text;
  if (settings.json) {
    open_object(out, place);
    out.append(R"(,"verdict":")").append(name_of(verdict)) += '"';
    if (!flaw.empty()) io::append_json_string(out += R"(,"flaw":)", flaw);
    out += "}\n";
    return;
  }
  append_place(out, place);
  if (flaw.empty()) {
    out += std::holds_alternative<Embedding>(certificate.proof) ? "the embedding holds"
                                                                : "the drawing holds";
  }
  out += (is_flawed ? "the certificate fails: " : "") + flaw + '\n';
}

}  // namespace

FileTasks certificate_tasks(const Settings& settings, const std::string& file) {
  const auto input = std::make_shared<io::TextInput>(io::open_file(file));
  return [&settings, &file, input, any = false]() mutable -> std::optional<Task> {
    io::Records value = input->take_json_value();
    if (value.count == 0 && !any) throw io::InputError("the file holds no certificate", 1);
    if (value.count == 0) return std::nullopt;
    any = true;
    return Task{[&settings, &file, value = std::move(value)](Report& report) mutable {
      const Place place{file, value.first_index, value.first_line};
      try {
        const io::Certificate certificate = io::read_certificate(std::exchange(value, {}));
        check(settings, place, certificate, report);
      } catch (const std::exception&) {
        report_exception(place, report);
      }
      return std::vector<Task>();
    }};
  };
}

}  // namespace upward::cli
