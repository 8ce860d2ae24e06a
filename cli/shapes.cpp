// `upward shapes`.
#include <stdexcept>

#include "commands.hpp"

namespace upward::cli {

void shapes_command(const Job& /*job*/, Report& /*report*/) {
  throw std::runtime_error("this build cannot show shapes");
}

}  // namespace upward::cli
