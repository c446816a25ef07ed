// A `case` becomes a chain of tests on the subject's class. A class is tested before its ancestors,
// so the first test that holds is the closest ancestor's. The subject's static type settles some
// tests now: a branch for an unrelated class is left out, and one for an ancestor only excludes
// void.
#include <algorithm>
#include <set>

#include "cgen/lower/cool/code.h"

namespace t2c::cool {
namespace {

Class* class_of(const CaseBranch* branch) { return branch->variable->declared.type.klass; }

// Branches with no descendant among the others come first and keep the order of the source.
void put_descendants_first(std::vector<const CaseBranch*>& branches) {
  std::set<uint32_t> numbers;
  for (const CaseBranch* branch : branches) numbers.insert(class_of(branch)->number);
  std::ranges::stable_sort(branches, std::greater(), [&](const CaseBranch* branch) {
    const Class& klass = *class_of(branch);
    const auto next = numbers.upper_bound(klass.number);
    return next != numbers.end() && *next <= klass.last_descendant ? klass.depth : UINT32_MAX;
  });
}

// Those that an object of `subject` or a subclass may take, in the order in which to try them.
std::vector<const CaseBranch*> possible_branches(const Case& selection, const Class& subject) {
  std::vector<const CaseBranch*> branches;
  const CaseBranch* fallback = nullptr;
  for (const CaseBranch* branch : selection.branches) {
    const Class& klass = *class_of(branch);
    if (subject.descends_from(klass)) {
      if (!fallback || klass.depth > class_of(fallback)->depth) fallback = branch;
    } else if (klass.descends_from(subject)) {
      branches.push_back(branch);
    }
  }
  put_descendants_first(branches);
  if (fallback) branches.push_back(fallback);
  return branches;
}

}  // namespace

core::Expr* Code::lower(const Case& selection, Site at) {
  const Class& known = *selection.subject->type.klass;
  const std::vector<const CaseBranch*> branches = possible_branches(selection, known);
  core::Exprs steps;
  core::Expr* subject = value(selection.subject);
  if (known.is_value()) {
    if (!branches.empty()) return enter(*branches[0], subject, at);
    return at.block({subject, no_match(at.text(known.name.name.text()), at)}, at.type);
  }

  // A variable cannot change between the tests, so it needs no temporary.
  if (!subject->is<core::Read>()) subject = hold(subject, steps);
  auto is_void = [&] { return equal_values(at, again(subject), at.zero(subject->type)); };
  core::Expr* chain =
      giving_void(at.operation(core::Op::kFail, {at.text("the value in this `case` is void")}), at);
  const bool has_fallback = !branches.empty() && known.descends_from(*class_of(branches.back()));
  chain = at.choice(is_void(), chain,
                    has_fallback ? enter(*branches.back(), again(subject), at)
                                 : no_match(layout_.class_name(at, again(subject)), at),
                    at.type);
  for (auto branch = branches.rbegin() + has_fallback; branch != branches.rend(); ++branch) {
    const Class* klass = class_of(*branch);
    const core::Builder here = at.at((*branch)->span);
    core::Class* tested = layout_.class_of(klass);
    core::Expr* bound = klass->is_value() ? layout_.unbox(here, again(subject), klass)
                                          : here.cast(again(subject), &tested->type);
    if (!(*branch)->variable->is_used) bound = nullptr;
    chain = here.choice(here.is_instance(again(subject), tested), enter(**branch, bound, at), chain,
                        at.type);
  }
  return after(steps, chain, at);
}

// `bound` is the value of the branch's variable, or null if that is not needed.
core::Expr* Code::enter(const CaseBranch& branch, core::Expr* bound, Site at) {
  const Variable& variable = *branch.variable;
  if (!bound) return lower(branch.body, at.type);
  core::Expr* binding =
      variable.is_used
          ? declare(variable, layout_.box(at, bound, layout_.type_of(variable.declared.type)))
          : bound;
  return at.at(branch.span).block({binding, lower(branch.body, at.type)}, at.type);
}

core::Expr* Code::no_match(core::Expr* class_name, Site at) {
  core::Expr* failure =
      at.operation(core::Op::kFail,
                   {at.text("this `case` has no branch for class `"), class_name, at.text("`")});
  return giving_void(failure, at);
}

}  // namespace t2c::cool
