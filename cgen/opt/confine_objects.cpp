// Puts on the stack each small object that neither escapes nor is returned. The C compiler can then
// keep its fields in registers. `new P().init(x, y)` qualifies, because `init` is known only to
// return its receiver. In a loop, the object of the round before must be dead by the next `new`.
#include <algorithm>

#include "cgen/analysis/escapes.h"
#include "cgen/analysis/shapes.h"
#include "cgen/analysis/stale_reads.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kMostWords = 128;
constexpr size_t kMostWordsInRecursion = 64;  // 50,000 such frames must still fit on the stack
constexpr size_t kMostWordsOnBoard = 8;

// An object of numbers mostly ends up in registers. One with references is shown to the collector,
// so it has a place in every frame of a recursion.
constexpr size_t kWeightOfReferences = 8;

struct Site {
  New* creation;
  bool is_in_loop;
};

void find_sites(Expr& expr, bool is_in_loop, std::vector<Site>& sites) {
  if (auto* creation = expr.as<New>(); creation && !creation->on_stack) {
    sites.push_back({creation, is_in_loop});
  }
  for_each_child(expr,
                 [&](Expr* child) { find_sites(*child, is_in_loop || expr.is<Loop>(), sites); });
}

// At least its size, or more than kMostWords.
size_t words_of(const Class* klass) {
  size_t words = 0;
  for (; klass && words <= kMostWords; klass = klass->parent) {
    words += std::max<size_t>(klass->fields.size(), 1);
  }
  return words;
}

bool outlives_its_round(const New& creation, const Function& function, Escapes& escapes) {
  std::vector<Variable*> stale = find_stale_reads(
      function, [&](const Expr& node) { return &node == &creation; },
      [](const Strict&, size_t) { return false; });
  return std::ranges::any_of(stale, [&](const Variable* each) {
    return escapes.set_of(each) == escapes.set_of(creation);
  });
}

// Boehm's collector sees an object on the stack for as long as its function runs. If that is the
// first link of a queue which a loop moves along, no later link would ever be freed.
bool may_be_left_behind(const New& creation, const Context& context, const Function& function,
                        Escapes& escapes) {
  if (context.settings.collector != Collector::kBoehm ||
      !context.tags[creation.type->klass].has_references)
    return false;
  auto is_creation = [&](Expr& node) { return &node == &creation; };
  auto moves_on = [&](Expr& node) {
    const Variable* cursor = node.is<Assign>() ? variable_set_by(node) : nullptr;
    return cursor && !cursor->is_global() && escapes.set_of(cursor) == escapes.set_of(creation);
  };
  return any_node(*function.body, [&](Expr& node) {
    return node.is<Loop>() && any_node(node, moves_on) && !any_node(node, is_creation) &&
           context.effects.of_tree(node).has(Effects::kCollects);
  });
}

}  // namespace

void confine_objects(Context& context, Function& function) {
  Escapes escapes(function, context.fates);
  for (Variable* parameter : function.parameters) {
    Escapes::Set set = escapes.set_of(parameter);
    context.fates.parameters[&function].push_back({escapes.escapes(set), escapes.is_returned(set)});
  }

  std::vector<Site> sites;
  find_sites(*function.body, false, sites);
  // Those in loops gain the most.
  std::stable_partition(sites.begin(), sites.end(), [](Site site) { return site.is_in_loop; });
  const bool is_board = context.settings.freestanding;
  const bool may_go_deep = !is_board && context.calls.is_recursive(function);
  size_t room = is_board ? kMostWordsOnBoard : may_go_deep ? kMostWordsInRecursion : kMostWords;
  for (auto [creation, is_in_loop] : sites) {
    Escapes::Set set = escapes.set_of(*creation);
    const Class* klass = creation->type->klass;
    const bool is_dear = may_go_deep && context.tags[klass].has_references;
    const size_t words = words_of(klass) * (is_dear ? kWeightOfReferences : 1);
    if (escapes.escapes(set) || escapes.is_returned(set) || words > room) continue;
    room -= words;  // spent even if the next test fails, which bounds the number of tests
    if (is_in_loop && outlives_its_round(*creation, function, escapes)) continue;
    if (may_be_left_behind(*creation, context, function, escapes)) continue;
    creation->on_stack = true;
    context.fates.confined.insert(creation);
  }
}

}  // namespace t2c::core
