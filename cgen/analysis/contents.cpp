// Each copy of one place to another is an edge of a graph, and what is known spreads along the
// edges. Any other value but a constant may be anything.
#include "cgen/analysis/contents.h"

#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

constexpr Contents kAny = {INT32_MIN, INT32_MAX, false};

// Few steps, so that no place changes often: one constant, any small values, or anything.
Contents joined(const Contents& one, const Contents& other) {
  const bool was_kept = one.was_kept || other.was_kept;
  if (one.greatest == 0) return {other.least, other.greatest, was_kept};
  if (other.greatest == 0) return {one.least, one.greatest, was_kept};
  const int32_t greatest = std::max(one.greatest, other.greatest);
  if (std::min(one.least, other.least) == greatest) return {greatest, greatest, was_kept};
  return {INT32_MIN, greatest <= Contents::kSmall ? Contents::kSmall : INT32_MAX, was_kept};
}

struct Place {
  Contents contents;
  std::vector<Place*> copies;
};

class Follower {
 public:
  void add(const Function& function) {
    for (const Target& target : function.targets) {
      for (size_t i = 0; i < function.parameters.size(); ++i)
        places_[function.parameters[i]].copies.push_back(&places_[target.method->parameters[i]]);
    }
    if (function.is_dispatcher()) return;
    for_each_node(*function.body, [this](Expr& node) { add_stores_of(node); });
  }

  ContentsTable finish() {
    std::vector<Place*> changed;
    for (auto& [key, place] : places_) changed.push_back(&place);
    while (!changed.empty()) {
      const Place* place = changed.back();
      changed.pop_back();
      for (Place* copy : place->copies) {
        const Contents both = joined(copy->contents, place->contents);
        if (std::exchange(copy->contents, both) != both) changed.push_back(copy);
      }
    }
    ContentsTable found;
    for (const auto& [key, place] : places_) found[key] = place.contents;
    return found;
  }

 private:
  void add_stores_of(Expr& node) {
    if (const Variable* variable = variable_set_by(node)) {
      add_store(*as_strict(node)->operands[0], variable, variable->is_global());
    } else if (const auto* store = node.as<SetField>()) {
      add_store(*store->operands[1], store->field, true);
    } else if (const auto* made = node.as<New>()) {
      for (size_t i = 0; i < made->operands.size(); ++i)
        add_store(*made->operands[i], made->type->klass->fields[i], true);
    } else if (const auto* call = node.as<Call>()) {
      for (size_t i = 0; i < call->operands.size(); ++i)
        add_store(*call->operands[i], call->function->parameters[i], false);
    }
  }

  void add_store(Expr& value, const void* key, bool is_kept) {
    if (value.type->is_reference() && value.type->kind != Type::kArray) return;
    if (Operation* array = as_operation(&value, Op::kNewArray))
      return add_store(*array->operands[0], key, is_kept);
    Place& place = places_[key];
    if (const void* source = place_read_by(value)) {
      places_[source].copies.push_back(&place);
      place.contents.was_kept |= is_kept;
    } else {
      const auto* constant = value.as<Constant>();
      const Contents stored = constant ? Contents{constant->value, constant->value, is_kept} : kAny;
      place.contents = joined(place.contents, stored);
    }
  }

  std::unordered_map<const void*, Place> places_;
};

}  // namespace

ContentsTable find_contents(const Context& context) {
  const Program& program = context.program;
  if (program.c || program.is_library() || context.calls.is_large(program)) return {};
  Follower follower;
  for (const Function* function : program.functions) follower.add(*function);
  return follower.finish();
}

}  // namespace t2c::core
