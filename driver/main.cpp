// The way through the compiler, from the command line to the exit status.
#include <csignal>
#include <cstdio>

#include "cgen/opt/passes.h"
#include "cgen/print/print.h"
#include "driver/analyse.h"
#include "driver/boards/firmware.h"
#include "driver/build.h"
#include "driver/output.h"
#include "driver/show.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/large_stack.h"
#include "support/process.h"
#include "support/report.h"

namespace t2c {
namespace {

void tell(const std::string& text) { std::fwrite(text.data(), 1, text.size(), stderr); }

int compile(Options options) {
  Workspace workspace;
  std::unique_ptr<FrontEnd> front_end = language().make_front_end();
  Outcome outcome = analyse(*front_end, workspace, options);
  tell(report(workspace.diagnostics, workspace.sources, errors_want_colour()));
  if (outcome != Outcome::kAccepted) return kRefused;
  if (options.action == Action::kCheck) return kDone;

  core::Program program;
  front_end->lower(program);
  front_end.reset();
  bool builds_for_host = options.action != Action::kPrintC && !options.board;
  if (builds_for_host && !options.collector_was_named && boehm_is_installed()) {
    options.settings.collector = Collector::kBoehm;
  }
  core::prepare_for_printing(program, options.settings);
  std::string code = core::print_c(program, workspace.sources, options.settings);

  if (options.action == Action::kRun) {
    return options.board ? run_firmware(code, program, options) : build_and_run(code, options);
  }
  std::string output = choose_output(options, workspace.sources);
  if (options.action == Action::kPrintC) {
    write_file(output, code);
  } else {
    options.board ? build_firmware(code, program, options, output) : build(code, options, output);
  }
  return kDone;
}

int fail(std::string_view message, int status) {
  tell(report_failure(language().command, message, errors_want_colour()));
  return status;
}

int run(int count, char** words) {
  try {
    std::optional<Options> options = read_options(count, words, language());
    if (!options) return kDone;
    return options->action == Action::kShow ? show(*options) : compile(*options);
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
}  // namespace t2c

int main(int count, char** words) {
  // A closed pipe or a file that grows too large is reported as a failed write. Unlike ignoring
  // these signals, handling them does not pass on to the programs that we start.
  for (int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, [](int) {});
  return t2c::run_on_large_stack([&] { return t2c::run(count, words); });
}
