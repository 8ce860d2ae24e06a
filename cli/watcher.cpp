// The signals are blocked in every thread and awaited in this one, so that it may clean up with
// ordinary code, wherever the others are.
#include "watcher.hpp"

#include <unistd.h>

#include <csignal>
#include <thread>

#include "console.hpp"
#include "io/files/output_file.hpp"

namespace upward::cli {
namespace {

/// Those that `nohup` or a shell told us to ignore stay ignored.
sigset_t stopping_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler != SIG_IGN) sigaddset(&signals, signal);
  }
  return signals;
}

void await_signal(sigset_t signals) {
  int signal = 0;
  sigwait(&signals, &signal);
  io::abandon_output_files();
  end_progress();
  // Dying of the signal itself tells a shell to stop its loop too.
  pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  std::raise(signal);
}

[[noreturn]] void keep_progress_fresh() {
  while (true) {
    std::this_thread::sleep_for(std::chrono::milliseconds(200));
    refresh_progress();
  }
}

}  // namespace

void start_watcher(const Settings& settings) {
  choose_progress(settings);
  // With nothing to clean up, a signal may simply end the process.
  if (settings.output == "-" && !shows_progress()) return;
  const sigset_t signals = stopping_signals();
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
  std::thread(await_signal, signals).detach();
  if (shows_progress()) std::thread(keep_progress_fresh).detach();
}

}  // namespace upward::cli
