// The checker also runs after syntax errors, so that one run finds mistakes of both kinds, but not
// when the parser had to skip declarations: every use of them would be an error too.
#include "compiler/compilation.h"

#include "cgen/print/interface.h"
#include "compiler/headers.h"
#include "compiler/other_language.h"

namespace t2c {

Compilation::Compilation(const Request& request)
    : language_(request.language),
      exports_(request.exports),
      front_end_(language_.make_front_end()) {
  using enum Request::Goal;
  const Request::Goal goal = request.goal;
  log_.skips_parser = goal == kTokens;
  log_.skips_imports = goal == kLayout;
  log_.shows_recovery = goal == kRecovery || goal == kBisonTrace || goal == kEverything;
  if (goal == kBisonTrace) log_.steps = &bison_trace_;
  workspace_.is_library = !exports_.empty();
  if (goal != kMeaning) workspace_.log = &log_;

  for (const std::string& input : request.inputs) workspace_.sources.load(request.files, input);
  analyse(request);
  if (outcome_ == Outcome::kWrongSyntax && goal != kTokens) {
    blame_other_language(language_, workspace_);
  }
}

void Compilation::analyse(const Request& request) {
  const bool checks = request.goal == Request::kMeaning || request.goal == Request::kEverything;
  Diagnostics& diagnostics = workspace_.diagnostics;
  try {
    front_end_->parse(workspace_, request);
    diagnostics.end_phase();
    if (!diagnostics.has_errors()) outcome_ = Outcome::kWrongMeaning;
    if (checks && !workspace_.damage.lost_declarations) {
      read_c_interface(request, workspace_);
      is_checked_ = true;
      front_end_->check(workspace_);
    }
  } catch (const GiveUp&) {
    // The reason is among the diagnostics.
  }
  diagnostics.end_phase();
  if (!diagnostics.has_errors()) outcome_ = Outcome::kAccepted;
}

std::string Compilation::formatted() const {
  SourceWriter writer(sources().files().front(), log_);
  return front_end_->format(writer);
}

Translation::Translation(const Compilation& compilation, const Settings& settings)
    : sources_(compilation.sources()), context_{program_, settings} {
  if (!compilation.workspace_.c.classes.empty()) program_.c = &compilation.workspace_.c;
  program_.exported_names = compilation.exports_;
  compilation.front_end_->lower(program_);
  context_.comments = {compilation.workspace_.comments, program_, sources_};
}

std::string Translation::run_passes(const core::Watch& watch) {
  is_prepared_ = true;
  return core::run_passes(context_, watch);
}

std::string Translation::print_c(std::vector<core::Origin>* origins) {
  if (!is_prepared_) run_passes();
  return core::print_c(context_, sources_, origins);
}

std::string Translation::print_header() const {
  return "/* Written by tool2c: the interface of a library. */\n" +
         core::Interface(context_).header();
}

}  // namespace t2c
