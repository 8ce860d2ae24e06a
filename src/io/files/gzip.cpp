// Unpacking gzip with zlib. A file that is cut short or fails its checksum is an error.
#include <zlib.h>

#include <algorithm>
#include <new>
#include <utility>
#include <vector>

#include "io/files/byte_stream.hpp"
#include "io/files/input_error.hpp"

namespace upward::io {
namespace {

/// The packed bytes have a limit of their own, because an endless run of empty blocks unpacks to
/// nothing, and so would never reach the limit on text.
constexpr std::size_t most_bytes_without_output = std::size_t{1} << 24;

class GzipStream final : public ByteStream {
 public:
  explicit GzipStream(Bytes packed) : packed_(std::move(packed)) {
    constexpr int expect_gzip_header = 16;
    if (inflateInit2(&zlib_, MAX_WBITS + expect_gzip_header) != Z_OK) throw std::bad_alloc();
  }
  GzipStream(const GzipStream&) = delete;
  GzipStream& operator=(const GzipStream&) = delete;
  ~GzipStream() override { inflateEnd(&zlib_); }

  std::size_t read(std::span<char> space) override {
    const auto room = static_cast<uInt>(std::min(space.size(), chunk_size));
    zlib_.next_out = reinterpret_cast<Bytef*>(space.data());
    zlib_.avail_out = room;
    std::size_t taken = 0;
    while (true) {
      advance();
      if (zlib_.avail_out < room) return room - zlib_.avail_out;
      if (damaged_) throw InputError("the gzip data is damaged");
      if (zlib_.avail_in > 0) continue;

      zlib_.next_in = reinterpret_cast<Bytef*>(input_.data());
      zlib_.avail_in = static_cast<uInt>(packed_->read(input_));
      if (zlib_.avail_in == 0 && between_members_) return 0;
      if (zlib_.avail_in == 0) throw InputError("the gzip data is cut short");
      taken += zlib_.avail_in;
      if (taken > most_bytes_without_output) throw InputError("the gzip data unpacks to nothing");
    }
  }

 private:
  void advance() {
    if (between_members_) {
      // Tapes and some archivers pad with zeros.
      for (; zlib_.avail_in > 0 && *zlib_.next_in == 0; --zlib_.avail_in) ++zlib_.next_in;
      if (zlib_.avail_in == 0) return;
      inflateReset(&zlib_);
    }
    const int status = inflate(&zlib_, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    between_members_ = status == Z_STREAM_END;
    damaged_ = status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR;
  }

  Bytes packed_;
  std::vector<char> input_ = std::vector<char>(chunk_size);
  z_stream zlib_{};
  bool between_members_ = true;
  bool damaged_ = false;
};

}  // namespace

Bytes gunzip(Bytes packed) { return std::make_unique<GzipStream>(std::move(packed)); }

}  // namespace upward::io
