// The first pass links each name to its declaration and sees through aliases. Variables and
// functions share one table, and types have another. Each group of a `let` opens a scope: a run of
// functions, a run of types, or one variable. Field names must wait for types.
#include <span>
#include <unordered_set>

#include "ast/hobbes/walk.h"
#include "sema/board_hint.h"
#include "sema/hobbes/check.h"
#include "sema/messages.h"
#include "sema/scopes.h"

namespace t2c::hobbes {
namespace {

using Group = std::span<Declaration*>;

constexpr std::string_view kPrintingNumbers =
    "only strings can be printed; turn digits into text with `char(ord(\"0\") + d)`";

// What other Tiger libraries and C have, and what to write here.
constexpr ForeignName kForeignNames[] = {
    {"printi", kPrintingNumbers},
    {"print_int", kPrintingNumbers},
    {"printint", kPrintingNumbers},
    {"print_err", "there is only `print`, which writes to standard output"},
    {"strcmp", "compare strings with `<`, `=` and `>`"},
    {"streq", "compare strings with `=`"},
    {"true", "write 1"},
    {"false", "write 0"},
    {"null", "write `nil`"},
    {"return", "a function's result is the value of its body"},
};

class NamePass {
 public:
  NamePass(List<Declaration*> library, Arena& arena, Workspace& workspace)
      : arena_(arena), damage_(workspace.damage), diagnostics_(workspace.diagnostics) {
    for (Declaration* each : library) {
      auto* type = each->as<TypeDeclaration>();
      if (type) types_.declare(type->name.name, type);
      if (!type) values_.declare(name_of(*each).name, each);
    }
  }

  void resolve(Expr& expr) {
    expr.visit([this](auto& node) { resolve_node(node); });
  }

 private:
  // Expressions ----------------------------------------------------------------------------------

  void resolve_node(Expr& expr) {
    for_each_child(expr, [this](auto& child) {
      if constexpr (std::is_same_v<decltype(child), Expr&>) resolve(child);
    });
  }

  void resolve_node(VariableUse& use) {
    Declaration* found = find_value({use.name, use.span}, "variable");
    if (!found || (use.variable = found->as<Variable>())) return;
    diagnostics_.error(use.span, "`{}` is a function, not a variable", use.name)
        .hint("to call it, write `{}(...)`", use.name);
  }

  void resolve_node(Call& call) {
    Declaration* found = find_value(call.name, "function");
    if (found && !(call.function = found->as<Function>())) {
      diagnostics_.error(call.name.span, "`{}` is a variable, not a function", call.name)
          .note(name_of(*found).span, "`{}` is declared here", call.name);
    }
    for (Expr* argument : call.arguments) resolve(*argument);
  }

  void resolve_node(Assign& assign) {
    resolve(*assign.target);
    resolve(*assign.value);
    auto* use = assign.target->as<VariableUse>();
    if (!use || !use->variable) return;
    use->variable->is_assigned = true;
    if (use->variable->role != Variable::kCounter) return;
    diagnostics_.error(use->span, "the loop variable `{}` cannot be assigned", use->name)
        .hint("leave the loop with `break`, or use `while`")
        .note(use->variable->span, "`{}` is declared here", use->name);
  }

  void resolve_node(NewRecord& creation) {
    resolve(creation.record);
    for (FieldValue* field : creation.fields) resolve(*field->value);
  }

  void resolve_node(NewArray& creation) {
    resolve(creation.array);
    resolve(*creation.size);
    resolve(*creation.fill);
  }

  void resolve_node(While& loop) {
    resolve(*loop.condition);
    resolve_loop_body(*loop.body);
  }

  void resolve_node(For& loop) {
    resolve(*loop.first);
    resolve(*loop.last);
    values_.open();
    declare(*loop.counter);
    resolve_loop_body(*loop.body);
    values_.close();
  }

  void resolve_loop_body(Expr& body) {
    ++loops_;
    resolve(body);
    --loops_;
  }

  void resolve_node(Break& exit) {
    if (loops_ > loops_outside_function_) return;
    Diagnostic& error = diagnostics_.error(exit.span, "`break` is not in the body of a loop");
    if (loops_ > 0) error.hint("it cannot leave the function `{}`", function_->name);
  }

  // Declarations ---------------------------------------------------------------------------------

  void resolve_node(Let& let) {
    lets_.push_back(&let);
    size_t groups = 0;
    for (Declaration** next = let.declarations.begin(); next != let.declarations.end(); ++groups) {
      Declaration** first = next++;
      auto joins = [&] { return (*next)->kind == (*first)->kind && !(*next)->is<Variable>(); };
      while (next != let.declarations.end() && joins()) ++next;
      values_.open();
      types_.open();
      declare(Group(first, next));
    }
    for (Expr* item : let.items) resolve(*item);
    for (; groups > 0; --groups) {
      values_.close();
      types_.close();
    }
    lets_.pop_back();
  }

  void declare(Group group) {
    if (auto* variable = group[0]->as<Variable>()) {
      resolve(variable->declared);
      resolve(*variable->value);
      declare(*variable);
    } else if (group[0]->is<Function>()) {
      for (Declaration* each : group) declare(*each->as<Function>());
      for (Declaration* each : group) resolve_body(*each->as<Function>());
    } else {
      for (Declaration* each : group) declare(*each->as<TypeDeclaration>());
      for (Declaration* each : group) resolve_alias(*each->as<TypeDeclaration>());
      for (Declaration* each : group) resolve_parts(*each->as<TypeDeclaration>());
    }
  }

  void declare(Variable& variable) {
    variable.owner = function_;
    if (Declaration* first = values_.declare(variable.name.name, &variable)) {
      report_duplicate(diagnostics_, "parameter", variable.name, name_of(*first).span);
    }
  }

