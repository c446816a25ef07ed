// The text that Flex has just matched: its place, its value, and what may be wrong with it. A
// lexer's rules call these, and so stay one line long.
#pragma once

#include <array>
#include <initializer_list>
#include <string_view>

#include "grammar/mistakes.h"

namespace t2c {

class Lexeme {
 public:
  Lexeme(Workspace& workspace, Arena& arena, const SourceFile& file, Mistakes& mistakes)
      : workspace_(workspace),
        arena_(arena),
        file_(file),
        mistakes_(mistakes),
        span_(file.whole().start()) {}

  // Flex has matched the next `length` bytes. They are now the lexeme.
  void advance(size_t length) { span_ = {span_.end, span_.end + static_cast<uint32_t>(length)}; }
  Span span() const { return span_; }
  std::string_view text() const { return file_.text_of(span_); }
  std::string_view rest() const { return file_.text_of({span_.end, file_.whole().end}); }

  Identifier identifier();
  int32_t integer();                        // reports a literal that is too large
  bool is_least_integer(char minus) const;  // it is 2147483648, after this sign
  std::string_view keep(std::string_view text) { return arena_.copy(text); }

  // The text between the lexeme's quotes. A backslash may come before one of `escapes`.
  std::string_view unescape(std::string_view escapes);

  void comment(Span span);
  void stray_character(size_t at = 0);  // no token has the character at this byte of the lexeme
  void unclosed_string(Span opening);
  void unclosed_comment(Span opening);
  void leading_underscore();
  void foreign_comment(std::string_view own_form);  // the lexeme is another language's comment

  // The lexeme is another language's operator. `advice` pairs such operators with hints.
  void missing_operator(std::string_view language,
                        std::initializer_list<std::array<std::string_view, 2>> advice);

 private:
  void check_nesting(Span comment);

  Workspace& workspace_;
  Arena& arena_;
  const SourceFile& file_;
  Mistakes& mistakes_;
  Span span_;
};

}  // namespace t2c
