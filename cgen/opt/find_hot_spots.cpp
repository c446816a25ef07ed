// Finds the calls of the runtime that may run many times, and that have a quicker but longer form.
// They stand in a loop, or in a function that a loop or a recursion calls.
//
// - A concatenation or a print gets a function of its own from print/chains.cpp, in which the C
//   compiler sees each piece. The others share one that reads a format, and so does a print of one
//   number, which has too little to gain.
// - An array of a small, constant length is made inline, as an object is.
// - A call that works on a few bytes has no such form, but is quick if the C compiler inlines it.
//   It does so only if the runtime is optimised as fully as the program, which takes longer.
#include <algorithm>
#include <array>

#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

bool is_one_number(const Operation& print) {
  auto is_value = [](const Expr* piece) { return !piece->is<Text>(); };
  return std::ranges::count_if(print.operands, is_value) == 1 &&
         std::ranges::count(print.operands, &kInt, &Expr::type) == 1;
}

bool makes_short_array(Expr& node) {
  constexpr int32_t kLongest = 16;
  const Operation* creation = as_operation(&node, Op::kNewArray);
  const auto* length = creation ? creation->operands[0]->as<Constant>() : nullptr;
  return length && 0 <= length->value && length->value <= kLongest;
}

bool works_on_few_bytes(Expr& node) {
  using enum Op;
  return std::ranges::any_of(std::array{kTextCompare, kSubstring, kBytesOfText, kWriteByte,
                                        kReadByte, kReadLine, kReadNumber, kReadNumberLine},
                             [&](Op op) { return as_operation(&node, op) != nullptr; });
}

bool ends_the_program(Expr& code) {
  const auto* block = code.as<Block>();
  return block && std::ranges::any_of(block->items, [](Expr* item) {
           return as_operation(item, Op::kExit) || as_operation(item, Op::kFail);
         });
}

class Finder {
 public:
  explicit Finder(Context& context) : context_(context) {}

  void visit(const Function& function) {
    const bool repeats =
        context_.advice[&function].is_repeated || context_.calls.is_recursive(function);
    if (!function.is_dispatcher()) return visit(*function.body, repeats);
    for (const Function* each : context_.calls.of[&function].callees)
      context_.advice[each].is_repeated |= repeats;
  }

 private:
  void visit(Expr& node, bool repeats) {
    repeats = node.is<Loop>() || (repeats && !ends_the_program(node));
    for_each_child(node, [&](Expr* child) { visit(*child, repeats); });
    if (!repeats) return;
    if (const auto* call = node.as<Call>()) context_.advice[call->function].is_repeated = true;
    if (makes_short_array(node)) context_.hot_spots.insert(&node);
    context_.repeats_work_on_bytes |= works_on_few_bytes(node);
    const Operation* print = as_operation(&node, Op::kPrint);
    if (!print && !as_operation(&node, Op::kConcatenate)) return;
    context_.repeats_a_chain = true;
    if (!print || !is_one_number(*print)) context_.hot_spots.insert(&node);
  }

  Context& context_;
};

}  // namespace

void find_hot_spots(Context& context) {
  if (context.calls.is_large(context.program)) return;
  Finder finder(context);
  for (auto group = context.calls.groups.rbegin(); group != context.calls.groups.rend(); ++group) {
    for (const Function* function : *group) finder.visit(*function);
  }
}

}  // namespace t2c::core
