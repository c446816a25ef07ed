// The switches are read off the finished core tree. Settling them goes line by line, with a stack
// of the conditionals that are open.
#include "cgen/print/switches.h"

#include <algorithm>
#include <vector>

#include "cgen/analysis/shapes.h"
#include "cgen/print/expressions.h"
#include "cgen/print/suspects.h"

namespace t2c::core {
namespace {

// With no loop and no recursion, so few nodes cannot do much.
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

constexpr size_t kManyPrints = 30;

// How often one run of `code` may print, or kManyPrints if that is less.
size_t count_prints(Expr& code, const Table<Function, size_t>& in_calls) {
  size_t count = as_operation(&code, Op::kPrint) || as_operation(&code, Op::kWriteByte) ? 1 : 0;
  if (const auto* call = code.as<Call>()) count = in_calls[call->function];
  for_each_child(code, [&](Expr* child) { count += count_prints(*child, in_calls); });
  return code.is<Loop>() && count > 0 ? kManyPrints : std::min(count, kManyPrints);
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

// The parts of the runtime that other C calls may use anything. A huge program is not searched.
bool may_have_anything(const Context& context) {
  constexpr size_t kMostFunctions = 1000;
  const Program& program = context.program;
  return context.settings.freestanding || program.c || program.is_library() ||
         program.functions.size() > kMostFunctions;
}

struct Contents {
  bool has_strings = false, has_tests = false, has_variables = false;
  bool has_byte_arrays = false, has_reference_arrays = false;

  void visit(const Program& program) {
    has_variables = program.functions.size() > 1 || !program.globals.empty();
    for (const Function* function : program.functions) {
      has_variables |= function->variable_count > 0;
      if (!function->is_dispatcher()) visit(*function->body);
    }
  }

  void visit(Expr& node) {
    const auto* operation = node.as<Operation>();
    has_strings |= node.type == &kString;
    has_variables |= node.is<New>();
    has_tests |= node.type == &kBool || (operation && is_check(operation->op));
    if (operation && operation->op == Op::kNewArray && node.type->element != &kInt)
      (node.type->element->is_reference() ? has_reference_arrays : has_byte_arrays) = true;
    const bool has_format =
        operation && (operation->op == Op::kPrint || operation->op == Op::kFail);
    for_each_child(node, [&](Expr* child) {
      if (!has_format || !is_part_of_format(*child)) visit(*child);
    });
  }

  // So short that even the most pieces fit.
  static bool is_part_of_format(const Expr& piece) {
    const auto* literal = piece.as<Text>();
    return literal && literal->bytes.size() <= kLongestFormat / kMostPieces &&
           literal->bytes.find('\0') == std::string_view::npos;
  }
};

struct Conditional {
  bool is_switch;
  bool is_taken;
};

}  // namespace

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

Switches::Switches(const Context& context, bool is_modest)
    : values_{
          {"RT_WITH_BOARD", context.settings.freestanding},
          {"RT_WITH_BUFFER", may_have_anything(context) || may_print_often(context)},
          {"RT_WITH_C_STREAMS", shares_streams(context.program)},
          {"RT_WITH_CALL_TRACE", context.settings.traces_calls()},
          {"RT_WITH_EXPORTS", context.program.is_library()},
          {"RT_WITH_GENERATIONS", context.settings.has_generations()},
          {"RT_WITH_GLOBAL_ROOTS", has_global_roots(context.program)},
          {"RT_WITH_HEAP", allocates(context)},
          {"RT_WITH_HEAP_LIMIT", context.settings.heap_limit != 0},
          {"RT_WITH_INHERITED_REFERENCES", has_inherited_references(context.program)},
          {"RT_WITH_ROUNDS", context.reuses_rounds},
          {"RT_WITH_STACK_CHECK", checks_stack(context)},
      } {
  const bool is_library = context.program.is_library();
  const bool has_hot_chains = !context.hot_chains.empty();  // their functions ignore the format
  values_["RT_WITH_TUNING"] =
      is_modest && (!is_brief(context) || is_on("RT_WITH_C_STREAMS") || is_library);
  values_["RT_WITH_MANY_NUMBERS"] = !is_modest || is_library || context.repeats_a_chain;

  const bool has_all = may_have_anything(context);
  Contents contents;
  if (!has_all) contents.visit(context.program);
  const Suspects suspects = has_all ? Suspects{} : find_suspects(context.program);
  for (auto [name, is_found] : {
           std::pair("RT_WITH_BYTE_ARRAYS",
                     contents.has_byte_arrays || contents.has_strings || context.has_narrow_arrays),
           {"RT_WITH_FOR_LOOPS", suspects.has_for_loops},
           {"RT_WITH_IDLE_TESTS", suspects.has_idle_tests || context.has_narrow_arrays},
           {"RT_WITH_REFERENCE_ARRAYS", contents.has_reference_arrays},
           {"RT_WITH_SELF_ASSIGNMENT", suspects.has_self_assignment},
           {"RT_WITH_STRINGS", contents.has_strings},
           {"RT_WITH_UNREAD_PARAMETERS", suspects.has_unread_parameters || has_hot_chains},
           {"RT_WITH_UNREAD_VARIABLES", suspects.has_unread_variables},
           {"RT_WITH_VARIABLES",
            contents.has_variables || contents.has_tests || allocates(context)},
       }) {
    values_[name] = has_all || is_found;
  }
}

std::string Switches::settle(std::string_view text) const {
  std::string kept;
  std::vector<Conditional> open;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    bool is_ours = false;
    if (line.starts_with("#if")) {
      is_ours = line.starts_with("#if RT_WITH_") || line.starts_with("#if !RT_WITH_");
      open.push_back({is_ours, !is_ours || is_on(line.substr(line.find('R'))) != (line[4] == '!')});
    } else if (line == "#else" && open.back().is_switch) {
      is_ours = true;
      open.back().is_taken = !open.back().is_taken;
    } else if (line == "#endif") {
      is_ours = open.back().is_switch;
      open.pop_back();
    }
    if (!is_ours && std::ranges::all_of(open, &Conditional::is_taken)) (kept += line) += '\n';
  }
  return kept;
}

}  // namespace t2c::core
