// A backtracking search asks several tables of flags whether a move is free:
// `column[c] == 0 && rising[r + c] == 0 && falling[r - c + n] == 0`. The processor guesses each
// part badly. So if a guard finds that all the elements exist, all are read, and one branch is
// left.
#include "cgen/opt/choices.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kFewestFlags = 3;
constexpr size_t kMostFlags = 6;
constexpr size_t kLargestPart = 80;  // nodes

// The element that the test compares with a constant, or that is the test. Or else null.
Operation* flag_tested_by(Expr* test) {
  auto* operation = test->as<Operation>();
  if (!operation || operation->op == Op::kElement) return operation;
  List<Expr*> sides = operation->operands;
  if (operation->op == Op::kNot) return flag_tested_by(sides[0]);
  if (!is_comparison(operation->op) || std::ranges::none_of(sides, &Expr::is<Constant>))
    return nullptr;
  return as_operation(sides[sides[0]->is<Constant>() ? 1 : 0], Op::kElement);
}

void add_parts(Expr* test, bool is_and, Exprs& parts) {
  const auto* logical = test->as<Logical>();
  if (!logical || logical->is_and != is_and) return parts.push_back(test);
  add_parts(logical->left, is_and, parts);
  add_parts(logical->right, is_and, parts);
}

class Joiner {
 public:
  Joiner(Context& context, Function& function, const Logical& chain)
      : context_(context),
        function_(function),
        at_(context.program, chain.span),
        is_and_(chain.is_and) {}

  // Joins the parts that end the chain. Those before them most often test bounds.
  Expr* run(Expr* chain) {
    Exprs parts;
    add_parts(chain, is_and_, parts);
    auto first = parts.end();
    while (first != parts.begin() && bare_tests_.size() < kMostFlags && take(*first[-1])) --first;
    if (bare_tests_.size() < kFewestFlags) return chain;

    Expr* flat = without_jumps(at_, linked(bare_tests_, is_and_));
    Expr* as_written = linked({first, parts.end()}, is_and_);
    const size_t first_checked = (*first)->is<Block>() ? 0 : 1;  // it may have been already
    Expr* all_exist = guard(std::span(bare_tests_).subspan(first_checked));
    parts.erase(first, parts.end());
    parts.push_back(at_.choice(all_exist, flat, as_written, &kBool));
    return linked(parts, is_and_);
  }

 private:
  Expr* linked(const Exprs& parts, bool is_and) const {
    Expr* all = parts[0];
    for (size_t i = 1; i < parts.size(); ++i)
      all = is_and ? at_.both(all, parts[i]) : at_.either(all, parts[i]);
    return all;
  }

  Expr* guard(std::span<Expr* const> tests) const {
    Exprs requirements;
    for (Expr* test : tests) {
      const List<Expr*> place = flag_tested_by(test)->operands;
      Copier copier(context_.program, function_);
      Expr* length = at_.operation(Op::kLengthOrZero, {copier.copy(*place[0])});
      requirements.push_back(at_.operation(Op::kIsIndex, {copier.copy(*place[1]), length}));
    }
    return linked(requirements, true);
  }

  // False unless it tests a flag in an array of its own, whose place can be worked out anywhere.
  bool take(Expr& part) {
    Expr* test = node_count(part) <= kLargestPart ? without_checks(part) : nullptr;
    const Operation* flag = test ? flag_tested_by(test) : nullptr;
    if (!flag || !is_safe(*flag->operands[0]) || !is_safe(*flag->operands[1])) return false;
    auto shares_array = [&](Expr* other) {
      return is_same(flag_tested_by(other)->operands[0], flag->operands[0]);
    };
    if (std::ranges::any_of(bare_tests_, shares_array)) return false;
    bare_tests_.insert(bare_tests_.begin(), test);
    return true;
  }

  // A copy of the test, in which values stand for their temporaries. Null if the part does more
  // than to test a flag, after that flag's own check.
  Expr* without_checks(Expr& part) const {
    const auto* list = part.as<Block>();
    const Exprs items = list ? Exprs(list->items.begin(), list->items.end()) : Exprs{&part};
    const Operation* flag = flag_tested_by(items.back());
    if (!flag) return nullptr;
    Copier copier(context_.program, function_);
    for (Expr* item : std::span(items).first(items.size() - 1)) {
      const Variable* local = variable_set_by(*item);
      Expr* value = local ? as_strict(*item)->operands[0] : nullptr;
      if (local && local->storage == Variable::kTemporary && is_safe(*value) &&
          can_stand_for(*value, *local)) {
        copier.substitute(local, copier.copy(*value));
      } else if (!is_index_check(item) || !is_same_element(*as_strict(*item), *flag)) {
        return nullptr;
      }
    }
    return for_either_side(copier.copy(*items.back()));
  }

  bool is_safe(Expr& value) const {
    return !any_node(value, [&](Expr& node) {
      return constant_divisor_of(&node) <= 0 && !is_harmless_node(context_, node, no_element);
    });
  }

  Context& context_;
  Function& function_;
  Builder at_;
  bool is_and_;
  Exprs bare_tests_;
};

void join_in(Expr*& code, Context& context, Function& function) {
  if (const auto* chain = code->as<Logical>()) {
    code = Joiner(context, function, *chain).run(code);
  } else {
    for_each_child(*code, [&](Expr*& child) { join_in(child, context, function); });
  }
}

}  // namespace

void join_flags(Context& context, Function& function) { join_in(function.body, context, function); }

}  // namespace t2c::core
