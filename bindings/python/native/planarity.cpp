// The calls of upward/planarity.hpp and their results.
#include "upward/planarity.hpp"

#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <chrono>

#include "bindings.hpp"

namespace upward::python {
namespace {

using Seconds = std::chrono::duration<double>;

/// Taking the GIL from a busy thread costs some milliseconds, so it is not done at every report.
constexpr Seconds time_between_signal_checks{0.1};

/// Options under which a call that runs without the GIL still ends at Ctrl-C.
Options interruptible(std::optional<EdgeId> outer_edge, std::optional<double> time_limit) {
  Options options{.outer_edge = outer_edge};
  if (time_limit) options.time_limit = Seconds(*time_limit);
  options.on_progress = [last_check = Seconds()](const Progress& progress) mutable {
    if (std::chrono::abs(progress.elapsed - last_check) < time_between_signal_checks) return;
    last_check = progress.elapsed;
    GilRelease::check_signals();
  };
  return options;
}

}  // namespace

void bind_planarity(nb::module_& module) {
  nb::enum_<Reason>(module, "Reason")
      .value("none", Reason::none)
      .value("cycle", Reason::cycle)
      .value("not_planar", Reason::not_planar)
      .value("no_upward_embedding", Reason::no_upward_embedding)
      .value("time_limit", Reason::time_limit);

  nb::class_<Options>(module, "Options")
      .def(nb::new_(&interruptible), nb::arg("outer_edge").none(), nb::arg("time_limit").none());

  nb::class_<Result>(module, "Result").def_ro("reason", &Result::reason).def("describe", &describe);
  nb::class_<EmbedResult, Result>(module, "EmbedResult")
      .def_ro("embedding", &EmbedResult::embedding);
  nb::class_<ExplainResult, Result>(module, "ExplainResult")
      .def_ro("obstruction", &ExplainResult::obstruction)
      .def_ro("minimal", &ExplainResult::minimal);
  nb::class_<FixResult, Result>(module, "FixResult")
      .def_ro("remove", &FixResult::remove)
      .def_ro("minimal", &FixResult::minimal);

  module.def("test", &test, WithoutGil());
  module.def("embed", &embed, WithoutGil());
  module.def("explain", &explain, WithoutGil());
  module.def("fix", &fix, WithoutGil());
}

}  // namespace upward::python
