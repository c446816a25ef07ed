// Runs the whole program on sets of values (possible.h). Within a function it follows the order of
// statements, and learns from tests and checks. What passes between functions, round a loop or
// through the heap goes into an Estimate: one for each parameter, result, field, global, variable
// of a loop, and node that makes arrays. It goes round until no estimate grows.
#include <bit>

#include "cgen/analysis/flow.h"
#include "cgen/analysis/loops.h"
#include "cgen/analysis/passes.h"

namespace t2c::core {
namespace {

constexpr int kTighteningRounds = 5;
constexpr size_t kMostSteps = 10'000'000;  // a program that takes more is left with no facts

struct TooMuchWork {};

class RangeFinder {
 public:
  explicit RangeFinder(const Context& context) : context_(context) {}

  RangeTable run() {
    for (int settled_rounds = 0; settled_rounds <= kTighteningRounds;) {
      has_grown_ = false;
      found_ = {};
      run_program();
      if (!has_grown_) ++settled_rounds;
      for (auto& [key, estimate] : estimates_) estimate.end_round(!has_grown_);
    }
    return std::move(found_);
  }

 private:
  // Estimates ------------------------------------------------------------------------------------

  // What an estimate is of, and a number within that.
  using Key = std::pair<const void*, uint32_t>;
  static constexpr uint32_t kCalls = 1;  // of a function: whether there are any

  void add(Key key, const Possible& more) { has_grown_ |= estimates_[key].add(more); }
  Possible estimate(Key key) { return estimates_[key].value(); }

  // Memory starts out as 0, false or null.
  Possible stored_in(const void* place, const Type* type, bool is_never_null) {
    Possible value = either(estimate({place, 0}), Possible::constant(type));
    value.may_be_null &= !is_never_null;
    return value;
  }

  // Origin 0 stands for the arrays that come from outside.
  Possible elements_of(const Possible& array, const Type* element) {
    Possible all = array.origins % 2 ? Possible::anything(element) : Possible::constant(element);
    for (uint64_t rest = array.origins; rest != 0; rest &= rest - 1) {
      all = either(all, estimate({element_kind(element), std::countr_zero(rest)}));
    }
    return all;
  }

  void store_elements(const Possible& array, const Type* element, const Possible& value) {
    for (uint64_t rest = array.origins; rest != 0; rest &= rest - 1) {
      add({element_kind(element), std::countr_zero(rest)}, value);
    }
  }

  static const Type* element_kind(const Type* type) {
    return type->is_reference() ? &kString : type;
  }

  // Functions ------------------------------------------------------------------------------------

  // Callers come first, so that arguments travel far in one round.
  void run_program() {
    for (const Function* entry : context_.calls.entries) {
      std::vector<Possible> arguments;
      for (auto* each : entry->parameters) arguments.push_back(Possible::anything(each->type));
      call(*entry, arguments);
    }
    const std::vector<Group>& groups = context_.calls.groups;
    for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
      for (const Function* function : *group) {
        if (!estimate({function, kCalls}).is_empty()) run_function(*function);
      }
    }
  }

  Possible call(const Function& callee, const std::vector<Possible>& arguments) {
    add({&callee, kCalls}, Possible::between(0, 0));
    for (size_t i = 0; i < arguments.size(); ++i) add({callee.parameters[i], 0}, arguments[i]);
    return callee.result == &kVoid ? Possible() : estimate({&callee, 0});
  }

  void run_function(const Function& function) {
    function_ = &function;
    flow_ = {true};
    std::vector<Possible> arguments;
    for (const Variable* each : function.parameters) {
      set_variable(each, arguments.emplace_back(estimate({each, 0})));
    }
    for (const Target& target : function.targets) {
      add({&function, 0}, call(*target.method, arguments));
    }
    if (!function.is_dispatcher()) walk(*function.body);
  }

  // Nodes ----------------------------------------------------------------------------------------

  Possible walk(Expr& expr) {
    if (!flow_.is_reached) return {};
    spend(1);
    const Possible value = expr.visit([&](auto& node) { return value_of(node); });
    if (expr.type == &kVoid) return {};
    flow_.is_reached &= !value.is_empty();
    if (flow_.is_reached) found_.nodes[&expr] = value;
    return value;
  }

  void spend(size_t steps) {
    if ((steps_ += steps) > kMostSteps) throw TooMuchWork();
  }

  std::vector<Possible> operands_of(const Strict& node) {
    std::vector<Possible> values;
    for (Expr* operand : node.operands) values.push_back(walk(*operand));
    return values;
  }

  static Possible value_of(Constant& node) { return Possible::constant(node.type, node.value); }
  static Possible value_of(Text&) { return Possible::between(0, 0); }
  static Possible value_of(New&) { return Possible::between(0, 0); }
  Possible value_of(Logical& node) { return truth_of(node); }

