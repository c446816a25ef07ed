// COOL's names. A class and its subclasses see its features by their bare names, and others after
// a dot. A `let` variable is visible from the end of its own binding.
#include "ast/cool/walk.h"
#include "views/cool/views.h"
#include "views/indexer.h"

namespace t2c::cool {
namespace {

enum Space : uint8_t { kVariables, kMethods, kClasses };

std::string spelled(const TypeName& written) {
  return written.name.name ? std::string(written.name.name.text())
                           : name_of({written.type.klass, written.type.is_self});
}

std::string typed(const Variable& variable) {
  const bool is_array = variable.is_array || variable.declared.type.is_array;
  return fmt::format("{}{} : {}", variable.name, is_array ? "[]" : "", spelled(variable.declared));
}

class CoolIndexer : Indexer {
 public:
  explicit CoolIndexer(const Program& program) : program_(program) {}

  Index run() {
    for (const Class* klass : program_.classes) add(*klass);
    return finish();
  }

 private:
  void add(const Class& klass) {
    declare_class(klass, "inherits").space = kClasses;
    for (const Feature& feature : klass.features) {
      Symbol& member = feature.method ? add(*feature.method, klass)
                                      : add(*feature.attribute, Symbol::kField, &klass, {});
      member.whole = feature.span;
      member.scope = klass.span;
      member.is_private = feature.access == Access::kPrivate;
      member.is_inherited = !member.is_private;
      member.follows_dot = feature.method || program_.dialect == Dialect::kExtended;
    }
  }

  Symbol& add(const Method& method, const Class& owner) {
    Symbol& symbol = declare(&method, {Symbol::kMethod, method.name, method.span}, &owner);
    std::vector<std::string> parameters;
    for (const Variable* each : method.parameters) parameters.push_back(typed(*each));
    set_signature(symbol, std::string(method.name.name.text()), parameters,
                  " : " + spelled(method.result));
    set_foreign(symbol, method.foreign);
    symbol.parent = symbol_of(method.overridden);
    symbol.space = kMethods;
    if (!method.body) return symbol;
    use_type(method.result);
    const Span body = {method.result.name.span.end, method.span.end};
    for (const Variable* each : method.parameters) add(*each, Symbol::kParameter, &method, body);
    walk(*method.body, &method);
    return symbol;
  }

  Symbol& add(const Variable& variable, Symbol::Kind kind, const void* owner, Span scope) {
    Symbol& symbol =
        declare(&variable, {kind, variable.name, variable.span, typed(variable)}, owner);
    symbol.scope = scope;
    use_type(variable.declared);
    if (variable.initialiser()) walk(*variable.initialiser(), &variable);
    return symbol;
  }

  void use_type(const TypeName& written) {
    use(written.name.span, written.type.is_self ? nullptr : written.type.klass);
  }

  void walk(const Expr& expr, const void* owner) {
    if (const auto* let = expr.as<Let>()) {
      for (const Variable* each : let->bindings)
        add(*each, Symbol::kVariable, owner, {each->span.end, let->span.end});
      return walk(*let->body, owner);
    }
    if (const auto* selection = expr.as<Case>()) {
      for (const CaseBranch* branch : selection->branches) {
        add(*branch->variable, Symbol::kVariable, owner,
            {branch->variable->span.end, branch->span.end});
      }
    }
    note(expr);
    for_each_child(expr, [&](const Expr& child) { walk(child, owner); });
  }

  void note(const Expr& expr) {
    if (const auto* name = expr.as<NameUse>()) {
      use(name->span, name->variable);
    } else if (const auto* access = expr.as<AttributeUse>()) {
      use_member(access->name.span, access->attribute, access->object->type.klass);
    } else if (const auto* creation = expr.as<New>()) {
      use_type(creation->klass);
    } else if (const auto* call = expr.as<Dispatch>()) {
      const Type searched = call->is_static() ? call->ancestor.type
                            : call->receiver  ? call->receiver->type
                                              : Type();
      use_type(call->ancestor);
      use_member(call->name.span, call->method, searched.klass);
    }
  }

  const Program& program_;
};

}  // namespace

Index index_names(const Program& program) { return CoolIndexer(program).run(); }

}  // namespace t2c::cool
