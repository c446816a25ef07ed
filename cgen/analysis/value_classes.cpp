// A value class is one whose objects no program can tell from their copies. They hold a few
// numbers, which are set only by `new P().init(...)`, and they are never compared by identity.
// Nobody else gets hold of one before its last field is set.
#include "cgen/analysis/passes.h"
#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

constexpr size_t kMostFields = 8;

// The node uses the function's first parameter for more than its fields, so a copy could be made.
bool hands_on_receiver(Expr& node, const Function& function, int calls_to_follow = 2) {
  const Variable* receiver = function.parameters[0];
  size_t uses = 0;
  for_each_child(node, [&](Expr* child) { uses += local_read_by(child) == receiver; });
  const Strict* user = as_strict(node);
  if (uses != 1 || !user || local_read_by(user->operands[0]) != receiver) return uses > 0;
  const auto* call = node.as<Call>();
  if (!call) return !node.is<GetField>() && !node.is<SetField>();
  if (call->function == &function) return false;
  Expr* body = small_body_called_by(node);
  return !body || call->function->is_dispatcher() || calls_to_follow == 0 || body->is<Read>() ||
         any_node(*body, [&](Expr& each) {
           return hands_on_receiver(each, *call->function, calls_to_follow - 1);
         });
}

void for_each_node_as_evaluated(Expr& code, const auto& visit) {
  for_each_child_as_evaluated(code,
                              [&](Expr* child) { for_each_node_as_evaluated(*child, visit); });
  visit(code);
}

bool shows_unfinished_object(const Function& method) {
  bool is_handed_on = false, shows = false;
  for_each_node_as_evaluated(*method.body, [&](Expr& node) {
    is_handed_on = is_handed_on || (!node.is<Return>() && hands_on_receiver(node, method));
    shows |= is_handed_on && (node.is<SetField>() || node.is<Loop>());
  });
  return shows;
}

class Survey {
 public:
  explicit Survey(const Context& context) {
    for (const Function* entry : context.calls.entries) has_old_receivers[entry] = true;
    for (const Function* function : context.program.functions) {
      for (const Target& target : function->targets) has_old_receivers[target.method] = true;
      if (function->is_dispatcher()) continue;
      for_each_node(*function->body, [&](Expr& node) { visit(node, *function); });
    }
    stores_.erase(std::unique(stores_.begin(), stores_.end()), stores_.end());
    for (auto [method, klass] : stores_) {
      is_changed[klass] =
          is_changed[klass] || has_old_receivers[method] || shows_unfinished_object(*method);
    }
  }

  Table<Function, bool> has_old_receivers;
  Table<Function, bool> sets_fields;
  Table<Class, bool> is_changed;
  Table<Class, bool> is_compared;  // under this type, which its descendants have too

 private:
  void visit(Expr& node, const Function& function) {
    if (const auto* call = node.as<Call>(); call && !call->operands.empty()) {
      has_old_receivers[call->function] |= !call->operands[0]->is<New>();
    } else if (const auto* store = node.as<SetField>()) {
      const Variable* object = local_read_by(store->operands[0]);
      sets_fields[&function] = true;
      is_changed[store->field->owner] |= !object || !object->is_receiver;
      stores_.emplace_back(&function, store->field->owner);
    } else if (as_operation(&node, Op::kEqual) || as_operation(&node, Op::kNotEqual)) {
      const List<Expr*> sides = as_strict(node)->operands;
      if (std::ranges::any_of(sides, &Expr::is<Constant>)) return;
      for (const Expr* side : sides) {
        if (side->type->klass) is_compared[side->type->klass] = true;
      }
    }
  }

  std::vector<std::pair<const Function*, const Class*>> stores_;
};

}  // namespace

void find_value_classes(Context& context) {
  Survey survey(context);
  Table<Class, bool> inherits_fields;
  for (const Class* klass : context.program.classes) {  // parents first
    if (const Class* parent = klass->parent) {
      survey.is_compared[klass] |= survey.is_compared[parent];
      inherits_fields[klass] = inherits_fields[parent] || !parent->fields.empty();
    }
    const Tags& tags = context.tags[klass];
    context.fates.is_value[klass] = tags.is_made && tags.end - tags.first == 1 &&
                                    !tags.has_references && !inherits_fields[klass] &&
                                    !klass->fields.empty() && klass->fields.size() <= kMostFields &&
                                    !survey.is_changed[klass] && !survey.is_compared[klass];
  }
  for (const Function* each : context.program.functions) {
    context.fates.is_initialiser[each] =
        survey.sets_fields[each] && !survey.has_old_receivers[each];
  }
}

}  // namespace t2c::core
