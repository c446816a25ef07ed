// Each answer is read off the finished core tree, or off what the passes have found.
#include "cgen/print/needs.h"

#include <algorithm>
#include <vector>

#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

constexpr size_t kManyPrints = 30;

// How often one run of `code` may print, or kManyPrints if that is less.
size_t count_prints(Expr& code, const Table<Function, size_t>& in_calls) {
  size_t count = as_operation(&code, Op::kPrint) || as_operation(&code, Op::kWriteByte) ? 1 : 0;
  if (const auto* call = code.as<Call>()) count = in_calls[call->function];
  for_each_child(code, [&](Expr* child) { count += count_prints(*child, in_calls); });
  return code.is<Loop>() && count > 0 ? kManyPrints : std::min(count, kManyPrints);
}

}  // namespace

bool is_brief(const Context& context) {
  constexpr size_t kMostNodes = 100;
  size_t nodes = 0;
  bool repeats = false;
  for (const Function* function : context.program.functions) {
    repeats |= context.calls.is_recursive(*function);
    if (repeats || nodes > kMostNodes) return false;
    if (function->is_dispatcher()) continue;
    for_each_node(*function->body, [&](Expr& node) {
      ++nodes;
      repeats |= node.is<Loop>();
    });
  }
  return !repeats && nodes <= kMostNodes;
}

bool may_print_often(const Context& context) {
  Table<Function, size_t> counts;
  for (const Group& group : context.calls.groups) {
    for (const Function* function : group) {
      size_t count = function->is_dispatcher() ? 0 : count_prints(*function->body, counts);
      for (const Target& each : function->targets) count = std::max(count, counts[each.method]);
      if (count >= (context.calls.is_recursive(*function) ? 1 : kManyPrints)) return true;
      counts[function] = count;
    }
  }
  return false;
}

bool shares_streams(const Program& program) {
  return program.c && any_node(*program.entry->body, [](Expr& node) {
           return as_operation(&node, Op::kShareStreams) != nullptr;
         });
}

bool checks_stack(const Context& context) {
  return std::ranges::any_of(context.program.functions,
                             [&](const Function* each) { return context.stack[each].is_checked; });
}

bool allocates(const Context& context) {
  return std::ranges::any_of(context.calls.entries, [&](const Function* each) {
    return context.effects.may_allocate(*each);
  });
}

bool has_global_roots(const Program& program) {
  return std::ranges::any_of(program.globals, &Type::is_reference, &Variable::type);
}

bool has_inherited_references(const Program& program) {
  std::vector<bool> has_any(program.classes.size());  // a parent comes before its child
  for (const Class* klass : program.classes) {
    const bool declares = std::ranges::any_of(klass->fields, &Type::is_reference, &Field::type);
    const bool inherits = klass->parent && has_any[klass->parent->number];
    if (declares && inherits) return true;
    has_any[klass->number] = declares || inherits;
  }
  return false;
}

}  // namespace t2c::core
