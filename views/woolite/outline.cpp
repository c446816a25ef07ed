// One overload for each kind of node names it, and adds its children in the order of the source.
#include "views/outliner.h"
#include "views/woolite/views.h"

namespace t2c::woolite {
namespace {

std::string as_written(const TypeName& written) {
  if (written.type.base != Type::kUnknown) return spelling(written.type);
  std::string text(written.name.name.text());
  for (uint32_t i = 0; i < written.dimensions; ++i) text += "[]";
  return text;
}

class Describer : public Outliner<Describer> {
 public:
  using Outliner::Outliner;

  static std::string type_of(const Expr& expr) {
    return expr.type.base == Type::kUnknown ? "" : spelling(expr.type);
  }

  // Declarations ---------------------------------------------------------------------------------

  void describe(const Program& program) { describe_unary("Program", program.outermost); }

  void describe(const Class& klass) {
    name("Class", klass.name);
    add_class_name("extends", klass.parent_name, klass.parent);
    add("", klass.members);
  }

  void describe(const Method& method) {
    name("Method", method.name);
    set_type(as_written(method.result));
    refer_to_member("overrides", method.overridden);
    body_start_ = method.body->span.begin;
    add("parameter", method.parameters);
    add("local", method.body->locals);
    add("", method.body->statements);
  }

  void describe(const Variable& variable) {
    name("Variable", variable.name);
    set_type(as_written(variable.declared));
  }

  // Statements -----------------------------------------------------------------------------------

  void describe(const Assign& assign) { describe_assign(assign); }
  void describe(const CallStatement& statement) { describe_unary("CallStatement", statement.call); }
  void describe(const Return& exit) { describe_unary("Return", exit.value); }
  void describe(const If& choice) { describe_if(choice); }
  void describe(const While& loop) { describe_while(loop); }

  void describe(const Block& block) {
    name("Block");
    add("", block.statements);
  }

  void describe(const For& loop) {
    name("For");
    add("start", loop.start);
    add("condition", loop.condition);
    add("step", loop.step);
    add("body", loop.body);
  }

  // Expressions ----------------------------------------------------------------------------------

  void describe(const IntLiteral&) { name_literal("IntLiteral"); }
  void describe(const CharLiteral&) { name_literal("CharLiteral"); }
  void describe(const StringLiteral&) { name_literal("StringLiteral"); }
  void describe(const This&) { name("This"); }
  void describe(const Null&) { name("Null"); }
  void describe(const Binary& binary) { describe_binary(binary, spelling(binary.op)); }
  void describe(const Not& negation) { describe_unary("Not", negation.operand); }
  void describe(const Negate& negation) { describe_unary("Negate", negation.operand); }
  void describe(const Element& element) { describe_element(element); }
  void describe(const Length& length) { describe_unary("Length", length.array); }

  void describe(const VariableUse& use) {
    name("VariableUse", use.name);
    if (!use.variable) return;
    const char* in_method = use.variable->span.begin < body_start_ ? "parameter" : "local";
    refer_to_member(use.variable->owner ? "field" : in_method, use.variable);
  }

  void describe(const Cast& cast) {
    name("Cast", cast.klass.name);
    refer_to("class", cast.klass.type.klass);
    add("", cast.operand);
  }

  void describe(const Call& call) {
    name(call.is_super ? "SuperCall" : "Call", call.name);
    refer_to_member("method", call.method);
    add("receiver", call.receiver);
    add("argument", call.arguments);
  }

  void describe(const NewObject& creation) {
    name("NewObject", creation.klass.name);
    refer_to("class", creation.klass.type.klass);
  }

  void describe(const NewArray& creation) {
    name("NewArray", as_written(creation.array));
    add("size", creation.size);
  }

 private:
  uint32_t body_start_ = 0;  // of the method being described
};

}  // namespace

Outline outline(const Program& program, const Sources& sources) {
  return Describer(sources).run(program, program.outermost->span);
}

}  // namespace t2c::woolite
