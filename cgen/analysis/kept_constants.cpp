// Finds the constants that a program keeps in fields and globals, such as a modulus or the size of
// a table. The C compiler cannot follow them there.
//
// A place is a field or a variable. Each copy of one place to another is an edge of a graph, and
// what is known spreads along the edges. Zero is not counted, since every place starts with it.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/passes.h"
#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

struct Contents {
  int32_t constant = 0;
  bool varies = false;
  bool was_kept = false;  // in a field or a global, on some way here

  bool operator==(const Contents&) const = default;

  Contents joined_with(const Contents& other) const {
    const bool differ = constant != 0 && other.constant != 0 && constant != other.constant;
    if (varies || other.varies || differ) return {.varies = true};
    return {constant != 0 ? constant : other.constant, false, was_kept || other.was_kept};
  }
};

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

  KeptConstants finish() {
    std::vector<Place*> changed;
    for (auto& [key, place] : places_) changed.push_back(&place);
    while (!changed.empty()) {
      const Place* place = changed.back();
      changed.pop_back();
      for (Place* copy : place->copies) {
        const Contents joined = copy->contents.joined_with(place->contents);
        if (std::exchange(copy->contents, joined) != joined) changed.push_back(copy);
      }
    }
    KeptConstants found;
    for (const auto& [key, place] : places_) {
      if (place.contents.was_kept && place.contents.constant > 0)
        found[key] = place.contents.constant;
    }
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

  void add_store(const Expr& value, const void* key, bool is_kept) {
    if (value.type->is_reference()) return;
    Place& place = places_[key];
    const auto* constant = value.as<Constant>();
    const void* source = place_read_by(value);
    if (source) places_[source].copies.push_back(&place);
    place.contents =
        place.contents.joined_with({constant ? constant->value : 0, !constant && !source, is_kept});
  }

  std::unordered_map<const void*, Place> places_;
};

}  // namespace

void find_kept_constants(Context& context) {
  const Program& program = context.program;
  auto divides = [](const Function* each) { return each->body && divides_by_unknown(*each->body); };
  // C may pass any value to what it calls.
  if (program.c || program.is_library() || context.calls.is_large(program) ||
      std::ranges::none_of(program.functions, divides))
    return;
  Follower follower;
  for (const Function* function : program.functions) follower.add(*function);
  context.kept_constants = follower.finish();
}

}  // namespace t2c::core
