// The first pass: classes, inheritance, attributes and method signatures. It links each class to
// its parent and then visits parents before children, so what a method overrides is already known.
#include "sema/cool/check.h"
#include "sema/inheritance.h"
#include "sema/messages.h"

namespace t2c::cool {
namespace {

// SELF_TYPE means another class in each override, but is the same type.
bool is_same_declaration(Type a, Type b) {
  return !a.klass || !b.klass || a == b || (a.is_self && b.is_self);
}

class ClassPass {
 public:
  ClassPass(Program& program, Arena& arena, Workspace& workspace)
      : program_(program),
        arena_(arena),
        workspace_(workspace),
        diagnostics_(workspace.diagnostics) {}

  Symbols run() {
    std::vector<Class*> all = make_basic_classes(program_, arena_, workspace_.names);
    for (const File* file : program_.files) {
      all.insert(all.end(), file->classes.begin(), file->classes.end());
    }
    for (Class* klass : all) declare(*klass);
    for (Class* klass : make_foreign_classes(program_, arena_, workspace_)) {
      all.push_back(klass);
      if (!symbols_.classes.find(klass->name.name)) declare(*klass);  // the program's own win
    }
    for (Class* klass : all) link_parent(*klass);
    program_.classes = {arena_, check_inheritance(all, diagnostics_)};
    for (Class* klass : program_.classes) declare_features(*klass);
    if (!workspace_.is_library) find_main();
    return std::move(symbols_);
  }

 private:
  void declare(Class& klass) {
    const Identifier name = klass.name;
    Class* first = symbols_.classes.find(name.name);
    if (name.name == "SELF_TYPE") {
      diagnostics_.error(name.span, "a class cannot be named `SELF_TYPE`");
    } else if (!first) {
      symbols_.classes.declare(name.name, &klass);
    } else if (first->basic != Basic::kNone) {
      diagnostics_.error(name.span, "the basic class `{}` cannot be defined again", name)
          .hint("choose another name");
      first->lost_ancestor = klass.lost_ancestor = true;  // uses may mean either
    } else {
      report_duplicate(diagnostics_, "class", name, first->name.span);
      first->lost_ancestor = true;  // its `main` may be in the other
    }
  }

  void link_parent(Class& klass) {
    if (!klass.is_written()) return;
    klass.parent = program_.object_class;
    if (!klass.parent_name.name) return;
    TypeName written{klass.parent_name};
    TypeResolver{symbols_, workspace_, &klass}.resolve_class(written, "the parent of a class");
    Class* parent = written.type.klass;
    if (parent && parent->is_value()) {
      diagnostics_
          .error(written.name.span, "class `{}` cannot inherit from `{}`", klass.name, parent->name)
          .hint("Int, Bool and String have no subclasses");
    }
    if (parent && !parent->is_value()) {
      klass.parent = parent;
    } else {
      klass.lost_ancestor = true;
    }
  }

  void declare_features(Class& klass) {
    for (const Feature& feature : klass.features) {
      const bool is_private = feature.access == Access::kPrivate;
      feature.method ? declare(klass, *feature.method, is_private)
                     : declare(klass, *feature.attribute, is_private);
    }
  }

  void declare(Class& klass, Variable& attribute, bool is_private) {
    attribute.owner = &klass;
    attribute.is_private = is_private;
    klass.attributes.add(arena_, &attribute);
    TypeResolver{symbols_, workspace_, &klass}.resolve(attribute, "an attribute", true);
    const Variable* first = symbols_.attributes.find(klass, attribute.name.name);
    if (first && first->owner == &klass) {
      report_duplicate(diagnostics_, "attribute", attribute.name, first->name.span);
    } else if (first) {
      diagnostics_
          .error(attribute.name.span, "attribute `{}` is already declared in class `{}`",
                 attribute.name, first->owner->name)
          .hint("an inherited attribute cannot be declared again")
          .note(first->name.span, "the first declaration is here");
    }
    if (first && first->declared.type != attribute.declared.type) attribute.declared.type = {};
    symbols_.attributes.add(klass, attribute.name.name, &attribute);
  }

