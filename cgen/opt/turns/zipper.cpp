// Each branch is taken as a series of preparations and actions. A preparation declares a harmless
// value, so it may run for either branch. The actions must come in pairs of one kind, except
// that a branch may also note something in a local.
#include "cgen/opt/turns/zipper.h"

#include "cgen/analysis/loops.h"
#include "cgen/opt/copy.h"

namespace t2c::core {
namespace {

constexpr size_t kMostChoices = 6;

// The nodes themselves, whatever their operands.
bool do_the_same(const Strict& one, const Strict& other) {
  if (one.kind != other.kind || one.type != other.type ||
      one.operands.size() != other.operands.size())
    return false;
  if (const auto* call = one.as<Call>()) return call->function == other.as<Call>()->function;
  if (const auto* get = one.as<GetField>()) return get->field == other.as<GetField>()->field;
  if (const auto* made = one.as<New>()) return !made->on_stack && !other.as<New>()->on_stack;
  const auto* sum = one.as<Operation>();
  return sum && is_total(*sum) && sum->op != Op::kOffsetIndex &&
         are_alike(*sum, *other.as<Operation>());
}

// The type of either, if the other fits it and there is a choice for that kind. Or else null.
const Type* wider_of(const Type* one, const Type* other) {
  if (!one->klass && one != &kInt) return nullptr;
  return fits(one, other) ? other : fits(other, one) ? one : nullptr;
}

}  // namespace

Zipper::Zipper(Context& context, Function& function, Statements before, Expr& test,
               Variable* is_taken)
    : context_(context),
      function_(function),
      at_(context.program, test.span),
      is_taken_(is_taken),
      evidence_(context, test, before) {}

// Statements --------------------------------------------------------------------------------------

Block* Zipper::zip(const Expr& first, const Expr& second) {
  auto copy_of = [this](const Expr& block) {
    Expr* same = copy(block);
    for_each_node(*same, [this](Expr& node) {
      if (node.is<Assign>()) assigned_.insert(variable_set_by(node));
    });
    List<Expr*> items = same->as<Block>()->items;
    return Branch(items.begin(), items.end());
  };
  Branch one = copy_of(first), other = copy_of(second);
  while (true) {
    add_preparations(one);
    add_preparations(other);
    if (add_lone_step(one, other, true) || add_lone_step(other, one, false)) continue;
    if (one.empty() != other.empty()) return nullptr;
    if (one.empty()) break;
    if (!add_merged(*one[0], *other[0], other.subspan(1))) return nullptr;
    one = one.subspan(1);
    other = other.subspan(1);
  }
  drop_unread_preparations();
  return choices_ <= kMostChoices ? at_.at(first.span).block(statements_) : nullptr;
}

void Zipper::add_preparations(Branch& branch) {
  for (; !branch.empty(); branch = branch.subspan(1)) {
    auto* declare = branch[0]->as<Declare>();
    if (!declare || !evidence_.is_harmless(*declare->operands[0])) return;
    Expr* value = for_either_side(declare->operands[0]);
    if (Variable* twin = local_for(value, declare->variable)) {
      rename_local(branch.subspan(1), declare->variable, twin);
      continue;
    }
    add(declare);
    prepared_.insert(declare);
    meanings_.push_back(declare);
  }
}

// As `best = key` is, in a search for the nearest. On the other side the local keeps its value.
// A count of one way is a sign that the ways are not alike, as in a list with express links.
bool Zipper::add_lone_step(Branch& branch, Branch other, bool is_first) {
  auto* step = branch.empty() ? nullptr : branch[0]->as<Assign>();
  auto actions_in = [](Branch each) {
    return std::ranges::count_if(each, [](Expr* item) { return !item->is<Declare>(); });
  };
  auto sets_it_too = [&](Expr* item) { return variable_set_by(*item) == step->variable; };
  if (!step || step->variable->is_global() || step_of(*step) ||
      actions_in(branch) <= actions_in(other) || std::ranges::any_of(other, sets_it_too))
    return false;
  Expr *now = step->operands[0], *old = at_.read(step->variable);
  const bool was_a_turn = chooses_an_object_;
  Expr* value = is_first ? choice_between(now, old) : choice_between(old, now);
  if (!value) return false;
  chooses_an_object_ = was_a_turn;  // a list's best cell is seldom beaten, and no turn
  add_store(*step, value);
  branch = branch.subspan(1);
  return true;
}

// Both branches may prepare the same value.
Variable* Zipper::local_for(Expr* value, const Variable* like) const {
  for (const Declare* each : meanings_) {
    Variable* local = each->variable;
    if (!assigned_.contains(local) && !assigned_.contains(like) && local->type == like->type &&
        are_same(each->operands[0], value))
      return local;
  }
  return nullptr;
}

bool Zipper::add_merged(Expr& first, Expr& second, Branch rest_of_second) {
  if (first.kind != second.kind) return false;
  if (is_null_check(&first)) return add_checks(*first.as<Operation>(), *second.as<Operation>());
  if (first.is<Assign>() || first.is<SetField>())
    return add_stores(*as_strict(first), *as_strict(second));
  if (auto* exit = first.as<Return>(); exit && exit->value) {
    exit->value = merged(exit->value, second.as<Return>()->value);
    if (!exit->value) return false;
  } else if (auto* declare = first.as<Declare>()) {
    Expr*& value = declare->operands[0];
    value = merged(value, as_strict(second)->operands[0]);
    if (!value || declare->variable->type != variable_set_by(second)->type) return false;
    rename_local(rest_of_second, variable_set_by(second), declare->variable);
  } else if (first.is<Call>()) {
    if (!merged_operands(*as_strict(first), *as_strict(second))) return false;
  } else if (!as_operation(&first, Op::kWillChange) || !is_same(&first, &second)) {
    return false;
  }
  add(&first);
  return true;
}

// An error must still name the place in its own branch.
bool Zipper::add_checks(Operation& first, Operation& second) {
  Expr* object =
      first.op == second.op ? choice_between(first.operands[0], second.operands[0]) : nullptr;
  if (!object) return false;
  first.operands[0] = copy(*object);
  second.operands[0] = copy(*object);
  Expr* fail = at_.choice(at_.read(is_taken_), at_.block({&first}), at_.block({&second}));
  evidence_.add(first);
  Expr* is_null = at_.operation(Op::kEqual, {object, at_.zero(object->type)});
  statements_.push_back(at_.choice(is_null, at_.block({fail}), nullptr));
  return true;
}

// Where the places differ, each gets the new value or keeps its old one.
bool Zipper::add_stores(Strict& first, Strict& second) {
  if (first.is<SetField>() && !is_same(first.operands[0], second.operands[0])) return false;
  Expr* value = merged(first.operands.back(), second.operands.back());
  if (!value) return false;
  goes_on_ |= evidence_.shows(variable_set_by(first));
  if (place_set_by(first) == place_set_by(second)) return add_store(first, value), true;
  if (first.is<SetField>() && !local_read_by(first.operands[0])) return false;
  value = in_local(value);
  for (Strict* store : {&first, &second}) {
    const auto* set = store->as<SetField>();
    Expr* old =
        set ? at_.get(copy(*set->operands[0]), set->field) : at_.read(variable_set_by(*store));
    if (old->type != value->type) return false;
    Expr* now =
        store == &first ? choice_between(copy(*value), old) : choice_between(old, copy(*value));
    if (!now) return false;
    add_store(*store, now);
  }
  return true;
}

// An object that was chosen only for this needs no local.
void Zipper::add_store(Strict& store, Expr* value) {
  if (!chosen_.empty() && chosen_.back() == statements_.back() &&
      chosen_.back()->variable == local_read_by(value)) {
    value = chosen_.back()->operands[0];
    statements_.pop_back();
  }
  store.operands.back() = value;
  add(&store);
}

void Zipper::add(Expr* statement) {
  statements_.push_back(statement);
  const Effects effects = context_.effects.of_tree(*statement);
  if (!effects.has(Effects::kWrites) && effects.locals_written == 0) return;
  evidence_.forget(variable_set_by(*statement));
  meanings_.clear();
  chosen_.clear();
}

// They were read only for a choice that had been made already.
void Zipper::drop_unread_preparations() {
  std::unordered_set<const Variable*> used = assigned_;
  for (auto each = statements_.end(); each != statements_.begin();) {
    const auto* declare = (*--each)->as<Declare>();
    if (prepared_.contains(declare) && !used.contains(declare->variable)) {
      each = statements_.erase(each);
    } else {
      for_each_node(**each, [&](Expr& node) { used.insert(local_read_by(&node)); });
    }
  }
}

// Values ------------------------------------------------------------------------------------------

// Null if they differ too much.
Expr* Zipper::merged(Expr* first, Expr* second) {
  if (Expr* choice = choice_between(first, second)) return choice;
  Strict *one = as_strict(*first), *other = as_strict(*second);
  return one && other ? merged_operands(*one, *other) : nullptr;
}

Expr* Zipper::merged_operands(Strict& first, Strict& second) {
  if (!do_the_same(first, second)) return nullptr;
  if (auto* sum = first.as<Operation>()) sum->op = wrapping(sum->op);
  for (size_t i = 0; i < first.operands.size(); ++i) {
    first.operands[i] = merged(first.operands[i], second.operands[i]);
    if (!first.operands[i]) return nullptr;
  }
  goes_on_ |= context_.calls.is_recursive_call(first);
  return &first;
}

// A chosen object is put in a local, where the collector's passes expect to find one.
Expr* Zipper::choice_between(Expr* first, Expr* second) {
  if (!evidence_.is_harmless(*first) || !evidence_.is_harmless(*second)) return nullptr;
  if (are_same(for_either_side(first), for_either_side(second))) return first;
  for (const Declare* each : chosen_) {
    const List<Expr*> parts = as_strict(*each->operands[0])->operands;
    if (are_same(parts[1], first) && are_same(parts[2], second)) return at_.read(each->variable);
  }
  const Type* type = wider_of(first->type, second->type);
  if (!type) return nullptr;
  ++choices_;
  const Op op = type == &kInt ? Op::kChoose : Op::kChooseObject;
  Expr* choice = at_.operation(op, {at_.read(is_taken_), first, second});
  choice->type = type;
  if (type == &kInt) return choice;
  chooses_an_object_ = true;
  Expr* local = in_local(choice);
  chosen_.push_back(statements_.back()->as<Declare>());
  return local;
}

Expr* Zipper::in_local(Expr* value) {
  if (local_read_by(value) && !assigned_.contains(local_read_by(value))) return value;
  Variable* local = at_.add_temporary(&function_, value->type);
  add(at_.declare(local, value));
  return at_.read(local);
}

bool Zipper::are_same(Expr* first, Expr* second) const {
  auto meaning_of = [this](Expr* value) {
    const auto found = std::ranges::find(meanings_, local_read_by(value), &Declare::variable);
    return found == meanings_.end() ? value : (*found)->operands[0];
  };
  return first->type == second->type && is_same_or_same_call(meaning_of(first), meaning_of(second));
}

Expr* Zipper::copy(const Expr& code) const {
  return Copier(context_.program, function_).copy(code);
}

}  // namespace t2c::core
