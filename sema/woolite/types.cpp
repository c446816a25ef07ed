// The third pass checks signatures, gives every expression its type, bottom up, and finds the
// methods that are called through `.`.
#include "sema/type_checker.h"
#include "sema/woolite/check.h"
#include "support/spelling.h"

namespace t2c::woolite {
namespace {

bool fits(Type value, Type place) {
  if (value == place || value == kUnknown || place == kUnknown) return true;
  if (value == kNull) return place.is_reference();
  if (!value.is_object() || !place.is_object()) return false;
  return value.klass->lost_ancestor || value.klass->descends_from(*place.klass);
}

void explain_mismatch(Type value, Type place, Diagnostic& error) {
  if (value.is_object() && fits(place, value)) {
    error.hint("a cast, `({}) ...`, gives the object or null", spelling(place));
  } else if (value.is_array() && place.is_array() && fits(value.element(), place.element())) {
    error.hint("arrays have no subtyping");
  }
  if (!value.klass || !place.klass || value.klass == place.klass) return;
  if (value.klass->name.name != place.klass->name.name) return;
  for (const Class* each : {place.klass, value.klass}) {
    error.note(each->name.span, "one `{}` is declared here", each->name);
  }
}

class TypePass : public TypeChecker<Expr, Type> {
 public:
  TypePass(const Symbols& symbols, Workspace& workspace)
      : TypeChecker(workspace.diagnostics, kUnknown), symbols_(symbols) {}

  void run(Program& program, Name main, bool is_library) {
    for (Class* klass : program.classes) {
      for (Declaration* member : klass->members) {
        if (auto* method = member->as<Method>()) check(*method);
      }
    }
    if (is_library) return;
    program.main = symbols_.methods.find(*program.outermost, main);
    check_main(*program.outermost, program.main);
  }

 private:
  bool accepts(Type place, Type value) const override { return fits(value, place); }

  Diagnostic& mismatch(const Expr& expr, Type wanted, std::string_view role) override {
    Diagnostic& error =
        report_mismatch(diagnostics_, expr.span, role, spelling(wanted), spelling(expr.type));
    explain_mismatch(expr.type, wanted, error);
    return error;
  }

  // Methods --------------------------------------------------------------------------------------

  void check_main(const Class& outermost, const Method* main) {
    if (!main || main->foreign) {
      diagnostics_.error(outermost.name.span, "class `{}` has no method `main`", outermost.name)
          .hint("the program starts at the outermost class's `int main()`");
    } else if (!fits(main->result.type, kInt) || !main->parameters.empty()) {
      diagnostics_.error(main->name.span, "`main` must take no parameters and return `int`")
          .hint("write `int main()`");
    }
  }

  void check(Method& method) {
    method_ = &method;
    if (method.overridden) check_override(method, *method.overridden);
    for (Statement* statement : method.body->statements) check(statement);
  }

  void check_override(const Method& method, const Method& old) {
    if (old.foreign) return report_override_of_c(diagnostics_, method.name, *old.foreign);
    if (method.parameters.size() != old.parameters.size()) {
      report_override_count(diagnostics_, method, old).hint("Woolite has no overloading");
      return;
    }
    auto check_same = [&](std::string_view what, const TypeName& now, const TypeName& before) {
      if (now.type == before.type || now.type == kUnknown || before.type == kUnknown) return;
      report_override_type(diagnostics_, method.name, what, {now.span, spelling(now.type)},
                           {before.span, spelling(before.type)});
    };
    check_same("the result", method.result, old.result);
    for (size_t i = 0; i < method.parameters.size(); ++i) {
      check_same("a parameter", method.parameters[i]->declared, old.parameters[i]->declared);
    }
  }

  // Statements -----------------------------------------------------------------------------------

  void check(Statement* statement) {
    statement->visit([this](auto& node) { check(node); });
  }

  void check(Block& block) {
    for (Statement* statement : block.statements) check(statement);
  }

  void check_condition(Expr* condition, std::string_view keyword) {
    Diagnostic* error = expect(condition, kInt, "the condition of `{}`", keyword);
    if (error) error->hint("compare it with `null`");
  }

  void check(If& choice) {
    check_condition(choice.condition, "if");
    check(choice.then);
    if (choice.otherwise) check(choice.otherwise);
  }

  void check(While& loop) {
    check_condition(loop.condition, "while");
    check(loop.body);
  }

  void check(For& loop) {
    check(*loop.start);
    check_condition(loop.condition, "for");
    check(*loop.step);
    check(loop.body);
  }

  void check(CallStatement& statement) { statement.call->type = result_of(*statement.call); }

  void check(Assign& assign) {
    Type wanted = type_of(assign.target);
    if (const auto* use = assign.target->as<VariableUse>()) {
      check_assignment(assign.value, use->variable);
    } else {
      expect(assign.value, wanted, "the value for this element");
    }
  }

  void check(Return& exit) {
    Type wanted = method_->result.type;
    Diagnostic* error = nullptr;
    if (exit.value && wanted == kVoid) {
      error = &diagnostics_.error(exit.value->span, "`{}` is void, so it cannot return a value",
                                  method_->name);
    } else if (exit.value) {
      error = expect(exit.value, wanted, "the result of `{}`", method_->name);
    } else if (wanted != kVoid) {
      error = &diagnostics_.error(exit.span, "`{}` must return a value", method_->name);
    }
    if (error) error->note(method_->result.span, "the result type is declared here");
  }

  // Expressions ----------------------------------------------------------------------------------

  Type type_of(Expr* expr) override {
    return expr->type = expr->visit([&](auto& node) { return type_of(node); });
  }

