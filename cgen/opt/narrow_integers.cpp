// Stores each integer variable and field in the fewest bits that hold all its values. Only storage
// is narrow. A value is widened before any arithmetic, so results stay those of 32 bits, and the C
// compiler leaves out the bytes that it can see are not needed.
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

// Each holds 0, which a field or a global starts as.
Width width_for(const Type* type, const Possible& values) {
  return type != &kInt                            ? Width::kFull
         : values.is_within(0, UINT8_MAX)         ? Width::kUnsigned8
         : values.is_within(INT8_MIN, INT8_MAX)   ? Width::kSigned8
         : values.is_within(0, UINT16_MAX)        ? Width::kUnsigned16
         : values.is_within(INT16_MIN, INT16_MAX) ? Width::kSigned16
                                                  : Width::kFull;
}

Width width_of(const Expr& expr, const WidthTable& widths) {
  if (const auto* read = expr.as<Read>()) return widths.of(read->variable);
  const auto* get = expr.as<GetField>();
  return get ? widths.of(get->field) : Width::kFull;
}

// C would calculate with a narrow operand as an `int`, which may have 16 bits, or as an `unsigned`.
bool needs_widening(const Expr& user, Width width) {
  if (width == Width::kFull) return false;
  const auto* operation = user.as<Operation>();
  if (!operation) return user.is<If>() || user.is<Block>();
  switch (operation->op) {
    case Op::kElement:
    case Op::kSetElement:
    case Op::kCheckIndex:
    case Op::kCheckDivisor:
    case Op::kNaturalQuotient:
    case Op::kNaturalRemainder: return false;
    default: return !is_comparison(operation->op) || width == Width::kUnsigned16;
  }
}

void widen_operands(Expr& user, Context& context) {
  for_each_child(user, [&](Expr*& operand) {
    if (!needs_widening(user, width_of(*operand, context.widths))) return;
    operand = Builder(context.program, operand->span).operation(Op::kWiden, {operand});
  });
}

}  // namespace

void narrow_integers(Context& context) {
  for (const auto& [variable, values] : context.ranges.variables) {
    context.widths.variables[variable] = width_for(variable->type, values);
  }
  for (const auto& [field, values] : context.ranges.fields) {
    context.widths.fields[field] = width_for(field->type, values);
  }
  for (const Function* function : context.program.functions) {
    if (function->is_dispatcher()) continue;
    for_each_node(*function->body, [&](Expr& node) { widen_operands(node, context); });
  }
}

}  // namespace t2c::core
