// The switches are read off the finished core tree. Settling them goes line by line, with a stack
// of the conditionals that are open.
#include "cgen/print/switches.h"

#include <algorithm>
#include <vector>

#include "cgen/analysis/shapes.h"
#include "cgen/print/expressions.h"
#include "cgen/print/needs.h"
#include "cgen/print/suspects.h"

namespace t2c::core {
namespace {

// The parts of the runtime that other C calls may use anything. A huge program is not searched.
bool may_have_anything(const Context& context) {
  constexpr size_t kMostFunctions = 1000;
  const Program& program = context.program;
  return context.settings.freestanding || program.c || program.is_library() ||
         program.functions.size() > kMostFunctions;
}

struct Contents {
  bool has_strings = false, has_tests = false, has_variables = false;
  bool has_byte_arrays = false, has_reference_arrays = false, has_truth_pieces = false;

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
    const bool has_pieces = has_format || (operation && operation->op == Op::kConcatenate);
    for_each_child(node, [&](Expr* child) {
      has_truth_pieces |= has_pieces && child->type == &kBool;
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

Switches::Switches(const Context& context, bool is_modest)
    : values_{
          {"RT_WITH_BOARD", context.settings.freestanding},
          {"RT_WITH_BUFFER", may_have_anything(context) || may_print_often(context)},
          {"RT_WITH_C_STREAMS", shares_streams(context)},
          {"RT_WITH_CALL_TRACE", context.settings.traces_calls()},
          {"RT_WITH_EXPORTS", context.program.is_library()},
          {"RT_WITH_GENERATIONS", context.settings.has_generations()},
          {"RT_WITH_GLOBAL_ROOTS", has_global_roots(context.program)},
          {"RT_WITH_HEAP", allocates(context)},
          {"RT_WITH_HEAP_LIMIT", context.settings.heap_limit != 0},
          {"RT_WITH_INHERITED_REFERENCES", has_inherited_references(context.program)},
          {"RT_WITH_ROUNDS", context.reuses_rounds},
          {"RT_WITH_SPOILING", context.settings.spoils_freed_memory},
          {"RT_WITH_STACK_CHECK", checks_stack(context)},
      } {
  const bool is_library = context.program.is_library();
  values_["RT_WITH_TUNING"] =
      is_modest && (!is_brief(context) || is_on("RT_WITH_C_STREAMS") || is_library);
  values_["RT_WITH_MANY_NUMBERS"] = !is_modest || is_library || context.repeats_a_chain;

  const bool has_all = may_have_anything(context);
  Contents contents;
  if (!has_all) contents.visit(context.program);
  const Suspects suspects = has_all ? Suspects{} : find_suspects(context.program);
  const bool shares_strings = !has_all && may_lengthen_strings_often(context);
  const bool has_links =
      shares_strings || contents.has_reference_arrays || has_reference_fields(context.program);
  for (auto [name, is_found] : {
           std::pair("RT_WITH_BYTE_ARRAYS",
                     contents.has_byte_arrays || contents.has_strings || context.has_narrow_arrays),
           {"RT_WITH_FOR_LOOPS", suspects.has_for_loops},
           {"RT_WITH_IDLE_TESTS", suspects.has_idle_tests || context.has_narrow_arrays},
           {"RT_WITH_LINKS", has_links},
           {"RT_WITH_REFERENCE_ARRAYS", contents.has_reference_arrays},
           {"RT_WITH_SELF_ASSIGNMENT", suspects.has_self_assignment},
           {"RT_WITH_SHARED_STRINGS", shares_strings},
           {"RT_WITH_STRINGS", contents.has_strings},
           {"RT_WITH_TREES", may_have_trees(context.program)},
           {"RT_WITH_TRUTH_VALUES", contents.has_truth_pieces},
           {"RT_WITH_UNREAD_PARAMETERS", suspects.has_unread_parameters},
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
