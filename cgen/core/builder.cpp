// Nothing here checks or simplifies much: the checkers have accepted the program, and the passes
// come later.
#include "cgen/core/builder.h"

namespace t2c::core {

Class* Builder::add_class(std::string_view name, Class* parent) const {
  auto* klass = arena().make<Class>(Inheriting<Class>{parent}, name);
  klass->type.klass = klass;
  klass->span = span_;
  return program_->classes.emplace_back(klass);
}

Field* Builder::add_field(Class* owner, std::string_view name, const Type* type) const {
  return owner->fields.emplace_back(
      arena().make<Field>(name, type, owner, program_->field_count++, false, span_));
}

Function* Builder::add_function(std::string_view name, const Type* result) const {
  auto* function = arena().make<Function>(name, span_, result, program_->function_count++);
  return program_->functions.emplace_back(function);
}

Function* Builder::add_method(Class* owner, std::string_view name, const Type* result,
                              std::string_view receiver_name) const {
  Function* method = add_function(name, result);
  method->owner = owner;
  Variable* receiver = add_parameter(method, receiver_name, &owner->type);
  receiver->is_receiver = receiver->is_never_null = true;
  return owner->methods.emplace_back(method);
}

Variable* Builder::add_variable(Function* function, std::string_view name, const Type* type,
                                Variable::Storage storage) const {
  auto* variable = arena().make<Variable>(name, type, storage);
  variable->span = span_;
  variable->id = function ? function->variable_count++ : program_->globals.size();
  return variable;
}

Variable* Builder::add_parameter(Function* function, std::string_view name,
                                 const Type* type) const {
  return function->parameters.emplace_back(
      add_variable(function, name, type, Variable::kParameter));
}

Variable* Builder::add_local(Function* function, std::string_view name, const Type* type) const {
  return add_variable(function, name, type, Variable::kLocal);
}

Variable* Builder::add_temporary(Function* function, const Type* type) const {
  return add_variable(function, "", type, Variable::kTemporary);
}

Variable* Builder::add_global(std::string_view name, const Type* type) const {
  return program_->globals.emplace_back(add_variable(nullptr, name, type, Variable::kGlobal));
}

const Type* Builder::array_of(const Type* element) const {
  const Type*& array = program_->array_types[element];
  if (!array) array = arena().make<Type>(Type::kArray, nullptr, element);
  return array;
}

Expr* Builder::declare(Variable* variable, Expr* value) const {
  return make_strict<Declare>(&kVoid, {arena(), {value}}, variable);
}

Expr* Builder::assign(Variable* variable, Expr* value) const {
  return make_strict<Assign>(&kVoid, {arena(), {value}}, variable);
}

Expr* Builder::get(Expr* object, Field* field) const {
  return make_strict<GetField>(field->type, {arena(), {object}}, field);
}

Expr* Builder::set(Expr* object, Field* field, Expr* value) const {
  return make_strict<SetField>(&kVoid, {arena(), {object, value}}, field);
}

const Type* Builder::result_of(Op op, List<Expr*> operands) const {
  using enum Op;
  if (is_comparison(op)) return &kBool;
  if (is_check(op)) return &kVoid;
  switch (op) {
    case kNot:
    case kMaybeForever:
    case kBoth:
    case kEither:
    case kIsIndex:
    case kHasIndex:
    case kCovers:
    case kCoversStrides:
    case kTextEqual: return &kBool;
    case kElement: return operands[0]->type->element;
    case kChooseObject: return operands[1]->type;
    case kHold:
    case kCopy: return operands[0]->type;
    case kBytesOfText: return array_of(&kInt);
    case kConcatenate:
    case kFinishDraft:
    case kSubstring:
    case kTextOfByte:
    case kReadLine: return &kString;
    case kSetElement:
    case kFetchBelow:
    case kWillChange:
    case kForgetRoot:
    case kReuseSince:
    case kEnter:
    case kCalling:
    case kLeave:
    case kCheckStack:
    case kPrint:
    case kWriteByte:
    case kFlush:
    case kShareStreams:
    case kExit:
    case kFail: return &kVoid;
    default: return &kInt;
  }
}

Expr* Builder::operation(Op op, std::initializer_list<Expr*> operands) const {
  List<Expr*> list(arena(), operands);
  return make_strict<Operation>(result_of(op, list), list, op);
}

Expr* Builder::operation(Op op, const Exprs& operands) const {
  List<Expr*> list(arena(), operands);
  return make_strict<Operation>(result_of(op, list), list, op);
}

Expr* Builder::with_pieces(Op op, const Exprs& pieces) const {
  if (pieces.size() <= kMostPieces) return operation(op, pieces);
  std::vector<Exprs> groups((pieces.size() + kMostPieces - 1) / kMostPieces);
  for (size_t i = 0; i < pieces.size(); ++i) groups[i / kMostPieces].push_back(pieces[i]);
  Exprs joined;
  for (const Exprs& group : groups) joined.push_back(operation(Op::kConcatenate, group));
  return with_pieces(op, joined);
}

Expr* Builder::plus(Expr* value, int32_t amount) const {
  if (amount == 0) return value;
  if (amount > 0 || amount == INT32_MIN) return operation(Op::kAdd, {value, integer(amount)});
  return operation(Op::kSubtract, {value, integer(-amount)});
}

Expr* Builder::cast(Expr* value, const Type* type) const {
  if (value->type == type) return value;
  if (const auto* constant = value->as<Constant>()) return make<Constant>(type, constant->value);
  return make_strict<Operation>(type, {arena(), {value}}, Op::kCast);
}

Expr* Builder::new_array(const Type* array_type, Expr* size, Expr* fill) const {
  List<Expr*> operands(arena(), {size});
  if (fill) operands.add(arena(), fill);
  return make_strict<Operation>(array_type, operands, Op::kNewArray);
}

Expr* Builder::only_object(Class* klass) const {
  return make_strict<Operation>(&klass->type, {}, Op::kOnlyObject);
}

New* Builder::new_object(Class* klass, const Exprs& fields) const {
  return make_strict<New>(&klass->type, {arena(), fields});
}

Expr* Builder::is_instance(Expr* object, Class* klass) const {
  return make_strict<IsInstance>(&kBool, {arena(), {object}}, klass);
}

Call* Builder::call(Function* function, const Exprs& arguments) const {
  return make_strict<Call>(function->result, {arena(), arguments}, function);
}

Call* Builder::virtual_call(Function* method, const Exprs& arguments) const {
  return make_strict<Call>(method->result, {arena(), arguments}, method, true);
}

Expr* Builder::call_c(const CFunction& callee, const Exprs& arguments, const Type* result) const {
  return make_strict<Operation>(result, {arena(), arguments}, Op::kCallC, &callee);
}

Expr* Builder::as_int(Expr* condition) const { return cast(condition, &kInt); }

Expr* Builder::as_condition(Expr* integer) const {
  if (Operation* cast = as_operation(integer, Op::kCast)) return cast->operands[0];
  if (const auto* constant = integer->as<Constant>()) return boolean(constant->value != 0);
  return operation(Op::kNotEqual, {integer, zero(&kInt)});
}

Expr* Builder::negation(Expr* condition) const {
  if (Operation* inner = as_operation(condition, Op::kNot)) return inner->operands[0];
  const auto* test = condition->as<Operation>();
  if (!test || !is_comparison(test->op)) return operation(Op::kNot, {condition});
  using enum Op;
  constexpr Op kOpposites[] = {kNotEqual, kEqual, kGreaterOrEqual, kGreater, kLessOrEqual, kLess};
  const Op opposite = kOpposites[static_cast<int>(test->op) - static_cast<int>(kEqual)];
  return operation(opposite, {test->operands[0], test->operands[1]});
}

Block* Builder::block(const Exprs& items, const Type* type) const {
  return make<Block>(type, List<Expr*>(arena(), items));
}

Expr* Builder::choice(Expr* condition, Expr* then, Expr* otherwise, const Type* type) const {
  return make<If>(type, condition, then, otherwise);
}

}  // namespace t2c::core
