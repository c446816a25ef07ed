// Tool's names. Fields are seen only inside their class and its subclasses, and methods only after
// a dot.
#include "ast/tool/walk.h"
#include "views/indexer.h"
#include "views/tool/views.h"

namespace t2c::tool {
namespace {

enum Space : uint8_t { kVariables, kMethods, kClasses };

std::string typed(const Variable& variable) {
  return fmt::format("{}: {}", variable.name, variable.declared.type->name);
}

class ToolIndexer : Indexer {
 public:
  Index run(const Program& program) {
    declare(
        &program,
        {Symbol::kFunction, program.name, program.span, fmt::format("program {}", program.name)},
        nullptr);
    walk(*program.entry);
    for (const Class* klass : program.classes) add(*klass);
    for (const Class* klass : program.foreign_classes) add(*klass);
    return finish();
  }

 private:
  void add(const Class& klass) {
    declare_class(klass, "extends").space = kClasses;
    for (const Variable* field : klass.fields)
      add(*field, Symbol::kField, &klass, klass.span).is_inherited = true;
    for (const Method* method : klass.methods) add(*method, klass);
  }

  void add(const Method& method, const Class& owner) {
    Symbol& symbol = declare(&method, {Symbol::kMethod, method.name, method.span}, &owner);
    std::vector<std::string> parameters;
    for (const Variable* each : method.parameters) parameters.push_back(typed(*each));
    set_signature(symbol, fmt::format("def {}", method.name), parameters,
                  fmt::format(": {}", method.result.type->name));
    set_foreign(symbol, method.foreign);
    symbol.parent = symbol_of(method.overridden);
    symbol.space = kMethods;
    symbol.follows_dot = true;
    if (!method.body) return;
    use_type(method.result);
    for (const Variable* each : method.parameters)
      add(*each, Symbol::kParameter, &method, method.body->span);
    for (const Variable* each : method.body->locals)
      add(*each, Symbol::kVariable, &method, method.body->span);
    walk(*method.body);
  }

  Symbol& add(const Variable& variable, Symbol::Kind kind, const void* owner, Span scope) {
    const std::string detail = (kind == Symbol::kParameter ? "" : "var ") + typed(variable);
    Symbol& symbol = declare(&variable, {kind, variable.name, variable.span, detail}, owner);
    symbol.scope = scope;
    use_type(variable.declared);
    return symbol;
  }

  void use_type(const TypeName& written) {
    if (written.name.name) use(written.name.span, written.type->klass);
  }

  template <class Node>
  void walk(Node& node) {
    if constexpr (std::is_base_of_v<Expr, Node>) note(node);
    for_each_child(node, [&](auto& child) { walk(child); });
  }

  void note(const Expr& expr) {
    if (const auto* variable = expr.as<VariableUse>()) {
      use(variable->span, variable->variable);
    } else if (const auto* call = expr.as<MethodCall>()) {
      use_member(call->name.span, call->method, call->receiver->type->klass);
    } else if (const auto* creation = expr.as<NewObject>()) {
      use_type(creation->klass);
    }
  }
};

}  // namespace

Index index_names(const Program& program) { return ToolIndexer().run(program); }

}  // namespace t2c::tool
