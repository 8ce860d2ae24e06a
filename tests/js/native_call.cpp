// Answers one request of the npm package, from standard input, as the native build does.
#include <exception>
#include <iostream>
#include <iterator>
#include <string>

#include "answer.hpp"

int main() {
  try {
    std::cout << upward::js::answer(std::string(std::istreambuf_iterator<char>(std::cin), {}));
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
