// What Woolite's lexer and parser need beyond the shared reader.
#pragma once

#include "ast/woolite/ast.h"
#include "grammar/reader.h"

namespace t2c::woolite {

const Syntax& syntax();

class WooliteReader : public Reader {
 public:
  WooliteReader(Workspace& workspace, Arena& arena, const SourceFile& file)
      : Reader(workspace, arena, file, syntax()) {}

  // The values of lexemes. They report what a literal or a name may not hold.
  std::string_view string_literal();
  int32_t character_literal();
  Identifier name_with_underscore();
  void bad_quote();
  void foreign_operator();  // the lexeme is one of Java's that Woolite does not have

  // The `C` of `(C) x` was parsed as an expression, and must be a bare name.
  TypeName cast_type(const Expr& written);

  // The type with one more pair of brackets. `span` is that of the whole.
  TypeName array_of(TypeName element, Span span);

  Program* tree = nullptr;

 private:
  bool is_welcome() const override;
};

}  // namespace t2c::woolite
