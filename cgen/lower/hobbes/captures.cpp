// One walk notes who uses which variable and who calls whom. Each captured variable then gets a
// home, and the need for a link spreads from callee to caller until it reaches the owner.
//
// Functions are not values, so none outlives the call that declared it, and the variables that it
// means are always those of its owner's latest call. That is why a frame can be on the stack, and
// why a global that the owner saves and restores would do as well. Globals are slower, but in a
// very deep nest they keep the number of links, and so the size of the C, from growing.
#include "cgen/lower/hobbes/captures.h"

#include <algorithm>

#include "ast/hobbes/walk.h"

namespace t2c::hobbes {
namespace {

constexpr size_t kMostCopies = 3;     // of one function's variables; more are cheaper in a frame
constexpr unsigned kDeepestNest = 8;  // of functions inside one that has a frame

class CapturePass {
 public:
  Captures run(Expr& program) {
    walk(program);
    choose_homes(nullptr);
    for (auto [user, variable] : uses_) {
      Home home = result_.homes[variable];
      if (home == Home::kGlobal) continue;
      spread({variable->owner, home == Home::kCopied ? variable : nullptr}, user);
    }
    return std::move(result_);
  }

 private:
  void walk(Expr& expr) {
    if (auto* use = expr.as<VariableUse>(); use && use->variable->owner != function_) {
      uses_.emplace_back(function_, use->variable);
      if (result_.homes.emplace(use->variable, Home::kGlobal).second) {
        result_.closures[use->variable->owner].captured.push_back(use->variable);
      }
    } else if (auto* call = expr.as<Call>(); call && call->function->body) {
      callers_[call->function].push_back(function_);
    }
    for_each_child(expr, [this](auto& child) { walk(child); });
  }

  void walk(Declaration& declaration) {
    if (auto* variable = declaration.as<Variable>()) walk(*variable->value);
    auto* function = declaration.as<Function>();
    if (!function) return;
    const Function* outer = std::exchange(function_, function);
    unsigned deepest_beside = std::exchange(nest_, 0);
    walk(*function->body);
    choose_homes(function);
    nest_ = std::max(deepest_beside, nest_ + 1);
    function_ = outer;
  }

  void choose_homes(const Function* owner) {
    std::vector<const Variable*>& captured = result_.closures[owner].captured;
    std::ranges::sort(captured, {}, [](const Variable* each) { return each->span.begin; });
    if (!owner || nest_ > kDeepestNest) return;
    size_t constants = std::ranges::count(captured, false, &Variable::is_assigned);
    for (const Variable* each : captured) {
      bool is_copied = !each->is_assigned && constants <= kMostCopies;
      result_.homes[each] = is_copied ? Home::kCopied : Home::kFrame;
    }
  }

  void spread(Link link, const Function* user) {
    std::vector<const Function*> waiting = {user};
    while (!waiting.empty()) {
      const Function* function = waiting.back();
      waiting.pop_back();
      std::vector<Link>& links = result_.closures[function].links;
      if (function == link.owner || std::ranges::count(links, link) > 0) continue;
      links.push_back(link);
      waiting.insert(waiting.end(), callers_[function].begin(), callers_[function].end());
    }
  }

  Captures result_;
  const Function* function_ = nullptr;
  unsigned nest_ = 0;  // how deep the functions seen so far inside `function_` go
  std::vector<std::pair<const Function*, const Variable*>> uses_;
  std::unordered_map<const Function*, std::vector<const Function*>> callers_;
};

}  // namespace

Captures find_captures(Expr& program) { return CapturePass().run(program); }

}  // namespace t2c::hobbes
