// A frame holds variables, roots, and the objects and drafts that were put on the stack.
#include "cgen/analysis/frames.h"

#include "cgen/core/expr.h"

namespace t2c::core {
namespace {

constexpr size_t kWordsInDraft = 32;  // at least those of runtime/text.h's rt_draft

size_t words_of_objects(const Function& function) {
  size_t words = 0;
  if (function.is_dispatcher()) return words;
  for_each_node(*function.body, [&](Expr& node) {
    if (as_operation(&node, Op::kFinishDraft)) words += kWordsInDraft;
    const auto* creation = node.as<New>();
    if (creation ? !creation->on_stack : !as_operation(&node, Op::kHold)) return;
    for (const Class* klass = node.type->klass; klass; klass = klass->parent) {
      words += klass->fields.size() + (klass->parent ? 0 : 1);
    }
  });
  return words;
}

}  // namespace

size_t frame_bytes(const Function& function, const Roots& roots, size_t word) {
  constexpr size_t kFixedWords = 8;
  return word * (kFixedWords + 2 * size_t{function.variable_count} + roots.count +
                 words_of_objects(function));
}

}  // namespace t2c::core
