// Code follows links to reach an outer variable or method. It also follows them to fill in the
// links of a new object, so finding one link can make others necessary.
//
// Two things keep the C small however deep the nesting goes: a long walk calls functions that leap
// 8, 16, 32... levels, and an object with several links has them set by a chain of functions.
#include "cgen/lower/woolite/links.h"

#include <bit>

#include "ast/woolite/walk.h"

namespace t2c::woolite {
namespace {

constexpr uint32_t kShortestLeap = 8;

class LinkFinder {
 public:
  // The callers of a library may make an object of any class.
  LinkFinder(const Program& program, bool is_library)
      : uses_(program.classes.size() + program.foreign_classes.size()) {
    for (const Class* klass : program.classes) {
      if (klass->parent) uses_[klass->parent->number].subclasses.push_back(klass);
      if (is_library && klass->owner) uses_[klass->number].makers.push_back(klass->owner);
      for (Declaration* member : klass->members) {
        if (const auto* method = member->as<Method>()) {
          for (Statement* statement : method->body->statements) scan(*statement, klass);
        }
      }
    }
    while (!walks_.empty()) {
      auto [from, level] = walks_.back();
      walks_.pop_back();
      follow(from, level);
    }
  }

  bool is_followed(const Class& klass) const { return uses_[klass.number].walked_to < klass.level; }

 private:
  struct Uses {
    std::vector<const Class*> subclasses;
    std::vector<const Class*> makers;  // the classes whose code constructs it
    uint32_t walked_to = UINT32_MAX;   // the outermost level that a walk through it reaches
    uint32_t linked_to = UINT32_MAX;   // the outermost level that one of its links leads to
  };

  template <class Family>
  void scan(Family& node, const Class* site) {
    if constexpr (std::is_same_v<Family, Expr>) note(node, site);
    for_each_child(node, [&](auto& child) { scan(child, site); });
  }

  void note(const Expr& expr, const Class* site) {
    const Class* reached = nullptr;
    if (const auto* use = expr.as<VariableUse>()) reached = use->variable->owner;
    if (const auto* call = expr.as<Call>()) reached = call->found_in;
    if (reached && reached != site) walks_.emplace_back(site, reached->level);
    if (expr.is<NewObject>()) uses_[expr.type.klass->number].makers.push_back(site);
  }

  void follow(const Class* step, uint32_t level) {
    for (; step->level > level && uses_[step->number].walked_to > level; step = step->owner) {
      uses_[step->number].walked_to = level;
      require_link(*step, step->owner->level);
    }
  }

  // Whoever makes an object of this class, or of a subclass, must walk out to that level.
  void require_link(const Class& klass, uint32_t level) {
    Uses& uses = uses_[klass.number];
    if (uses.linked_to <= level) return;
    uses.linked_to = level;
    for (const Class* maker : uses.makers) walks_.emplace_back(maker, level);
    for (const Class* subclass : uses.subclasses) require_link(*subclass, level);
  }

  std::vector<Uses> uses_;  // by class number
  std::vector<std::pair<const Class*, uint32_t>>
      walks_;  // from a class to a level; not yet followed
};

}  // namespace

Links::Links(const Program& program, const ClassMap& classes, core::Builder build)
    : classes_(classes) {
  LinkFinder finder(program, build.program().is_library());
  for (const Class* klass : program.classes) {  // a superclass comes earlier
    Link* link = nearest_[klass->parent];
    bool inherits_own = link && link->holder->owner == klass->owner;
    if (finder.is_followed(*klass) && !inherits_own) {
      core::Field* field =
          build.add_field(classes.at(klass), "outer", &classes.at(klass->owner)->type);
      field->is_never_null = true;
      link = build.arena().make<Link>(klass, field, link);
    }
    nearest_[klass] = link;
  }
}

core::Expr* Links::walk(core::Expr* object, const Class* from, const Class* to, core::Builder at) {
  while (from->level - to->level >= kShortestLeap) {
    Leap far = leap(from, std::bit_floor(from->level - to->level), at);
    object = at.call(far.function, {object});
    from = far.to;
  }
  for (; from != to; from = from->owner) object = at.get(object, nearest_[from]->field);
  return object;
}

Links::Leap Links::leap(const Class* from, uint32_t levels, core::Builder at) {
  if (auto found = leaps_.find({from, levels}); found != leaps_.end()) return found->second;
  core::Function* function =
      at.add_function(at.arena().copy(fmt::format("outer{}", levels)), &core::kVoid);
  core::Expr* object = at.read(at.add_parameter(function, "inner", &classes_.at(from)->type));
  const Class* to = from;
  if (levels == kShortestLeap) {
    for (uint32_t i = 0; i < levels; ++i, to = to->owner)
      object = at.get(object, nearest_[to]->field);
  } else {
    for (int half = 0; half < 2; ++half) {
      Leap shorter = leap(to, levels / 2, at);
      object = at.call(shorter.function, {object});
      to = shorter.to;
    }
  }
  function->result = object->type;
  function->body = object;
  return leaps_[{from, levels}] = {function, to};
}

core::Expr* Links::construct(const Class* klass, const Class* site, core::Function* function,
                             core::Builder at) {
  core::Expr* creation = at.new_object(classes_.at(klass));
  Link* link = nearest_[klass];
  if (!link) return creation;
  core::Variable* object = at.add_temporary(function, creation->type);
  core::Expr* outer = walk(at.read(function->parameters[0]), site, link->holder->owner, at);
  return at.block(
      {at.declare(object, creation), set(*link, at.read(object), outer, at), at.read(object)},
      creation->type);
}

core::Expr* Links::set(Link& link, core::Expr* object, core::Expr* outer, core::Builder at) {
  if (!link.next) return at.set(object, link.field, outer);
  if (!link.setter) {
    core::Function* setter = link.setter = at.add_function("setOuter", &core::kVoid);
    core::Variable* inner = at.add_parameter(setter, "inner", &link.field->owner->type);
    core::Variable* value = at.add_parameter(setter, "outer", link.field->type);
    core::Expr* farther = walk(at.read(value), link.holder->owner, link.next->holder->owner, at);
    setter->body = at.block({at.set(at.read(inner), link.field, at.read(value)),
                             set(*link.next, at.read(inner), farther, at)});
  }
  return at.call(link.setter, {object, outer});
}

}  // namespace t2c::woolite
