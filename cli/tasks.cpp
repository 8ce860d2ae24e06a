// Files are opened one after another, each only when its turn has come.
#include "tasks.hpp"

#include <exception>
#include <new>
#include <optional>
#include <stdexcept>
#include <typeinfo>

#include "io/files/input_error.hpp"
#include "io/text/escape.hpp"

namespace upward::cli {
namespace {

/// Whether the exception tells of a fault in this program, rather than in its input.
bool is_a_bug(const std::exception& error) {
  return typeid(error) == typeid(std::logic_error) || typeid(error) == typeid(std::out_of_range) ||
         typeid(error) == typeid(std::bad_optional_access);
}

}  // namespace

std::optional<Task> TaskSource::next() {
  for (; file_ < settings_.files.size(); ++file_) {
    const std::string& file = settings_.files[file_];
    try {
      const auto open = settings_.command == Command::verify ? certificate_tasks : graph_tasks;
      if (!tasks_) tasks_ = open(settings_, file);
      if (auto task = tasks_()) return task;
      tasks_ = nullptr;
    } catch (const std::exception&) {
      tasks_ = nullptr;
      ++file_;
      Report fault;
      report_exception({file}, fault);
      return Task{[fault](Report& report) {
        report = fault;
        return std::vector<Task>();
      }};
    }
  }
  return std::nullopt;
}

void report_exception(Place place, Report& report) {
  try {
    throw;
  } catch (const io::InputError& error) {
    if (error.line() > 0) place.line = error.line();
    report.fail(place, error.what());
  } catch (const std::bad_alloc&) {
    report.fail(place, "out of memory");
  } catch (const std::exception& error) {
    report.fail(place, (is_a_bug(error) ? "internal error: " : "") + io::printable(error.what()));
  }
}

}  // namespace upward::cli
