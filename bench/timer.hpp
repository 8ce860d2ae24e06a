// The loop of both timers.
//
// Each line of input is a graph: its numbers of vertices and edges, and then the ends of each edge.
// Each line of output is the answer and the processor time that it took, reading excluded. A graph
// that takes more than `seconds` ends the program by SIGPROF.
#pragma once

#include <sys/time.h>

#include <cstddef>
#include <ctime>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

namespace bench {

using EdgeList = std::vector<std::pair<unsigned, unsigned>>;

inline std::string verdict(bool is_yes) { return is_yes ? "yes" : "no"; }

inline double processor_seconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

/// Ends the program after this much more processor time, or never if it is 0.
inline void set_cap(long seconds) {
  itimerval timer{};
  timer.it_value.tv_sec = seconds;
  setitimer(ITIMER_PROF, &timer, nullptr);
}

/// `prepare(vertex_count, edges)` builds the graph, and returns the function that is timed. That
/// function returns its answer as one word.
template <class Prepare>
void time_each_graph(const std::string& seconds, const Prepare& prepare) {
  std::ios::sync_with_stdio(false);
  for (std::size_t vertex_count = 0, edge_count = 0; std::cin >> vertex_count >> edge_count;) {
    EdgeList edges(edge_count);
    for (auto& [source, target] : edges) std::cin >> source >> target;
    const auto work = prepare(vertex_count, edges);

    set_cap(std::stol(seconds));
    const double start = processor_seconds();
    const std::string answer = work();
    const double elapsed = processor_seconds() - start;
    set_cap(0);
    std::cout << answer << ' ' << elapsed << std::endl;
  }
}

}  // namespace bench
