// The two branches of a turn may differ in which method they call, as in
//
//     if (k < key) n.setLeft(insert(n.getLeft(), k)); else n.setRight(insert(n.getRight(), k));
//
// Once the two are inlined they differ only in a field, and merge_turns.cpp can make them one.
#include "cgen/opt/inlining.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr ptrdiff_t kLargestMethod = 30;  // nodes
constexpr ptrdiff_t kLargestRecursion = 400;

// Such as `setLeft(child)` or `withLeft(child)`.
bool takes_a_child(const Function& method) {
  auto branches = [](Expr& node) { return node.is<If>() || node.is<Loop>(); };
  return method.owner && method.parameters.size() == 2 &&
         fits(method.parameters[0]->type, method.parameters[1]->type) &&
         room_after(*method.body, kLargestMethod) >= 0 && !any_node(*method.body, branches);
}

// The places of the calls of such methods that are given what the recursion returns.
void find_calls(Expr*& code, const Context& context, std::vector<Expr**>& found) {
  for_each_child(*code, [&](Expr*& child) { find_calls(child, context, found); });
  const auto* call = code->as<Call>();
  if (!call || !context.mirrors.contains(call->function)) return;
  if (context.calls.is_recursive_call(*call->operands[1])) found.push_back(&code);
}

void inline_pairs(Context& context, Function& function) {
  std::vector<Expr**> places;
  find_calls(function.body, context, places);
  auto method_at = [](Expr** place) { return (*place)->as<Call>()->function; };
  if (std::ranges::all_of(places,
                          [&](Expr** each) { return method_at(each) == method_at(places[0]); }))
    return;
  for (Expr** place : places) {
    const Expr& body = *context.mirrors.at(method_at(place));
    *place = inlined(*(*place)->as<Call>(), body, context.program, function);
  }
}

}  // namespace

void inline_mirrors(Context& context, Function& function) {
  if (context.settings.traces_calls()) return;  // no turn is merged then
  if (context.calls.is_recursive(function)) {
    if (room_after(*function.body, kLargestRecursion) >= 0) inline_pairs(context, function);
  } else if (takes_a_child(function)) {
    if (Expr* body = body_as_value(context.program, function)) context.mirrors[&function] = body;
  }
}

}  // namespace t2c::core
