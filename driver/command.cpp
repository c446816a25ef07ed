// The way through the compiler, from the command line to the exit status.
#include "driver/command.h"

#include <csignal>

#include "compiler/compilation.h"
#include "driver/boards/actions.h"
#include "driver/boards/monitor.h"
#include "driver/boards/simulators.h"
#include "driver/build.h"
#include "driver/dependencies.h"
#include "driver/library.h"
#include "driver/messages.h"
#include "driver/output.h"
#include "driver/serve.h"
#include "driver/show.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/large_stack.h"
#include "support/process.h"

namespace t2c {
namespace {

int translate(Compilation& compilation, const Options& options) {
  Translation translation(compilation, options.settings);
  if (!options.runtime_is_guessed) compilation.free_tree();
  translation.run_passes(options.watch);
  std::string code = translation.print_c();
  const core::Context& context = translation.context();
  const bool is_firmware = options.makes_firmware();
  if (options.board && !is_firmware) code = on_virtual_board(code, *options.board, options.events);

  if (options.action == Action::kFlash) return flash_firmware(code, context, options);
  if (options.action == Action::kRun) {
    return is_firmware ? run_firmware(code, context, options) : build_and_run(code, options);
  }
  const Sources& sources = compilation.sources();
  const std::string output = choose_output(options, sources);
  std::vector<Result> results;
  if (options.writes_dependencies) results.push_back(dependencies_of(output, options, sources));
  std::string report;
  if (options.action == Action::kPrintC) {
    if (!options.header.empty())
      results.push_back({"its header", options.header, translation.print_header()});
    results.push_back({"the output", output, std::move(code)});
  } else if (is_firmware) {
    report = build_firmware(code, context, options, output, results);
  } else {
    results.push_back({"the output", output, build(code, options), FileKind::kExecutable});
  }
  write_results(results, options, sources);
  write_errors(report);
  return kDone;
}

int compile(Options options) {
  Compilation compilation(options.request());
  tell_diagnostics(compilation, options.messages);
  if (!compilation.is_accepted()) return kRefused;
  if (options.action == Action::kCheck) {
    if (!options.exports.empty()) Translation(compilation, options.settings);  // it finds them
    return kDone;
  }
  if (options.action == Action::kPrintC || options.board) return translate(compilation, options);
  try {
    if (Options guess = options; guess_runtime_for_host(guess))
      return translate(compilation, guess);
  } catch (const WrongGuess&) {  // NOLINT(bugprone-empty-catch): the slow way follows
  }
  choose_runtime_for_host(options);
  return translate(compilation, options);
}

int run(const Language& language, int count, char** words) {
  Options options{language};
  if (count > 0) options.called_as = words[0];
  auto fail = [&](std::string_view message, int status) {
    if (!message.empty()) tell_failure(message, options);
    return status;
  };
  try {
    if (!read_options(count, words, options)) return kDone;
    if (options.action == Action::kServe) return serve_editor();
    if (options.action == Action::kMonitor) return monitor(*options.board, options.ports, false);
    return options.action == Action::kShow ? show(options) : compile(options);
  } catch (const Failure& failure) {
    return fail(failure.what(), failure.status);
  } catch (const Interrupted&) {
    return kBadSetup;
  } catch (const std::bad_alloc&) {
    return fail("out of memory", kBadSetup);
  } catch (const std::exception& fault) {
    return fail(std::string("internal error: ") + fault.what(), kBadSetup);
  }
}

}  // namespace

int run_command(std::string_view language, int count, char** words) {
  // A closed pipe or a file that grows too large is reported as a failed write. Unlike ignoring
  // these signals, handling them does not pass on to the programs that we start.
  for (int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, [](int) {});
  return run_on_large_stack([&] { return run(*find_language(language), count, words); });
}

}  // namespace t2c
