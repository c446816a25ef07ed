// A pass that only finds facts changes no code, so this is how its work is seen.
#include "cgen/analysis/remarks.h"

#include "support/diagnostics.h"

namespace t2c::core {

std::string remarks_on(const Function& function, const Context& context) {
  std::string remarks;
  auto say_if = [&](bool holds, std::string_view remark) {
    if (holds) (remarks += remarks.empty() ? "" : ", ") += remark;
  };
  const Effects& effects = context.effects.of_calls[&function];
  const uint32_t roots = context.roots[&function].count;
  say_if(&function == context.program.entry, "the entry point");
  say_if(context.calls.is_recursive(function), "recursive");
  say_if(effects.has(Effects::kReads), "reads");
  say_if(effects.has(Effects::kWrites), "writes");
  say_if(effects.has(Effects::kCollects), "allocates");
  say_if(effects.has(Effects::kStops), "may not return");
  say_if(function.result->is_reference() && !context.nulls.may_return_null(function), "never null");
  say_if(roots > 0, count_of(roots, "root"));
  say_if(context.stack[&function].is_checked, "checks the stack");
  say_if(context.advice[&function].is_small, "small");
  return remarks;
}

}  // namespace t2c::core
