// An index that is `offset + i * stride` needs no check in the loop if the guard shows that the
// first and the last are in range. Nor does an index, reference or divisor that never changes.
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

// An index that moves with the counter `i`: it is `offset + i * stride`, in wrapping arithmetic.
struct Walk {
  Expr* offset;
  Expr* stride = nullptr;  // null for 1
  bool falls = false;      // it is `offset - i`, and has no stride

  bool operator==(const Walk& other) const {
    return is_same(offset, other.offset) && is_same(stride, other.stride) && falls == other.falls;
  }
};

// The guard vouches for this walk along this array, or else for this one index.
struct Covered {
  Expr* array;
  std::optional<Walk> walk;
  Expr* index;
};

class Coverer {
 public:
  Coverer(const Stretch& stretch, Guard& guard, bool has_branch_to_lose = false)
      : stretch_(stretch),
        guard_(guard),
        build_(guard.build),
        summary_(stretch.summary(guard.context.effects)),
        has_branch_to_lose_(has_branch_to_lose) {}

  // False if a check that spoils the copy must stay.
  bool remove_checks(Expr*& expr) {
    bool all_gone = true;
    for_each_child(*expr, [&](Expr*& child) { all_gone = all_gone && remove_checks(child); });
    if (auto* block = expr->as<Block>()) {
      auto goes = [this](Expr* item) { return is_movable_check(item) && !stays(item); };
      block->items.cut(std::remove_if(block->items.begin(), block->items.end(), goes));
      if (block->type != &kVoid && block->items.size() == 1) expr = block->items[0];
    } else if (sets_only_value(*expr, *stretch_.loop)) {
      if (std::optional<Walk> walk = walk_of(as_strict(*expr)->operands[0]))
        temporaries_[variable_set_by(*expr)] = *walk;
    } else if (is_index_check(expr)) {
      return all_gone && cover(*expr->as<Operation>());
    } else if (is_movable_check(expr) && !stays(expr)) {  // for null, or of a divisor
      return all_gone && require_not_null(as_strict(*expr)->operands[0]);
    }
    return all_gone;
  }

  void cover_elements_behind_tests() {
    for (Operation* element : elements_behind_tests(*stretch_.loop)) cover(*element);
  }

  // For choose_values.cpp, which must know that an element exists whichever way a test goes.
  void note_covered_elements() {
    for_each_node(*stretch_.loop->body, [this](Expr& node) {
      Operation* element = as_element(&node);
      if (!element || !is_covered(*element)) return;
      guard_.context.covered_elements.insert(element);
      Expr*& index = element->operands[1];
      if (!walk_of(index)) index = guard_.portable(*index);  // as the guard has worked it out
    });
  }

  void simplify_indices() {
    for_each_node(*stretch_.loop, [this](Expr& node) {
      if (Operation* element = as_element(&node)) simplify_index(element->operands[1]);
    });
    drop_unread_locals(*stretch_.loop);
  }

 private:
  // The check in a test of a bit, `set / power[i] % 2 == 1`. It prevents only vectors.
  bool stays(Expr* check) const {
    return has_branch_to_lose_ && as_operation(check, Op::kCheckDivisor) &&
           !summary_.is_invariant(*as_strict(*check)->operands[0]);
  }

  // Indices --------------------------------------------------------------------------------------

  std::optional<Walk> walk_of(Expr* index) {
    if (const Variable* local = local_read_by(index)) {
      if (local == stretch_.counter) return Walk{build_.integer(0)};
      auto found = temporaries_.find(local);
      return found == temporaries_.end() ? std::nullopt : std::optional(found->second);
    }
    auto* operation = index->as<Operation>();
    if (!operation) return std::nullopt;
    Op op = wrapping(operation->op);
    if (op != Op::kAdd && op != Op::kSubtract && op != Op::kMultiply) return std::nullopt;
    const size_t moving = summary_.is_invariant(*operation->operands[0]) ? 1 : 0;
    Expr* fixed = operation->operands[1 - moving];
    if (!summary_.is_invariant(*fixed))
      return op == Op::kAdd ? sum_of_walks(*operation) : std::nullopt;
    std::optional<Walk> walk = walk_of(operation->operands[moving]);
    if (!walk || (walk->falls && op == Op::kMultiply)) return std::nullopt;
    if (op != Op::kSubtract || moving == 0) return combine(*walk, op, fixed);
    if (walk->stride) return std::nullopt;
    Expr* offset = is_zero(walk->offset) ? fixed : build_.operation(op, {fixed, walk->offset});
    return Walk{offset, nullptr, !walk->falls};
  }

