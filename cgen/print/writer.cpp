// Under -g every line of a function has its own #line, since one line of source is often several
// of C and a debugger would otherwise count on.
#include "cgen/print/writer.h"

#include <fmt/format.h>

#include <charconv>

namespace t2c::core {

// Octal escapes end after three digits, unlike hexadecimal ones, and `??` could start a trigraph.
std::string quoted(std::string_view bytes) {
  std::string literal = "\"";
  for (unsigned char byte : bytes) {
    if (byte == '"' || byte == '\\' || (byte == '?' && literal.back() == '?')) literal += '\\';
    if (byte == '\n' || byte == '\t') {
      literal += byte == '\n' ? "\\n" : "\\t";
    } else if (byte < ' ' || byte > '~') {
      literal += fmt::format("\\{:03o}", byte);
    } else {
      literal += static_cast<char>(byte);
    }
  }
  return literal + '"';
}

Writer& Writer::begin() {
  if (origin_.end > 0 && sources_) {
    Position position = sources_->position(origin_.begin);
    *this << "#line " << position.line;
    if (position.file != named_file_) *this << " " << core::quoted(position.file->name);
    named_file_ = position.file;
    end();
  }
  if (origin_.end > 0 && origins_) origins_->push_back({lines_ + 1, origin_});
  text_.append(2 * depth_, ' ');
  return *this;
}

void Writer::end() {
  text_ += '\n';
  ++lines_;
}

Writer& Writer::operator<<(int64_t number) {
  char digits[24];
  text_.append(digits, std::to_chars(digits, std::end(digits), number).ptr);
  return *this;
}

}  // namespace t2c::core
