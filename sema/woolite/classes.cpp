// The first pass: the two trees of classes, by nesting and by inheritance, and their members.
// A full lookup needs the inherited methods, which need the parents. So parents are found here by
// nesting alone, and names.cpp looks them up again and reports the wrong ones.
#include "sema/inheritance.h"
#include "sema/messages.h"
#include "sema/scopes.h"
#include "sema/woolite/check.h"

namespace t2c::woolite {
namespace {

class ClassPass {
 public:
  explicit ClassPass(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  Symbols run(Program& program, Arena& arena) {
    for (Class* klass : program.foreign_classes) scopes_.declare(klass->name.name, klass);
    scopes_.declare(program.outermost->name.name, program.outermost);
    enter(*program.outermost);
    program.classes = {arena, classes_};
    classes_.insert(classes_.end(), program.foreign_classes.begin(), program.foreign_classes.end());
    for (Class* klass : check_inheritance(classes_, diagnostics_)) {
      for (Declaration* member : klass->members) add_member(*klass, *member);
    }
    return std::move(symbols_);
  }

 private:
  void enter(Class& klass) {
    classes_.push_back(&klass);
    if (klass.owner) klass.level = klass.owner->level + 1;
    if (klass.parent_name.name) link_parent(klass);
    scopes_.open();
    for (Declaration* member : klass.members) declare(klass, *member);
    for (Declaration* member : klass.members) {
      if (auto* nested = member->as<Class>()) enter(*nested);
    }
    scopes_.close();
  }

  void link_parent(Class& klass) {
    Declaration* found = scopes_.find(klass.parent_name.name);
    Class* parent = found ? found->as<Class>() : nullptr;
    if (parent && (parent->foreign || parent->span.begin < klass.span.begin)) klass.parent = parent;
    klass.lost_ancestor = !klass.parent;
  }

  void declare(Class& owner, Declaration& member) {
    member.owner = &owner;
    Identifier name = name_of(member);
    Declaration* first = scopes_.declare(name.name, &member);
    if (!first) return;
    bool are_alike = first->kind == member.kind;
    Diagnostic& error = report_duplicate(diagnostics_, are_alike ? kind_of(member) : "the name",
                                         name, name_of(*first).span);
    if (!are_alike) error.hint("classes, methods and variables share one namespace");
    if (are_alike && member.is<Method>()) error.hint("Woolite has no overloading");
  }

  void add_member(Class& klass, Declaration& member) {
    Identifier name = name_of(member);
    Method* inherited = klass.parent ? symbols_.methods.find(*klass.parent, name.name) : nullptr;
    if (auto* method = member.as<Method>()) {
      method->overridden = inherited;
      symbols_.methods.add(klass, name.name, method);
      if (klass.last_descendant > klass.number) symbols_.inherited.insert(name.name);
      return;
    }
    symbols_.private_members.add(klass, name.name, &member);
    if (!inherited) return;
    diagnostics_
        .error(name.span, "{} `{}` has the name of an inherited method", kind_of(member), name)
        .note(inherited->name.span, "the method is declared here");
  }

  Diagnostics& diagnostics_;
  Scopes<Declaration> scopes_;
  std::vector<Class*> classes_;
  Symbols symbols_;
};

}  // namespace

Symbols declare_classes(Program& program, Arena& arena, Diagnostics& diagnostics) {
  return ClassPass(diagnostics).run(program, arena);
}

}  // namespace t2c::woolite
