// The first pass: classes, inheritance, fields and method signatures. It links each class to its
// parent and then visits parents before children, so what a member overrides is already known.
#include "sema/board_hint.h"
#include "sema/inheritance.h"
#include "sema/messages.h"
#include "sema/tool/check.h"

namespace t2c::tool {
namespace {

class ClassPass {
 public:
  ClassPass(Program& program, Workspace& workspace)
      : program_(program), diagnostics_(workspace.diagnostics) {}

  Symbols run() {
    for (Class* klass : program_.classes) declare(*klass);
    for (Class* klass : program_.foreign_classes) declare_foreign(*klass);
    for (Class* klass : program_.classes) link_parent(*klass);
    std::vector<Class*> all(program_.classes.begin(), program_.classes.end());
    all.insert(all.end(), program_.foreign_classes.begin(), program_.foreign_classes.end());
    for (Class* klass : check_inheritance(all, diagnostics_)) {
      for (Variable* field : klass->fields) declare(*klass, *field);
      for (Method* method : klass->methods) declare(*klass, *method);
    }
    return std::move(symbols_);
  }

 private:
  void declare(Class& klass) {
    Identifier name = klass.name;
    klass.type = {name.name.text(), &klass};
    if (Class* first = symbols_.classes.find(name.name)) {
      report_duplicate(diagnostics_, "class", name, first->name.span);
      return;
    }
    if (name.name == "Object") {
      diagnostics_.error(name.span, "a class cannot be named `Object`")
          .hint("that name is reserved");
    } else if (name.name == program_.name.name) {
      diagnostics_.error(name.span, "class `{}` has the same name as the program", name)
          .note(program_.name.span, "the program is named here");
    }
    symbols_.classes.declare(name.name, &klass);
  }

  // The program's own names win.
  void declare_foreign(Class& klass) {
    const Name name = klass.name.name;
    if (symbols_.classes.find(name) || name == program_.name.name) return;
    symbols_.classes.declare(name, &klass);
  }

  void link_parent(Class& klass) {
    if (!klass.parent_name.name) return;
    klass.parent = find_class(klass.parent_name, program_, symbols_, diagnostics_);
    if (!klass.parent) klass.lost_ancestor = true;
  }

  void declare(Class& klass, Variable& field) {
    field.owner = &klass;
    resolve_type(field.declared, program_, symbols_, diagnostics_);
    if (!field.name.name) return;
    Variable* first = symbols_.fields.find(klass, field.name.name);
    if (first && first->owner == &klass) {
      report_duplicate(diagnostics_, "field", field.name, first->name.span);
    } else if (first) {
      diagnostics_
          .error(field.name.span, "field `{}` is already declared in class `{}`", field.name,
                 first->owner->name)
          .hint("an inherited field cannot be declared again")
          .note(first->name.span, "the first declaration is here");
    }
    if (first && first->declared.type != field.declared.type) field.declared.type = &kUnknown;
    symbols_.fields.add(klass, field.name.name, &field);
  }

  void declare(Class& klass, Method& method) {
    method.owner = &klass;
    for (Variable* each : method.parameters) {
      resolve_type(each->declared, program_, symbols_, diagnostics_);
    }
    resolve_type(method.result, program_, symbols_, diagnostics_);
    Method* first = symbols_.methods.find(klass, method.name.name);
    if (first && first->owner == &klass) {
      report_duplicate(diagnostics_, "method", method.name, first->name.span)
          .hint("Tool has no overloading");
      return;
    }
    method.overridden = first;
    if (first) check_override(method, *first);
    symbols_.methods.add(klass, method.name.name, &method);
  }

  void check_override(const Method& method, const Method& old) {
    if (old.foreign) return report_override_of_c(diagnostics_, method.name, *old.foreign);
    if (method.parameters.size() != old.parameters.size()) {
      report_override_count(diagnostics_, method, old).hint("Tool has no overloading");
      return;
    }
    for (size_t i = 0; i < method.parameters.size(); ++i) {
      check_same(method, "a parameter", method.parameters[i]->declared,
                 old.parameters[i]->declared);
    }
    check_same(method, "the result", method.result, old.result);
  }

  void check_same(const Method& method, std::string_view what, TypeName now, TypeName old) {
    if (now.type == old.type || now.type == &kUnknown || old.type == &kUnknown) return;
    report_override_type(diagnostics_, method.name, what, {now.name.span, now.type->name},
                         {old.name.span, old.type->name});
  }

  Program& program_;
  Diagnostics& diagnostics_;
  Symbols symbols_;
};

}  // namespace

Symbols declare_classes(Program& program, Workspace& workspace) {
  return ClassPass(program, workspace).run();
}

Class* find_class(Identifier name, const Program& program, const Symbols& symbols,
                  Diagnostics& diagnostics) {
  if (Class* klass = symbols.classes.find(name.name)) {
    return diagnostics.doubts(klass->name.span) ? nullptr : klass;
  }
  if (name.name == program.name.name) {
    diagnostics.error(name.span, "`{}` is the program's name, not a class", name)
        .note(program.name.span, "the program is named here");
    return nullptr;
  }
  NearestName nearest(name.name.text());
  symbols.classes.offer_names(nearest).offer("Int").offer("Bool").offer("String");
  std::string_view meant = name.name == "boolean"   ? "Bool"
                           : name.name == "Integer" ? "Int"
                                                    : nearest.best();
  Diagnostic& error = diagnostics.error(name.span, "there is no class `{}`", name);
  if (!advise_on_board(error, name.name.text())) error.suggest(meant);
  if (name.name == "void" || name.name == "Unit") error.hint("every method returns a value");
  return nullptr;
}

void resolve_type(TypeName& written, const Program& program, const Symbols& symbols,
                  Diagnostics& diagnostics) {
  Name name = written.name.name;
  if (!name) return;
  if (name == "Boolean" && !symbols.classes.find(name)) {
    written.type = &kBool;
  } else if (Class* klass = find_class(written.name, program, symbols, diagnostics)) {
    written.type = &klass->type;
  }
}

}  // namespace t2c::tool
