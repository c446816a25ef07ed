// A stretch of source text. The files of a program are laid end to end (see sources.h), so two
// byte offsets name both the file and the place.
#pragma once

#include <cstdint>

namespace t2c {

struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;

  bool contains(uint32_t offset) const { return begin <= offset && offset < end; }
  Span start() const { return {begin, begin}; }
  Span after() const { return {end, end}; }
  Span through(Span last) const { return {begin, last.end}; }
};

}  // namespace t2c
