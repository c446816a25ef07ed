// The second pass gives every expression its type, bottom up, infers the types of variables and
// finds the fields of records. Having no value is a type like any other, kNoValue.
#include <unordered_map>

#include "sema/hobbes/check.h"
#include "sema/type_checker.h"
#include "support/spelling.h"

namespace t2c::hobbes {
namespace {

bool fits(const Type* value, const Type* place) {
  if (value == place || value == &kUnknown || place == &kUnknown) return true;
  if (place == &kAnyIntArray) return value->array && fits(value->array->other.type, &kInt);
  return value == &kNil && place->record;
}

// The end of a sentence that starts with "this".
std::string describe(const Type* type) {
  return type == &kNoValue ? "has no value" : fmt::format("is `{}`", type->name);
}

// The expression that gives a sequence or `let` its value, which is where a message belongs.
const Expr* source_of_value(const Expr* expr) {
  while (true) {
    const auto* sequence = expr->as<Sequence>();
    const auto* let = expr->as<Let>();
    List<Expr*> items = sequence ? sequence->items : let ? let->items : List<Expr*>();
    if (items.empty()) return expr;
    expr = items.back();
  }
}

// Two types may look the same in a message.
void tell_apart(const Type* first, const Type* second, Diagnostic& error) {
  if (first == &kNil || second == &kNil) error.hint("`nil` fits record types only");
  if ((first->record && second->record) || (first->array && second->array)) {
    error.hint("each declaration makes a new type, however alike they are");
  }
  if (first->name != second->name) return;
  for (const Type* type : {first, second}) {
    const TypeDeclaration* declaration = type->record ? type->record : type->array;
    if (declaration) error.note(declaration->name.span, "one `{}` is declared here", type->name);
  }
}

class TypePass : public TypeChecker<Expr, const Type*> {
 public:
  explicit TypePass(Diagnostics& diagnostics) : TypeChecker(diagnostics, &kUnknown) {}

  const Type* type_of(Expr* expr) override {
    return expr->type = expr->visit([&](auto& node) { return type_of(node); });
  }

 private:
  bool accepts(const Type* place, const Type* value) const override { return fits(value, place); }

  Diagnostic& mismatch(const Expr& whole, const Type* wanted, std::string_view role) override {
    const Expr& expr = *source_of_value(&whole);
    if (expr.type == &kNoValue) {
      Diagnostic& error = diagnostics_.error(expr.span, "{} must be `{}`, but this has no value",
                                             role, wanted->name);
      return explain_no_value(expr, error);
    }
    if (wanted != &kNoValue) {
      Diagnostic& error =
          report_mismatch(diagnostics_, expr.span, role, wanted->name, expr.type->name);
      tell_apart(wanted, expr.type, error);
      return error;
    }
    Diagnostic& error = diagnostics_.error(expr.span, "{} must have no value, but this is `{}`",
                                           role, expr.type->name);
    const auto* test = expr.as<Binary>();
    if (test && test->op == Operator::kEqual) {
      return error.hint("`=` compares; to assign, write `:=`").fix(test->op_span, ":=");
    }
    return error.hint("to drop the value, write `(...; ())`");
  }

  static Diagnostic& explain_no_value(const Expr& expr, Diagnostic& error) {
    if (const auto* call = expr.as<Call>()) error.hint("`{}` has no result type", call->name);
    if (expr.is<Assign>()) error.hint("`:=` assigns; to compare, write `=`");
    const auto* choice = expr.as<If>();
    if (choice && !choice->otherwise) error.hint("an `if` needs an `else` to have a value");
    return error;
  }

  // Declarations ---------------------------------------------------------------------------------

  void check(Variable& variable) {
    if (variable.declared.name.name) {
      expect(variable.value, variable.declared.type, "the value for `{}`", variable.name);
      return;
    }
    const Type* type = type_of(variable.value);
    const Expr* value = source_of_value(variable.value);
    if (type == &kNoValue) {
      explain_no_value(
          *value,
          diagnostics_.error(value->span, "`{}` needs a value, but this has none", variable.name));
    } else if (type == &kNil) {
      diagnostics_.error(value->span, "`nil` does not tell the type of `{}`", variable.name)
          .hint("name a record type: `var {}: T := nil`", variable.name);
    } else {
      variable.declared.type = type;
    }
  }

  void check(Function& function) {
    if (function.result.type != &kNoValue) {
      if (auto* error =
              expect(function.body, function.result.type, "the result of `{}`", function.name)) {
        error->note(function.result.name.span, "the result type is declared here");
      }
    } else if (auto* error = expect(function.body, &kNoValue, "the body of `{}`", function.name)) {
      if (error->edit || function.body->type == &kNil) return;
      error->hint("to return it, write `function {}(...): {} =`", function.name,
                  function.body->type->name);
    }
  }

