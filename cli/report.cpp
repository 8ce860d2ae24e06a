// The form of messages, and the counting of verdicts.
#include "report.hpp"

#include <utility>

#include "io/text/escape.hpp"

namespace upward::cli {

void append_place(std::string& out, const Place& place) {
  io::append_printable(out, place.file == "-" ? "<stdin>" : place.file);
  if (place.line > 0 && !place.alone) {
    out += ':';
    io::append_number(out, place.line);
  }
  out += ": ";
}

void Tally::add(const Tally& other) {
  yes += other.yes;
  no += other.no;
  unknown += other.unknown;
  faults += other.faults;
  crossings += other.crossings;
  backward_edges += other.backward_edges;
  bounded += other.bounded;
  lower_bound += other.lower_bound;
}

void Report::count(Verdict verdict) {
  ++(verdict == Verdict::yes ? tally.yes : verdict == Verdict::no ? tally.no : tally.unknown);
}

void Report::note(const Place& place, std::string_view words) {
  Message& message = messages.emplace_back();
  append_place(message.text, place);
  message.text += words;
  message.position = text.size();
}

void Report::warn(const Place& place, std::string_view words) {
  note(place, "warning: " + std::string(words));
}

void Report::warn_once(const Place& place, std::string_view words) {
  warn(place, words);
  messages.back().once_key = words;
}

void Report::fail(Place place, std::string_view cause) {
  place.alone = false;
  note(place, cause);
  ++tally.faults;
}

void Report::add_picture(const Place& place, std::string bytes) {
  pictures.push_back({place, tally.verdicts() + tally.faults, std::move(bytes)});
}

}  // namespace upward::cli
