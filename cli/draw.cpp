// `upward draw`, and the picture of `upward explain`.
#include <stdexcept>

#include "commands.hpp"

namespace upward::cli {

void draw_command(const Job& /*job*/, Report& /*report*/) {
  throw std::runtime_error("this build cannot draw");
}

std::string draw_obstruction(const Job& /*job*/, const ExplainResult& /*result*/,
                             Report& /*report*/) {
  throw std::runtime_error("this build cannot draw");
}

}  // namespace upward::cli
