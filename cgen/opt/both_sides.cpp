// A copy of each side is read first, to learn whether it may run whichever way the test goes. An
// element that the test did not read may not exist. So a guard asks, and if it fails the `if` runs
// as it was written, with its checks. So it does in a search through a large array.
#include "cgen/opt/both_sides.h"

#include "cgen/analysis/loops.h"
#include "cgen/opt/choices.h"
#include "cgen/opt/copy.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestSide = 60;  // nodes
constexpr size_t kMostGuarded = 3;
constexpr int32_t kMostInCache = 250'000;  // elements

// One side of the `if`. Its statements come in this order, with checks anywhere before the last.
struct Side {
  std::vector<Declare*> declarations;
  std::vector<Operation*> stores;
  std::vector<Assign*> assignments;

  bool add(Expr* statement) {
    if (auto* assign = statement->as<Assign>()) {
      assignments.push_back(assign);
      return !assign->variable->is_global();
    }
    if (!assignments.empty()) return false;
    if (auto* declare = statement->as<Declare>()) {
      declarations.push_back(declare);
      return stores.empty();
    }
    if (Operation* store = as_operation(statement, Op::kSetElement)) {
      stores.push_back(store);
      return store->operands[2]->type == &kInt;
    }
    return is_index_check(statement);
  }

  Assign* assignment_to(const Variable* variable) const {
    auto found = std::ranges::find(assignments, variable, &Assign::variable);
    return found == assignments.end() ? nullptr : *found;
  }
};

class Flattener {
 public:
  Flattener(Context& context, Function& function, If& choice)
      : context_(context),
        function_(function),
        choice_(choice),
        at_(context.program, choice.span) {}

  // The statements to put in its place, or none.
  Exprs run(Guesses::FarElement distant) {
    Expr* test = choice_.condition;
    auto has_branches = [](Expr& node) { return node.is<Logical>() || node.is<If>(); };
    is_one_comparison_ = !test->is<Read>() && !any_node(*test, has_branches);
    if (test->is<Block>() || (!is_one_comparison_ && !choice_.otherwise) ||
        context_.effects.of_tree(*test).has(Effects::kWrites))
      return {};
    if (distant.element && !can_measure(distant)) return {};
    for_each_node(*copy(*test), [this](Expr& node) {
      if (is_one_comparison_ && as_element(&node)) existing_.push_back(as_element(&node));
    });
    if (!read_side(choice_.then, then_) || !read_side(choice_.otherwise, otherwise_) ||
        !are_assignments_independent() || requirements_.size() > kMostGuarded)
      return {};
    if (then_.stores.size() > 1 && otherwise_.stores.size() > 1) return {};  // each would wait

    is_taken_ = local_read_by(test);
    if (!is_taken_) is_taken_ = at_.add_local(&function_, "is_taken", &kBool);
    Exprs statements = flat_statements();
    for (Expr* statement : statements) {
      // A variable may now be read on a side where it was never set.
      for_each_node(*statement,
                    [this](Expr& node) { context_.unset_variables.erase(local_read_by(&node)); });
    }
    const bool fetches = distant.is_in_heap && is_one_comparison_;
    if (fetches) statements.insert(statements.begin(), fetch_below(*distant.element));
    if (Expr* is_flat = guard(fetches ? nullptr : distant.element)) {
      choice_.condition = at_.read(is_taken_);
      statements = {at_.choice(is_flat, at_.block(statements), at_.block({&choice_}))};
    }
    if (!local_read_by(test)) statements.insert(statements.begin(), at_.declare(is_taken_, test));
    return statements;
  }

 private:
  Expr* copy(const Expr& code) const {
    return for_either_side(Copier(context_.program, function_).copy(code));
  }

  // May it run? ----------------------------------------------------------------------------------

  // A test of several parts may have ended before it came to the array.
  bool can_measure(Guesses::FarElement distant) const {
    return is_one_comparison_ || (distant.has_fixed_array &&
                                  is_harmless(context_, *distant.element->operands[0], no_element));
  }

  // A copy of the branch in which `i++; a[i] = x` has become `a[i + 1] = x; i++`.
  Exprs with_first_step_last(Expr& branch) const {
    const List<Expr*> items = copy(branch)->as<Block>()->items;
    Assign* first = items.empty() ? nullptr : items[0]->as<Assign>();
    if (!first || !step_of(*first) || !has_element(branch)) return {items.begin(), items.end()};
    Copier copier(context_.program, function_);
    copier.substitute(first->variable, first->operands[0]);
    Exprs moved;
    for (size_t i = 1; i < items.size(); ++i) moved.push_back(copier.copy(*items[i]));
    moved.push_back(first);
    return moved;
  }

  bool read_side(Expr* branch, Side& side) {
    if (!branch) return true;
    if (node_count(*branch) > kLargestSide) return false;
    for (Expr* statement : with_first_step_last(*branch)) {
      if (!side.add(statement)) return false;
      auto is_unsafe = [&](Expr& node) { return !is_safe(node, side); };
      if (any_node(*statement, is_unsafe)) return false;
    }
    return true;
  }

  // Of one node. A lone test of order says nothing of null, so an object with no check is there.
  bool is_safe(Expr& node, const Side& side) {
    if (const Variable* variable = variable_set_by(node)) return variable->type == &kInt;
    if (const auto* get = node.as<GetField>())
      return is_one_comparison_ || context_.nulls.is_never_null(*get->operands[0]);
    auto* operation = node.as<Operation>();
    if (!operation) return node.is<Read>() || node.is<Constant>();
    if (as_element(&node) || is_index_check(&node)) return require(*operation, side);
    return is_total(*operation) || operation->op == Op::kLengthOrZero;
  }

