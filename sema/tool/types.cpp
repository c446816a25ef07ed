// The third pass gives every expression its type, bottom up, and finds the method of each call.
#include "sema/inheritance.h"
#include "sema/tool/check.h"
#include "sema/type_checker.h"

namespace t2c::tool {
namespace {

bool fits(const Type* value, const Type* place) {
  if (value == place || value == &kUnknown || place == &kUnknown) return true;
  if (!value->klass || !place->klass) return false;
  return value->klass->lost_ancestor || value->klass->descends_from(*place->klass);
}

class TypePass : public TypeChecker<Expr, const Type*> {
 public:
  TypePass(const Symbols& symbols, Workspace& workspace)
      : TypeChecker(workspace.diagnostics, &kUnknown),
        symbols_(symbols),
        damage_(workspace.damage) {}

  void run(Program& program) {
    for (Statement* statement : program.entry->statements) check(statement);
    for (Class* klass : program.classes) {
      this_type_ = &klass->type;
      for (Method* method : klass->methods) check(*method);
    }
  }

 private:
  bool accepts(const Type* place, const Type* value) const override { return fits(value, place); }

  Diagnostic& mismatch(const Expr& expr, const Type* wanted, std::string_view role) override {
    return report_mismatch(diagnostics_, expr.span, role, wanted->name, expr.type->name);
  }

  void check(Method& method) {
    for (Statement* statement : method.body->statements) check(statement);
    Expr* result = method.body->result;
    if (!result) return;
    if (auto* error = expect(result, method.result.type, "the result of `{}`", method.name)) {
      error->note(method.result.name.span, "the result type is declared here");
    }
  }

  // Statements -----------------------------------------------------------------------------------

  void check(Statement* statement) {
    statement->visit([this](auto& node) { check(node); });
  }

  void check(Block& block) {
    for (Statement* statement : block.statements) check(statement);
  }

  void check(If& choice) {
    expect(choice.condition, &kBool, "the condition of `if`");
    check(choice.then);
    if (choice.otherwise) check(choice.otherwise);
  }

  void check(While& loop) {
    expect(loop.condition, &kBool, "the condition of `while`");
    check(loop.body);
  }

  void check(Println& println) {
    const Type* type = type_of(println.value);
    if (!type->klass && type != &kIntArray) return;
    diagnostics_.error(println.value->span, "`println` cannot print `{}`", type->name)
        .hint("it takes an Int, a Bool or a String");
  }

  void check(Do& discard) { type_of(discard.value); }

  void check(Assign& assign) {
    type_of(assign.target);
    check_assignment(assign.value, assign.target->variable);
  }

  void check(AssignElement& store) {
    check_element(store.array, store.index);
    expect(store.value, &kInt, "an element of an array");
  }

  // Expressions ----------------------------------------------------------------------------------

  const Type* type_of(Expr* expr) override {
    return expr->type = expr->visit([&](auto& node) { return type_of(node); });
  }

  static const Type* type_of(IntLiteral&) { return &kInt; }
  static const Type* type_of(BoolLiteral&) { return &kBool; }
  static const Type* type_of(StringLiteral&) { return &kString; }
  static const Type* type_of(NewObject& creation) { return creation.klass.type; }
  const Type* type_of(This&) { return this_type_; }

  static const Type* type_of(VariableUse& use) {
    return use.variable ? use.variable->declared.type : &kUnknown;
  }

  const Type* type_of(Not& negation) {
    return expect(negation.operand, &kBool, "the operand of `!`") ? &kUnknown : &kBool;
  }

  const Type* type_of(NewArray& array) {
    expect(array.size, &kInt, "the size of an array");
    return &kIntArray;
  }

  const Type* type_of(Element& element) {
    check_element(element.array, element.index);
    return element.array->type == &kIntArray ? &kInt : &kUnknown;
  }

  void check_element(Expr* array, Expr* index) {
    expect(array, &kIntArray, "a value that is indexed");
    expect(index, &kInt, "an index");
  }

  const Type* type_of(Length& length) {
    Diagnostic* error = expect(length.array, &kIntArray, "the value before `.length`");
    if (error) error->hint("only arrays have a length");
    return &kInt;
  }

  const Type* type_of(Binary& binary) {
    switch (binary.op) {
      case Operator::kPlus: return type_of_plus(binary);
      case Operator::kEqual: return type_of_equality(binary);
      case Operator::kAnd:
      case Operator::kOr: return operate(binary, &kBool, &kBool);
      case Operator::kLess: return operate(binary, &kInt, &kBool);
      default: return operate(binary, &kInt, &kInt);
    }
  }

  const Type* operate(Binary& binary, const Type* operands, const Type* result) {
    bool wrong = expect_operands(binary.left, spelling(binary.op), binary.right, operands);
    return wrong ? &kUnknown : result;
  }

  const Type* type_of_plus(Binary& sum) {
    const Type* left = type_of(sum.left);
    const Type* right = type_of(sum.right);
    for (Expr* operand : {sum.left, sum.right}) {
      if (fits(operand->type, &kInt) || fits(operand->type, &kString)) continue;
      diagnostics_.error(operand->span,
                         "an operand of `+` must be `Int` or `String`, but this is `{}`",
                         operand->type->name);
      return &kUnknown;
    }
    if (left == &kString || right == &kString) return &kString;
    return left == right ? left : &kUnknown;
  }

  const Type* type_of_equality(Binary& test) {
    const Type* left = type_of(test.left);
    const Type* right = type_of(test.right);
    if (fits(left, right) || (left->klass && right->klass)) return &kBool;
    diagnostics_.error(test.op_span, "`==` cannot compare `{}` with `{}`", left->name, right->name)
        .hint("both sides must have the same type, or both be objects");
    return &kUnknown;
  }

  const Type* type_of(MethodCall& call) {
    Method* method = call.method = find_method(type_of(call.receiver), call.name);
    if (!check_arguments(call, method)) return &kUnknown;
    const bool gives_receiver = method->foreign && method->foreign->result.kind == CValue::kNothing;
    return gives_receiver ? call.receiver->type : method->result.type;
  }

  Method* find_method(const Type* receiver, Identifier name) {
    const Class* klass = receiver->klass;
    if (!klass) {
      if (receiver == &kUnknown) return nullptr;
      diagnostics_.error(name.span, "cannot call `{}` on `{}`", name, receiver->name)
          .hint("only objects have methods");
      return nullptr;
    }
    Method* method = symbols_.methods.find(*klass, name.name);
    if (method && diagnostics_.doubts(method->name.span)) return nullptr;
    if (method || klass->lost_ancestor || damage_.may_hide(name.name)) return method;
    NearestName nearest(name.name.text());
    Diagnostic& error =
        diagnostics_.error(name.span, "class `{}` has no method `{}`", klass->name, name);
    if (advise_on_printing(error, name.name, "write `println(value);`")) return nullptr;
    error.suggest(offer_members(nearest, klass, &Class::methods).best());
    return nullptr;
  }

  const Symbols& symbols_;
  const Damage& damage_;
  const Type* this_type_ = &kUnknown;
};

}  // namespace

void check_types(Program& program, const Symbols& symbols, Workspace& workspace) {
  TypePass(symbols, workspace).run(program);
}

}  // namespace t2c::tool
