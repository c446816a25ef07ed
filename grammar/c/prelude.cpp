// They are what a C compiler defines by itself and in <stdbool.h>, <stdint.h> and <limits.h>. Sizes
// follow from that of a pointer. Each -D is lexed alone, so that it cannot run into the next.
#include "grammar/c/prelude.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/failure.h"

namespace t2c::c {
namespace {

constexpr std::string_view kPrelude = R"(
#define __STDC__ 1
#define __STDC_VERSION__ 201112L
#define __GNUC__ 4
#define __GNUC_MINOR__ 2
#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
#define __SIZEOF_SHORT__ 2
#define __SIZEOF_INT__ (__SIZEOF_POINTER__ == 2 ? 2 : 4)
#define __SIZEOF_LONG__ (__SIZEOF_POINTER__ == 8 ? 8 : 4)
#define __SIZEOF_LONG_LONG__ 8
#define __SIZEOF_SIZE_T__ __SIZEOF_POINTER__
#define __has_include(file) 0
#define true 1
#define false 0
#define CHAR_BIT 8
#define INT8_MAX 127
#define INT16_MAX 32767
#define INT32_MAX 2147483647
#define INT64_MAX 9223372036854775807
#define INT8_MIN (-INT8_MAX - 1)
#define INT16_MIN (-INT16_MAX - 1)
#define INT32_MIN (-INT32_MAX - 1)
#define INT64_MIN (-INT64_MAX - 1)
#define UINT8_MAX 255
#define UINT16_MAX 65535
#define UINT32_MAX 4294967295u
#define UINT64_MAX 18446744073709551615u
#define SCHAR_MAX INT8_MAX
#define SCHAR_MIN INT8_MIN
#define UCHAR_MAX UINT8_MAX
#define CHAR_MAX SCHAR_MAX
#define CHAR_MIN SCHAR_MIN
#define SHRT_MAX INT16_MAX
#define SHRT_MIN INT16_MIN
#define USHRT_MAX UINT16_MAX
#define INT_MAX (INT32_MAX >> (32 - 8 * __SIZEOF_INT__))
#define INT_MIN (-INT_MAX - 1)
#define UINT_MAX (2u * INT_MAX + 1)
#define LONG_MAX (INT64_MAX >> (64 - 8 * __SIZEOF_LONG__))
#define LONG_MIN (-LONG_MAX - 1)
#define ULONG_MAX (2ul * LONG_MAX + 1)
#define LLONG_MAX INT64_MAX
#define LLONG_MIN INT64_MIN
#define ULLONG_MAX UINT64_MAX
#define INTMAX_MAX INT64_MAX
#define INTMAX_MIN INT64_MIN
#define UINTMAX_MAX UINT64_MAX
#define INTPTR_MAX (INT64_MAX >> (64 - 8 * __SIZEOF_POINTER__))
#define INTPTR_MIN (-INTPTR_MAX - 1)
#define UINTPTR_MAX (2ul * INTPTR_MAX + 1)
#define PTRDIFF_MAX INTPTR_MAX
#define PTRDIFF_MIN INTPTR_MIN
#define SIZE_MAX UINTPTR_MAX
#define INT8_C(value) value
#define INT16_C(value) value
#define INT32_C(value) value
#define INT64_C(value) value##ll
#define UINT8_C(value) value
#define UINT16_C(value) value
#define UINT32_C(value) value##u
#define UINT64_C(value) value##ull
)";

Words words_of_definition(const std::string& definition, Arena& arena) {
  std::string text = definition;
  const size_t equals = text.find('=');
  equals == std::string::npos ? text += " 1" : text.replace(equals, 1, " ");
  Words words = split_into_words(arena.copy("#define " + text), 0);
  if (words.back().kind == Word::kUnclosedComment)
    throw Failure(fmt::format("`-D{}` opens a comment that it never closes", definition));
  return words;
}

}  // namespace

Words prelude(const Search& search, Arena& arena) {
  Words words = split_into_words(kPrelude, 0);
  std::vector<std::string> definitions = search.definitions;
  definitions.push_back(fmt::format("__SIZEOF_POINTER__={}", search.pointer_size));
  for (const std::string& each : definitions) {
    std::ranges::copy(words_of_definition(each, arena), std::back_inserter(words));
  }
  for (Word& word : words) word.span = {};
  return words;
}

}  // namespace t2c::c
