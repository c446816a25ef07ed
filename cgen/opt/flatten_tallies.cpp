// A loop that sorts data into several counts and sums has branches that cannot be predicted. So
// each tally is made in every round, and adds 0 where its branch would not have been taken:
//
//     if (a[i] < 30) low++;              is_taken = a[i] < 30;
//     else { high++; sum += a[i]; }      low += choose(is_taken, 1, 0);
//                                        high += choose(!is_taken, 1, 0);
//                                        sum += choose(!is_taken, a[i], 0);
//
// In a loop over elements, an `if` with only one tally in a local is left to choose_values.cpp.
#include <set>

#include "cgen/analysis/loops.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/evidence.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 400;    // nodes
constexpr size_t kLargestChoice = 100;  // nodes

// The sum in `n = n + amount` or `n = n - amount`, or null. `n` is a variable or a field.
Operation* as_tally(Expr& statement) {
  if (!statement.is<Assign>() && !statement.is<SetField>()) return nullptr;
  const List<Expr*> operands = as_strict(statement)->operands;
  auto* sum = operands.back()->as<Operation>();
  if (!sum || wrapping(sum->op) > Op::kSubtract) return nullptr;
  if (statement.is<Assign>())
    return local_read_by(sum->operands[0]) == variable_set_by(statement) ? sum : nullptr;
  const auto* old = sum->operands[0]->as<GetField>();
  const Variable* object = local_read_by(operands[0]);
  const bool steps = old && old->field == place_set_by(statement) && object &&
                     object->is_never_null && local_read_by(old->operands[0]) == object;
  return steps ? sum : nullptr;
}

class Flattener {
 public:
  Flattener(Context& context, Function& function, Loop& loop, If& choice)
      : context_(context),
        function_(function),
        loop_(loop),
        choice_(choice),
        evidence_(context, *choice.condition) {}

  // A variable that steers the loop is a cursor, and is for flatten_branches.cpp.
  bool suits() {
    if (node_count(choice_) > kLargestChoice || !has_only_tallies(choice_)) return false;
    size_t reads_of_tallies = 0;
    for (Expr* part : {loop_.test, static_cast<Expr*>(&choice_)}) {
      for_each_node(*part,
                    [&](Expr& node) { reads_of_tallies += tallies_.count(place_read_by(node)); });
    }
    if (reads_of_tallies != tally_statements_) return false;
    // A field stays in a register only while nothing can leave the loop.
    if (any_node(choice_, [](Expr& node) { return node.is<SetField>(); }))
      return !any_node(loop_, [](Expr& node) { return may_leave_loop(node) || node.is<Call>(); });
    return tallies_.size() > (is_one_enough() ? 0 : 1);
  }

  // `is_reached` is null for the outermost `if`.
  void flatten(If& choice, Expr* is_reached, Exprs& items) const {
    const Builder at(context_.program, choice.condition->span);
    Variable* is_taken = at.add_local(&function_, "is_taken", &kBool);
    auto where = [&](Expr* test) {
      return is_reached ? at.operation(Op::kBoth, {copy(*is_reached), test}) : test;
    };
    // An inner test was found safe before the outer one, which is the evidence, was rewritten.
    if (is_reached || is_safe(*choice.condition))
      choice.condition = without_jumps(at, anywhere(context_, choice.condition));
    items.push_back(at.declare(is_taken, where(choice.condition)));
    flatten_branch(*choice.then, at.read(is_taken), items);
    if (choice.otherwise)
      flatten_branch(*choice.otherwise, where(at.negation(at.read(is_taken))), items);
  }

 private:
  // A call that gives a Bool has had its own branches.
  bool is_one_enough() const {
    return !has_element(loop_) && any_node(*choice_.condition, [](Expr& node) {
      const auto* test = node.as<Operation>();
      return test && is_comparison(test->op) && test->operands[0]->type == &kInt;
    });
  }

  void flatten_branch(Expr& branch, Expr* is_reached, Exprs& items) const {
    for (Expr* item : branch.as<Block>()->items) {
      if (auto* inner = item->as<If>()) {
        flatten(*inner, is_reached, items);
        continue;
      }
      const Builder at(context_.program, item->span);
      Expr*& amount = as_tally(*anywhere(context_, item))->operands[1];
      amount = at.operation(Op::kChoose, {copy(*is_reached), amount, at.integer(0)});
      items.push_back(item);
    }
  }

  bool has_only_tallies(const If& choice) {
    auto suits = [this](Expr* item) {
      if (const auto* inner = item->as<If>())
        return is_safe(*inner->condition) && has_only_tallies(*inner);
      const Operation* sum = as_tally(*item);
      tallies_.insert(place_set_by(*item));
      ++tally_statements_;
      return sum && is_safe(*sum->operands[1]);
    };
    auto all_suit = [&](Expr* branch) {
      return !branch || std::ranges::all_of(branch->as<Block>()->items, suits);
    };
    return all_suit(choice.then) && all_suit(choice.otherwise);
  }

  bool is_safe(Expr& value) const {
    if (const auto* logical = value.as<Logical>())
      return is_safe(*logical->left) && is_safe(*logical->right);
    return evidence_.is_harmless(value);
  }

  Expr* copy(const Expr& code) const { return Copier(context_.program, function_).copy(code); }

  Context& context_;
  Function& function_;
  Loop& loop_;
  If& choice_;
  Evidence evidence_;
  std::set<const void*> tallies_;
  size_t tally_statements_ = 0;
};

}  // namespace

void flatten_tallies(Context& context, Function& function) {
  for_each_innermost_loop(*function.body, [&](Loop& loop) {
    List<Expr*>& round = loop.body->as<Block>()->items;
    if (std::ranges::none_of(round, &Expr::is<If>) || node_count(loop) > kLargestLoop) return;
    const LoopData data(loop, &context.effects);
    Exprs items;
    for (Expr* item : round) {
      auto* choice = item->as<If>();
      if (choice && data.is_in(*choice->condition)) {
        if (Flattener flattener(context, function, loop, *choice); flattener.suits()) {
          flattener.flatten(*choice, nullptr, items);
          continue;
        }
      }
      items.push_back(item);
    }
    round = List(context.program.arena, items);
  });
}

}  // namespace t2c::core
