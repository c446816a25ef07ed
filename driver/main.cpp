// The way through the compiler, from the command line to the exit status.
#include <csignal>

#include "cgen/pipeline/run.h"
#include "cgen/print/print.h"
#include "driver/analyse.h"
#include "driver/boards/firmware.h"
#include "driver/build.h"
#include "driver/dependencies.h"
#include "driver/messages.h"
#include "driver/output.h"
#include "driver/show.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/large_stack.h"
#include "support/process.h"

namespace t2c {
namespace {

int compile(Options options) {
  Workspace workspace;
  std::unique_ptr<FrontEnd> front_end = language().make_front_end();
  Outcome outcome = analyse(*front_end, workspace, options);
  tell_diagnostics(workspace, options.messages);
  if (outcome != Outcome::kAccepted) return kRefused;
  if (options.action == Action::kCheck) return kDone;

  core::Program program;
  front_end->lower(program);
  front_end.reset();
  if (options.action != Action::kPrintC && !options.board) choose_runtime_for_host(options);
  core::Context context{program, options.settings};
  core::run_passes(context);
  std::string code = core::print_c(context, workspace.sources);

  if (options.action == Action::kRun) {
    return options.board ? run_firmware(code, context, options) : build_and_run(code, options);
  }
  std::string output = choose_output(options, workspace.sources);
  if (options.writes_dependencies) write_dependencies(options, workspace.sources, output);
  if (options.action == Action::kPrintC) {
    write_file(output, code);
  } else {
    options.board ? build_firmware(code, context, options, output) : build(code, options, output);
  }
  return kDone;
}

int run(int count, char** words) {
  Options options;
  auto fail = [&](std::string_view message, int status) {
    tell_failure(message, options.messages);
    return status;
  };
  try {
    if (!read_options(count, words, language(), options)) return kDone;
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
}  // namespace t2c

int main(int count, char** words) {
  // A closed pipe or a file that grows too large is reported as a failed write. Unlike ignoring
  // these signals, handling them does not pass on to the programs that we start.
  for (int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, [](int) {});
  return t2c::run_on_large_stack([&] { return t2c::run(count, words); });
}