  void declare(Function& function) {
    if (Declaration* first = values_.declare(function.name.name, &function)) {
      report_duplicate(diagnostics_, "function", function.name, name_of(*first).span)
          .hint("functions that follow each other are one group");
    }
    for (Variable* parameter : function.parameters) resolve(parameter->declared);
    resolve(function.result);
    if (!function.result.name.name) function.result.type = &kNoValue;
  }

  void resolve_body(Function& function) {
    Function* outer = std::exchange(function_, &function);
    size_t outer_loops = std::exchange(loops_outside_function_, loops_);
    values_.open();
    for (Variable* parameter : function.parameters) declare(*parameter);
    resolve(*function.body);
    values_.close();
    loops_outside_function_ = outer_loops;
    function_ = outer;
  }

  void declare(TypeDeclaration& declaration) {
    if (TypeDeclaration* first = types_.declare(declaration.name.name, &declaration)) {
      report_duplicate(diagnostics_, "type", declaration.name, first->name.span)
          .hint("types that follow each other are one group");
    }
    if (declaration.form == TypeDeclaration::kAlias) return;
    auto* type = arena_.make<Type>(declaration.name.name.text());
    (declaration.form == TypeDeclaration::kRecord ? type->record : type->array) = &declaration;
    declaration.type = type;
  }

  // Follows aliases until one has a type, and gives it to all on the way.
  void resolve_alias(TypeDeclaration& start) {
    static constexpr Type kOnTheWay{};
    std::vector<TypeDeclaration*> way;
    TypeDeclaration* step = &start;
    for (; step && !step->type; step = find_type(step->other.name)) {
      step->type = &kOnTheWay;
      step->other.declaration = types_.find(step->other.name.name);
      way.push_back(step);
    }
    bool is_cycle = step && step->type == &kOnTheWay;
    if (is_cycle) {
      diagnostics_.error(step->name.span, "type `{}` is an alias of itself", step->name)
          .hint("the cycle {} passes through no record or array",
                describe_cycle(step, [&](auto* alias) { return find_type(alias->other.name); }));
    }
    const Type* type = step && !is_cycle ? step->type : &kUnknown;
    for (TypeDeclaration* alias : way) alias->type = alias->other.type = type;
  }

  void resolve_parts(TypeDeclaration& declaration) {
    if (declaration.form == TypeDeclaration::kArray) resolve(declaration.other);
    for (Field* field : declaration.fields) resolve(field->declared);
  }

  // Looking names up -----------------------------------------------------------------------------

  void resolve(TypeName& written) {
    if (!written.name.name) return;
    written.declaration = find_type(written.name);
    if (written.declaration) written.type = written.declaration->type;
  }

  TypeDeclaration* find_type(Identifier name) {
    TypeDeclaration* found = types_.find(name.name);
    if (found && diagnostics_.doubts(found->name.span)) return nullptr;
    if (found || !is_news(name.name, unknown_types_)) return found;
    NearestName nearest(name.name.text());
    Diagnostic& error = diagnostics_.error(name.span, "there is no type `{}`", name);
    if (explain_order(name, true, error)) return nullptr;
    error.suggest(name.name == "integer" ? "int" : types_.offer_names(nearest).best());
    return nullptr;
  }

  Declaration* find_value(Identifier name, std::string_view kind) {
    Declaration* found = values_.find(name.name);
    if (found && diagnostics_.doubts(name_of(*found).span)) return nullptr;
    if (found || !is_news(name.name, unknown_values_)) return found;
    Diagnostic& error = diagnostics_.error(name.span, "there is no {} `{}`", kind, name);
    if (explain_order(name, false, error) || advise_on_board(error, name.name.text()))
      return nullptr;
    NearestName nearest(name.name.text());
    if (name.name == "chr") {
      error.suggest("char").hint("Tiger's `chr` is `char` in Hobbes");
    } else if (types_.find(name.name)) {
      error.hint("`{}` is a type", name);
    } else if (!advise(error, name.name, kForeignNames)) {
      error.suggest(values_.offer_names(nearest).offer("nil").offer("break").best());
    }
    return nullptr;
  }

  bool is_news(Name name, std::unordered_set<Name>& reported) {
    return !damage_.may_hide(name) && reported.insert(name).second;
  }

  // Says why a name is not visible yet, if a `let` around it declares it.
  bool explain_order(Identifier name, bool is_type, Diagnostic& error) {
    for (auto let = lets_.rbegin(); let != lets_.rend(); ++let) {
      for (const Declaration* each : (*let)->declarations) {
        if (name_of(*each).name != name.name || each->is<TypeDeclaration>() != is_type) continue;
        if (each->span.contains(name.span.begin)) {
          error.hint("a variable is not visible in its own initialiser");
        } else if (each->is<Variable>()) {
          error.hint("a variable is visible only after its declaration");
        } else {
          error.hint("a later {0} is visible only if nothing but {0}s stands in between",
                     is_type ? "type" : "function");
        }
        error.note(name_of(*each).span, "`{}` is declared here", name);
        return true;
      }
    }
    return false;
  }

  Arena& arena_;
  const Damage& damage_;
  Diagnostics& diagnostics_;
  Scopes<Declaration> values_;
  Scopes<TypeDeclaration> types_;
  std::vector<const Let*> lets_;  // around this place
  Function* function_ = nullptr;
  size_t loops_ = 0;  // whose bodies are around this place
  size_t loops_outside_function_ = 0;
  std::unordered_set<Name> unknown_values_;
  std::unordered_set<Name> unknown_types_;
};

}  // namespace

void resolve_names(const Program& program, Arena& arena, Workspace& workspace) {
  NamePass(program.library, arena, workspace).resolve(*program.body);
}

}  // namespace t2c::hobbes