  // The guard comes before both sides, so it can ask only for what they do not change.
  bool require(const Operation& element, const Side& side) {
    for (Expr* part : {element.operands[0], element.operands[1]}) {
      auto is_read = [&](const Declare* each) { return reads(*part, each->variable); };
      if (has_element(*part) || std::ranges::any_of(side.declarations, is_read)) return false;
    }
    auto is_this = [&](const Operation* each) { return is_same_element(*each, element); };
    if (std::ranges::none_of(existing_, is_this)) {
      existing_.push_back(&element);
      requirements_.push_back(&element);
    }
    return true;
  }

  // Then their order does not matter, and each sees the variables as the guard did.
  bool are_assignments_independent() const {
    std::vector<Assign*> all = then_.assignments;
    all.insert(all.end(), otherwise_.assignments.begin(), otherwise_.assignments.end());
    for (Assign* one : all) {
      const Variable* variable = one->variable;
      if (then_.assignment_to(variable) != one && otherwise_.assignment_to(variable) != one)
        return false;
      for (Assign* other : all) {
        if (other->variable != variable && reads(*other, variable)) return false;
      }
    }
    return true;
  }

  // The new code ---------------------------------------------------------------------------------

  Expr* fetch_below(const Operation& element) const {
    return at_.operation(Op::kFetchBelow, {copy(*element.operands[0]), copy(*element.operands[1])});
  }

  // Null if there is nothing to ask.
  Expr* guard(const Operation* far_element) const {
    Expr* all = nullptr;
    if (far_element) {
      Expr* length = at_.operation(is_one_comparison_ ? Op::kLength : Op::kLengthOrZero,
                                   {copy(*far_element->operands[0])});
      all = at_.operation(Op::kLessOrEqual, {length, at_.integer(kMostInCache)});
    }
    for (const Operation* element : requirements_) {
      Expr* length = element->op == Op::kCheckBounds
                         ? copy(*element->operands[2])
                         : at_.operation(Op::kLengthOrZero, {copy(*element->operands[0])});
      Expr* one = at_.operation(Op::kIsIndex, {copy(*element->operands[1]), length});
      all = all ? at_.both(all, one) : one;
    }
    return all;
  }

  Exprs flat_statements() const {
    Exprs items(then_.declarations.begin(), then_.declarations.end());
    items.insert(items.end(), otherwise_.declarations.begin(), otherwise_.declarations.end());
    add_stores(items);
    for (Assign* assign : then_.assignments) {
      const Assign* other = otherwise_.assignment_to(assign->variable);
      Expr* kept = other ? other->operands[0] : at_.read(assign->variable);
      items.push_back(with_choice(*assign, assign->operands[0], kept));
    }
    for (Assign* assign : otherwise_.assignments) {
      if (!then_.assignment_to(assign->variable))
        items.push_back(with_choice(*assign, at_.read(assign->variable), assign->operands[0]));
    }
    return items;
  }

  void add_stores(Exprs& items) const {
    const auto &ours = then_.stores, &theirs = otherwise_.stores;
    if (ours.size() == 1 && theirs.size() == 1 && is_same_element(*ours[0], *theirs[0]))
      return items.push_back(with_choice(*ours[0], ours[0]->operands[2], theirs[0]->operands[2]));
    auto old_value = [this](const Operation* store) {
      return at_.operation(Op::kElement, {copy(*store->operands[0]), copy(*store->operands[1])});
    };
    for (Operation* store : ours)
      items.push_back(with_choice(*store, store->operands[2], old_value(store)));
    for (Operation* store : theirs)
      items.push_back(with_choice(*store, old_value(store), store->operands[2]));
  }

  // Gives the setter, whose value is now one of these two.
  Expr* with_choice(Strict& setter, Expr* then, Expr* otherwise) const {
    Expr* value = then;
    if (!is_same(then, otherwise)) {
      value = choice_of(at_, at_.read(is_taken_), then, otherwise);
      for_each_child(*value, [this](Expr*& step) { shorten(step); });
    }
    setter.operands.back() = value;
    return &setter;
  }

  // A choice between 1 and 0 is the test itself, which is ready sooner.
  void shorten(Expr*& step) const {
    const Operation* choice = as_operation(step, Op::kChoose);
    if (!choice) return;
    Expr *test = choice->operands[0], *then = choice->operands[1], *other = choice->operands[2];
    if (is_same(then, at_.integer(1)) && is_zero(other)) step = at_.as_int(test);
    if (is_zero(then) && is_same(other, at_.integer(1))) step = at_.as_int(at_.negation(test));
  }

  Context& context_;
  Function& function_;
  If& choice_;
  Builder at_;
  Side then_, otherwise_;
  std::vector<const Operation*> existing_;      // elements that the test or the guard vouches for
  std::vector<const Operation*> requirements_;  // those for the guard
  Variable* is_taken_ = nullptr;
  bool is_one_comparison_ = false;
};

}  // namespace

Exprs run_both_sides(Context& context, Function& function, If& choice,
                     Guesses::FarElement distant) {
  return Flattener(context, function, choice).run(distant);
}

}  // namespace t2c::core
