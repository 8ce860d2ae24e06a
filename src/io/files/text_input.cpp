// The first bytes choose the filters; the rest is buffering.
#include "io/files/text_input.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "graph/array.hpp"
#include "io/files/encoding.hpp"
#include "io/files/json_splitter.hpp"
#include "io/files/limits.hpp"
#include "io/text/ascii.hpp"
#include "io/text/utf8.hpp"

namespace upward::io {
namespace {

/// Enough to know a signature by, unless the first line is shorter.
std::string read_start(ByteStream& bytes) {
  constexpr std::size_t enough = 16;
  std::string start;
  for (std::size_t count = 1; count > 0 && start.size() < enough && !contains(start, '\n');) {
    std::array<char, 256> space;
    count = bytes.read(space);
    start.append(space.data(), count);
  }
  return start;
}

}  // namespace

TextInput::TextInput(Bytes bytes, const std::optional<std::string>& encoding) {
  std::string start = read_start(*bytes);
  const auto add_filter = [&](auto filter) {
    bytes = filter(open_memory(std::move(start), std::move(bytes)));
    try {
      start = read_start(*bytes);
    } catch (const InputError& error) {
      throw InputError(error.what(), 1);
    }
  };
  if (start.starts_with("\x1F\x8B")) add_filter(gunzip);
  refuse_known_binary(start);

  // A file that shows its encoding is believed before the option, which may be meant for others.
  if (!start.starts_with(byte_order_mark)) {
    const auto wide = wide_encoding(start);
    if (const auto& known = wide ? wide : encoding) {
      add_filter([&](Bytes encoded) { return transcode(std::move(encoded), *known); });
      encoding_is_known_ = true;
    }
  }
  if (start.starts_with(byte_order_mark)) {
    start.erase(0, byte_order_mark.size());
    encoding_is_known_ = true;
  }
  bytes_ = open_memory(std::move(start), std::move(bytes));
  const std::size_t size = bytes_->expected_size();
  chunk_.resize(size == 0 ? chunk_size : std::clamp<std::size_t>(size, 1024, chunk_size));
}

std::size_t TextInput::line_at(std::size_t offset) const {
  return line_ + count_lines(waiting().substr(0, offset));
}

/// Adds text, and ends an unfinished last line. False if there was nothing to add.
bool TextInput::fill() {
  text_.erase(0, std::exchange(taken_, 0));
  std::string_view chunk;
  try {
    chunk = {chunk_.data(), bytes_->read(chunk_)};
  } catch (const InputError& error) {
    throw InputError(error.what(), line_at(not_found));
  }
  if (chunk.empty()) {
    constexpr char dos_end_of_file = 0x1A;
    if (text_.ends_with(dos_end_of_file)) text_.pop_back();
    if (text_.empty() || text_.ends_with('\n')) return false;
    chunk = "\n";
  }
  const std::size_t old_size = text_.size();
  if (old_size + chunk.size() >= limits::text_bytes) {
    throw InputError(past_limit(limits::text_bytes >> 30, "GiB of text"), line_);
  }
  // Growing by powers of two meets the limit exactly.
  if (old_size + chunk.size() > text_.capacity()) {
    text_.reserve(std::bit_ceil(old_size + chunk.size()));
  }
  append(chunk);
  if (const std::size_t zero = text_.find('\0', old_size); zero != not_found) {
    throw InputError("this is binary data, not text", line_at(zero));
  }
  return true;
}

void TextInput::append(std::string_view chunk) {
  while (!chunk.empty()) {
    if (std::exchange(after_carriage_return_, false)) take_prefix(chunk, "\n");
    const std::size_t size = chunk.size();
    const std::string_view run = take_until(chunk, '\r');
    text_ += run;
    after_carriage_return_ = run.size() < size;
    if (after_carriage_return_) text_ += '\n';
  }
}

std::string_view TextInput::peek_record() {
  std::size_t begin = 0;
  std::size_t searched = 0;
  while (true) {
    const std::string_view text = waiting();
    begin = std::min(text.find_first_not_of('\n', begin), text.size());
    const std::size_t end = text.find('\n', std::max(begin, searched));
    if (end == not_found) {
      searched = text.size();
      if (!fill()) return {};
    } else if (const std::string_view line = text.substr(begin, end - begin); is_record(line)) {
      return trim(line);
    } else {
      begin = end + 1;
    }
  }
}

std::string_view TextInput::peek(std::size_t size) {
  for (bool more = true; more && waiting().size() < size;) more = fill();
  return waiting().substr(0, size);
}

Records TextInput::take_lines() {
  // Enough small graphs to hide the cost of a batch, and few enough large ones to share the work.
  constexpr std::size_t batch_bytes = 8192;
  if (peek_record().empty()) return {};
  const std::string_view lines = waiting().substr(0, waiting().rfind('\n') + 1);
  std::string_view rest = lines;
  std::size_t count = 0;
  while (!rest.empty() && (count == 0 || lines.size() - rest.size() < batch_bytes)) {
    count += is_record(take_until(rest, '\n'));
  }
  return take(lines.size() - rest.size(), count);
}

Records TextInput::take_json_value() {
  do {
    std::string_view rest = waiting();
    take(take_while(rest, is_space).size(), 0);
  } while (waiting().empty() && fill());
  if (waiting().empty()) return {};

  JsonSplitter splitter;
  std::size_t size = splitter.size_of_value(waiting());
  while (size == not_found && fill()) size = splitter.size_of_value(waiting());
  return take(std::min(size, waiting().size()), 1);
}

Records TextInput::take(std::size_t size, std::size_t count) {
  Records records{{}, line_, records_taken_, count};
  line_ = line_at(size);
  records_taken_ += count;
  if (taken_ == 0 && size > text_.size() / 2) {
    // Copy the smaller part.
    records.text = std::exchange(text_, text_.substr(size));
    records.text.resize(size);
  } else {
    records.text = waiting().substr(0, size);
    taken_ += size;
  }
  return records;
}

std::string TextInput::take_all(std::vector<Warning>& warnings) {
  if (const std::size_t size = bytes_->expected_size(); size < limits::text_bytes) {
    text_.reserve(size + 1);
    advise_huge_pages(text_.data(), size);
  }
  for (bool more = true; more;) more = fill();

  const std::size_t valid = valid_utf8_length(text_);
  if (valid == text_.size()) return std::move(text_);
  if (encoding_is_known_) throw InputError("the text is not valid UTF-8", line_at(valid));
  const std::string encoding = legacy_encoding(text_, warnings);
  bytes_ = transcode(open_memory(std::exchange(text_, {})), encoding);
  encoding_is_known_ = true;
  after_carriage_return_ = false;
  return take_all(warnings);
}

}  // namespace upward::io
