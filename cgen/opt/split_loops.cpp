// A small counting loop whose indices are all `offset + i` needs no checks if one test before it
// shows that the first and last are in range. It is then printed twice: without its checks, which
// lets the C compiler vectorise it, and as it was, to fail at the right moment if the test does.
#include "cgen/opt/copy.h"
#include "cgen/opt/loops.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/shapes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 300;  // nodes

bool is_sum(const Operation& operation) {
  return operation.op == Op::kAdd || operation.op == Op::kAddExact;
}

bool is_difference(const Operation& operation) {
  return operation.op == Op::kSubtract || operation.op == Op::kSubtractExact;
}

// For invariant expressions, which have only these kinds of node.
bool is_same(Expr& one, Expr& other) {
  if (one.kind != other.kind) return false;
  if (auto* constant = one.as<Constant>()) return constant->value == other.as<Constant>()->value;
  if (auto* read = one.as<Read>()) return read->variable == other.as<Read>()->variable;
  if (auto* get = one.as<GetField>(); get && get->field != other.as<GetField>()->field)
    return false;
  if (auto* sum = one.as<Operation>(); sum && sum->op != other.as<Operation>()->op) return false;
  return std::ranges::equal(as_strict(one)->operands, as_strict(other)->operands,
                            [](Expr* a, Expr* b) { return is_same(*a, *b); });
}

bool is_index_check(Expr* expr) {
  return as_operation(expr, Op::kCheckIndex) || as_operation(expr, Op::kCheckBounds);
}

bool prevents_vectors(Expr& node) {
  if (node.is<Call>() || node.is<Loop>() || node.is<Jump>() || node.is<Return>() || node.is<New>())
    return true;
  const auto* operation = node.as<Operation>();
  if (!operation || is_index_check(&node)) return false;
  return is_check(operation->op) ||
         (operation->op > Op::kSetElement && operation->op < Op::kCheckReceiver);
}

class Splitter {
 public:
  Splitter(Program& program, Function& function, Loop& loop)
      : build_(program, loop.span), function_(function), loop_(loop), summary_(loop) {}

  // The `if` to put in the loop's place, or null.
  Expr* run() {
    if (!find_counter()) return nullptr;
    Loop* fast = fast_ = Copier(build_.program(), function_).copy(loop_)->as<Loop>();
    summary_ = LoopSummary(*fast);
    if (!remove_checks(*fast->body) || !test_) return nullptr;
    for_each_node(*fast->body, [this](Expr& node) { simplify_index(node); });
    return build_.choice(test_, build_.block({fast}), build_.block({&loop_}));
  }

 private:
  // The test is `i < end`, and only the very last statement of a round changes `i`, by 1.
  bool find_counter() {
    Operation* test = as_operation(loop_.test, Op::kLess);
    counter_ = test ? local_read_by(test->operands[0]) : nullptr;
    if (!counter_ || !is_fixed_end(*test->operands[1])) return false;
    end_ = test->operands[1];
    List<Expr*> last = (loop_.step ? loop_.step : loop_.body)->as<Block>()->items;
    auto* step = last.empty() ? nullptr : last.back()->as<Assign>();
    if (!step || step->variable != counter_ || step_of(*step) != 1) return false;
    const LoopSummary::Change& change = summary_.changes().at(counter_->id);
    return !change.is_irregular && change.rise == 1 && change.fall == 0;
  }

  // The loop would work out its end first of all, so it may take the length of an array too.
  bool is_fixed_end(Expr& end) const {
    auto* operation = end.as<Operation>();
    if (!operation ||
        !(operation->op == Op::kLength || is_sum(*operation) || is_difference(*operation))) {
      return summary_.is_invariant(end);
    }
    return std::ranges::all_of(operation->operands,
                               [&](Expr* each) { return is_fixed_end(*each); });
  }

  // A copy that may be evaluated anywhere: sums that were exact where they stood may not be.
  Expr* portable(const Expr& invariant) {
    Expr* copy = Copier(build_.program(), function_).copy(invariant);
    for_each_node(*copy, [](Expr& node) {
      auto* operation = node.as<Operation>();
      if (operation && is_sum(*operation)) operation->op = Op::kAdd;
      if (operation && is_difference(*operation)) operation->op = Op::kSubtract;
    });
    return copy;
  }

  // What `index` adds to the counter, or null.
  Expr* offset_of(Expr* index) {
    if (const Variable* local = local_read_by(index)) {
      if (local == counter_) return build_.integer(0);
      auto found = temporaries_.find(local);
      return found == temporaries_.end() ? nullptr : portable(*found->second);
    }
    auto* sum = index->as<Operation>();
    if (!sum || (!is_sum(*sum) && !is_difference(*sum))) return nullptr;
    size_t moving = is_sum(*sum) && summary_.is_invariant(*sum->operands[0]) ? 1 : 0;
    Expr* fixed = sum->operands[1 - moving];
    Expr* rest = summary_.is_invariant(*fixed) ? offset_of(sum->operands[moving]) : nullptr;
    if (!rest) return nullptr;
    if (is_sum(*sum) && is_zero(rest)) return portable(*fixed);
    return build_.operation(is_sum(*sum) ? Op::kAdd : Op::kSubtract, {rest, portable(*fixed)});
  }

