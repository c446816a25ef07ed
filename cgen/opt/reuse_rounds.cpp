// Finds the loops that allocate much in a round and keep none of it, and tells the collector when a
// round starts. It can then use the same memory again, which is still in the cache, and never has
// to trace a structure that is only half built. A round keeps nothing if it stores references only
// in its own objects (analysis/stores.h), and no reference that it assigns is read after it.
#include "cgen/analysis/liveness.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/insert_statement.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kMostLoops = 16;  // in one function, which keeps this linear

struct Candidate {
  Loop* loop;
  Block* around;
};

// Gives the effects of `expr`. Inner loops come first.
Effects find_candidates(Expr& expr, const EffectTable& table, std::vector<Candidate>& found) {
  Effects effects = table.own(expr);
  for_each_child(expr, [&](Expr* child) {
    Effects inside = find_candidates(*child, table, found);
    if (auto* loop = child->as<Loop>()) {
      if (inside.has(Effects::kFills) && expr.is<Block>() && found.size() < kMostLoops)
        found.push_back({loop, expr.as<Block>()});
      if (inside.has(Effects::kCollects)) inside.flags |= Effects::kFills;
    }
    effects |= inside;
  });
  return effects;
}

bool always_takes_long(Context& context, const Function& callee) {
  if (context.calls.is_recursive(callee)) return true;
  if (!callee.is_dispatcher()) return context.advice[&callee].always_takes_long;
  return std::ranges::all_of(callee.targets, [&](const Target& target) {
    return always_takes_long(context, *target.method);
  });
}

// Telling the collector is a call. That would slow a quick round which only now and then allocates.
bool always_takes_long(Context& context, Expr& code) {
  auto is_long = [&](Expr* part) { return part && always_takes_long(context, *part); };
  if (const auto* choice = code.as<If>())
    return is_long(choice->condition) || (is_long(choice->then) && is_long(choice->otherwise));
  if (const auto* logical = code.as<Logical>()) return is_long(logical->left);
  const auto* call = code.as<Call>();
  bool found = call ? always_takes_long(context, *call->function)
                    : code.is<Loop>() || context.effects.own(code).has(Effects::kFills);
  for_each_child(code, [&](Expr* child) { found = found || is_long(child); });
  return found;
}

std::vector<const Variable*> references_set_in(Expr& code) {
  std::vector<const Variable*> variables;
  for_each_node(code, [&](Expr& node) {
    const Variable* variable = variable_set_by(node);
    if (variable && !variable->is_global() && variable->type->is_reference())
      variables.push_back(variable);
  });
  return variables;
}

bool stores_only_in_its_own(const Context& context, const Function& function, Loop& loop) {
  std::vector<Ages> locals(function.variable_count, kAnyOlder);
  for (const Variable* variable : references_set_in(loop)) locals[variable->id] = 0;
  return find_stores(loop, std::move(locals), context.stores).changed == 0;
}

// To the next round, or to what follows the loop. With too many variables, the answer is yes.
bool hands_on_a_reference(const Context& context, const Function& function, Loop& loop) {
  std::vector<const Variable*> variables = references_set_in(loop);
  std::ranges::sort(variables, {}, &Variable::id);
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
  if (variables.empty()) return false;
  if (variables.size() > kBitsInSet || !references_set_in(*loop.test).empty()) return true;
  std::vector<Bits> bits(function.variable_count);
  for (size_t i = 0; i < variables.size(); ++i) bits[variables[i]->id] = Bits{1} << i;
  auto bit_of = [&](const Variable* each) { return each->is_global() ? 0 : bits[each->id]; };
  return find_liveness(context, function, bit_of).rounds.at(&loop).live != 0;
}

void announce_rounds(Context& context, Function& function, const Candidate& candidate) {
  const Builder at(context.program, candidate.loop->span);
  Variable* mark = at.add_temporary(&function, &kInt);
  List<Expr*> items = candidate.around->items;
  const ptrdiff_t place = std::ranges::find(items, candidate.loop) - items.begin();
  insert_statement(context, *candidate.around, place,
                   at.declare(mark, at.operation(Op::kHeapMark, {})));
  insert_statement(context, *candidate.loop->body->as<Block>(), 0,
                   at.operation(Op::kReuseSince, {at.read(mark)}));
  context.reuses_rounds = true;
}

}  // namespace

void reuse_rounds(Context& context, Function& function) {
  // Other C may share Boehm's heap, and collect it at any moment.
  if (context.program.c || context.program.is_library()) return;
  if (context.settings.collector == Collector::kNone) return;
  if (!context.effects.of_calls[&function].has(Effects::kFills)) return;
  context.advice[&function].always_takes_long = always_takes_long(context, *function.body);
  std::vector<Candidate> candidates;
  find_candidates(*function.body, context.effects, candidates);
  for (const Candidate& each : candidates) {
    if (always_takes_long(context, *each.loop->body) &&
        stores_only_in_its_own(context, function, *each.loop) &&
        !hands_on_a_reference(context, function, *each.loop))
      announce_rounds(context, function, each);
  }
}

}  // namespace t2c::core
