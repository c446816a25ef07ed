// COOL has no procedures, so a method with nothing to say is declared `Object`, and would box
// whatever Int its last assignment gave. Here each call's value is found to be dropped, used, or
// passed on as the result of the calling method. In the last case it is used if that result is.
// C may call a library too. It uses the result of a method that may hand out an object.
#include "cgen/lower/cool/results.h"

#include <unordered_map>
#include <vector>

#include "ast/cool/walk.h"

namespace t2c::cool {
namespace {

enum class Fate : uint8_t { kDropped, kUsed, kReturned };

using Methods = std::vector<const Method*>;
using Links = std::unordered_map<const Method*, Methods>;

std::unordered_set<const Method*> reached_from(Methods waiting, Links& links) {
  std::unordered_set<const Method*> reached;
  while (!waiting.empty()) {
    const Method* method = waiting.back();
    waiting.pop_back();
    if (!reached.insert(method).second) continue;
    waiting.insert(waiting.end(), links[method].begin(), links[method].end());
  }
  return reached;
}

// Unlike `self`, `0` or an assignment, with which a procedure ends for want of anything else.
bool hands_out_an_object(const Expr& result) {
  if (const auto* use = result.as<NameUse>()) return use->meaning == NameUse::kVariable;
  return result.is<AttributeUse>() || result.is<Element>() || result.is<New>();
}

class ResultPass {
 public:
  std::unordered_set<const Method*> run(const Program& program, bool is_library) {
    for (const Class* klass : program.classes) {
      for (const Variable* attribute : klass->attributes)
        walk(attribute->initialiser(), Fate::kUsed);
      for (const Method* method : klass->methods) {
        current_ = method->original;
        walk(method->body,
             method->result.type == Type{program.object_class} ? Fate::kReturned : Fate::kUsed);
      }
    }
    if (is_library) {
      for (const Method* getter : reached_from(getters_, returned_by_)) used_.push_back(getter);
    }
    return reached_from(used_, returns_);
  }

 private:
  void walk(const Expr* expr, Fate fate) {
    if (!expr) return;
    if (const auto* call = expr->as<Dispatch>()) {
      note_call(call->method->original, fate);
    } else if (fate == Fate::kReturned && hands_out_an_object(*expr)) {
      getters_.push_back(current_);
    }
    for_each_child(*expr, [&](const Expr& child) { walk(&child, fate_of(child, *expr, fate)); });
  }

  void note_call(const Method* callee, Fate fate) {
    if (fate == Fate::kUsed) used_.push_back(callee);
    if (fate != Fate::kReturned) return;
    returns_[current_].push_back(callee);
    returned_by_[callee].push_back(current_);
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
  Methods used_;
  Methods getters_;
  Links returns_;  // whose results each may give as its own
  Links returned_by_;
};

}  // namespace

std::unordered_set<const Method*> find_used_results(const Program& program, bool is_library) {
  return ResultPass().run(program, is_library);
}

}  // namespace t2c::cool
