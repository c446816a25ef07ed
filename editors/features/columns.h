// Editors count columns in units of UTF-16 or of UTF-8. We count bytes.
#pragma once

#include <string_view>

#include "editors/features/answers.h"

namespace t2c::editors {

// The first byte of a character of four bytes stands for two units of UTF-16.
inline uint32_t units_of(unsigned char byte, Encoding encoding) {
  if (encoding == Encoding::kUtf8) return 1;
  return (byte & 0xC0) == 0x80 ? 0 : byte >= 0xF0 ? 2 : 1;
}

inline uint32_t columns_in(std::string_view text, Encoding encoding) {
  uint32_t columns = 0;
  for (char byte : text) columns += units_of(byte, encoding);
  return columns;
}

// Lines end in LF, CRLF or CR. A point beyond its line or the text is at the end of that.
inline size_t offset_of(Point point, std::string_view text, Encoding encoding) {
  auto ends_line = [&](size_t at) { return text[at] == '\n' || text[at] == '\r'; };
  size_t at = 0;
  for (uint32_t line = 0; line < point.line && at < text.size(); ++at) {
    if (text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n")) ++line;
  }
  for (uint32_t column = 0; at < text.size() && !ends_line(at); ++at) {
    if (column >= point.column && (text[at] & 0xC0) != 0x80) break;
    column += units_of(text[at], encoding);
  }
  return at;
}

}  // namespace t2c::editors
