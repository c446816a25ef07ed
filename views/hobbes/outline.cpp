// One overload for each kind of node names it, and adds its children in the order of the source.
#include "views/hobbes/views.h"
#include "views/outliner.h"

namespace t2c::hobbes {
namespace {

std::string_view as_written(const TypeName& written) {
  return written.type == &kUnknown ? written.name.name.text() : written.type->name;
}

class Describer : public Outliner<Describer> {
 public:
  using Outliner::Outliner;

  static std::string_view type_of(const Expr& expr) {
    return expr.type == &kUnknown ? "" : expr.type->name;
  }

  void describe(const Expr& program) { describe_unary("Program", &program); }

  // Declarations ---------------------------------------------------------------------------------

  void describe(const Variable& variable) {
    name("Variable", variable.name);
    set_type(as_written(variable.declared));
    add("value", variable.value);
  }

  void describe(const Function& function) {
    name("Function", function.name);
    set_type(as_written(function.result));
    add("parameter", function.parameters);
    add("body", function.body);
  }

  void describe(const TypeDeclaration& type) {
    constexpr std::string_view kKinds[] = {"AliasType", "ArrayType", "RecordType"};
    name(kKinds[type.form], type.name);
    if (type.form == TypeDeclaration::kRecord) return add("", type.fields);
    add_part("of", type.other.name.span, [&] { name_type("TypeName", type.other); });
  }

  void describe(const Field& field) {
    name("Field", field.name);
    set_type(as_written(field.declared));
  }

  // Expressions ----------------------------------------------------------------------------------

  void describe(const IntLiteral&) { name_literal("IntLiteral"); }
  void describe(const StringLiteral&) { name_literal("StringLiteral"); }
  void describe(const Nil&) { name("Nil"); }
  void describe(const Break&) { name("Break"); }
  void describe(const Skipped&) { name("Skipped"); }
  void describe(const Element& element) { describe_element(element); }
  void describe(const Assign& assign) { describe_assign(assign); }
  void describe(const Binary& binary) { describe_binary(binary, spelling(binary.op)); }
  void describe(const Negate& negation) { describe_unary("Negate", negation.operand); }
  void describe(const If& choice) { describe_if(choice); }
  void describe(const While& loop) { describe_while(loop); }

  void describe(const VariableUse& use) {
    constexpr std::string_view kRoles[] = {"variable", "parameter", "counter"};
    name("VariableUse", use.name);
    if (use.variable) refer_to_member(kRoles[use.variable->role], use.variable);
  }

  void describe(const FieldUse& use) {
    name("FieldUse", use.name);
    refer_to("field", use.field);
    add("record", use.record);
  }

  void describe(const Call& call) {
    name("Call", call.name);
    refer_to("function", call.function);
    add("argument", call.arguments);
  }

  void describe(const NewRecord& creation) {
    name_type("NewRecord", creation.record);
    add("", creation.fields);
  }

  void describe(const FieldValue& field) {
    name("FieldValue", field.name);
    add("", field.value);
  }

  void describe(const NewArray& creation) {
    name_type("NewArray", creation.array);
    add("size", creation.size);
    add("fill", creation.fill);
  }

  void describe(const Sequence& sequence) {
    name("Sequence");
    add("", sequence.items);
  }

  void describe(const Let& let) {
    name("Let");
    add("", let.declarations);
    add("in", let.items);
  }

  void describe(const For& loop) {
    name("For");
    add("counter", loop.counter);
    add("from", loop.first);
    add("to", loop.last);
    add("body", loop.body);
  }

 private:
  void name_type(std::string_view kind, const TypeName& written) {
    name(kind, written.name);
    refer_to("type", written.type->record ? written.type->record : written.type->array);
  }
};

}  // namespace

Outline outline(const Program& program, const Sources& sources) {
  return Describer(sources).run(*program.body, program.body->span);
}

}  // namespace t2c::hobbes
