// Threads beside the work, which answer Ctrl-C and keep the progress line fresh.
#pragma once

#include "settings.hpp"

namespace upward::cli {

/// Call it before any other thread starts.
void start_watcher(const Settings& settings);

}  // namespace upward::cli
