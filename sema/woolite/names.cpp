// The second pass links each name to its declaration. One table holds all that the text around a
// place declares: the library, each class's own members, and the method's variables. A method that
// a class on the way inherits hides what is declared outside that class. Names after a `.` must
// wait for types.
#include "ast/woolite/walk.h"
#include "sema/board_hint.h"
#include "sema/messages.h"
#include "sema/scopes.h"
#include "sema/woolite/check.h"

namespace t2c::woolite {
namespace {

// What Java has, and what to write here.
constexpr ForeignName kJavaNames[] = {
    {"true", "write 1"},
    {"false", "write 0"},
    {"boolean", "a truth value is an `int`"},
    {"char", "a character is an `int`"},
    {"String", "a string is an `int[]`"},
    {"Object", "classes have no common ancestor"},
};

class NamePass {
 public:
  NamePass(const Symbols& symbols, Workspace& workspace)
      : symbols_(symbols), damage_(workspace.damage), diagnostics_(workspace.diagnostics) {}

  List<Method*> declare_library(Arena& arena, Names& names) {
    List<Method*> library;
    auto add = [&](Builtin builtin, Type result, std::string_view text, Type parameter) {
      Identifier name{names.intern(text), {}};
      List<Variable*> parameters;
      if (parameter != kVoid) {
        parameters.add(arena, make_node<Variable>(arena, {}, TypeName{{}, {}, 0, parameter}, name));
      }
      library.add(arena, make_node<Method>(arena, {}, TypeName{{}, {}, 0, result}, name, parameters,
                                           nullptr, builtin));
      scopes_.declare(name.name, library.back());
    };
    add(Builtin::kOutnum, kVoid, "outnum", kInt);
    add(Builtin::kOutch, kVoid, "outch", kInt);
    add(Builtin::kOutstr, kVoid, "outstr", kIntArray);
    add(Builtin::kGetch, kInt, "getch", kVoid);
    add(Builtin::kGetnum, kInt, "getnum", kVoid);
    return library;
  }

  void run(const Program& program) {
    for (Class* klass : program.foreign_classes) scopes_.declare(klass->name.name, klass);
    scopes_.declare(program.outermost->name.name, program.outermost);
    resolve(*program.outermost);
  }

 private:
  // Declarations ---------------------------------------------------------------------------------

  void resolve(Class& klass) {
    if (klass.parent_name.name) check_parent(klass);
    class_ = &klass;
    if (klass.parent_name.name) heirs_.push_back(&klass);
    scopes_.open();
    for (Declaration* member : klass.members) scopes_.declare(name_of(*member).name, member);
    for (Declaration* member : klass.members) member->visit([this](auto& node) { resolve(node); });
    scopes_.close();
    if (klass.parent_name.name) heirs_.pop_back();
    class_ = klass.owner;
  }

  void check_parent(const Class& klass) {
    Identifier name = klass.parent_name;
    const Class* parent = find<Class>(name, "class");
    if (parent == &klass) {
      diagnostics_.error(name.span, "class `{}` cannot extend itself", name);
    } else if (parent && !klass.parent) {
      diagnostics_.error(name.span, "the superclass `{}` is declared too late", name)
          .hint("move it before `{}`", klass.name)
          .note(parent->name.span, "`{}` is declared here", name);
    }
  }

  void resolve(Variable& variable) { resolve(variable.declared); }

  void resolve(Method& method) {
    resolve(method.result);
    for (Variable* parameter : method.parameters) resolve(*parameter);
    scopes_.open();
    reported_ = {};
    for (Variable* parameter : method.parameters) declare(*parameter, "parameter");
    for (Variable* local : method.body->locals) declare(*local, "variable");
    for (Variable* local : method.body->locals) resolve(*local);
    for (Statement* statement : method.body->statements) resolve(*statement);
    scopes_.close();
  }

  void declare(Variable& variable, std::string_view kind) {
    if (Declaration* first = scopes_.declare(variable.name.name, &variable)) {
      report_duplicate(diagnostics_, kind, variable.name, name_of(*first).span);
    }
  }

  void resolve(TypeName& written) {
    if (!written.name.name) return;
    if (const Class* klass = find<Class>(written.name, "class")) {
      written.type = {Type::kClass, written.dimensions, klass};
    }
  }

  // Code -----------------------------------------------------------------------------------------

  void resolve(Statement& statement) {
    for_each_child(statement, [this](auto& child) { resolve(child); });
  }