  // As along a diagonal: `i * n + j`, where `j` is `i + length`.
  std::optional<Walk> sum_of_walks(const Operation& sum) {
    std::optional<Walk> one = walk_of(sum.operands[0]), other = walk_of(sum.operands[1]);
    if (!one || !other || one->falls || other->falls) return std::nullopt;
    auto stride_of = [this](const Walk& walk) {
      return walk.stride ? walk.stride : build_.integer(1);
    };
    one->stride = build_.operation(Op::kAdd, {stride_of(*one), stride_of(*other)});
    if (!is_zero(other->offset)) one = combine(*one, Op::kAdd, other->offset);
    constexpr ptrdiff_t kLargest =
        40;  // nodes; a chain of locals could double them again and again
    const bool is_small =
        room_after(*one->stride, kLargest) >= 0 && room_after(*one->offset, kLargest) >= 0;
    return is_small ? one : std::nullopt;
  }

  Walk combine(Walk walk, Op op, Expr* fixed) {
    if (op == Op::kMultiply) {
      walk.stride = walk.stride ? build_.operation(op, {walk.stride, fixed}) : fixed;
      if (is_zero(walk.offset)) return walk;
    }
    if (op == Op::kAdd && walk.offset->is<Constant>() && !fixed->is<Constant>()) {
      walk.offset = build_.plus(fixed, walk.offset->as<Constant>()->value);
    } else if (!is_zero(walk.offset)) {
      walk.offset = build_.operation(op, {walk.offset, fixed});
    } else {
      walk.offset = op == Op::kAdd ? fixed : negative(fixed);
    }
    return walk;
  }

  Expr* negative(Expr* value) {
    const auto* constant = value->as<Constant>();
    if (constant && constant->value > 0) return build_.integer(-constant->value);
    return build_.operation(Op::kNegate, {value});
  }

  // The C compiler vectorises only if it knows that an index does not wrap. The guard shows that
  // for the walks that it covers.
  void simplify_index(Expr*& index) {
    const std::optional<Walk> walk = walk_of(index);
    auto is_this = [&](const Covered& each) { return each.walk == walk; };
    if (!walk || std::ranges::none_of(covered_, is_this)) return;
    index = build_.read(stretch_.counter);
    if (walk->falls) {
      index = build_.operation(Op::kSubtractExact, {guard_.portable(*walk->offset), index});
      return;
    }
    if (walk->stride)
      index = build_.operation(Op::kMultiplyExact, {index, guard_.portable(*walk->stride)});
    if (is_zero(walk->offset)) return;
    if (const auto* fixed = walk->offset->as<Constant>(); fixed && fixed->value != INT32_MIN) {
      index = build_.operation(fixed->value < 0 ? Op::kSubtractExact : Op::kAddExact,
                               {index, build_.integer(std::abs(fixed->value))});
      return;
    }
    Op sum = walk->offset->is<Operation>() ? Op::kOffsetIndex : Op::kAddExact;
    index = build_.operation(sum, {guard_.portable(*walk->offset), index});
  }

  // The guard's test -----------------------------------------------------------------------------

  bool require_not_null(Expr* reference) {
    if (LoopSummary::is_not_null(reference)) return true;
    if (!summary_.is_invariant(*reference)) return false;
    guard_.require(guard_.is_not_null(*reference));
    return true;
  }

