// All that is said here comes from the table in cgen/pipeline/passes.cpp.
#include "driver/passes.h"

#include <fmt/format.h>

#include "cgen/pipeline/run.h"
#include "support/failure.h"
#include "support/spelling.h"

namespace t2c {
namespace {

const core::Pass& pass_named(const std::string& name) {
  if (const core::Pass* pass = core::find_pass(name)) return *pass;
  NearestName nearest(name);
  for (const core::Pass& pass : core::passes()) nearest.offer(pass.name);
  std::string advice = nearest.best().empty() ? "--core=list names them"
                                              : fmt::format("did you mean `{}`?", nearest.best());
  throw Failure(fmt::format("there is no pass `{}`: {}", name, advice));
}

}  // namespace

std::string list_passes() {
  constexpr std::string_view kKinds[] = {"required", "optimisation", "optimisation for speed",
                                         "optimisation for boards"};
  std::string text;
  for (const core::Pass& pass : core::passes()) {
    text += fmt::format("{:20}{}\n", pass.name, kKinds[pass.kind]);
  }
  return text;
}

std::string pass_to_show(const std::string& word) {
  if (word == "true") return std::string(core::passes().back().name);  // CLI11's bare flag
  return word == "list" || word == core::kLowering ? word : std::string(pass_named(word).name);
}

void require_skippable(const std::string& name) {
  if (pass_named(name).kind != core::Pass::kRequired) return;
  throw Failure(fmt::format("the pass `{}` cannot be skipped: it is no optimisation", name));
}

}  // namespace t2c