  static bool is_zero(Expr* expr) {
    return expr->is<Constant>() && expr->as<Constant>()->value == 0;
  }

  // An expression for the test that gives what `expr` gives in every round, or null. Beyond plain
  // invariants it takes the rows of an array of arrays, for which the test then vouches.
  Expr* fixed_value(Expr* expr) {
    if (summary_.is_invariant(*expr)) return portable(*expr);
    if (auto row = rows_.find(local_read_by(expr)); row != rows_.end())
      return portable(*row->second);
    Operation* element = as_operation(expr, Op::kElement);
    if (!element || !expr->type->is_reference() || replaces_rows()) return nullptr;
    Expr* array = fixed_value(element->operands[0]);
    Expr* index = array ? fixed_value(element->operands[1]) : nullptr;
    if (!index) return nullptr;
    require_index(build_.operation(Op::kLengthOrZero, {portable(*array)}), portable(*index));
    return build_.operation(Op::kElement, {array, index});
  }

  bool replaces_rows() const {
    return any_node(*fast_, [](Expr& node) {
      const Operation* store = as_operation(&node, Op::kSetElement);
      return store && store->operands[0]->type->element->is_reference();
    });
  }

  void require(Expr* length, Expr* offset, Expr* first, Expr* end) {
    Expr* covers = build_.operation(Op::kCovers, {length, offset, first, end});
    if (std::ranges::any_of(required_, [&](Expr* each) { return is_same(*each, *covers); })) return;
    required_.push_back(covers);
    test_ = test_ ? build_.both(test_, covers) : covers;
  }

  void require_index(Expr* length, Expr* index) {
    require(length, index, build_.integer(0), build_.integer(1));
  }

  // False if the test cannot vouch for this check.
  bool take_over(const Operation& check) {
    Expr* array = fixed_value(check.operands[0]);
    if (!array) return false;
    Expr* length = build_.operation(Op::kLengthOrZero, {array});
    if (Expr* offset = offset_of(check.operands[1])) {
      moving_offsets_.push_back(offset);
      require(length, offset, build_.read(counter_), portable(*end_));
    } else if (Expr* index = fixed_value(check.operands[1])) {
      require_index(length, index);
    } else {
      return false;
    }
    return true;
  }

  // False if some check must stay.
  bool remove_checks(Expr& expr) {
    bool all_gone = true;
    for_each_child(expr, [&](Expr* child) { all_gone = all_gone && remove_checks(*child); });
    if (auto* block = expr.as<Block>()) {
      block->items.cut(std::remove_if(block->items.begin(), block->items.end(), is_index_check));
    } else if (const Variable* local = variable_set_by(expr); local && has_one_value(expr, local)) {
      Expr* value = as_strict(expr)->operands[0];
      if (Expr* offset = offset_of(value)) temporaries_[local] = offset;
      if (Expr* row = local->type->element ? fixed_value(value) : nullptr) rows_[local] = row;
    } else if (is_index_check(&expr)) {
      return all_gone && take_over(*expr.as<Operation>());
    }
    return all_gone;
  }

  // Every read of it in the loop sees what `setter` gave it in the same round.
  bool has_one_value(Expr& setter, const Variable* local) const {
    if (!setter.is<Declare>() && local->storage != Variable::kTemporary) return false;
    return !any_node(
        *fast_, [&](Expr& node) { return &node != &setter && variable_set_by(node) == local; });
  }

  // The C compiler vectorises only if it knows that an index does not wrap. The test shows that
  // for the offsets that it covers.
  void simplify_index(Expr& node) {
    if (!as_operation(&node, Op::kElement) && !as_operation(&node, Op::kSetElement)) return;
    Expr*& index = as_strict(node)->operands[1];
    Expr* offset = offset_of(index);
    if (!offset ||
        std::ranges::none_of(moving_offsets_, [&](Expr* each) { return is_same(*each, *offset); }))
      return;
    index = is_zero(offset) ? build_.read(counter_)
                            : build_.operation(Op::kAddExact, {offset, build_.read(counter_)});
  }

  Builder build_;
  Function& function_;
  Loop& loop_;
  LoopSummary summary_;
  Loop* fast_ = nullptr;
  Exprs required_;  // the parts of the test
  Exprs moving_offsets_;
  std::unordered_map<const Variable*, Expr*> rows_;  // locals that hold the same array every round
  Variable* counter_ = nullptr;
  Expr* end_ = nullptr;
  Expr* test_ = nullptr;
  std::unordered_map<const Variable*, Expr*> temporaries_;  // that hold an index, with its offset
};

void split_within(Expr& expr, Program& program, Function& function) {
  for_each_child(expr, [&](Expr*& child) {
    if (child->type != &kVoid) return;
    split_within(*child, program, function);
    auto* loop = child->as<Loop>();
    if (!loop || node_count(*loop) > kLargestLoop || any_node(*loop->body, prevents_vectors))
      return;
    if (Expr* split = Splitter(program, function, *loop).run()) child = split;
  });
}

}  // namespace

void split_loops(Program& program, Function& function) {
  split_within(*function.body, program, function);
}

}  // namespace t2c::core
