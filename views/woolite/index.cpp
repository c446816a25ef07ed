// Woolite's names, which share one space. A member is visible in its class and in the classes
// nested there, but only methods are inherited, or follow a dot.
#include "ast/woolite/walk.h"
#include "views/indexer.h"
#include "views/woolite/views.h"

namespace t2c::woolite {
namespace {

std::string typed(const Variable& variable) {
  return fmt::format("{} {}", spelling(variable.declared.type), variable.name);
}

class WooliteIndexer : Indexer {
 public:
  Index run(const Program& program) {
    index_.types_are_values = true;
    add(*program.outermost);
    for (const Class* klass : program.foreign_classes) add(*klass);
    for (const Method* method : program.library) add(*method).scope = kEverywhere;
    return finish();
  }

 private:
  Symbol& add(const Class& klass) {
    Symbol& symbol = declare_class(klass, "extends", klass.owner);
    for (const Declaration* member : klass.members) {
      member->visit([&](const auto& node) { add(node).scope = klass.span; });
    }
    return symbol;
  }

  Symbol& add(const Method& method) {
    Symbol& symbol = declare(&method, {Symbol::kMethod, method.name, method.span}, method.owner);
    std::vector<std::string> parameters;
    for (const Variable* each : method.parameters) parameters.push_back(typed(*each));
    set_signature(symbol, fmt::format("{} {}", spelling(method.result.type), method.name),
                  parameters, "");
    set_foreign(symbol, method.foreign);
    symbol.parent = symbol_of(method.overridden);
    symbol.follows_dot = symbol.is_inherited = true;
    if (!method.body) return symbol;
    use_type(method.result);
    for (const Variable* each : method.parameters)
      add(*each, Symbol::kParameter, &method).scope = method.body->span;
    for (const Variable* each : method.body->locals)
      add(*each, Symbol::kVariable, &method).scope = method.body->span;
    for (Statement* statement : method.body->statements) walk(*statement, *method.owner);
    return symbol;
  }

  Symbol& add(const Variable& field) { return add(field, Symbol::kField, field.owner); }

  Symbol& add(const Variable& variable, Symbol::Kind kind, const void* owner) {
    use_type(variable.declared);
    return declare(&variable, {kind, variable.name, variable.span, typed(variable)}, owner);
  }

  void use_type(const TypeName& written) {
    if (written.name.name) use(written.name.span, written.type.klass);
  }

  template <class Family>
  void walk(Family& node, const Class& site) {
    if constexpr (std::is_same_v<Family, Expr>) note(node, site);
    for_each_child(node, [&](auto& child) { walk(child, site); });
  }

  void note(const Expr& expr, const Class& site) {
    if (const auto* variable = expr.as<VariableUse>()) {
      use(variable->span, variable->variable);
    } else if (const auto* call = expr.as<Call>()) {
      const Type type = call->receiver ? call->receiver->type : kUnknown;
      use_member(call->name.span, call->method,
                 call->is_super     ? site.parent
                 : type.is_object() ? type.klass
                                    : nullptr);
    } else if (const auto* creation = expr.as<NewObject>()) {
      use_type(creation->klass);
    } else if (const auto* array = expr.as<NewArray>()) {
      use_type(array->array);
    } else if (const auto* cast = expr.as<Cast>()) {
      use_type(cast->klass);
    }
  }
};

}  // namespace

Index index_names(const Program& program) { return WooliteIndexer().run(program); }

}  // namespace t2c::woolite
