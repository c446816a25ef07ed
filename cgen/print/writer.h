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

  // Every line is `begin(...) << ... ; end()`, or `line(...)` with all its parts.
  Writer& begin();
  void end();

  template <class... Parts>
  void line(const Parts&... parts) {
    (begin() << ... << parts).end();
  }

  Writer& operator<<(std::string_view part) {
    text_ += part;
    return *this;
  }
  Writer& operator<<(int64_t number);

  void indent() { ++depth_; }
  void outdent() { --depth_; }
  unsigned depth() const { return depth_; }

  void come_from(Span span) {
    if (span.end > 0) origin_ = span;
  }
  void come_from_nowhere() { origin_ = {}; }

  std::string& text() { return text_; }

 private:
  const Sources* sources_;
  std::vector<Origin>* origins_;
  std::string text_;
  unsigned depth_ = 0;
  uint32_t lines_ = 0;
  Span origin_;
  const SourceFile* named_file_ = nullptr;
};

}  // namespace t2c::core
