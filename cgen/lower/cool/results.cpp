// COOL has no procedures, so a method with nothing to say is declared `Object`, and would box
// whatever Int its last assignment gave. Here each call's value is found to be dropped, used, or
// passed on as the result of the calling method. In the last case it is used if that result is.
#include "cgen/lower/cool/results.h"

#include <unordered_map>
#include <vector>

#include "ast/cool/walk.h"

namespace t2c::cool {
namespace {

enum class Fate : uint8_t { kDropped, kUsed, kReturned };

class ResultPass {
 public:
  std::unordered_set<const Method*> run(const Program& program) {
    for (const Class* klass : program.classes) {
      for (const Variable* attribute : klass->attributes)
        walk(attribute->initialiser(), Fate::kUsed);
      for (const Method* method : klass->methods) {
        current_ = method->original;
        walk(method->body,
             method->result.type == Type{program.object_class} ? Fate::kReturned : Fate::kUsed);
      }
    }
    std::unordered_set<const Method*> used;
    while (!waiting_.empty()) {
      const Method* method = waiting_.back();
      waiting_.pop_back();
      if (!used.insert(method).second) continue;
      waiting_.insert(waiting_.end(), returns_[method].begin(), returns_[method].end());
    }
    return used;
  }

 private:
  void walk(const Expr* expr, Fate fate) {
    if (!expr) return;
    if (const auto* call = expr->as<Dispatch>()) {
      if (fate == Fate::kUsed) waiting_.push_back(call->method->original);
      if (fate == Fate::kReturned) returns_[current_].push_back(call->method->original);
    }
    for_each_child(*expr, [&](const Expr& child) { walk(&child, fate_of(child, *expr, fate)); });
  }

  static Fate fate_of(const Expr& child, const Expr& parent, Fate fate) {
    if (const auto* block = parent.as<Block>()) {
      return &child == block->members.back() ? fate : Fate::kDropped;
    }
    if (const auto* loop = parent.as<Loop>()) {
      return &child == loop->test ? Fate::kUsed : Fate::kDropped;
    }
    if (const auto* choice = parent.as<If>())
      return &child == choice->condition ? Fate::kUsed : fate;
    if (const auto* let = parent.as<Let>()) return &child == let->body ? fate : Fate::kUsed;
    const auto* selection = parent.as<Case>();
    return selection && &child != selection->subject ? fate : Fate::kUsed;
  }

  const Method* current_ = nullptr;
  std::vector<const Method*> waiting_;                                     // known to be used
  std::unordered_map<const Method*, std::vector<const Method*>> returns_;  // whose results each may
};

}  // namespace

std::unordered_set<const Method*> find_used_results(const Program& program) {
  return ResultPass().run(program);
}

}  // namespace t2c::cool