  void resolve(Expr& expr) {
    if (auto* use = expr.as<VariableUse>()) {
      use->variable = find<Variable>({use->name, use->span}, "variable");
    } else if (auto* call = expr.as<Call>(); call && call->is_super) {
      call->found_in = class_;
    } else if (call && !call->receiver) {
      call->method = find<Method>(call->name, "method");
      call->found_in = look_up(call->name.name).found_in;
    } else if (auto* creation = expr.as<NewObject>()) {
      resolve(creation->klass);
    } else if (auto* array = expr.as<NewArray>()) {
      resolve(array->array);
    } else if (auto* cast = expr.as<Cast>()) {
      resolve(cast->klass);
    }
    for_each_child(expr, [this](Expr& child) { resolve(child); });
  }

  // Looking names up -----------------------------------------------------------------------------

  struct Found {
    Declaration* declaration;
    const Class* found_in;  // the class around here that declares or inherits it
  };

  Found look_up(Name name) const {
    Declaration* written = scopes_.find(name);
    const Class* owner = written ? written->owner : nullptr;
    bool is_local = written && !owner && written->is<Variable>();
    if (is_local || !symbols_.inherited.contains(name)) return {written, owner};
    for (auto heir = heirs_.rbegin(); heir != heirs_.rend(); ++heir) {
      if (owner && (*heir)->level <= owner->level) break;
      if (Method* method = symbols_.methods.find(**heir, name)) return {method, *heir};
    }
    return {written, owner};
  }

  template <class Kind>
  Kind* find(Identifier name, std::string_view kind) {
    Declaration* found = look_up(name.name).declaration;
    if (found && diagnostics_.doubts(name_of(*found).span)) return nullptr;
    if (found && found->is<Kind>()) return found->as<Kind>();
    if (damage_.may_hide(name.name) || !reported_.insert(name.name).second) return nullptr;
    found ? report_wrong_kind(name, kind, *found) : report_unknown(name, kind);
    return nullptr;
  }

  void report_wrong_kind(Identifier name, std::string_view wanted, const Declaration& found) {
    Diagnostic& error =
        diagnostics_.error(name.span, "`{}` is a {}, not a {}", name, kind_of(found), wanted);
    if (wanted == "variable" && found.is<Method>()) {
      error.hint("to call it, write `{}(...)`", name);
    } else if (wanted != "class" && found.is<Class>()) {
      error.hint("to make an object of it, write `new {}()`", name);
    } else {
      error.hint("the nearest declaration of a name wins, whatever its kind");
    }
    bool is_builtin = found.is<Method>() && !found.owner;
    if (!is_builtin) error.note(name_of(found).span, "`{}` is declared here", name);
  }

  void report_unknown(Identifier name, std::string_view kind) {
    if (kind == "method" && std::ranges::any_of(heirs_, &Class::lost_ancestor)) return;
    Diagnostic& error = diagnostics_.error(name.span, "there is no {} `{}`", kind, name);
    if (explain_invisible(name, error) || advise(error, name.name, kJavaNames)) return;
    if (kind == "class" && advise_on_board(error, name.name.text())) return;
    if (advise_on_printing(error, name.name, "write `outnum(n)`, `outch(c)` or `outstr(s)`"))
      return;
    NearestName nearest(name.name.text());
    scopes_.offer_names(nearest);
    if (kind == "class") nearest.offer("int");
    if (kind == "variable") nearest.offer("this").offer("null");
    if (kind == "method") {
      for (Name inherited : symbols_.inherited) {
        if (symbols_.methods.find(*class_, inherited)) nearest.offer(inherited.text());
      }
    }
    error.suggest(nearest.best());
  }

  bool explain_invisible(Identifier name, Diagnostic& error) const {
    for (auto heir = heirs_.rbegin(); heir != heirs_.rend(); ++heir) {
      const Declaration* member = symbols_.private_members.find(**heir, name.name);
      if (!member) continue;
      error.message = fmt::format("the {} `{}` of superclass `{}` is invisible in `{}`",
                                  kind_of(*member), name, member->owner->name, (*heir)->name);
      error.hint("only methods are inherited; {}",
                 member->is<Class>() ? "declare it where both classes can see it"
                                     : "reach it through a method of the superclass");
      error.note(name_of(*member).span, "`{}` is declared here", name);
      return true;
    }
    return false;
  }

  const Symbols& symbols_;
  const Damage& damage_;
  Diagnostics& diagnostics_;
  Scopes<Declaration> scopes_;
  const Class* class_ = nullptr;
  std::vector<const Class*> heirs_;    // the classes around here that extend another
  std::unordered_set<Name> reported_;  // since the start of the last method
};

}  // namespace

void resolve_names(Program& program, const Symbols& symbols, Arena& arena, Workspace& workspace) {
  NamePass pass(symbols, workspace);
  program.library = pass.declare_library(arena, workspace.names);
  pass.run(program);
}

}  // namespace t2c::woolite
