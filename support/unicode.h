// Characters in UTF-8 text, and the encodings in which people save source files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace t2c {

struct Character {
  char32_t code;
  size_t size;  // in bytes
  bool valid;   // if not, `code` is the first byte
};

Character first_character(std::string_view text);
bool is_letter(char32_t code);
bool continues_word(char32_t code);  // a letter, a digit or an accent

// Text that is safe to show on a terminal: tabs become spaces, and other control characters
// are spelled out, as in <U+001B>.
std::string printable(std::string_view text);

// How many columns of a terminal printable text takes.
size_t display_width(std::string_view text);

// A file's bytes as UTF-8 with `\n` line ends and no byte-order mark. Nothing if it is not text.
std::optional<std::string> decode_source(std::string bytes);

}  // namespace t2c
