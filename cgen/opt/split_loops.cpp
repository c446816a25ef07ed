// A small counting loop whose indices are all `offset + i` needs no checks if one test before it
// shows that the first and last are in range. It is then printed twice: without its checks, which
// lets the C compiler vectorise it, and as it was, to fail at the right moment if the test does.
#include "cgen/opt/copy.h"
#include "cgen/opt/loops.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/shapes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 120;  // nodes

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

bool prevents_vectors(Expr& node) {
  if (node.is<Call>() || node.is<Loop>() || node.is<Jump>() || node.is<Return>() || node.is<New>())
    return true;
  const auto* operation = node.as<Operation>();
  if (!operation || operation->op == Op::kCheckBounds) return false;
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
    if (!counter_ || !summary_.is_invariant(*test->operands[1])) return false;
    end_ = test->operands[1];
    List<Expr*> last = (loop_.step ? loop_.step : loop_.body)->as<Block>()->items;
    auto* step = last.empty() ? nullptr : last.back()->as<Assign>();
    if (!step || step->variable != counter_ || step_of(*step) != 1) return false;
    const LoopSummary::Change& change = summary_.changes().at(counter_->id);
    return !change.is_irregular && change.rise == 1 && change.fall == 0;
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

  // False if some check must stay.
  bool remove_checks(Expr& expr) {
    bool all_gone = true;
    for_each_child(expr, [&](Expr* child) { all_gone = all_gone && remove_checks(*child); });
    if (auto* block = expr.as<Block>()) {
      block->items.cut(std::remove_if(block->items.begin(), block->items.end(), [](Expr* item) {
        return as_operation(item, Op::kCheckBounds);
      }));
    } else if (auto* declare = expr.as<Declare>(); declare && is_set_once(declare->variable)) {
      if (Expr* offset = offset_of(declare->operands[0])) temporaries_[declare->variable] = offset;
    } else if (Operation* check = as_operation(&expr, Op::kCheckBounds)) {
      Expr* offset = offset_of(check->operands[1]);
      if (!offset || !summary_.is_invariant(*check->operands[2])) return false;
      if (is_covered(*offset, check->operands[2])) return all_gone;
      covered_.emplace_back(offset, check->operands[2]);
      Expr* covers = build_.operation(Op::kCovers, {portable(*check->operands[2]), offset,
                                                    build_.read(counter_), portable(*end_)});
      test_ = test_ ? build_.both(test_, covers) : covers;
    }
    return all_gone;
  }

  // For this length, or for any.
  bool is_covered(Expr& offset, Expr* length = nullptr) const {
    return std::ranges::any_of(covered_, [&](auto each) {
      return is_same(*each.first, offset) && (!length || is_same(*each.second, *length));
    });
  }

  bool is_set_once(const Variable* variable) const {
    return !any_node(
        *fast_, [&](Expr& node) { return node.is<Assign>() && variable_set_by(node) == variable; });
  }

  // The C compiler vectorises only if it knows that an index does not wrap. The test shows that
  // for the offsets that it covers.
  void simplify_index(Expr& node) {
    if (!as_operation(&node, Op::kElement) && !as_operation(&node, Op::kSetElement)) return;
    Expr*& index = as_strict(node)->operands[1];
    Expr* offset = offset_of(index);
    if (!offset || !is_covered(*offset)) return;
    index = is_zero(offset) ? build_.read(counter_)
                            : build_.operation(Op::kAddExact, {offset, build_.read(counter_)});
  }

  Builder build_;
  Function& function_;
  Loop& loop_;
  LoopSummary summary_;
  Loop* fast_ = nullptr;
  std::vector<std::pair<Expr*, Expr*>> covered_;  // offsets and lengths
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
