// Sources of bytes, and the filters that can be stacked on them. Failures throw `InputError`.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>

namespace upward::io {

class ByteStream {
 public:
  virtual ~ByteStream() = default;

  /// Returns as soon as some bytes have arrived, with their number. That is 0 only at the end.
  /// The bytes before a fault are all delivered before it is thrown. `space` has 16 bytes or more.
  virtual std::size_t read(std::span<char> space) = 0;

  /// The number of bytes in all, or 0 if it is not known.
  [[nodiscard]] virtual std::size_t expected_size() const { return 0; }
};

using Bytes = std::unique_ptr<ByteStream>;

/// The number of bytes that are read at once.
inline constexpr std::size_t chunk_size = std::size_t{1} << 16;

/// `-` is standard input.
[[nodiscard]] Bytes open_file(const std::string& path);

/// `start`, and then the bytes of `rest` if there is one.
[[nodiscard]] Bytes open_memory(std::string start, Bytes rest = nullptr);

/// Unpacks one gzip member after another.
[[nodiscard]] Bytes gunzip(Bytes packed);

/// Converts from `encoding` to UTF-8.
[[nodiscard]] Bytes transcode(Bytes encoded, const std::string& encoding);

}  // namespace upward::io
