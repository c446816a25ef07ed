// Euclid's algorithm waits for one division after another. For two positive numbers the runtime has
// a quicker way, with shifts. So a loop or a recursion that is found to be that algorithm starts
//
//     if (0 < a && 0 < b) { a = rt_gcd(a, b); b = 0; }
//
// It has many spellings. So it is not matched, but run: on symbols in place of numbers, once as if
// `b` divided `a` and once as if it did not. Those are the base and the step of an induction.
#include <algorithm>
#include <unordered_map>

#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/calculate.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/replace_loops.h"

namespace t2c::core {
namespace {

constexpr ptrdiff_t kLargestCode = 80;  // nodes
constexpr int kMostCalls = 4;

// kA and kB are the numbers, and kRest their remainder. kAnswer is what the recursion gives for kB
// and kRest.
enum Symbol : uint8_t { kUnknown, kReceiver, kZero, kA, kB, kRest, kAnswer };

bool is_positive(Symbol symbol) { return symbol == kA || symbol == kB || symbol == kRest; }

using Locals = std::unordered_map<const Variable*, Symbol>;

Locals locals_of(const Function& function, const std::vector<Symbol>& arguments) {
  Locals locals;
  for (size_t i = 0; i < arguments.size(); ++i) locals[function.parameters[i]] = arguments[i];
  return locals;
}

std::vector<Symbol> arguments_for(const Function& function, Symbol first, Symbol second) {
  return function.owner ? std::vector{kReceiver, first, second} : std::vector{first, second};
}

class Trial {
 public:
  // `assumed` is the function of which the induction's hypothesis speaks, if there is one.
  Trial(Symbol rest, const Function* assumed) : rest_(rest), assumed_(assumed) {}

  Symbol result_of(const Function& callee, const std::vector<Symbol>& arguments) {
    if (&callee == assumed_ && arguments == arguments_for(callee, kB, kRest)) return kAnswer;
    if (++calls_ > kMostCalls || !callee.body || room_after(*callee.body, kLargestCode) < 0)
      return kUnknown;
    Locals locals = locals_of(callee, arguments);
    run(*callee.body, locals);
    return std::exchange(result_, kUnknown);
  }

  // False once it has returned, or has met something unknown.
  bool run(Expr& code, Locals& locals) {
    if (const auto* block = code.as<Block>())
      return std::ranges::all_of(block->items, [&](Expr* item) { return run(*item, locals); });
    if (const auto* choice = code.as<If>()) {
      const std::optional<bool> holds = truth_of(*choice->condition, locals);
      Expr* branch = holds == true ? choice->then : choice->otherwise;
      return holds && (!branch || run(*branch, locals));
    }
    if (as_operation(&code, Op::kCheckDivisor))
      return is_positive(value_of(*as_strict(code)->operands[0], locals));
    if (const auto* exit = code.as<Return>(); exit && exit->value)
      result_ = value_of(*exit->value, locals);
    const Variable* local = variable_set_by(code);
    if (!local || local->is_global()) return false;
    const Symbol value = value_of(*as_strict(code)->operands[0], locals);
    locals[local] = value;
    return value != kUnknown;
  }

  std::optional<bool> truth_of(Expr& test, const Locals& locals) {
    const auto* operation = test.as<Operation>();
    if (operation && operation->op == Op::kNot) {
      const std::optional<bool> opposite = truth_of(*operation->operands[0], locals);
      return opposite ? std::optional(!*opposite) : std::nullopt;
    }
    if (!operation || !is_comparison(operation->op)) return std::nullopt;
    const Symbol left = value_of(*operation->operands[0], locals),
                 right = value_of(*operation->operands[1], locals);
    const Symbol other = left == kZero ? right : left;
    if ((left != kZero && right != kZero) || (other != kZero && !is_positive(other)))
      return std::nullopt;
    return calculate(operation->op, is_positive(left), is_positive(right)) == 1;
  }

