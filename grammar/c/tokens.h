// From the preprocessor's words to the parser's tokens.
#pragma once

#include <deque>

#include "grammar/c/parser.h"
#include "grammar/c/words.h"

namespace t2c::c {

// Cuts words into declarations, leaving out `extern "C"`, attributes and words such as `static`.
std::vector<Words> split_into_declarations(WordRange words);

// The enums in the body of a struct, as declarations of their own: C sees their names outside it.
std::vector<Words> enums_inside(WordRange declaration);

// The same declaration without the names around it that must be macros of a header we have not
// seen, as in `API int f(void) NOTHROW;`.
WordRange without_leading_macro(WordRange declaration);
Words without_trailing_macros(WordRange declaration);

class Tokens {
 public:
  static Tokens of_declaration(WordRange words);

  static Tokens of_condition(WordRange words);  // in which every name is 0

  // A name must be one of the `enumerators`, or a type.
  static Tokens of_constant(WordRange words, const Enumerators& enumerators, Widths widths);

  Parser::symbol_type next();

 private:
  void add(Parser::token_kind_type kind, Span span) { tokens_.emplace_back(kind, span); }
  void add(Number number, Span span) { tokens_.push_back(Parser::make_NUMBER(number, span)); }
  void add(const Word& word);
  size_t add_in_declaration(WordRange rest);

  Widths widths_;
  std::deque<Parser::symbol_type> tokens_;
  Parser::token_kind_type tag_keyword_ = Parser::token::YYEOF;  // that a `{` would now belong to
};

}  // namespace t2c::c
