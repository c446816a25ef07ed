// The names of Hobbes. A variable is visible after its declaration, and a function or a type from
// the start of its group, each to the end of the `let`.
#include <fmt/ranges.h>

#include "ast/hobbes/walk.h"
#include "views/hobbes/views.h"
#include "views/indexer.h"

namespace t2c::hobbes {
namespace {

enum Space : uint8_t { kValues, kTypes };

std::string_view spelled(const TypeName& written) {
  return written.name.name ? written.name.name.text() : written.type->name;
}

// The standard library's parameters have no names.
std::string typed(const auto& node) {
  return fmt::format("{}{}{}", node.name, node.name.name ? ": " : "", spelled(node.declared));
}

std::string heading(const TypeDeclaration& type) {
  if (type.form == TypeDeclaration::kRecord) {
    std::vector<std::string> fields;
    for (const Field* field : type.fields) fields.push_back(typed(*field));
    return fmt::format("type {} = {{{}}}", type.name, fmt::join(fields, ", "));
  }
  if (!type.other.name.name) return fmt::format("type {}", type.name);
  return fmt::format("type {} = {}{}", type.name,
                     type.form == TypeDeclaration::kArray ? "array of " : "", type.other.name);
}

class HobbesIndexer : Indexer {
 public:
  Index run(const Program& program) {
    for (Declaration* each : program.library) add(*each, kEverywhere);
    walk(*program.body);
    return finish();
  }

 private:
  void add(Declaration& declaration, Span scope) {
    declaration.visit([&](auto& node) { add(node).scope = scope; });
  }

  Symbol& add(const Variable& variable) {
    const bool is_parameter = variable.role == Variable::kParameter;
    use_type(variable.declared);
    if (variable.value) walk(*variable.value);
    return declare(&variable,
                   {is_parameter ? Symbol::kParameter : Symbol::kVariable, variable.name,
                    variable.span, (is_parameter ? "" : "var ") + typed(variable)},
                   function_);
  }

  Symbol& add(const Function& function) {
    Symbol& symbol =
        declare(&function, {Symbol::kFunction, function.name, function.span}, function_);
    std::vector<std::string> parameters;
    for (const Variable* each : function.parameters) parameters.push_back(typed(*each));
    set_signature(
        symbol, fmt::format("function {}", function.name), parameters,
        function.result.type == &kNoValue ? "" : fmt::format(": {}", spelled(function.result)));
    set_foreign(symbol, function.foreign);
    if (!function.body) return symbol;
    use_type(function.result);
    const Function* outer = std::exchange(function_, &function);
    for (const Variable* each : function.parameters)
      add(*each).scope = {function.name.span.end, function.span.end};
    walk(*function.body);
    function_ = outer;
    return symbol;
  }

  Symbol& add(const TypeDeclaration& type) {
    const Symbol::Kind kind =
        type.form == TypeDeclaration::kRecord ? Symbol::kRecord : Symbol::kType;
    Symbol& symbol = declare(&type, {kind, type.name, type.span, heading(type)}, function_);
    symbol.space = kTypes;
    symbol.is_foreign = type.foreign != nullptr;
    use_type(type.other);
    for (const Field* field : type.fields) {
      declare(field, {Symbol::kField, field->name, field->span, typed(*field)}, &type).follows_dot =
          true;
      use_type(field->declared);
    }
    return symbol;
  }

  void use_type(const TypeName& written) {
    if (!written.name.name) return;
    use(written.name.span, written.declaration);
    index_.mentions.back().wants_type = true;
  }

  void walk(Expr& expr) {
    if (const auto* let = expr.as<Let>()) add_declarations(*let);
    if (const auto* loop = expr.as<For>())
      add(*loop->counter).scope = {loop->last->span.end, loop->span.end};
    note(expr);
    for_each_child(expr, [this](auto& child) {
      if constexpr (std::is_same_v<decltype(child), Expr&>) walk(child);
    });
  }

  void add_declarations(const Let& let) {
    const Declaration* first_of_group = nullptr;
    for (Declaration* each : let.declarations) {
      if (!first_of_group || first_of_group->kind != each->kind) first_of_group = each;
      add(*each,
          {each->is<Variable>() ? each->span.end : first_of_group->span.begin, let.span.end});
    }
  }

  void note(const Expr& expr) {
    if (const auto* variable = expr.as<VariableUse>()) {
      use(variable->span, variable->variable);
    } else if (const auto* call = expr.as<Call>()) {
      use(call->name.span, call->function);
    } else if (const auto* field = expr.as<FieldUse>()) {
      use_member(field->name.span, field->field, field->record->type->record);
    } else if (const auto* array = expr.as<NewArray>()) {
      use_type(array->array);
    } else if (const auto* creation = expr.as<NewRecord>()) {
      note_fields(*creation);
    }
  }

  // The fields are given in the order of their declarations.
  void note_fields(const NewRecord& creation) {
    use_type(creation.record);
    const TypeDeclaration* record = creation.record.type->record;
    for (size_t i = 0; i < creation.fields.size(); ++i) {
      const Identifier name = creation.fields[i]->name;
      const bool is_right =
          record && i < record->fields.size() && record->fields[i]->name.name == name.name;
      use_member(name.span, is_right ? record->fields[i] : nullptr, record);
    }
  }

  const Function* function_ = nullptr;
};

}  // namespace

Index index_names(const Program& program) { return HobbesIndexer().run(program); }

}  // namespace t2c::hobbes
