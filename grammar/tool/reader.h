// What Tool's lexer and parser need beyond the shared reader.
#pragma once

#include "ast/tool/ast.h"
#include "grammar/reader.h"

namespace t2c::tool {

const Syntax& syntax();

class ToolReader : public Reader {
 public:
  ToolReader(Workspace& workspace, Arena& arena, const SourceFile& file)
      : Reader(workspace, arena, file, syntax()) {}

  // The lexeme is `object`, which chooses the older dialect if it is the first token.
  bool object_is_keyword();

  // The lexeme is `do`. In the older dialect it is a name, except as `do(...)` in a statement.
  bool do_is_keyword() const;

  Identifier international_identifier();  // reports characters that are not letters
  void foreign_operator();                // the lexeme is one of Java's that Tool does not have

  Dialect dialect = Dialect::kProgram;
  Program* tree = nullptr;
};

}  // namespace t2c::tool