  void check(TypeDeclaration& declaration) {
    for (const Field* field : declaration.fields) {
      auto [first, is_new] = fields_[&declaration].emplace(field->name.name, field);
      if (!is_new) report_duplicate(diagnostics_, "field", field->name, first->second->name.span);
    }
  }

  // Control --------------------------------------------------------------------------------------

  const Type* type_of(const List<Expr*>& items) {
    const Type* last = &kNoValue;
    for (Expr* item : items) last = type_of(item);
    return last;
  }

  const Type* type_of(Sequence& sequence) { return type_of(sequence.items); }

  const Type* type_of(Let& let) {
    for (Declaration* each : let.declarations) each->visit([this](auto& node) { check(node); });
    return type_of(let.items);
  }

  const Type* type_of(If& choice) {
    expect(choice.condition, &kInt, "the condition of `if`");
    if (!choice.otherwise) {
      return expect(choice.then, &kNoValue, "an `if` without `else`") ? &kUnknown : &kNoValue;
    }
    const Type* then = type_of(choice.then);
    const Type* otherwise = type_of(choice.otherwise);
    if (then == &kUnknown || otherwise == &kUnknown) return &kUnknown;
    if (fits(otherwise, then)) return then;
    if (fits(then, otherwise)) return otherwise;
    tell_apart(then, otherwise,
               diagnostics_
                   .error(source_of_value(choice.otherwise)->span,
                          "the branches of `if` differ: the first {}, but this {}", describe(then),
                          describe(otherwise))
                   .note(source_of_value(choice.then)->span, "the first branch ends here"));
    return &kUnknown;
  }

  const Type* type_of(While& loop) {
    expect(loop.condition, &kInt, "the condition of `while`");
    expect(loop.body, &kNoValue, "the body of `while`");
    return &kNoValue;
  }

  const Type* type_of(For& loop) {
    loop.counter->declared.type = &kInt;
    for (Expr* bound : {loop.first, loop.last}) expect(bound, &kInt, "a bound of `for`");
    expect(loop.body, &kNoValue, "the body of `for`");
    return &kNoValue;
  }

  const Type* type_of(Call& call) {
    return check_arguments(call, call.function) ? call.function->result.type : &kUnknown;
  }

  // Values ---------------------------------------------------------------------------------------

  static const Type* type_of(IntLiteral&) { return &kInt; }
  static const Type* type_of(StringLiteral&) { return &kString; }
  static const Type* type_of(Nil&) { return &kNil; }
  static const Type* type_of(Break&) { return &kNoValue; }
  static const Type* type_of(Skipped&) { return &kUnknown; }

  static const Type* type_of(VariableUse& use) {
    return use.variable ? use.variable->declared.type : &kUnknown;
  }

  const Type* type_of(Assign& assign) {
    const Type* wanted = type_of(assign.target);
    if (const auto* field = assign.target->as<FieldUse>()) {
      expect(assign.value, wanted, "the value for `{}`", field->name);
    } else if (const auto* use = assign.target->as<VariableUse>()) {
      check_assignment(assign.value, use->variable);
    } else {
      expect(assign.value, wanted, "the value for this element");
    }
    return &kNoValue;
  }

  const Type* type_of(Negate& negate) {
    return expect(negate.operand, &kInt, "the operand of `-`") ? &kUnknown : &kInt;
  }

  const Type* type_of(Binary& binary) {
    if (is_comparison(binary.op)) return compare(binary) ? &kInt : &kUnknown;
    warn_if_tiger_differs(binary);
    Diagnostic* error = expect_operands(binary.left, spelling(binary.op), binary.right, &kInt);
    bool has_string = binary.left->type == &kString || binary.right->type == &kString;
    if (error && has_string && binary.op == Operator::kPlus) {
      error->hint("to join strings, write `concat(a, b)`");
    }
    return error ? &kUnknown : &kInt;
  }

  void warn_if_tiger_differs(const Binary& binary) {
    const auto* left = binary.left->as<Binary>();
    if (binary.op != Operator::kAnd || !left || left->op != Operator::kOr || left->bracketed)
      return;
    diagnostics_.warning(binary.op_span, "`a | b & c` means `(a | b) & c`, unlike in Tiger")
        .hint("add parentheses to say which you mean");
  }

  bool compare(Binary& test) {
    const Type* left = type_of(test.left);
    const Type* right = type_of(test.right);
    std::string_view op = spelling(test.op);
    if (left == &kUnknown || right == &kUnknown) return true;
    if (left == &kNoValue || right == &kNoValue) {
      const Expr* operand = source_of_value(left == &kNoValue ? test.left : test.right);
      explain_no_value(
          *operand, diagnostics_.error(operand->span, "`{}` needs a value, but this has none", op));
    } else if (!fits(left, right) && !fits(right, left)) {
      tell_apart(left, right,
                 diagnostics_.error(test.op_span, "`{}` cannot compare `{}` with `{}`", op,
                                    left->name, right->name));
    } else if (left == &kNil && right == &kNil) {
      diagnostics_.error(test.op_span, "`{}` cannot compare `nil` with `nil`", op)
          .hint("one side must have a record type");
    } else if (!is_equality(test.op) && left != &kInt && left != &kString) {
      diagnostics_
          .error(test.op_span, "`{}` cannot order {}", op, left->array ? "arrays" : "records")
          .hint("they take only `=` and `<>`");
    } else {
      return true;
    }
    return false;
  }

