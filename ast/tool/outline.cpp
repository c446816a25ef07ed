// One overload for each kind of node names it, and adds its children in the order of the source.
#include "ast/tool/print.h"

namespace t2c::tool {
namespace {

using Role = std::string_view;

std::string_view name_of(const Type* type) { return type == &kUnknown ? "" : type->name; }

std::string_view name_of(const TypeName& written) {
  return written.type == &kUnknown ? written.name.name.text() : written.type->name;
}

class Outliner {
 public:
  explicit Outliner(const Sources& sources) : sources_(sources) {}

  Outline run(const Program& program) {
    const Span whole =
        program.classes.empty() ? program.span : program.span.through(program.classes.back()->span);
    const Branch file(out_, "", "Program", whole);
    {
      const Branch entry(out_, "", "EntryPoint", program.span, program.name.name.text());
      add(*program.entry);
    }
    for (const Class* klass : program.classes) add(*klass);
    return std::move(out_.nodes);
  }

 private:
  void add(const Class& klass) {
    const Branch node(out_, "", "Class", klass.span, klass.name.name.text());
    if (const Identifier& name = klass.parent_name; name.name) {
      const Branch parent(out_, "extends", "ClassName", name.span, name.name.text());
      refer(parent, klass.parent);
    }
    for (const Variable* field : klass.fields) add("Field", *field);
    for (const Method* method : klass.methods) add(*method);
  }

  void add(const Method& method) {
    const Branch node(out_, "", "Method", method.span, method.name.name.text());
    node->type = name_of(method.result);
    refer(node, "overrides", method.overridden);
    parameter_count_ = method.parameters.size();
    for (const Variable* parameter : method.parameters) add("Parameter", *parameter);
    add(*method.body);
  }

  void add(std::string_view kind, const Variable& variable) {
    const Branch node(out_, "", kind, variable.span, variable.name.name.text());
    node->type = name_of(variable.declared);
  }

  void add(const Body& body) {
    for (const Variable* local : body.locals) add("Local", *local);
    for (const Statement* statement : body.statements) add("", statement);
    add("return", body.result);
  }

  void add(Role role, const Statement* statement) {
    if (statement) statement->visit([&](const auto& node) { describe(role, node); });
  }

  void add(Role role, const Expr* expr) {
    if (!expr) return;
    const size_t index = out_.nodes.size();
    expr->visit([&](const auto& node) { describe(role, node); });
    out_.nodes[index].type = name_of(expr->type);
  }

  static void refer(const Branch& node, const Class* klass) {
    if (klass) node.refers_to(fmt::format("class {}", klass->name), klass->name.span);
  }

  static void refer(const Branch& node, std::string_view how, const Method* method) {
    if (!method) return;
    node.refers_to(fmt::format("{} {}.{}", how, method->owner->name, method->name),
                   method->name.span);
  }

  // Statements -----------------------------------------------------------------------------------

  void describe(Role role, const Block& block) {
    const Branch node(out_, role, "Block", block.span);
    for (const Statement* statement : block.statements) add("", statement);
  }

  void describe(Role role, const If& choice) {
    const Branch node(out_, role, "If", choice.span);
    add("condition", choice.condition);
    add("then", choice.then);
    add("else", choice.otherwise);
  }

  void describe(Role role, const While& loop) {
    const Branch node(out_, role, "While", loop.span);
    add("condition", loop.condition);
    add("body", loop.body);
  }

  void describe(Role role, const Println& println) {
    const Branch node(out_, role, "Println", println.span);
    add("", println.value);
  }

  void describe(Role role, const Do& discard) {
    const Branch node(out_, role, "Do", discard.span);
    add("", discard.value);
  }

  void describe(Role role, const Assign& assign) {
    const Branch node(out_, role, "Assign", assign.span);
    add("target", assign.target);
    add("value", assign.value);
  }

  void describe(Role role, const AssignElement& store) {
    const Branch node(out_, role, "AssignElement", store.span);
    add("array", store.array);
    add("index", store.index);
    add("value", store.value);
  }

  // Expressions ----------------------------------------------------------------------------------

  void literal(Role role, std::string_view kind, Span span) {
    const Branch node(out_, role, kind, span, sources_.text_of(span));
  }

  void describe(Role role, const IntLiteral& e) { literal(role, "IntLiteral", e.span); }
  void describe(Role role, const BoolLiteral& e) { literal(role, "BoolLiteral", e.span); }
  void describe(Role role, const StringLiteral& e) { literal(role, "StringLiteral", e.span); }
  void describe(Role role, const This& e) { const Branch node(out_, role, "This", e.span); }

  void describe(Role role, const VariableUse& use) {
    const Branch node(out_, role, "Variable", use.span, use.name.text());
    const Variable* variable = use.variable;
    if (!variable) return;
    const char* kind = variable->index < parameter_count_ ? "parameter" : "local";
    node.refers_to(variable->owner ? fmt::format("field {}.{}", variable->owner->name, use.name)
                                   : fmt::format("{} {}", kind, use.name),
                   variable->name.span);
  }

  void describe(Role role, const Binary& binary) {
    const Branch node(out_, role, "Binary", binary.span, spelling(binary.op));
    add("", binary.left);
    add("", binary.right);
  }

  void describe(Role role, const Not& negation) {
    const Branch node(out_, role, "Not", negation.span);
    add("", negation.operand);
  }

  void describe(Role role, const Element& element) {
    const Branch node(out_, role, "Element", element.span);
    add("array", element.array);
    add("index", element.index);
  }

  void describe(Role role, const Length& length) {
    const Branch node(out_, role, "Length", length.span);
    add("", length.array);
  }

  void describe(Role role, const MethodCall& call) {
    const Branch node(out_, role, "MethodCall", call.span, call.name.name.text());
    refer(node, "method", call.method);
    add("receiver", call.receiver);
    for (const Expr* argument : call.arguments) add("argument", argument);
  }

  void describe(Role role, const NewObject& creation) {
    const Branch node(out_, role, "NewObject", creation.span, creation.klass.name.name.text());
    refer(node, creation.klass.type->klass);
  }

  void describe(Role role, const NewArray& creation) {
    const Branch node(out_, role, "NewArray", creation.span);
    add("size", creation.size);
  }

  const Sources& sources_;
  Branch::Builder out_;
  size_t parameter_count_ = 0;  // of the method being described
};

}  // namespace

Outline outline(const Program& program, const Sources& sources) {
  return Outliner(sources).run(program);
}

}  // namespace t2c::tool
