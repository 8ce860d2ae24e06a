// Converting to UTF-8 with iconv.
#include <iconv.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <utility>
#include <vector>

#include "io/files/byte_stream.hpp"
#include "io/files/input_error.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

class TranscodingStream final : public ByteStream {
 public:
  TranscodingStream(Bytes encoded, const std::string& encoding)
      : encoded_(std::move(encoded)),
        encoding_(encoding),
        converter_(iconv_open("UTF-8", encoding.c_str())) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
      throw InputError("unknown encoding " + quote(encoding) + "; name another with --encoding");
    }
  }
  TranscodingStream(const TranscodingStream&) = delete;
  TranscodingStream& operator=(const TranscodingStream&) = delete;
  ~TranscodingStream() override { iconv_close(converter_); }

  std::size_t read(std::span<char> space) override {
    char* out = space.data();
    std::size_t room = space.size();
    while (true) {
      const bool invalid = iconv(converter_, &next_, &waiting_, &out, &room) == SIZE_MAX &&
                           errno != EINVAL;  // which only says that a character is incomplete
      if (room < space.size()) return space.size() - room;
      if (invalid) fail();
      if (refill()) continue;
      if (waiting_ > 0) fail();
      iconv(converter_, nullptr, nullptr, &out, &room);
      return space.size() - room;
    }
  }

 private:
  bool refill() {
    std::memmove(input_.data(), next_, waiting_);
    next_ = input_.data();
    const std::size_t count = encoded_->read(std::span(input_).subspan(waiting_));
    waiting_ += count;
    return count > 0;
  }

  [[noreturn]] void fail() const {
    throw InputError("the text is not valid " + printable(encoding_) +
                     "; it is damaged, or --encoding must name its encoding");
  }

  Bytes encoded_;
  std::string encoding_;
  std::vector<char> input_ = std::vector<char>(chunk_size);
  char* next_ = input_.data();
  std::size_t waiting_ = 0;
  iconv_t converter_;
};

}  // namespace

Bytes transcode(Bytes encoded, const std::string& encoding) {
  return std::make_unique<TranscodingStream>(std::move(encoded), encoding);
}

}  // namespace upward::io