  // Records and arrays ---------------------------------------------------------------------------

  const Type* type_of(FieldUse& use) {
    const Type* type = type_of(use.record);
    if (type->record) {
      use.field = find_field(*type->record, use.name);
    } else if (type != &kUnknown) {
      Diagnostic& error =
          diagnostics_.error(use.name.span, "`{}` is not a record type, so it has no field `{}`",
                             type->name, use.name);
      if (type->array) error.hint("an array does not tell its length; keep that in a variable");
    }
    return use.field ? use.field->declared.type : &kUnknown;
  }

  const Field* find_field(const TypeDeclaration& record, Identifier name) {
    const auto& fields = fields_[&record];
    if (auto found = fields.find(name.name); found != fields.end()) return found->second;
    NearestName nearest(name.name.text());
    for (const Field* field : record.fields) nearest.offer(field->name.name.text());
    diagnostics_.error(name.span, "record `{}` has no field `{}`", record.name, name)
        .suggest(nearest.best())
        .note(record.name.span, "`{}` is declared here", record.name);
    return nullptr;
  }

  const Type* type_of(Element& element) {
    const Type* type = type_of(element.array);
    expect(element.index, &kInt, "an index");
    if (type->array) return type->array->other.type;
    if (type == &kUnknown) return type;
    Diagnostic& error = diagnostics_.error(
        element.array->span, "only an array can be indexed, but this is `{}`", type->name);
    if (type == &kString) error.hint("write `substring(s, i, 1)`");
    return &kUnknown;
  }

  const Type* type_of(NewArray& creation) {
    const Type* type = creation.array.type;
    Identifier name = creation.array.name;
    if (!type->array && type != &kUnknown) {
      diagnostics_.error(name.span, "`{}` is not an array type", name)
          .hint("declare one with `type T = array of {}`, and write `new T [...]`", name);
    }
    expect(creation.size, &kInt, "the size of an array");
    expect(creation.fill, type->array ? type->array->other.type : &kUnknown, "an element of `{}`",
           name);
    return type->array ? type : &kUnknown;
  }

  const Type* type_of(NewRecord& creation) {
    const Type* type = creation.record.type;
    Identifier name = creation.record.name;
    if (!type->record && type != &kUnknown) {
      diagnostics_.error(name.span, "`{}` is not a record type", name);
    }
    if (type->record) check_creation(diagnostics_, name, type->record->foreign);
    bool names_are_right = type->record && check_field_names(creation, *type->record);
    for (size_t i = 0; i < creation.fields.size(); ++i) {
      const Type* wanted = names_are_right ? type->record->fields[i]->declared.type : &kUnknown;
      expect(creation.fields[i]->value, wanted, "the value for `{}`", creation.fields[i]->name);
    }
    return type->record ? type : &kUnknown;
  }

  // Reports the first place at which a creation departs from its record's fields.
  bool check_field_names(const NewRecord& creation, const TypeDeclaration& record) {
    auto same = [](auto* given, auto* field) { return given->name.name == field->name.name; };
    auto [given, wanted] = std::ranges::mismatch(creation.fields, record.fields, same);
    bool is_short = given == creation.fields.end();
    if (is_short && wanted == record.fields.end()) return true;
    if (is_short) {
      diagnostics_.error(creation.record.name.span, "the field `{}` is not given", (*wanted)->name)
          .hint("a creation gives every field")
          .note((*wanted)->span, "the field is declared here");
      return false;
    }
    Identifier name = (*given)->name;
    const Field* field = find_field(record, name);
    if (field && (wanted == record.fields.end() || field->span.begin < (*wanted)->span.begin)) {
      diagnostics_.error(name.span, "the field `{}` is given twice", name);
    } else if (field) {
      diagnostics_
          .error(name.span, "expected the field `{}`, but found `{}`", (*wanted)->name, name)
          .hint("a creation gives every field, in the declared order")
          .note(record.name.span, "`{}` is declared here", record.name);
    }
    return false;
  }

  std::unordered_map<const TypeDeclaration*, std::unordered_map<Name, const Field*>> fields_;
};

}  // namespace

void check_types(Expr& program, Diagnostics& diagnostics) {
  TypePass(diagnostics).type_of(&program);
}

}  // namespace t2c::hobbes
