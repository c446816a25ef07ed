// Neighbouring passes of one kind run together. So a group goes through all its passes before the
// next group starts, and within it a function goes through a whole run of function passes.
#include "cgen/pipeline/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "cgen/analysis/remarks.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/text.h"

namespace t2c::core {
namespace {

// Deeper code skips the passes that take kShallowBodies, which keeps the compiler linear.
constexpr size_t kDeepestOptimised = 64;

using Passes = std::span<const Pass>;

bool takes_program(const Pass& pass) { return std::holds_alternative<ProgramPass>(pass.run); }
bool takes_group(const Pass& pass) { return std::holds_alternative<GroupPass>(pass.run); }

// Removes and returns the passes before the first that `ends_them`.
Passes take_until(Passes& rest, bool (*ends_them)(const Pass&)) {
  Passes taken(rest.begin(), std::ranges::find_if(rest, ends_them));
  rest = rest.subspan(taken.size());
  return taken;
}

class Runner {
 public:
  Runner(Context& context, const Watch& watch, Passes table)
      : context_(context), watch_(watch), table_(table) {}

  std::string run() {
    look_at_program(kLowering, Shape::kLowered);
    for (Passes rest = table_; !rest.empty();) {
      if (takes_program(rest[0])) {
        run_on_program(rest[0]);
        rest = rest.subspan(1);
      } else {
        Passes together = take_until(rest, takes_program);
        for (const Group& group : context_.calls.groups) run_on_group(together, group);
      }
    }
    for (const std::string& function : shown_functions_) shown_data_ += function;
    return shown_data_;
  }

 private:
  void run_on_program(const Pass& pass) {
    attempt(pass, [&] { std::get<ProgramPass>(pass.run)(context_); });
    look_at_program(pass.name, shape_after(pass));
  }

  void run_on_group(Passes rest, const Group& group) {
    while (!rest.empty()) {
      if (const Pass& pass = rest[0]; takes_group(pass)) {
        attempt(pass, [&] { std::get<GroupPass>(pass.run)(context_, group); });
        for (const Function* function : group) look_at(*function, pass);
        rest = rest.subspan(1);
      } else {
        Passes together = take_until(rest, takes_group);
        for (Function* function : group) run_on_function(together, *function);
      }
    }
  }

  void run_on_function(Passes together, Function& function) {
    bool has_body = !function.is_dispatcher();
    bool depth_matters = std::ranges::count(together, Pass::kShallowBodies, &Pass::takes) > 0;
    bool is_shallow =
        has_body && depth_matters && control_depth(*function.body) <= kDeepestOptimised;
    for (const Pass& pass : together) {
      if (pass.takes == Pass::kAll || (pass.takes == Pass::kBodies && has_body) ||
          (pass.takes == Pass::kShallowBodies && is_shallow) ||
          (pass.takes == Pass::kDispatchers && !has_body)) {
        attempt(pass, [&] { std::get<FunctionPass>(pass.run)(context_, function); });
      }
      look_at(function, pass);
    }
  }

  bool is_wanted(const Pass& pass) const {
    if (pass.kind == Pass::kRequired) return true;
    if (pass.kind == Pass::kForSpeed && context_.settings.favours_size) return false;
    if (pass.kind == Pass::kForBoards && !context_.settings.freestanding) return false;
    return context_.settings.optimise && std::ranges::count(watch_.skipped, pass.name) == 0;
  }

  void attempt(const Pass& pass, const auto& work) const {
    try {
      if (is_wanted(pass)) work();
    } catch (const std::logic_error& fault) {
      throw std::logic_error(fmt::format("the pass `{}` failed: {}", pass.name, fault.what()));
    }
  }

  // Watching -------------------------------------------------------------------------------------

  Shape shape_after(const Pass& pass) const {
    Passes so_far(table_.data(), &pass + 1);
    return std::ranges::max_element(so_far, {}, &Pass::promises)->promises;
  }

  void look_at_program(std::string_view pass, Shape shape) {
    for (const Function* function : context_.program.functions) look_at(*function, pass, shape);
  }

  void look_at(const Function& function, const Pass& pass) {
    if (watch_.verifies || !watch_.shown_after.empty()) {
      look_at(function, pass.name, shape_after(pass));
    }
  }

  void look_at(const Function& function, std::string_view pass, Shape shape) {
    std::string fault = watch_.verifies ? verify(function, shape) : "";
    if (!fault.empty()) {
      throw std::logic_error(
          fmt::format("the pass `{}` broke `{}`: {}", pass, full_name(function), fault));
    }
    if (pass != watch_.shown_after) return;
    if (shown_functions_.empty()) shown_data_ = data_as_text(context_.program);
    shown_functions_.resize(context_.program.function_count);
    shown_functions_[function.id] = function_as_text(function, remarks_on(function, context_));
  }

  Context& context_;
  const Watch& watch_;
  Passes table_;
  std::string shown_data_;
  std::vector<std::string> shown_functions_;  // by id
};

}  // namespace

std::string run_passes(Context& context, const Watch& watch, std::span<const Pass> table) {
  return Runner(context, watch, table).run();
}

}  // namespace t2c::core
