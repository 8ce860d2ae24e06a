#include "picture/graphviz/messages.hpp"

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::render {
namespace {

constexpr std::size_t most_warnings = 20;
constexpr std::size_t longest_message = 200;

/// On one line, and cut short in the middle, as the end often says where the fault is.
std::string last_message() {
  const std::unique_ptr<char, decltype(&std::free)> text(aglasterr(), std::free);
  std::string line(io::trim(text ? text.get() : ""));
  std::ranges::replace(line, '\n', ' ');
  if (line.size() > longest_message) {
    const auto character_at = [&line](std::size_t at) {
      while (at > 0 && (line[at] & 0xC0) == 0x80) --at;
      return at;
    };
    line = line.substr(0, character_at(longest_message * 3 / 4)) + " ... " +
           line.substr(character_at(line.size() - longest_message / 4));
  }
  return io::printable(line);
}

}  // namespace

MessageCollector::MessageCollector(std::vector<std::string>& warnings)
    : warnings_(warnings), level_before_(agseterr(AGMAX)) {
  // A blank message takes the place of one about an earlier graph.
  if (!last_message().empty()) agerr(AGWARN, "\n");
}

MessageCollector::~MessageCollector() {
  agseterr(level_before_);
  agreseterrors();
}

void MessageCollector::collect() {
  if (warnings_.size() >= most_warnings) return;
  std::string message = last_message();
  if (message == last_) return;
  last_ = std::move(message);
  std::string warning = "Graphviz says: " + last_;
  if (std::ranges::count(warnings_, warning) == 0) warnings_.push_back(std::move(warning));
}

void MessageCollector::fail() { throw std::runtime_error("Graphviz failed: " + last_message()); }

}  // namespace upward::render
