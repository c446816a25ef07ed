// After an error, Bison throws tokens away until one fits. In Hobbes that could be the `;` or `)`
// of a sequence deep inside the broken expression, and all that follows would be misread. So this
// filter stands between lexer and parser, and throws nested brackets away whole.
#pragma once

#include <vector>

#include "grammar/mistakes.h"

namespace t2c::hobbes {

class Recovery {
 public:
  explicit Recovery(Mistakes& mistakes) : mistakes_(mistakes) {}

  // Whether the parser should see this token.
  bool keeps(Token token);

  // The parser has given up on this text, and wants the end of the declaration or sequence member.
  void start(Span given_up);

 private:
  enum class Place : uint8_t { kArguments, kSequence, kDeclarations, kLetBody };

  void follow(int kind);
  bool ends_skipping(int kind);
  bool fits_here(int kind) const;

  Mistakes& mistakes_;
  std::vector<Place> places_;  // around the parser, the innermost last
  int lookahead_ = 0;          // it moves `places_` only once the parser has taken it
  bool after_name_ = false;
  bool is_skipping_ = false;
  bool is_lost_ = false;
  size_t skipped_openers_ = 0;  // that are not closed yet
};

}  // namespace t2c::hobbes
