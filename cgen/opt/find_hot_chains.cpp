// Finds the concatenations and prints that may run many times: those in a loop, and those in a
// function that a loop or a recursion calls. print/chains.cpp gives them functions of their own,
// in which the C compiler sees each piece, while the others share one that reads a format. So does
// a print of one number, which has too little to gain.
#include <algorithm>

#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

bool is_one_number(const Operation& print) {
  auto is_value = [](const Expr* piece) { return !piece->is<Text>(); };
  return std::ranges::count_if(print.operands, is_value) == 1 &&
         std::ranges::count(print.operands, &kInt, &Expr::type) == 1;
}

class Finder {
 public:
  explicit Finder(Context& context) : context_(context) {}

  void visit(const Function& function) {
    const bool repeats = is_repeated_[&function] || context_.calls.is_recursive(function);
    if (!function.is_dispatcher()) return visit(*function.body, repeats);
    for (const Function* each : context_.calls.of[&function].callees) is_repeated_[each] |= repeats;
  }

 private:
  void visit(Expr& node, bool repeats) {
    repeats |= node.is<Loop>();
    for_each_child(node, [&](Expr* child) { visit(*child, repeats); });
    if (!repeats) return;
    if (const auto* call = node.as<Call>()) is_repeated_[call->function] = true;
    const Operation* print = as_operation(&node, Op::kPrint);
    if (!print && !as_operation(&node, Op::kConcatenate)) return;
    context_.repeats_a_chain = true;
    if (!print || !is_one_number(*print)) context_.hot_chains.insert(&node);
  }

  Context& context_;
  Table<Function, bool> is_repeated_;
};

}  // namespace

void find_hot_chains(Context& context) {
  if (context.calls.is_large(context.program)) return;
  Finder finder(context);
  for (auto group = context.calls.groups.rbegin(); group != context.calls.groups.rend(); ++group) {
    for (const Function* function : *group) finder.visit(*function);
  }
}

}  // namespace t2c::core
