// One overload for each kind of node names it, and adds its children in the order of the source.
#include "views/cool/views.h"
#include "views/outliner.h"

namespace t2c::cool {
namespace {

class Describer : public Outliner<Describer> {
 public:
  using Outliner::Outliner;

  static std::string type_of(const Expr& expr) { return name_of(expr.type); }

  // Declarations ---------------------------------------------------------------------------------

  void describe(const Program& program) {
    name("Program");
    for (const File* file : program.files) {
      for (const Import& import : file->imports) {
        add_part("", import.span, [&] { name("Import", import.name); });
      }
      add("", file->classes);
    }
  }

  void describe(const Class& klass) {
    constexpr std::string_view kAccesses[] = {"", "public", "private"};
    name("Class", klass.name);
    add_class_name("inherits", klass.parent_name, klass.lost_ancestor ? nullptr : klass.parent);
    for (const Feature& feature : klass.features) {
      add(kAccesses[static_cast<int>(feature.access)], feature.attribute);
      add(kAccesses[static_cast<int>(feature.access)], feature.method);
    }
  }

  void describe(const Method& method) {
    name("Method", method.name);
    set_type(method.result.name.name.text());
    refer_to_member("overrides", method.overridden);
    parameters_ = {method.span.begin, method.result.name.span.begin};
    add("parameter", method.parameters);
    add("body", method.body);
  }

  void describe(const Variable& variable) {
    name("Variable", variable.name);
    set_type(fmt::format("{}{}", variable.declared.name, variable.is_array ? "[]" : ""));
    add("size", variable.size);
    add("value", variable.value);
  }

  // Expressions ----------------------------------------------------------------------------------

  void describe(const IntLiteral&) { name_literal("IntLiteral"); }
  void describe(const BoolLiteral&) { name_literal("BoolLiteral"); }
  void describe(const StringLiteral&) { name_literal("StringLiteral"); }
  void describe(const Jump& jump) { name(jump.is_break ? "Break" : "Continue"); }
  void describe(const Mistake&) { name("Mistake"); }
  void describe(const Element& element) { describe_element(element); }
  void describe(const Assign& assign) { describe_assign(assign); }
  void describe(const Binary& binary) { describe_binary(binary, spelling(binary.op)); }
  void describe(const If& choice) { describe_if(choice); }

  void describe(const NameUse& use) {
    constexpr std::string_view kKinds[] = {"", "Self", "Break", "Continue"};
    if (use.meaning != NameUse::kVariable) return name(kKinds[use.meaning]);
    name("VariableUse", use.name);
    if (!use.variable) return;
    const char* in_method = parameters_.contains(use.variable->span.begin) ? "parameter" : "local";
    refer_to_member(use.variable->owner ? "attribute" : in_method, use.variable);
  }

  void describe(const AttributeUse& use) {
    name("AttributeUse", use.name);
    refer_to_member("attribute", use.attribute);
    add("object", use.object);
  }

  void describe(const Dispatch& dispatch) {
    name(dispatch.is_static() ? "StaticDispatch" : "Dispatch", dispatch.name);
    refer_to_member("method", dispatch.method);
    add("receiver", dispatch.receiver);
    add_class_name("ancestor", dispatch.ancestor.name, dispatch.ancestor.type.klass);
    add("argument", dispatch.arguments);
  }

  void describe(const Unary& unary) {
    name("Unary", spelling(unary.op));
    add("", unary.operand);
  }

  void describe(const New& creation) {
    name("New", creation.klass.name);
    refer_to("class", creation.klass.type.klass);
  }

  void describe(const Loop& loop) {
    name(loop.init ? "For" : "While");
    add("start", loop.init);
    add("condition", loop.test);
    add("step", loop.step);
    add("body", loop.body);
  }

  void describe(const Block& block) {
    name("Block");
    add("", block.members);
  }

  void describe(const Let& let) {
    name("Let");
    add("", let.bindings);
    add("in", let.body);
  }

  void describe(const Case& choice) {
    name("Case");
    add("subject", choice.subject);
    add("", choice.branches);
  }

  void describe(const CaseBranch& branch) {
    name("Branch");
    add("", branch.variable);
    add("body", branch.body);
  }

 private:
  Span parameters_;  // of the method being described
};

}  // namespace

Outline outline(const Program& program, const Sources& sources) {
  return Describer(sources).run(program, program.files[0]->span);
}

}  // namespace t2c::cool