  void require_walk(Expr& array, Walk walk) {
    Exprs operands = {guard_.length_of(array), guard_.portable(*walk.offset),
                      guard_.portable(*stretch_.low), guard_.portable(*stretch_.high)};
    if (walk.falls) {
      guard_.require_less(build_.integer(-1), stretch_.low);
      auto mirrored = [&](Expr* end) {
        return build_.operation(Op::kSubtract, {build_.integer(1), end});
      };
      operands[2] = mirrored(std::exchange(operands[3], mirrored(operands[2])));
    }
    if (walk.stride) operands.push_back(guard_.portable(*walk.stride));
    guard_.require(build_.operation(walk.stride ? Op::kCoversStrides : Op::kCovers, operands));
  }

  // Takes an element or its check. False if the guard cannot vouch for it.
  bool cover(const Operation& place) {
    Expr *array = place.operands[0], *index = place.operands[1];
    const std::optional<Walk> walk = walk_of(index);
    if (!summary_.is_invariant(*array) || (!walk && !summary_.is_invariant(*index))) return false;
    walk ? require_walk(*array, *walk) : guard_.require(guard_.is_index(*array, *index));
    covered_.push_back({array, walk, index});
    return true;
  }

  bool is_covered(const Operation& element) {
    const std::optional<Walk> walk = walk_of(element.operands[1]);
    return std::ranges::any_of(covered_, [&](const Covered& each) {
      return is_same(each.array, element.operands[0]) && each.walk == walk &&
             (walk || is_same(each.index, element.operands[1]));
    });
  }

  const Stretch& stretch_;
  Guard& guard_;
  const Builder& build_;
  LoopSummary summary_;
  bool has_branch_to_lose_;
  std::vector<Covered> covered_;
  std::unordered_map<const Variable*, Walk> temporaries_;  // that hold an index
};

// Goes only behind tests of elements. A test of the counter may be what keeps an index in range.
struct ElementSearch {
  LoopData data;
  std::vector<Operation*> always = {}, sometimes = {};

  bool is_about_elements(Expr& test) const {
    if (auto* logical = test.as<Logical>())
      return is_about_elements(*logical->left) && is_about_elements(*logical->right);
    return data.is_in(test);
  }

  void visit(Expr& code, bool is_behind_test) {
    Expr* test = code.is<If>()        ? code.as<If>()->condition
                 : code.is<Logical>() ? code.as<Logical>()->left
                                      : nullptr;
    for_each_child(code, [&](Expr* child) {
      if (!test || child == test) return visit(*child, is_behind_test);
      if (is_about_elements(*test)) visit(*child, true);
    });
    if (Operation* element = as_element(&code))
      (is_behind_test ? sometimes : always).push_back(element);
  }
};

}  // namespace

std::vector<Operation*> elements_behind_tests(Loop& loop) {
  ElementSearch search = {LoopData(loop)};
  search.visit(*loop.body, false);
  std::erase_if(search.sometimes, [&](const Operation* one) {
    return std::ranges::any_of(search.always, [&](const Operation* other) {
      return is_same(one->operands[0], other->operands[0]) &&
             is_same(one->operands[1], other->operands[1]);
    });
  });
  return search.sometimes;
}

// With no counter to walk, only what never changes can be covered.
bool take_over_checks_of_test(Loop& loop, Guard& guard, Loop* around) {
  const Stretch whole = {&loop, nullptr, nullptr, nullptr, false, around};
  return Coverer(whole, guard).remove_checks(loop.test);
}

bool take_over_checks(const Stretch& stretch, Guard& guard) {
  Coverer coverer(stretch, guard, !elements_behind_tests(*stretch.loop).empty());
  if (!coverer.remove_checks(stretch.loop->test) || !coverer.remove_checks(stretch.loop->body))
    return false;
  coverer.cover_elements_behind_tests();
  coverer.note_covered_elements();
  coverer.simplify_indices();
  return true;
}

// Nobody will test what this guard requires, so it must cover nothing but the checks.
bool drop_checks(const Stretch& stretch, Context& context, Function& function) {
  Guard untested(context, function, *stretch.loop);
  Coverer coverer(stretch, untested);
  if (!coverer.remove_checks(stretch.loop->body)) return false;
  coverer.note_covered_elements();
  coverer.simplify_indices();
  return true;
}

}  // namespace t2c::core
