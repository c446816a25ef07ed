// Gives static memory to each `new` that runs at most once, and to each whose objects have no
// fields and are never compared. If no other allocation is left, the firmware has no collector and
// no heap.
//
// If there is a heap, what holds references stays in it. The collector could not tell when a static
// object is dead, and would keep all that it points at for ever.
#include <algorithm>

#include "cgen/analysis/passes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr unsigned kMany = 2;
constexpr uint64_t kRoomInUnknownRam = 256;

struct Site {
  Strict* node;
  uint64_t bytes;  // or a little more
  bool holds_references;
};

bool descends(const Class* klass, const Class* ancestor) {
  while (klass && klass != ancestor) klass = klass->parent;
  return klass != nullptr;
}

// Goes through the program, callers first, and counts how often each node may run.
class SiteFinder {
 public:
  std::vector<Site> sites;
  bool needs_heap = false;

  explicit SiteFinder(const Context& context) : context_(context) {
    for (const Function* function : context.program.functions) note_comparisons(*function);
    for (const Function* entry : context.calls.entries) {
      runs_[entry] = entry == context.program.entry ? 1 : kMany;
    }
    const std::vector<Group>& groups = context.calls.groups;
    for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
      for (const Function* function : *group) visit(*function);
    }
  }

 private:
  void note_comparisons(const Function& function) {
    if (function.is_dispatcher()) return;
    for_each_node(*function.body, [&](Expr& node) {
      if (!as_operation(&node, Op::kEqual) && !as_operation(&node, Op::kNotEqual)) return;
      const List<Expr*> sides = node.as<Operation>()->operands;
      if (sides[0]->is<Constant>() || sides[1]->is<Constant>()) return;
      compared_.emplace_back(sides[0]->type->klass, sides[1]->type->klass);
    });
  }

  bool may_be_compared(const Class* klass) const {
    return std::ranges::any_of(compared_, [&](auto sides) {
      return descends(klass, sides.first) && descends(klass, sides.second);
    });
  }

  void count_call(const Function* callee, unsigned runs) {
    runs_[callee] = std::min(runs_[callee] + runs, kMany);
  }

  void visit(const Function& function) {
    const unsigned runs = context_.calls.is_recursive(function) ? kMany : runs_[&function];
    for (const Target& target : function.targets) count_call(target.method, runs);
    if (!function.is_dispatcher() && runs > 0) visit(*function.body, runs);
  }

  void visit(Expr& node, unsigned runs) {
    for_each_child(node, [&](Expr* child) { visit(*child, node.is<Loop>() ? kMany : runs); });
    if (auto* call = node.as<Call>()) return count_call(call->function, runs);
    if (!context_.effects.own(node).has(Effects::kCollects)) return;
    const std::optional<Site> site = node.is<New>() ? object_site(*node.as<New>(), runs)
                                     : runs == 1    ? array_site(node)
                                                    : std::nullopt;
    site ? sites.push_back(*site) : void(needs_heap = true);
  }

  uint64_t bytes_of(const Type* type) const {
    return type == &kBool ? 1 : type == &kInt ? 4 : context_.settings.hardware.pointer;
  }

  std::optional<Site> object_site(New& creation, unsigned runs) const {
    Site site = {&creation, 0, false};
    for (const Class* klass = creation.type->klass; klass; klass = klass->parent) {
      for (const Field* field : klass->fields) {
        site.bytes += bytes_of(field->type);
        site.holds_references |= field->type->is_reference();
      }
    }
    if (runs > 1 && (site.bytes > 0 || may_be_compared(creation.type->klass))) return std::nullopt;
    site.bytes += bytes_of(&kString);
    return site;
  }

  std::optional<Site> array_site(Expr& node) const {
    Operation* creation = as_operation(&node, Op::kNewArray);
    if (!creation) return std::nullopt;
    const Possible size = context_.ranges.of(creation->operands[0]);
    if (size.low < 0) return std::nullopt;
    const Type* element = node.type->element;
    return Site{creation, 2 * bytes_of(&kString) + size.high * bytes_of(element),
                element->is_reference()};
  }

  const Context& context_;
  Table<Function, unsigned> runs_;
  std::vector<std::pair<const Class*, const Class*>> compared_;
};

// Static memory is never used again for something else, so it gets only a part of the RAM.
uint64_t room_for_statics(const Context& context, bool has_heap) {
  const Settings& settings = context.settings;
  const uint64_t ram = settings.hardware.ram;
  if (settings.heap_limit != 0) return has_heap ? 0 : settings.heap_limit;
  if (ram == 0) return kRoomInUnknownRam;
  const uint64_t free = ram - std::min(ram, settings.stack_limit);
  auto recurses = [&](const Function* each) { return context.calls.is_recursive(*each); };
  if (has_heap) return free / 8;
  return std::ranges::any_of(context.program.functions, recurses) ? free / 2 : free / 4 * 3;
}

void move_to_static_memory(Strict& node, Context& context) {
  if (auto* creation = node.as<New>()) {
    creation->is_static = true;
    return;
  }
  const auto capacity = static_cast<int32_t>(context.ranges.of(node.operands[0]).high);
  const Builder at(context.program, node.span);
  node.as<Operation>()->op = Op::kStaticArray;
  node.operands.add(at.arena(), at.integer(capacity));
}

// A function that no longer allocates has nothing to show the collector.
void drop_roots(const Function& function, Context& context) {
  context.roots[&function] = {};
  if (function.is_dispatcher()) return;
  for_each_node(*function.body, [](Expr& node) {
    auto* block = node.as<Block>();
    if (!block) return;
    auto forgets = [](Expr* item) { return as_operation(item, Op::kForgetRoot) != nullptr; };
    block->items.cut(std::remove_if(block->items.begin(), block->items.end(), forgets));
  });
}

}  // namespace

void make_static(Context& context) {
  SiteFinder finder(context);
  uint64_t total = 0;
  for (const Site& site : finder.sites) total += site.bytes;
  const bool has_heap =
      finder.needs_heap || context.program.is_library() || total > room_for_statics(context, false);
  uint64_t room = room_for_statics(context, has_heap);
  for (const Site& site : finder.sites) {
    if (site.bytes > room || (has_heap && site.holds_references)) continue;
    room -= site.bytes;
    move_to_static_memory(*site.node, context);
  }
  for (const Group& group : context.calls.groups) {
    summarise_effects(context, group);
    if (context.effects.may_allocate(*group[0])) continue;
    for (const Function* function : group) drop_roots(*function, context);
  }
}

}  // namespace t2c::core
