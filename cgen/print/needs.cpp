// Each answer is read off the finished core tree, or off what the passes have found.
#include "cgen/print/needs.h"

#include <algorithm>
#include <vector>

#include "cgen/analysis/shapes.h"
#include "cgen/print/chains.h"

namespace t2c::core {
namespace {

constexpr size_t kOften = 30;

using NodeTest = bool (*)(Expr&);

// How often one run of `code` may come to a node that is sought, or kOften if that is less.
size_t count_runs(Expr& code, NodeTest is_sought, const Table<Function, size_t>& in_calls) {
  size_t count = is_sought(code) ? 1 : 0;
  if (const auto* call = code.as<Call>()) count = in_calls[call->function];
  for_each_child(code, [&](Expr* child) { count += count_runs(*child, is_sought, in_calls); });
  return code.is<Loop>() && count > 0 ? kOften : std::min(count, kOften);
}

bool may_run_often(const Context& context, NodeTest is_sought) {
  Table<Function, size_t> counts;
  for (const Group& group : context.calls.groups) {
    for (const Function* function : group) {
      size_t count = function->is_dispatcher() ? 0 : count_runs(*function->body, is_sought, counts);
      for (const Target& each : function->targets) count = std::max(count, counts[each.method]);
      if (count >= (context.calls.is_recursive(*function) ? 1 : kOften)) return true;
      counts[function] = count;
    }
  }
  return false;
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
  return may_run_often(context, [](Expr& node) {
    return as_operation(&node, Op::kPrint) || as_operation(&node, Op::kWriteByte);
  });
}

bool may_lengthen_strings_often(const Context& context) {
  auto reads_lines = [](const Function* each) {  // a long one is joined from many parts
    return each->body &&
           any_node(*each->body, [](Expr& node) { return as_operation(&node, Op::kReadLine); });
  };
  auto lengthens = [](Expr& node) {
    const Operation* joining = as_operation(&node, Op::kConcatenate);
    return joining && Chain(joining->operands).format().starts_with("%s");
  };
  return may_run_often(context, lengthens) ||
         std::ranges::any_of(context.program.functions, reads_lines);
}

bool shares_streams(const Context& context) {
  const Program& program = context.program;
  if (context.settings.freestanding) return false;
  auto shares = [](Expr& node) { return as_operation(&node, Op::kShareStreams) != nullptr; };
  return program.is_library() || (program.c && any_node(*program.entry->body, shares));
}

bool checks_stack(const Context& context) {
  return std::ranges::any_of(context.program.functions,
                             [&](const Function* each) { return context.stack[each].is_checked; });
}

// On a host, a library has a heap for its arguments and handles.
bool allocates(const Context& context) {
  if (context.program.is_library() && !context.settings.freestanding) return true;
  return std::ranges::any_of(context.calls.entries, [&](const Function* each) {
    return context.effects.may_allocate(*each);
  });
}

bool has_global_roots(const Program& program) {
  return std::ranges::any_of(program.globals, &Type::is_reference, &Variable::type);
}

bool has_reference_fields(const Program& program) {
  return std::ranges::any_of(program.classes, &Class::declares_references);
}

bool may_have_trees(const Program& program) {
  auto holds_object = [](const Field* field) { return field->type->klass != nullptr; };
  return std::ranges::any_of(program.classes, [&](const Class* klass) {
    return std::ranges::count_if(klass->fields, holds_object) > 1;
  });
}

bool has_inherited_references(const Program& program) {
  std::vector<bool> has_any(program.classes.size());  // a parent comes before its child
  for (const Class* klass : program.classes) {
    const bool declares = klass->declares_references();
    const bool inherits = klass->parent && has_any[klass->parent->number];
    if (declares && inherits) return true;
    has_any[klass->number] = declares || inherits;
  }
  return false;
}

}  // namespace t2c::core
