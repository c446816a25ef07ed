// One overload for each kind of node names it, and adds its children in the order of the source.
#include "views/outliner.h"
#include "views/tool/views.h"

namespace t2c::tool {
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

  // Declarations ---------------------------------------------------------------------------------

  void describe(const Program& program) {
    name("Program");
    add_part("", program.span, [&] {
      name("EntryPoint", program.name);
      add("", program.entry->statements);
    });
    add("", program.classes);
  }

  void describe(const Class& klass) {
    name("Class", klass.name);
    add_class_name("extends", klass.parent_name, klass.parent);
    add("field", klass.fields);
    add("", klass.methods);
  }

  void describe(const Method& method) {
    name("Method", method.name);
    set_type(as_written(method.result));
    refer_to_member("overrides", method.overridden);
    parameter_count_ = method.parameters.size();
    add("parameter", method.parameters);
    add("local", method.body->locals);
    add("", method.body->statements);
    add("return", method.body->result);
  }

  void describe(const Variable& variable) {
    name("Variable", variable.name);
    set_type(as_written(variable.declared));
  }

  // Statements -----------------------------------------------------------------------------------

  void describe(const Block& block) {
    name("Block");
    add("", block.statements);
  }

  void describe(const If& choice) { describe_if(choice); }
  void describe(const While& loop) { describe_while(loop); }
  void describe(const Assign& assign) { describe_assign(assign); }
  void describe(const Println& println) { describe_unary("Println", println.value); }
  void describe(const Do& discard) { describe_unary("Do", discard.value); }

  void describe(const AssignElement& store) {
    name("AssignElement");
    add("array", store.array);
    add("index", store.index);
    add("value", store.value);
  }

  // Expressions ----------------------------------------------------------------------------------

  void describe(const IntLiteral&) { name_literal("IntLiteral"); }
  void describe(const BoolLiteral&) { name_literal("BoolLiteral"); }
  void describe(const StringLiteral&) { name_literal("StringLiteral"); }
  void describe(const This&) { name("This"); }
  void describe(const Binary& binary) { describe_binary(binary, spelling(binary.op)); }
  void describe(const Element& element) { describe_element(element); }
  void describe(const Not& negation) { describe_unary("Not", negation.operand); }
  void describe(const Length& length) { describe_unary("Length", length.array); }
  void describe(const NewArray& creation) { describe_unary("NewArray", creation.size); }

  void describe(const VariableUse& use) {
    name("VariableUse", use.name);
    if (!use.variable) return;
    const char* in_method = use.variable->index < parameter_count_ ? "parameter" : "local";
    refer_to_member(use.variable->owner ? "field" : in_method, use.variable);
  }

  void describe(const MethodCall& call) {
    name("MethodCall", call.name);
    refer_to_member("method", call.method);
    add("receiver", call.receiver);
    add("argument", call.arguments);
  }

  void describe(const NewObject& creation) {
    name("NewObject", creation.klass.name);
    refer_to("class", creation.klass.type->klass);
  }

 private:
  size_t parameter_count_ = 0;  // of the method being described
};

}  // namespace

Outline outline(const Program& program, const Sources& sources) {
  const Span last = program.classes.empty() ? program.span : program.classes.back()->span;
  return Describer(sources).run(program, program.span.through(last));
}

}  // namespace t2c::tool
