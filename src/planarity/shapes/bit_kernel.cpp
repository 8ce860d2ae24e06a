// The loop is written for the compiler to vectorize. That gives SSE2 or NEON, which every x86-64
// or 64-bit ARM machine has. On x86-64 a second copy uses AVX2, where the processor offers it.
#include "planarity/shapes/bit_kernel.hpp"

#include <algorithm>

namespace upward {
namespace {

[[gnu::always_inline]] inline void or_words(Word* __restrict target, const Word* __restrict source,
                                            int count, int bit) {
  for (int word = 0; word < count; ++word) {
    target[word] |= source[word] >> bit | source[word + 1] << 1 << (word_bits - 1 - bit);
  }
}

#if defined(__x86_64__)
[[gnu::target("avx2")]] void or_words_avx2(Word* target, const Word* source, int count, int bit) {
  or_words(target, source, count, bit);
}
#endif

void or_words_fastest(Word* target, const Word* source, int count, int bit) {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) return or_words_avx2(target, source, count, bit);
#endif
  or_words(target, source, count, bit);
}

}  // namespace

void or_shifted(std::span<Word> target, std::span<const Word> source, int shift) {
  // Word `i` of the target reads words `i + offset` and `i + offset + 1` of the source.
  const int offset = -shift >> 6;
  const int target_size = static_cast<int>(target.size());
  const int first_inner = -offset;
  const int past_inner = static_cast<int>(source.size()) - 1 - offset;
  for (const int rim : {first_inner - 1, past_inner}) {
    if (0 <= rim && rim < target_size) target[rim] |= bits_from(source, rim * word_bits - shift);
  }
  const int begin = std::max(first_inner, 0);
  const int end = std::min(past_inner, target_size);
  if (begin < end) {
    or_words_fastest(&target[begin], &source[begin + offset], end - begin,
                     -shift & (word_bits - 1));
  }
}

}  // namespace upward
