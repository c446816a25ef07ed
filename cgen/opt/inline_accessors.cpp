// An accessor is a tiny function such as `get(i, j)`, `index(i, j)` or `mod(a, m)`: it only
// calculates, reads, and stores elements. In a counting loop over an array their bodies take the
// place of the calls, so that split_loops.cpp can see the checks and take them out of the loop.
#include "cgen/analysis/extremes.h"
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/inlining.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestAccessor = 100;  // nodes
constexpr size_t kLargestWithCallees = 256;
constexpr size_t kLargestArgument = 10;
constexpr size_t kLargestLoop = 150;
constexpr size_t kMostAddedToLoop = 600;

bool sets_variable_or_field(Expr& node) { return variable_set_by(node) || node.is<SetField>(); }

bool is_beyond_an_accessor(Expr& node) {
  if (const auto* call = node.as<Call>()) return !extreme_given_by(*call->function);
  if (const auto* operation = node.as<Operation>()) {
    return (operation->op > Op::kSetElement && !is_check(operation->op)) ||
           operation->op == Op::kNewArray;
  }
  const Variable* variable = variable_set_by(node);
  if (variable) return variable->is_global() || variable->storage == Variable::kParameter;
  return node.is<SetField>() || node.is<New>() || node.is<Loop>();
}

bool hides_a_check(Expr& body) { return has_element(body) || divides_by_unknown(body); }

// As `edges[u * n + v] == 1` is.
bool is_one_test(Expr& body) { return control_depth(body) == 0 && !divides_by_unknown(body); }

// Its value is part of an index in the loop, there and then or by way of a local.
bool gives_an_index(const Expr& call, Loop& loop) {
  const Variable* holder = nullptr;
  for_each_node(loop, [&](Expr& node) {
    if (variable_set_by(node) && as_strict(node)->operands[0] == &call)
      holder = variable_set_by(node);
  });
  return any_node(loop, [&](Expr& node) {
    const Operation* element = as_element(&node);
    return element && any_node(*element->operands[1], [&](Expr& part) {
             return &part == &call || (holder && local_read_by(&part) == holder);
           });
  });
}

// It cannot fail, and no accessor can change its value. So it may be repeated, anywhere.
bool is_steady(Expr* expr) {
  if (auto* get = expr->as<GetField>()) {
    const Variable* object = local_read_by(get->operands[0]);
    return object && object->is_never_null;
  }
  if (auto* operation = expr->as<Operation>()) {
    return operation->op <= Op::kMultiply && std::ranges::all_of(operation->operands, is_steady);
  }
  return expr->is<Read>() || (expr->is<Constant>() && expr->type == &kInt);
}

// The receiver's type may be wider than the class of the method that it was found to have.
Passing passing_of(Expr* argument, const Variable* parameter) {
  const bool is_simple = can_stand_for(*argument, *parameter) &&
                         node_count(*argument) <= kLargestArgument && is_steady(argument);
  return is_simple ? Passing::kAsItIs : Passing::kInTemporary;
}

class Inliner {
 public:
  Inliner(Context& context, Function& function)
      : program_(context.program),
        function_(function),
        accessors_(context.accessors),
        effects_(context.effects) {}

  void inline_in_loops(Expr& expr) {
    for_each_child(expr, [this](Expr* child) { inline_in_loops(*child); });
    if (steps_round_a_ring(expr)) inline_all(as_strict(expr)->operands.back());
    auto* loop = expr.as<Loop>();
    if (!loop || node_count(*loop) > kLargestLoop || !counts(*loop)) return;
    if (size_of_accessors_in(*loop) > kMostAddedToLoop) return;  // it would be too large to split
    if (would_gain(*loop)) return for_each_child(*loop, [this](Expr*& part) { inline_all(part); });
    if (If* search = search_in(*loop)) inline_all(search->condition);
  }

  void inline_all(Expr*& expr) {
    for_each_child(*expr, [this](Expr*& child) { inline_all(child); });
    if (Expr* body = body_called_by(*expr))
      expr = inlined(*expr->as<Call>(), *body, program_, function_, passing_of);
  }

