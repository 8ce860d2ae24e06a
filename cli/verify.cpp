// `upward verify`: checks each certificate of a stream, with code that the solver does not use.
#include "upward/verify.hpp"

#include <exception>
#include <memory>
#include <utility>

#include "certificate/certificate.hpp"
#include "files/text_input.hpp"
#include "results.hpp"
#include "tasks.hpp"
#include "text/escape.hpp"
#include "vertex_names.hpp"

namespace upward::cli {
namespace {

/// Empty if the certificate holds.
std::string flaw_of(const Settings& settings, const io::Certificate& certificate) {
  if (certificate.verdict != Verdict::yes) {
    return "there is no certificate, as the verdict is " +
           std::string(name_of(certificate.verdict));
  }
  if (const auto* mismatch = std::get_if<io::Mismatch>(&certificate.proof)) return mismatch->flaw;

  const io::NamedGraph& graph = certificate.graph;
  VerifyOptions options;
  options.name = [&graph](VertexId vertex) { return spoken_name(graph, vertex); };
  if (settings.outer_edge) options.outer_edge = find_edge(graph, *settings.outer_edge);
  if (const auto* drawing = std::get_if<Drawing>(&certificate.proof)) {
    return verify(graph.digraph, *drawing, options).flaw;
  }
  return verify(graph.digraph, std::get<Embedding>(certificate.proof), options).flaw;
}

void check(const Settings& settings, const Place& place, const io::Certificate& certificate,
           Report& report) {
  const std::string flaw = flaw_of(settings, certificate);
  const bool is_flawed = certificate.verdict == Verdict::yes && !flaw.empty();
  const Verdict verdict = is_flawed ? Verdict::no : certificate.verdict;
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
    out += std::holds_alternative<Drawing>(certificate.proof) ? "the drawing holds"
                                                              : "the embedding holds";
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