 private:
  Symbol value_of(Expr& value, const Locals& locals) {
    if (const Variable* local = local_read_by(&value))
      return local->is_receiver ? kReceiver : locals.contains(local) ? locals.at(local) : kUnknown;
    if (value.type == &kInt && is_zero(&value)) return kZero;
    if (!value.is<Call>() && !as_operation(&value, Op::kRemainder)) return kUnknown;
    std::vector<Symbol> operands;
    for (Expr* operand : as_strict(value)->operands) operands.push_back(value_of(*operand, locals));
    if (std::ranges::count(operands, kUnknown) > 0) return kUnknown;
    if (const auto* call = value.as<Call>()) return result_of(*call->function, operands);
    return operands == std::vector{kA, kB} ? rest_ : kUnknown;
  }

  Symbol rest_;
  const Function* assumed_;
  Symbol result_ = kUnknown;
  int calls_ = 0;
};

bool is_euclid(const Function& function) {
  auto result_if = [&](Symbol rest) {
    return Trial(rest, &function).result_of(function, arguments_for(function, kA, kB));
  };
  return function.parameters.size() == (function.owner ? 3 : 2) && result_if(kRest) == kAnswer &&
         result_if(kZero) == kB;
}

bool is_euclid(Loop& loop, const Variable* a, const Variable* b) {
  return std::ranges::all_of(std::array{kRest, kZero}, [&](Symbol rest) {
    Trial trial(rest, nullptr);
    Locals locals = {{a, kA}, {b, kB}};
    return trial.truth_of(*loop.test, locals) == true && trial.run(*loop.body, locals) &&
           locals[a] == kB && locals[b] == rest &&
           trial.truth_of(*loop.test, locals) == (rest == kRest);
  });
}

// Those that it assigns, and that outlive it.
std::vector<Variable*> locals_changed_by(Loop& loop) {
  std::vector<Variable*> own, changed;
  for_each_node(loop, [&](Expr& node) {
    Variable* local = variable_set_by(node);
    if (local && std::ranges::count(own, local) + std::ranges::count(changed, local) == 0)
      (node.is<Declare>() ? own : changed).push_back(local);
  });
  return changed;
}

Expr* gcd_of(const Builder& at, Variable* a, Variable* b) {
  return at.operation(Op::kCommonDivisor, {at.read(a), at.read(b)});
}

Expr* if_both_positive(const Builder& at, Variable* a, Variable* b, const Exprs& statements) {
  auto above_zero = [&](Variable* local) {
    return at.operation(Op::kLess, {at.integer(0), at.read(local)});
  };
  return at.choice(at.both(above_zero(a), above_zero(b)), at.block(statements), nullptr);
}

// What is to stand before the loop, or null.
Expr* short_cut_for(Loop& loop, Program& program) {
  if (loop.step || room_after(loop, kLargestCode) < 0) return nullptr;
  const std::vector<Variable*> changed = locals_changed_by(loop);
  if (changed.size() != 2) return nullptr;
  Variable *a = changed[0], *b = changed[1];
  if (!reads(*loop.test, b)) std::swap(a, b);
  if (!is_euclid(loop, a, b)) return nullptr;
  const Builder at(program, loop.test->span);
  return if_both_positive(at, a, b, {at.assign(a, gcd_of(at, a, b)), at.assign(b, at.integer(0))});
}

}  // namespace

void speed_euclid(Context& context, Function& function) {
  if (context.calls.is_recursive(function) && is_euclid(function)) {
    const Builder at(context.program, function.span);
    Variable *a = function.parameters.end()[-2], *b = function.parameters.back();
    List<Expr*>& body = function.body->as<Block>()->items;
    Exprs items = {if_both_positive(at, a, b, {at.return_value(gcd_of(at, a, b))})};
    items.insert(items.end(), body.begin(), body.end());
    body = List(at.arena(), items);
  }
  for_each_node(*function.body, [&](Expr& node) {
    replace_loops_in(node, context.program.arena, [&](Loop& loop, Exprs& items) {
      if (Expr* start = short_cut_for(loop, context.program)) items.push_back(start);
      items.push_back(&loop);
    });
  });
}

}  // namespace t2c::core
