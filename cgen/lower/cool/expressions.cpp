// Most COOL expressions have a core node of their own. The work is in values that C's statements
// lack: an assignment gives what it stored, and a loop or a jump gives void.
#include <stdexcept>

#include "cgen/lower/cool/code.h"
#include "cgen/lower/operators.h"

namespace t2c::cool {
namespace {

using core::Op;

// Dropping such a value leaves nothing to do, as in `else 0`.
bool is_leaf(const Expr& expr) {
  const auto* use = expr.as<NameUse>();
  if (use) return use->meaning == NameUse::kVariable || use->meaning == NameUse::kSelf;
  return expr.is<IntLiteral>() || expr.is<BoolLiteral>() || expr.is<StringLiteral>();
}

}  // namespace

Code::Code(Layout& layout, core::Builder build, core::Function* function,
           List<Variable*> parameters)
    : layout_(layout), build_(build), function_(function) {
  for (size_t i = 0; i < parameters.size(); ++i)
    locals_[parameters[i]] = function->parameters[i + 1];
}

core::Expr* Code::lower(const Expr* expr, const core::Type* wanted) {
  const bool is_used = wanted != &core::kVoid;
  const Site at{build_.at(expr->span), is_used ? layout_.type_of(expr->type) : wanted};
  if (!is_used && is_leaf(*expr)) return at.nothing();
  core::Expr* code = expr->visit([&](const auto& node) { return lower(node, at); });
  if (is_used) return layout_.box(at, code, wanted);
  return code->type == &core::kVoid ? code : at.block({code});
}

// Temporaries ------------------------------------------------------------------------------------

core::Expr* Code::hold(core::Expr* value, core::Exprs& steps) {
  const auto* read = value->as<core::Read>();
  if (value->is<core::Constant>() || value->is<core::Text>() ||
      (read && read->variable->is_receiver)) {
    return value;
  }
  const core::Builder at = build_.at(value->span);
  core::Variable* temporary = at.add_temporary(function_, value->type);
  steps.push_back(at.declare(temporary, value));
  return at.read(temporary);
}

// A node may stand in one place only, so each further use of a held value is a copy.
core::Expr* Code::again(const core::Expr* held) const {
  const core::Builder at = build_.at(held->span);
  if (const auto* read = held->as<core::Read>()) return at.read(read->variable);
  if (const auto* text = held->as<core::Text>()) return at.text(text->bytes);
  return at.cast(at.integer(held->as<core::Constant>()->value), held->type);
}

core::Expr* Code::after(core::Exprs& steps, core::Expr* last, core::Builder at) {
  if (steps.empty()) return last;
  steps.push_back(last);
  return at.block(steps, last->type);
}

// Values -----------------------------------------------------------------------------------------

core::Expr* Code::lower(const IntLiteral& literal, Site at) { return at.integer(literal.value); }
core::Expr* Code::lower(const BoolLiteral& literal, Site at) { return at.boolean(literal.value); }
core::Expr* Code::lower(const StringLiteral& literal, Site at) { return at.text(literal.value); }

core::Expr* Code::lower(const Mistake&, Site) {
  throw std::logic_error("a program with a syntax error was lowered");
}

core::Expr* Code::lower(const New& creation, Site at) {
  if (creation.type.is_self) return layout_.new_object_like(at, self(at));
  return layout_.new_object(at, creation.type.klass);
}

core::Expr* Code::lower(const Binary& binary, Site at) {
  core::Expr* left = value(binary.left);
  core::Expr* right = value(binary.right);
  if (binary.op != Operator::kEqual)
    return binary_operation(binary.op, left, right, at.at(binary.op_span));
  const bool may_be_boxes = binary.left->type.klass->basic == Basic::kObject &&
                            binary.right->type.klass->basic == Basic::kObject;
  return may_be_boxes ? layout_.equal_objects(at, left, right) : equal_values(at, left, right);
}

core::Expr* Code::lower(const Unary& unary, Site at) {
  core::Expr* operand = value(unary.operand);
  if (unary.op == Prefix::kNot) return at.negation(operand);
  if (unary.op == Prefix::kNegate) return integer_negation(operand, at);
  if (unary.operand->type.klass->is_value()) {
    return at.block({operand, at.boolean(false)}, &core::kBool);
  }
  return equal_values(at, operand, at.zero(operand->type));
}

// Variables --------------------------------------------------------------------------------------

core::Expr* Code::first_value(const Variable& variable) {
  const core::Builder at = build_.at(variable.span);
  const Type type = variable.declared.type;
  if (variable.size) return layout_.new_array(at, type, value(variable.size));
  if (variable.value) return lower(variable.value, layout_.type_of(type));
  return layout_.default_value(at, type);
}

core::Expr* Code::declare(const Variable& variable, core::Expr* first) {
  const core::Builder at = build_.at(variable.span);
  core::Variable* local = locals_[&variable] =
      at.add_local(function_, variable.name.name.text(), layout_.type_of(variable.declared.type));
  return at.declare(local, first);
}

core::Expr* Code::lower(const Let& let, Site at) {
  core::Exprs items;
  for (const Variable* binding : let.bindings)
    items.push_back(declare(*binding, first_value(*binding)));
  items.push_back(lower(let.body, at.type));
  return at.block(items, at.type);
}

core::Expr* Code::lower(const NameUse& use, Site at) {
  if (use.meaning == NameUse::kSelf) return self(at);
  if (use.meaning != NameUse::kVariable) return jump(use.meaning == NameUse::kBreak, at);
  if (!use.variable->owner) return at.read(locals_.at(use.variable));
  return at.cast(at.get(self(at), layout_.field_of(use.variable)), at.type);
}

core::Expr* Code::lower(const AttributeUse& use, Site at) {
  core::Expr* field = at.at(use.name.span).get(value(use.object), layout_.field_of(use.attribute));
  return at.cast(field, layout_.type_of(use.type));
}

core::Expr* Code::lower(const Element& element, Site at) {
  return at.operation(Op::kElement, {value(element.array), value(element.index)});
}

core::Expr* Code::lower(const Assign& assign, Site at) {
  const Expr& target = *assign.target;
  const core::Type* place = layout_.type_of(target.type);
  core::Exprs operands;
  if (const auto* element = target.as<Element>()) {
    operands = {value(element->array), value(element->index)};
  } else if (const auto* access = target.as<AttributeUse>()) {
    operands = {value(access->object)};
  }
  if (!at.is_used()) {
    operands.push_back(lower(assign.value, place));
    return store(target, operands, at);
  }

  // The value is read back from a variable if that gives the right type, and is held otherwise.
  if (target.is<NameUse>() && place == at.type) {
    return at.block({store(target, {value(assign.value)}, at), value(&target)}, at.type);
  }
  core::Exprs steps;
  for (core::Expr*& operand : operands) operand = hold(operand, steps);
  core::Expr* held = hold(value(assign.value), steps);
  operands.push_back(layout_.box(at, again(held), place));
  steps.push_back(store(target, operands, at));
  return after(steps, held, at);
}

// The last operand is the value; any others say where the target is.
core::Expr* Code::store(const Expr& target, const core::Exprs& operands, core::Builder at) {
  if (target.is<Element>()) return at.operation(Op::kSetElement, operands);
  if (const auto* access = target.as<AttributeUse>()) {
    return at.at(access->name.span)
        .set(operands[0], layout_.field_of(access->attribute), operands[1]);
  }
  const Variable* variable = target.as<NameUse>()->variable;
  return variable->owner ? at.set(self(at), layout_.field_of(variable), operands[0])
                         : at.assign(locals_.at(variable), operands[0]);
}

// Control ----------------------------------------------------------------------------------------

core::Expr* Code::lower(const Block& block, Site at) {
  core::Exprs items;
  for (const Expr* member : block.members) {
    items.push_back(member == block.members.back() ? lower(member, at.type) : effect(member));
  }
  return at.block(items, at.type);
}

core::Expr* Code::lower(const If& choice, Site at) {
  core::Expr* condition = value(choice.condition);
  core::Expr* then = lower(choice.then, at.type);
  const bool has_else = at.is_used() || !is_leaf(*choice.otherwise);
  return at.choice(condition, then, has_else ? lower(choice.otherwise, at.type) : nullptr, at.type);
}

core::Expr* Code::lower(const Loop& source, Site at) {
  core::Exprs steps;
  if (source.init) steps.push_back(effect(source.init));
  core::Loop* loop = at.loop();
  loop->test = value(source.test);
  if (source.step) loop->step = effect(source.step);
  loops_.push_back(loop);
  loop->body = effect(source.body);
  loops_.pop_back();
  return giving_void(after(steps, loop, at), at);
}

core::Expr* Code::lower(const Jump& source, Site at) { return jump(source.is_break, at); }

core::Expr* Code::jump(bool is_break, Site at) {
  return giving_void(is_break ? at.break_out(loops_.back()) : at.continue_with(loops_.back()), at);
}

core::Expr* Code::giving_void(core::Expr* statement, Site at) {
  return at.is_used() ? at.block({statement, at.zero(at.type)}, at.type) : statement;
}

}  // namespace t2c::cool