 private:
  Expr* body_called_by(Expr& node) const {
    auto* call = node.as<Call>();
    auto found = call ? accessors_.find(call->function) : accessors_.end();
    if (found == accessors_.end()) return nullptr;
    return changes_only_own_locals(node) ? found->second : nullptr;
  }

  size_t size_of_accessors_in(Loop& loop) const {
    size_t size = 0;
    for_each_node(loop, [&](Expr& node) {
      if (Expr* body = body_called_by(node)) size += node_count(*body);
    });
    return size;
  }

  // `i = mod(i + 1, size)`, which wrap_steps.cpp must see whole.
  bool steps_round_a_ring(Expr& statement) const {
    const void* place = place_set_by(statement);
    Expr* value = place ? as_strict(statement)->operands.back() : nullptr;
    Expr* body = value && value->is<Call>() ? body_called_by(*value) : nullptr;
    auto is_next = [&](Expr* argument) { return place_before(argument) == place; };
    return body && std::ranges::any_of(as_strict(*value)->operands, is_next) &&
           any_node(*body, [](Expr& node) { return as_operation(&node, Op::kRemainder); });
  }

  // Such as those of an accessor that was inlined in an argument.
  bool changes_only_own_locals(Expr& code) const {
    std::unordered_set<const Variable*> own;
    return !any_node(code, [&](Expr& node) {
      if (node.is<Declare>()) own.insert(variable_set_by(node));
      return is_other_call(node) ||
             (sets_variable_or_field(node) && !own.contains(variable_set_by(node)));
    });
  }

  bool is_other_call(Expr& node) const {
    const auto* call = node.as<Call>();
    return call && !accessors_.contains(call->function) && !effects_.only_reads(*call->function);
  }

  static bool counts(Loop& loop) {
    return any_node(loop, [&](Expr& node) {
      const auto* assign = node.as<Assign>();
      return assign && std::abs(step_of(*assign).value_or(0)) == 1 &&
             reads(*loop.test, assign->variable);
    });
  }

  // The `if` of a round that is only `if (edge(u, v)) ...` and a step, or null.
  // Whatever its branch does, idle rounds can be skipped once the elements are seen.
  If* search_in(Loop& loop) const {
    const auto* round = loop.body->as<Block>();
    if (!round || round->items.size() != (loop.step ? 1 : 2)) return nullptr;
    If* choice = round->items[0]->as<If>();
    if (!choice || choice->otherwise) return nullptr;
    auto hides_element = [&](Expr& node) {
      Expr* body = body_called_by(node);
      return body && has_element(*body) && (choice->condition->is<Logical>() || is_one_test(*body));
    };
    return any_node(*choice->condition, hides_element) ? choice : nullptr;
  }

  bool would_gain(Loop& loop) const {
    const bool may_be_swapped = has_walk_down_a_column(loop);
    auto hinders = [&](Expr& node) {
      return (node.is<Loop>() && &node != &loop && !may_be_swapped) || node.is<New>() ||
             is_other_call(node);
    };
    const bool has_own_element = has_element(loop);
    auto is_in_the_way = [&](Expr& node) {
      Expr* body = body_called_by(node);
      return body && (may_be_swapped || has_element(*body) || gives_an_index(node, loop) ||
                      (has_own_element && divides_by_unknown(*body)));
    };
    return !any_node(loop, hinders) && any_node(loop, is_in_the_way);
  }

  Program& program_;
  Function& function_;
  const Bodies& accessors_;
  const EffectTable& effects_;
};

}  // namespace

void inline_accessors(Context& context, Function& function) {
  Inliner inliner(context, function);
  if (!context.accessors.empty()) inliner.inline_in_loops(*function.body);
  if (context.calls.is_recursive(function) || node_count(*function.body) > kLargestAccessor) return;
  // Most functions are ruled out before they are copied.
  auto rules_out = [](Expr& node) { return !node.is<Call>() && is_beyond_an_accessor(node); };
  if (any_node(*function.body, rules_out)) return;
  Expr* body = body_as_value(context.program, function);
  if (!body) return;
  inliner.inline_all(body);
  if (node_count(*body) > kLargestWithCallees || any_node(*body, is_beyond_an_accessor)) return;
  if (any_node(*body, sets_variable_or_field) && !hides_a_check(*body)) return;  // such as `max`
  context.accessors[&function] = body;
}

}  // namespace t2c::core
