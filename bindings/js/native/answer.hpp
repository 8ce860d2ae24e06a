// All that a WebAssembly module of ours does: it answers a request.
#pragma once

#include <string>
#include <string_view>

namespace upward::js {

/// Each module defines this. The text of what it throws becomes the message of an `Error`.
[[nodiscard]] std::string answer(std::string_view request);

}  // namespace upward::js
