// The functions that src/module.ts calls. One buffer holds first the request and then the reply.
#include <cstddef>
#include <exception>
#include <new>
#include <string>

#include "answer.hpp"

namespace {

std::string buffer;

}  // namespace

extern "C" {

[[clang::export_name("resize")]] void resize_buffer(std::size_t size) { buffer.resize(size); }
[[clang::export_name("data")]] char* buffer_data() { return buffer.data(); }
[[clang::export_name("size")]] std::size_t buffer_size() { return buffer.size(); }

/// If it fails, the buffer says why.
[[clang::export_name("answer")]] bool answer_request() {
  try {
    buffer = upward::js::answer(buffer);
    return true;
  } catch (const std::bad_alloc&) {
    buffer = "the graph is too large for the memory of WebAssembly";
  } catch (const std::exception& error) {
    buffer = error.what();
  }
  return false;
}
}
