// Finds the functions whose arrays are all short, such as the rows of a chessboard. What prepares a
// loop for a long run only slows them. This is advice: no result depends on it.
#include "cgen/analysis/contents.h"
#include "cgen/analysis/passes.h"
#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

bool may_use_long_array(const Function& function, const ContentsTable& table) {
  return function.body && any_node(*function.body, [&](Expr& node) {
           const Operation* element = as_element(&node);
           if (!element) return false;
           const auto found = table.find(place_read_by(*element->operands[0]));
           return found == table.end() || found->second.greatest > Contents::kSmall;
         });
}

}  // namespace

void find_short_arrays(Context& context) {
  auto has_elements = [](const Function* each) { return each->body && has_element(*each->body); };
  if (std::ranges::none_of(context.program.functions, has_elements)) return;
  const ContentsTable table = find_contents(context);
  if (table.empty()) return;

  // A callee's arrays count too, since it may be inlined.
  std::unordered_set<const Function*> reaches_long;
  for (const Group& group : context.calls.groups) {
    const bool has_long = std::ranges::any_of(group, [&](const Function* function) {
      return may_use_long_array(*function, table) ||
             std::ranges::any_of(context.calls.of[function].callees, [&](const Function* callee) {
               return reaches_long.contains(callee);
             });
    });
    for (const Function* function : group) {
      if (has_long) reaches_long.insert(function);
      context.advice[function].has_short_arrays = !has_long;
    }
  }
}

}  // namespace t2c::core
