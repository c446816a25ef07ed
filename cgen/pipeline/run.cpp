// Neighbouring passes of one kind run together. So a group goes through all its passes before the
// next group starts, and within it a function goes through a whole run of function passes.
#include "cgen/pipeline/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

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

// A function on its way through some passes.
class Candidate {
 public:
  Candidate(const Function& function, Passes passes) : function_(function) {
    auto minds_depth = [](const Pass& pass) {
      return pass.takes == Pass::kShallowBodies || pass.takes == Pass::kArrayBodies;
    };
    is_shallow_ = !function.is_dispatcher() && std::ranges::any_of(passes, minds_depth) &&
                  control_depth(*function.body) <= kDeepestOptimised;
  }

  bool suits(const Pass& pass) {
    switch (pass.takes) {
      case Pass::kBodies: return !function_.is_dispatcher();
      case Pass::kShallowBodies: return is_shallow_;
      case Pass::kArrayBodies: return is_shallow_ && has_arrays();
      case Pass::kDispatchers: return function_.is_dispatcher();
      case Pass::kAll: break;
    }
    return true;
  }

 private:
  // Not before it is asked, since inlining may bring arrays in.
  bool has_arrays() {
    if (!std::exchange(has_looked_, true)) has_arrays_ = handles_arrays(*function_.body);
    return has_arrays_;
  }

  const Function& function_;
  bool is_shallow_;
  bool has_looked_ = false;
  bool has_arrays_ = false;
};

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
    Candidate candidate(function, together);
    for (const Pass& pass : together) {
      attempt(pass, [&] {
        if (candidate.suits(pass)) std::get<FunctionPass>(pass.run)(context_, function);
      });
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
