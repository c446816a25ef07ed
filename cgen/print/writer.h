// Indented lines of C, each of which may know the source that it came from.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cgen/print/print.h"

namespace t2c::core {

// A C string literal, with its quotes, that means these bytes under every compiler.
std::string quoted(std::string_view bytes);

class Writer {
 public:
  // With `sources`, a line that has an origin gets a #line directive.
  explicit Writer(const Sources* sources = nullptr, std::vector<Origin>* origins = nullptr)
      : sources_(sources), origins_(origins) {}

  void expect(size_t bytes);  // about so many are to come

  // Every line is `begin(...) << ... ; end()`, or `line(...)` with all its parts. One that is too
  // long is broken.
  Writer& begin();
  void end();

  template <class... Parts>
  void line(const Parts&... parts) {
    (begin() << ... << parts).end();
  }

  // An empty line, unless the last one was.
  void gap() {
    if (text_ != "\n" && !text_.ends_with("\n\n")) line();
  }

  void plain_line(std::string_view text);  // it is no code, and has no origin

  Writer& operator<<(std::string_view part) {
    text_ += part;
    return *this;
  }
  Writer& operator<<(int64_t number);

  void indent() { ++depth_; }
  void outdent() { --depth_; }
  unsigned depth() const { return depth_; }
  size_t margin() const;

  void come_from(Span span) {
    if (span.end > 0) origin_ = span;
  }
  void come_from_nowhere() { origin_ = {}; }

  size_t code_size() const { return text_.size() - plain_size_; }
  std::string& text() { return text_; }

 private:
  void start_line(bool takes_directive);
  void end_line();

  const Sources* sources_;
  std::vector<Origin>* origins_;
  std::string text_;
  size_t line_start_ = 0;
  size_t plain_size_ = 0;
  unsigned depth_ = 0;
  uint32_t lines_ = 0;
  Span origin_;
  const SourceFile* named_file_ = nullptr;
};

}  // namespace t2c::core