  static Type type_of(IntLiteral&) { return kInt; }
  static Type type_of(CharLiteral&) { return kInt; }
  static Type type_of(StringLiteral&) { return kIntArray; }
  static Type type_of(Null&) { return kNull; }
  static Type type_of(VariableUse& use) {
    return use.variable ? use.variable->declared.type : kUnknown;
  }
  Type type_of(This&) { return method_->owner->type(); }

  Type type_of(NewObject& creation) {
    const Type type = creation.klass.type;
    if (type.klass) check_creation(diagnostics_, creation.klass.name, type.klass->foreign);
    return type;
  }

  Type type_of(Not& negation) {
    return expect(negation.operand, kInt, "the operand of `!`") ? kUnknown : kInt;
  }

  Type type_of(Negate& negate) {
    return expect(negate.operand, kInt, "the operand of `-`") ? kUnknown : kInt;
  }

  Type type_of(Binary& binary) {
    if (is_equality(binary.op)) return type_of_equality(binary);
    return expect_operands(binary.left, spelling(binary.op), binary.right, kInt) ? kUnknown : kInt;
  }

  Type type_of_equality(Binary& test) {
    Type left = type_of(test.left);
    Type right = type_of(test.right);
    if (fits(left, right) || fits(right, left)) return kInt;
    Diagnostic& error = diagnostics_.error(test.op_span, "`{}` cannot compare `{}` with `{}`",
                                           spelling(test.op), spelling(left), spelling(right));
    if (left.is_object() && right.is_object()) error.hint("neither class extends the other");
    explain_mismatch(left, right, error);
    return kUnknown;
  }

  Type type_of(Cast& cast) {
    Type from = type_of(cast.operand);
    Type to = cast.klass.type;
    if (from == kNull || fits(to, from)) return to;
    Diagnostic& error = diagnostics_.error(cast.klass.span, "cannot cast `{}` to `{}`",
                                           spelling(from), spelling(to));
    error.hint("{}", fits(from, to)     ? "an object fits its superclass without a cast"
                     : from.is_object() ? "a cast names the operand's class or a subclass of it"
                                        : "only objects can be cast");
    return to;
  }

  Type type_of(NewArray& creation) {
    expect(creation.size, kInt, "the size of an array");
    return creation.array.type;
  }

  Type type_of(Element& element) {
    Type array = array_type_of(element.array, "can be indexed");
    expect(element.index, kInt, "an index");
    return array.is_array() ? array.element() : kUnknown;
  }

  Type type_of(Length& length) {
    array_type_of(length.array, "has a length");
    return kInt;
  }

  Type array_type_of(Expr* array, std::string_view use) {
    Type type = type_of(array);
    if (type.is_array() || type == kUnknown) return type;
    diagnostics_.error(array->span, "only an array {}, but this is `{}`", use, spelling(type));
    return kUnknown;
  }

  // Calls ----------------------------------------------------------------------------------------

  Type type_of(Call& call) {
    Type result = result_of(call);
    if (result != kVoid) return result;
    diagnostics_.error(call.name.span, "`{}` is void, so its call has no value", call.name)
        .hint("call it as a statement");
    return kUnknown;
  }

  Type result_of(Call& call) {
    if (call.receiver) call.method = find_method(type_of(call.receiver), call.name);
    if (call.is_super) call.method = find_in_superclass(call);
    return check_arguments(call, call.method) ? call.method->result.type : kUnknown;
  }

  Method* find_in_superclass(const Call& call) {
    const Class& klass = *method_->owner;
    if (klass.parent) return find_method(klass.parent->type(), call.name);
    if (klass.lost_ancestor) return nullptr;
    diagnostics_.error(call.span, "class `{}` has no superclass", klass.name)
        .hint("`super` means the class after `extends`");
    return nullptr;
  }

  Method* find_method(Type receiver, Identifier name) {
    if (receiver == kUnknown) return nullptr;
    if (!receiver.is_object()) {
      diagnostics_.error(name.span, "cannot call `{}` on `{}`", name, spelling(receiver))
          .hint("only objects have methods");
      return nullptr;
    }
    const Class& klass = *receiver.klass;
    Method* method = symbols_.methods.find(klass, name.name);
    if (!method && !klass.lost_ancestor) report_no_method(klass, name);
    return method && diagnostics_.doubts(method->name.span) ? nullptr : method;
  }

  void report_no_method(const Class& klass, Identifier name) {
    NearestName nearest(name.name.text());
    for (const Class* each = &klass; each; each = each->parent) {
      for (const Declaration* member : each->members) {
        if (member->is<Method>()) nearest.offer(name_of(*member).name.text());
      }
    }
    Diagnostic& error =
        diagnostics_.error(name.span, "class `{}` has no method `{}`", klass.name, name)
            .suggest(nearest.best());
    if (const Declaration* member = symbols_.private_members.find(klass, name.name)) {
      error.hint("`{}` is a {}", name, kind_of(*member));
    }
    for (const Class* outer = klass.owner; outer; outer = outer->owner) {
      if (!symbols_.methods.find(*outer, name.name)) continue;
      error.hint("`.` does not find the methods of the enclosing class `{}`", outer->name);
      return;
    }
  }

  const Symbols& symbols_;
  const Method* method_ = nullptr;
};

}  // namespace

void check_types(Program& program, const Symbols& symbols, Workspace& workspace) {
  TypePass(symbols, workspace).run(program, workspace.names.intern("main"), workspace.is_library);
}

}  // namespace t2c::woolite
