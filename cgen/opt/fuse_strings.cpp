// A concatenation that is itself a piece of another, or of something printed, is never seen by the
// program. Its pieces take its place: `a + b + c` makes one string, and `println(a + b)` none.
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

void fuse(Operation& outer, Arena& arena) {
  Exprs pieces;
  size_t total = outer.operands.size();
  for (Expr* piece : outer.operands) {
    Operation* inner = as_operation(piece, Op::kConcatenate);
    if (inner && total + inner->operands.size() <= kMostPieces) {
      total += inner->operands.size() - 1;
      pieces.insert(pieces.end(), inner->operands.begin(), inner->operands.end());
    } else {
      pieces.push_back(piece);
    }
  }
  if (pieces.size() > outer.operands.size()) outer.operands = List(arena, pieces);
}

}  // namespace

void fuse_strings(Context& context, Function& function) {
  for_each_node(*function.body, [&](Expr& node) {
    auto* operation = node.as<Operation>();
    if (operation && (operation->op == Op::kConcatenate || operation->op == Op::kPrint)) {
      fuse(*operation, context.program.arena);
    }
  });
}

}  // namespace t2c::core
