// A function's effects are those of all its nodes, and a call has those of its function.
// Functions that call each other share theirs.
#include "cgen/analysis/effects.h"

#include "cgen/analysis/passes.h"

namespace t2c::core {
namespace {

constexpr uint8_t kAllocates = Effects::kCollects | Effects::kStops;

// Strings and the lengths of arrays never change, so looking at them is no effect.
uint8_t flags_of(Op op) {
  using enum Op;
  if (is_check(op)) return Effects::kStops;
  switch (op) {
    case kHold: return Effects::kReads | Effects::kWrites;
    case kZerosAfter:
    case kElement: return Effects::kReads;
    case kCopy: return kAllocates | Effects::kReads;
    case kFinishDraft:
    case kTextOfByte: return kAllocates;
    case kNewArray:
    case kConcatenate:
    case kSubstring:
    case kBytesOfText: return kAllocates | Effects::kFills;
    case kReadLine: return kAllocates | Effects::kFills | Effects::kWrites;
    case kCallC: return Effects::kWrites | Effects::kStops;
    case kShareStreams:
    case kStaticArray:
    case kSetElement:
    case kPrint:
    case kWriteByte:
    case kFlush:
    case kReadByte:
    case kReadNumber:
    case kReadNumberLine: return Effects::kWrites;
    case kExit:
    case kFail: return Effects::kStops;
    default: return 0;
  }
}

Effects of(const Expr&) { return {}; }
Effects of(const GetField&) { return {Effects::kReads}; }
Effects of(const SetField& store) { return {Effects::kWrites, Effects::bit(store.field->id)}; }
Effects of(const Loop&) { return {Effects::kStops}; }

// C may change the arrays that it is given, but it can reach no field and no global.
Effects of(const Operation& operation) {
  Effects effects = {flags_of(operation.op)};
  if (operation.op == Op::kSubstring) {
    const auto* count = operation.operands[2]->as<Constant>();
    if (count && count->value == 1) return {flags_of(Op::kTextOfByte)};
  }
  if (operation.callee && operation.callee->is_constant) return {};
  if (operation.callee && operation.callee->copies()) effects.flags |= kAllocates;
  return effects;
}

// Making an object on the stack overwrites the one made there before.
Effects of(const New& creation) {
  return {creation.on_stack || creation.is_static ? uint8_t{Effects::kWrites} : kAllocates};
}

Effects of(const Read& read) {
  if (read.variable->is_global()) return {Effects::kReads};
  return {.locals_read = Effects::bit(read.variable->id)};
}

Effects of(const Assign& assign) {
  uint64_t bit = Effects::bit(assign.variable->id);
  if (assign.variable->is_global()) return {Effects::kWrites, bit};
  return {.locals_written = bit};
}

}  // namespace

Effects effects_of(Op op) { return {flags_of(op)}; }

Effects EffectTable::own(const Expr& node) const {
  if (const auto* call = node.as<Call>()) return of_calls[call->function];
  return node.visit([](const auto& kind) { return of(kind); });
}

Effects EffectTable::of_tree(Expr& tree) const {
  Effects effects;
  for_each_child(tree, [&](Expr* child) { effects |= of_tree(*child); });
  if (tree.is<Loop>() && effects.has(Effects::kCollects)) effects.flags |= Effects::kFills;
  return effects |= own(tree);
}

bool order_matters(const Effects& first, const Effects& second) {
  auto disturbs = [](const Effects& one, const Effects& other) {
    return (one.locals_written & (other.locals_read | other.locals_written)) != 0 ||
           (one.has(Effects::kWrites | Effects::kCollects) && other.flags != 0);
  };
  return disturbs(first, second) || disturbs(second, first) ||
         (first.has(Effects::kStops) && second.has(Effects::kStops));
}

void summarise_effects(Context& context, const Group& group) {
  EffectTable& table = context.effects;
  Effects all;
  for (const Function* function : group) table.of_calls[function] = {};
  for (const Function* function : group) {
    if (context.calls.is_recursive(*function)) all.flags |= Effects::kStops;
    for (const Target& target : function->targets) all |= table.of_calls[target.method];
    if (!function->is_dispatcher()) all |= table.of_tree(*function->body);
  }
  if (context.calls.is_recursive(*group[0]) && all.has(Effects::kCollects)) {
    all.flags |= Effects::kFills;
  }
  for (const Function* function : group) table.of_calls[function] = {all.flags, all.fields_written};
}

// A recursive function's own passes meet calls of it, and must know what those do.
void foresee_effects(Context& context, const Group& group) {
  if (context.calls.is_recursive(*group[0])) summarise_effects(context, group);
}

}  // namespace t2c::core
