// A function's effects are those of all its nodes, and a call has those of its function.
// Functions that call each other share theirs.
#include "cgen/opt/effects.h"

#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr uint8_t kAllocates = Effects::kCollects | Effects::kStops;

// Strings and the lengths of arrays never change, so looking at them is no effect.
uint8_t flags_of(Op op) {
  using enum Op;
  if (is_check(op)) return Effects::kStops;
  switch (op) {
    case kElement: return Effects::kReads;
    case kCopy: return kAllocates | Effects::kReads;
    case kNewArray:
    case kConcatenate:
    case kSubstring:
    case kTextOfByte:
    case kBytesOfText: return kAllocates;
    case kReadLine: return kAllocates | Effects::kWrites;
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
Effects of(const Operation& operation) { return {flags_of(operation.op)}; }
Effects of(const Call& call) { return call.function->effects; }
Effects of(const GetField&) { return {Effects::kReads}; }
Effects of(const SetField& store) { return {Effects::kWrites, Effects::bit(store.field->id)}; }
Effects of(const Loop&) { return {Effects::kStops}; }

// Making an object on the stack overwrites the one made there before.
Effects of(const New& creation) {
  return {creation.on_stack ? uint8_t{Effects::kWrites} : kAllocates};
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

Effects own_effects(const Expr& node) {
  return node.visit([](const auto& kind) { return of(kind); });
}

Effects effects_of_tree(Expr& tree) {
  Effects effects;
  for_each_node(tree, [&](const Expr& node) { effects |= own_effects(node); });
  return effects;
}

bool order_matters(const Effects& first, const Effects& second) {
  auto disturbs = [](const Effects& one, const Effects& other) {
    return (one.locals_written & (other.locals_read | other.locals_written)) != 0 ||
           (one.has(Effects::kWrites | Effects::kCollects) && other.flags != 0);
  };
  return disturbs(first, second) || disturbs(second, first) ||
         (first.has(Effects::kStops) && second.has(Effects::kStops));
}

bool is_never_null(const Expr& value) {
  if (const auto* read = value.as<Read>()) return read->variable->is_never_null;
  if (const auto* get = value.as<GetField>()) return get->field->is_never_null;
  if (const auto* call = value.as<Call>()) return call->function->never_returns_null;
  if (const auto* operation = value.as<Operation>()) {
    if (operation->op == Op::kCast) return is_never_null(*operation->operands[0]);
    return (flags_of(operation->op) & Effects::kCollects) != 0;
  }
  return value.is<New>() || value.is<Text>();
}

void summarise_effects(const Group& group) {
  Effects all;
  for (Function* function : group) function->effects = {};
  for (const Function* function : group) {
    if (function->is_recursive) all.flags |= Effects::kStops;
    for (const Target& target : function->targets) all |= target.method->effects;
    if (!function->is_dispatcher()) all |= effects_of_tree(*function->body);
  }
  for (Function* function : group) function->effects = {all.flags, all.fields_written};
}

}  // namespace t2c::core
