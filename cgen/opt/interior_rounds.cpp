// A loop over a grid often asks whether a neighbour lies beyond an edge, or wraps it round with a
// remainder. Away from the edges the answers are known. So those rounds get a loop of their own,
// with its helpers inlined and no such questions, which split_loops.cpp can then make fast:
//
//     while (x < width) {
//       if (x and y are not at an edge) {
//         while (x < width - 1) { next[x] = cells[x - 1] + cells[x + 1]; x++; }
//       }
//       next[x] = at(x - 1, y) + at(x + 1, y);
//       x++;
//     }
#include "cgen/opt/inlining.h"
#include "cgen/opt/interior/specialiser.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestRound = 300;     // nodes, as it is written; also of a helper
constexpr size_t kLargestWrapper = 48;    // nodes, of a function such as `clamp`
constexpr size_t kLargestInterior = 400;  // nodes

bool prevents_vectors(Expr& node) {
  return node.is<New>() || (may_leave_loop(node) && !as_operation(&node, Op::kCheckReceiver));
}

bool could_have_vectors(Expr& round) {
  auto hinders = [](Expr& node) { return node.is<Loop>() || prevents_vectors(node); };
  return node_count(round) <= kLargestInterior && has_element(round) && !any_node(round, hinders);
}

Exprs statements_of(Expr* code) {
  const auto* block = code->as<Block>();
  return block ? Exprs(block->items.begin(), block->items.end()) : Exprs{code};
}

// Only then can it be about an edge.
bool asks_a_question(Expr& node) {
  return node.is<If>() || node.is<Logical>() || as_operation(&node, Op::kRemainder);
}

bool reaches_an_element(const Context& context, Expr& code, int calls = 2) {
  return any_node(code, [&](Expr& node) {
    const auto* call = calls > 0 ? node.as<Call>() : nullptr;
    Expr* body = call ? body_to_inline(context, *call->function) : nullptr;
    return as_element(&node) || (body && reaches_an_element(context, *body, calls - 1));
  });
}

// A helper takes a coordinate. It gives a cell or a sum of cells, or else another coordinate.
bool could_help(const Context& context, const Function& function) {
  const size_t size = node_count(*function.body);
  return std::ranges::count(function.parameters, &kInt, &Variable::type) > 0 &&
         (size <= kLargestWrapper ||
          (size <= kLargestRound && reaches_an_element(context, *function.body)));
}

class Interiors {
 public:
  Interiors(Context& context, Function& function) : context_(context), function_(function) {}

  void visit(Expr& code) {
    auto* loop = code.as<Loop>();
    if (loop) loops_.push_back(loop);
    for_each_child(code, [this](Expr* child) { visit(*child); });
    if (!loop) return;
    if (is_promising(*loop)) add_interior(*loop);
    loops_.pop_back();
  }

  // All of it could be inlined, and then might have edges to lose.
  bool is_promising(Expr& code) const {
    bool asks = false;
    auto hinders = [&](Expr& node) {
      const auto* call = node.as<Call>();
      Expr* body = call ? body_to_inline(context_, *call->function) : nullptr;
      asks |=
          asks_a_question(node) ||
          (body && (context_.helpers.contains(call->function) || any_node(*body, asks_a_question)));
      return (prevents_vectors(node) && !node.is<Return>()) || (call && !body);
    };
    return node_count(code) <= kLargestRound && !any_node(code, hinders) && asks;
  }

 private:
  void add_interior(Loop& loop) {
    Exprs round = statements_of(loop.body);
    if (loop.step) std::ranges::copy(statements_of(loop.step), std::back_inserter(round));
    Assign* step = round.empty() ? nullptr : round.back()->as<Assign>();
    if (!step || step_of(*step) != 1) return;
    round.pop_back();

    Specialiser specialiser(context_, function_, loop);
    if (!specialiser.add_axis(*loop.test) || specialiser.axes()[0].counter() != step->variable)
      return;
    for (const Loop* outer : std::span(loops_).first(loops_.size() - 1)) {
      if (node_count(*outer->test) <= kLargestRound) specialiser.add_axis(*outer->test);
    }
    const Builder at(context_.program, loop.test->span);
    Expr* work = copy(*at.block(round));
    if (any_node(*work, [&](Expr& node) { return variable_set_by(node) == step->variable; }))
      return;
    specialiser.specialise(work);
    if (!specialiser.axes()[0].has_both_margins() || !could_have_vectors(*work)) return;

    // The interior will hide from later passes that the counter only rises to its end.
    const std::optional<Count> count = count_in_test(loop.test, 1);
    loop.is_known_to_end = count && !count->includes_end;
    if (loop.is_known_to_end && as_operation(step->operands[0], Op::kAdd))
      step->operands[0]->as<Operation>()->op = Op::kAddExact;

    Expr* interior = interior_of(at.block({work, copy(*step)}), specialiser.axes()[0], at);
    Expr* attempt = at.choice(is_inside(specialiser, at), interior, nullptr);
    loop.body = at.at(loop.body->span).block({attempt, loop.body});
  }

  Expr* interior_of(Expr* round, const Axis& axis, const Builder& at) const {
    Variable* margin = at.add_local(&function_, "margin", &kInt);
    Loop* loop = at.loop();
    loop->test = at.operation(Op::kLess, {at.read(axis.counter()), at.read(margin)});
    loop->body = round;
    loop->is_interior = true;
    return at.block({at.declare(margin, copy(*axis.last_margin_start(at))), loop});
  }

  Expr* is_inside(const Specialiser& specialiser, const Builder& at) const {
    Expr* all = nullptr;
    auto require = [&](Expr* part) { all = all ? at.both(all, part) : part; };
    for (Expr* reference : specialiser.references())
      require(at.operation(Op::kNotEqual, {reference, at.zero(reference->type)}));
    for (const Axis& axis : specialiser.axes()) {
      if (axis.has_a_margin()) require(copy(*axis.is_within_margins(at)));
    }
    return all;
  }

  Expr* copy(const Expr& code) const { return Copier(context_.program, function_).copy(code); }

  Context& context_;
  Function& function_;
  std::vector<Loop*> loops_;  // around the code that is being visited
};

}  // namespace

void interior_rounds(Context& context, Function& function) {
  Interiors interiors(context, function);
  if (could_help(context, function) && interiors.is_promising(*function.body)) {
    if (Expr* body = body_as_value(context.program, function)) context.helpers[&function] = body;
  }
  interiors.visit(*function.body);
}

}  // namespace t2c::core
