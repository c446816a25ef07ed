// Makes one list of statements out of two branches that are alike, with a choice of values wherever
// they differ. This is called anti-unification.
#pragma once

#include <span>
#include <unordered_set>

#include "cgen/opt/evidence.h"

namespace t2c::core {

class Zipper {
 public:
  // `test` has just been evaluated, after those statements, and `is_taken` holds its value.
  Zipper(Context& context, Function& function, Statements before, Expr& test, Variable* is_taken);

  // Takes two Blocks, and leaves them as they are. Null if they differ by more than values.
  Block* zip(const Expr& first, const Expr& second);

  // The result chooses between objects, and then recurses, or steps a local that has been looked
  // into.
  bool turns() const { return chooses_an_object_ && goes_on_; }

 private:
  using Branch = std::span<Expr*>;

  void add_preparations(Branch& branch);
  Variable* local_for(Expr* value, const Variable* like) const;
  bool add_lone_step(Branch& branch, Branch other, bool is_first);
  bool add_merged(Expr& first, Expr& second, Branch rest_of_second);
  bool add_checks(Operation& first, Operation& second);
  bool add_stores(Strict& first, Strict& second);
  void add_store(Strict& store, Expr* value);
  void add(Expr* statement);
  void drop_unread_preparations();

  Expr* merged(Expr* first, Expr* second);
  Expr* merged_operands(Strict& first, Strict& second);
  Expr* choice_between(Expr* first, Expr* second);
  Expr* in_local(Expr* value);
  bool are_same(Expr* first, Expr* second) const;
  Expr* copy(const Expr& code) const;

  Context& context_;
  Function& function_;
  Builder at_;
  Variable* is_taken_;
  Evidence evidence_;
  Exprs statements_;
  std::unordered_set<const Declare*> prepared_;
  std::unordered_set<const Variable*> assigned_;  // in either branch

  // The preparations, and the choices of objects, since anything last changed.
  std::vector<Declare*> meanings_, chosen_;

  size_t choices_ = 0;
  bool chooses_an_object_ = false;
  bool goes_on_ = false;
};

}  // namespace t2c::core