  Possible value_of(IsInstance& test) {
    operands_of(test);
    return Possible::anything(&kBool);
  }

  Possible value_of(Read& read) {
    const Variable* variable = read.variable;
    auto found = flow_.known.find({variable});
    if (found != flow_.known.end()) return found->second;
    return variable->is_global() ? stored_in(variable, read.type, variable->is_never_null)
                                 : Possible::anything(read.type);
  }

  void set_variable(const Variable* variable, const Possible& value) {
    if (variable->is_global()) add({variable, 0}, value);
    found_.variables[variable] = either(found_.variables[variable], value);
    flow_.forget_fields_of(variable);
    flow_.set({variable}, value);
  }

  template <class Store>
  requires std::is_same_v<Store, Declare> || std::is_same_v<Store, Assign> Possible
  value_of(Store& store) {
    set_variable(store.variable, walk(*store.operands[0]));
    return {};
  }

  Possible value_of(GetField& get) {
    walk(*get.operands[0]);
    std::optional<Place> place = Place::named_by(&get);
    return place && flow_.known.contains(*place)
               ? flow_.known[*place]
               : stored_in(get.field, get.type, get.field->is_never_null);
  }

  Possible value_of(SetField& set) {
    const Possible value = operands_of(set)[1];
    add({set.field, 0}, value);
    found_.fields[set.field] = either(found_.fields[set.field], value);
    forget_written(Effects::bit(set.field->id));
    if (auto* object = local_read_by(set.operands[0])) flow_.set({object, set.field}, value);
    return {};
  }

  Possible value_of(Call& node) {
    const std::vector<Possible> arguments = operands_of(node);
    if (!flow_.is_reached) return {};
    forget_written(context_.effects.own(node).fields_written);
    return call(*node.function, arguments);
  }

  void forget_written(uint64_t written) {
    spend(flow_.known.size());
    flow_.forget_written(written);
  }

  // Operations -----------------------------------------------------------------------------------

  Possible value_of(Operation& node) {
    using enum Op;
    const Op op = wrapping(node.op);
    if (is_comparison(op) || op == kNot) return truth_of(node);
    const std::vector<Possible> values = operands_of(node);
    if (!flow_.is_reached) return {};
    if (op <= kRemainder) return calculate(op, values[0], values[1]);
    if (is_check(op)) return pass_check(node, values);
    switch (op) {
      case kNegate: return calculate(kSubtract, Possible::between(0, 0), values[0]);
      case kMaybeForever:
      case kCast: return values[0];
      case kNewArray: return new_array(node, values[0]);
      case kLength: return Possible::between(values[0].low, values[0].high);
      case kElement: return elements_of(values[0], node.type);
      case kSetElement:
        store_elements(values[0], node.operands[0]->type->element, values[2]);
        return {};
      case kCallC: return call_c(node, values);
      case kOnlyObject: return Possible::between(0, 0);
      case kFirstByte:
      case kReadByte: return Possible::between(-1, UINT8_MAX);
      case kExit:
      case kFail: flow_ = {}; return {};
      default: return Possible::anything(node.type);
    }
  }

  Possible new_array(const Operation& node, const Possible& size) {
    constexpr size_t kOrigins = 63;
    Possible array = satisfying(Op::kGreaterOrEqual, size, Possible::between(0, 0));
    const size_t origin = origins_.try_emplace(&node, origins_.size()).first->second;
    array.origins = uint64_t{2} << origin % kOrigins;
    return array;
  }

  // C may put anything in the arrays that it is given.
  Possible call_c(const Operation& node, const std::vector<Possible>& arguments) {
    for (const Possible& each : arguments) store_elements(each, &kInt, Possible::anything(&kInt));
    return Possible::anything(node.type);
  }

  Possible pass_check(const Operation& check, std::vector<Possible> values) {
    values[0].may_be_null = false;
    if (check.op == Op::kCheckDivisor) {
      values[0] = satisfying(Op::kNotEqual, values[0], Possible::between(0, 0));
    }
    learn(check.operands[0], values[0]);
    if (check.op == Op::kCheckIndex) {
      const Possible natural = satisfying(Op::kGreaterOrEqual, values[1], Possible::between(0, 0));
      learn(check.operands[1], satisfying(Op::kLess, natural, values[0]));
    }
    return {};
  }

  void learn(Expr* expr, const Possible& value) {
    if (std::optional<Place> place = Place::named_by(expr)) flow_.set(*place, value);
    flow_.is_reached &= !value.is_empty();
  }

  // Conditions -----------------------------------------------------------------------------------

  Flow copy_of_flow() {
    spend(flow_.known.size());
    return flow_;
  }

