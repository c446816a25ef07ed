// The braces of one file. If they do not pair up, its indentation usually shows which is alone.
#pragma once

#include <optional>
#include <vector>

#include "support/sources.h"

namespace t2c {

class Braces {
 public:
  explicit Braces(const SourceFile& file) : file_(file) {}

  void add(Span brace);
  void clear();
  long surplus() const { return surplus_; }  // of `{` over `}`
  std::optional<Span> likely_alone() const;

 private:
  bool opens(Span brace) const { return file_.text_of(brace) == "{"; }

  const SourceFile& file_;
  std::vector<Span> all_;
  long surplus_ = 0;
};

}  // namespace t2c
