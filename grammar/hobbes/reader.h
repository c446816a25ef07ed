// What the lexer and parser of Hobbes need beyond the shared reader.
#pragma once

#include "ast/hobbes/ast.h"
#include "grammar/hobbes/recovery.h"
#include "grammar/reader.h"

namespace t2c::hobbes {

const Syntax& syntax();

class HobbesReader : public Reader {
 public:
  HobbesReader(Workspace& workspace, Arena& arena, const SourceFile& file)
      : Reader(workspace, arena, file, syntax()) {}

  void foreign_operator();  // the lexeme is one of C's

  Expr* sequence(Span span, List<Expr*> items) {
    return items.size() == 1 ? nodes.parenthesised(items[0])
                             : nodes.make_block<Sequence>(span, items);
  }

  List<Declaration*> add_unless_null(List<Declaration*> list, Declaration* declaration) {
    return declaration ? nodes.add(list, declaration) : list;
  }

  Recovery recovery{mistakes};
  Expr* tree = nullptr;
};

}  // namespace t2c::hobbes
