// The loop of both timers.
//
// Each line of input is a graph: its numbers of vertices and edges, and then the ends of each edge.
// Each line of output is its verdict and the seconds that the test took, reading excluded. A test
// that takes more than `seconds` ends the program by SIGALRM.
#pragma once

#include <unistd.h>

#include <chrono>
#include <cstddef>
#include <iostream>
#include <string>
#include <utility>
#include <vector>

namespace bench {

using EdgeList = std::vector<std::pair<unsigned, unsigned>>;

/// `prepare(vertex_count, edges)` builds the graph, and returns the test that is timed.
template <class Prepare>
void time_each_graph(const std::string& seconds, const Prepare& prepare) {
  std::ios::sync_with_stdio(false);
  for (std::size_t vertex_count = 0, edge_count = 0; std::cin >> vertex_count >> edge_count;) {
    EdgeList edges(edge_count);
    for (auto& [source, target] : edges) std::cin >> source >> target;
    const auto test = prepare(vertex_count, edges);

    alarm(static_cast<unsigned>(std::stoul(seconds)));
    const auto start = std::chrono::steady_clock::now();
    const bool is_yes = test();
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    alarm(0);
    std::cout << (is_yes ? "yes " : "no ") << elapsed.count() << std::endl;
  }
}

}  // namespace bench