  void declare(Class& klass, Method& method, bool is_private) {
    method.owner = &klass;
    method.is_private = is_private;
    klass.methods.add(arena_, &method);
    const TypeResolver types{symbols_, workspace_, &klass};
    for (Variable* parameter : method.parameters) {
      if (!klass.foreign) types.resolve(*parameter, "a parameter", false);
    }
    types.resolve(method.result);

    Method* first = symbols_.methods.find(klass, method.name.name);
    if (first && first->owner == &klass) {
      report_duplicate(diagnostics_, "method", method.name, first->name.span)
          .hint("COOL has no overloading");
      return;
    }
    symbols_.methods.add(klass, method.name.name, &method);
    method.overridden = first;
    method.original = first ? first->original : &method;
    if (!first) return;
    if (first->foreign) return report_override_of_c(diagnostics_, method.name, *first->foreign);
    first->is_overridden = true;
    if (Diagnostic* error = check_override(method, *first); error && first->body) {
      error->note(first->name.span, "the overridden method is here");
    }
  }

  // Returns the first error, if there is one.
  Diagnostic* check_override(const Method& method, const Method& old) {
    const Identifier name = method.name;
    if (old.is_private) {
      return &diagnostics_.error(name.span, "`{}` is private to class `{}`", name, old.owner->name)
                  .hint("a subclass cannot reuse its name");
    }
    if (method.is_private) {
      return &diagnostics_
                  .error(name.span, "the private method `{}` overrides one of class `{}`", name,
                         old.owner->name)
                  .hint("a private method needs a name of its own");
    }
    if (method.parameters.size() != old.parameters.size()) {
      return &diagnostics_
                  .error(name.span, "`{}` has {}, but the method it overrides has {}", name,
                         count_of(method.parameters.size(), "parameter"), old.parameters.size())
                  .hint("COOL has no overloading");
    }
    for (size_t i = 0; i < method.parameters.size(); ++i) {
      const TypeName& now = method.parameters[i]->declared;
      if (auto* error = check_same(name, "a parameter", now, old.parameters[i]->declared)) {
        return error;
      }
    }
    return check_same(name, "the result", method.result, old.result);
  }

  Diagnostic* check_same(Identifier method, std::string_view what, TypeName now, TypeName old) {
    if (is_same_declaration(now.type, old.type)) return nullptr;
    return &diagnostics_
                .error(now.name.span, "the override of `{}` changes {} from `{}` to `{}`", method,
                       what, name_of(old.type), name_of(now.type))
                .hint("an override keeps its types exactly");
  }

  void find_main() {
    const Name class_name = workspace_.names.intern("Main");
    const Name method_name = workspace_.names.intern("main");
    const Class* klass = symbols_.classes.find(class_name);
    if (!klass) {
      diagnostics_.error(program_.files[0]->span.after(), "the program has no class `Main`")
          .hint("a program starts by running `(new Main).main()`");
      return;
    }
    Method* main = program_.main = symbols_.methods.find(*klass, method_name);
    if (!main || main->owner != klass) {
      if (workspace_.damage.may_hide(method_name) || klass->lost_ancestor) return;
      Diagnostic& error = diagnostics_.error(klass->name.span, "class `Main` has no method `main`");
      error.hint("add `main() : Object {{ ... }};`");
      if (main) error.note(main->name.span, "an inherited `main` does not count");
    } else if (!main->parameters.empty()) {
      diagnostics_.error(main->name.span, "`main` cannot have parameters");
    } else if (main->is_private) {
      diagnostics_.error(main->name.span, "`main` cannot be private");
    }
  }

  Program& program_;
  Arena& arena_;
  Workspace& workspace_;
  Diagnostics& diagnostics_;
  Symbols symbols_;
};

}  // namespace

Symbols declare_classes(Program& program, Arena& arena, Workspace& workspace) {
  return ClassPass(program, arena, workspace).run();
}

}  // namespace t2c::cool