  // Goes on where the condition is true, and returns the flow where it is false.
  Flow assume(Expr& condition) {
    if (!flow_.is_reached) return {};
    if (auto* logical = condition.as<Logical>()) return assume_logical(*logical);
    if (auto* list = condition.as<Block>()) {
      std::for_each(list->items.begin(), &list->items.back(), [&](Expr* item) { walk(*item); });
      return assume(*list->items.back());
    }
    if (auto* test = condition.as<Operation>()) {
      if (test->op == Op::kMaybeForever) return assume(*test->operands[0]);
      if (test->op == Op::kNot) return refute(*test->operands[0]);
      if (is_comparison(test->op)) return assume_comparison(*test);
    }
    const Possible truth = walk(condition);
    return fork([&](bool holds) {
      learn(&condition, satisfying(Op::kEqual, truth, Possible::constant(&kBool, holds ? 1 : 0)));
    });
  }

  // The other way round.
  Flow refute(Expr& condition) {
    Flow where_false = assume(condition);
    return std::exchange(flow_, std::move(where_false));
  }

  Flow fork(const auto& suppose) {
    Flow before = copy_of_flow();
    suppose(false);
    Flow where_false = std::exchange(flow_, std::move(before));
    suppose(true);
    return where_false;
  }

  Flow assume_logical(const Logical& logical) {
    if (!logical.is_and) {
      const Flow early = refute(*logical.left);
      Flow where_false = assume(*logical.right);
      flow_.join(early);
      return where_false;
    }
    Flow where_false = assume(*logical.left);
    where_false.join(assume(*logical.right));
    return where_false;
  }

  Flow assume_comparison(const Operation& test) {
    const std::vector<Possible> values = operands_of(test);
    return fork([&](bool holds) {
      const Op op = holds ? test.op : opposite(test.op);
      if (!test.operands[0]->type->is_reference()) {
        learn(test.operands[0], satisfying(op, values[0], values[1]));
        learn(test.operands[1], satisfying(mirrored(op), values[1], values[0]));
      } else if (test.operands[1]->is<Constant>() && op == Op::kNotEqual) {
        learn(test.operands[0], {values[0].low, values[0].high, false, values[0].origins});
      }
    });
  }

  Possible truth_of(Expr& condition) {
    const Flow where_false = assume(condition);
    const Possible truth = Possible::between(where_false.is_reached ? 0 : 1, flow_.is_reached);
    flow_.join(where_false);
    return truth;
  }

  // Control --------------------------------------------------------------------------------------

  Possible value_of(Block& block) {
    Possible last;
    for (Expr* item : block.items) last = walk(*item);
    return last;
  }

  Possible value_of(If& choice) {
    Flow other = assume(*choice.condition);
    const Possible value = walk(*choice.then);
    std::swap(flow_, other);
    const Possible other_value = choice.otherwise ? walk(*choice.otherwise) : Possible();
    flow_.join(other);
    return either(value, other_value);
  }

  Possible value_of(Return& exit) {
    if (exit.value) add({function_, 0}, walk(*exit.value));
    flow_ = {};
    return {};
  }

  Possible value_of(Jump& jump) {
    Exits& exits = exits_[jump.loop];
    (jump.is_break ? exits.to_end : exits.to_step).join(std::exchange(flow_, {}));
    return {};
  }

  // The body is walked once. What it leaves in a variable is there at the top in the next round.
  Possible value_of(Loop& loop) {
    if (!summaries_.contains(&loop)) spend(node_count(loop));
    const LoopSummary& summary =
        summaries_.try_emplace(&loop, loop, context_.effects).first->second;
    forget_written(summary.effects().fields_written);
    come_to_top(loop, summary);
    Exits& exits = exits_[&loop] = {};
    exits.to_end = assume(*loop.test);
    walk(*loop.body);
    flow_.join(exits.to_step);
    if (loop.step) walk(*loop.step);
    if (flow_.is_reached) come_to_top(loop, summary);
    flow_ = std::move(exits.to_end);
    return {};
  }

  void come_to_top(const Loop& loop, const LoopSummary& summary) {
    for (const auto& [id, change] : summary.changes()) {
      auto found = flow_.known.find({change.variable});
      if (found == flow_.known.end()) continue;  // it is declared inside
      add({&loop, id}, found->second);
      found->second = estimate({&loop, id});
      flow_.forget_fields_of(change.variable);
    }
  }

  struct Exits {
    Flow to_end, to_step;
  };

  const Context& context_;
  std::map<Key, Estimate> estimates_;
  std::unordered_map<const Expr*, size_t> origins_;
  std::unordered_map<const Loop*, LoopSummary> summaries_;
  std::unordered_map<const Loop*, Exits> exits_;
  RangeTable found_;
  const Function* function_ = nullptr;
  Flow flow_;
  bool has_grown_ = false;
  size_t steps_ = 0;
};

}  // namespace

void find_ranges(Context& context) {
  try {
    context.ranges = RangeFinder(context).run();
  } catch (const TooMuchWork&) {
    context.ranges = {};
  }
}

}  // namespace t2c::core
