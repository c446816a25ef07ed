// The `lalr-explain` command: the trace and the explorer for any Bison grammar.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <iostream>
#include <optional>

#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"
#include "support/report.h"
#include "teach/bison.h"
#include "teach/page.h"
#include "teach/sentence.h"
#include "teach/terminal.h"

namespace t2c::teach {
namespace {

constexpr const char* kProgram = "lalr-explain";

struct Request {
  std::string grammar;
  std::optional<std::string> sentence;
  std::string page;
  std::string table_type;
};

// Gives nothing if the call only asked for help or the version.
std::optional<Request> read_arguments(int argc, char** argv) {
  Request request;
  CLI::App app(
      "Shows what the parser of a Bison grammar does, and why. With no option, it lists the\n"
      "rules, the nullable, FIRST and FOLLOW sets, and every conflict.",
      kProgram);
  app.add_option("grammar", request.grammar, "A Bison grammar, or - for standard input")
      ->type_name("FILE")
      ->required();
  app.add_option_function<std::string>(
         "--input", [&](const std::string& text) { request.sentence = text; },
         "Trace the parse of this sentence")
      ->type_name("TOKENS");
  app.add_option("-o,--output", request.page, "Write the explorer page instead")
      ->type_name("PAGE.html");
  app.add_option("--tables", request.table_type, "Build these tables, whatever the grammar says")
      ->check(CLI::IsMember({"lalr", "ielr", "canonical-lr"}));
  app.set_version_flag("--version", fmt::format("{} {}", kProgram, TOOL2C_VERSION));
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& done) {
    app.exit(done);
    return {};
  } catch (const CLI::ParseError& error) {
    throw Failure(fmt::format("{} (see `{} --help`)", error.what(), kProgram));
  }
  return request;
}

int explain(const Request& request) {
  if (!request.page.empty() && same_file(request.page, request.grammar)) {
    throw Failure(fmt::format("the page would overwrite the grammar `{}`", request.grammar));
  }
  Sources sources;
  const bool only_traces = request.sentence && request.page.empty();
  const BisonResult bison =
      run_bison(sources.load(disk(), request.grammar), {request.table_type, !only_traces});
  std::cerr << bison.messages;
  if (!bison.grammar) return kRefused;
  const Grammar& grammar = *bison.grammar;
  if (grammar.is_glr && !std::ranges::all_of(grammar.conflicts, &Conflict::is_resolved)) {
    std::cerr << kProgram << ": note: at a conflict a GLR parser tries every way; "
              << "only the default one is shown\n";
  }

  const std::string typed = request.sentence.value_or("");
  Diagnostics diagnostics;
  const Input input = read_sentence(grammar, typed, sources, diagnostics);
  std::cerr << report(diagnostics, sources, errors_want_colour());
  if (diagnostics.has_errors()) return kRefused;

  if (only_traces) {
    const Trace trace = trace_parse(grammar, input, sources);
    write_file("-", trace.text);
    return trace.is_accepted ? kDone : kRefused;
  }
  if (request.page.empty()) {
    write_file("-", summarise(grammar));
  } else {
    write_file(request.page, grammar_page(grammar, typed));
  }
  return kDone;
}

}  // namespace
}  // namespace t2c::teach

int main(int argc, char** argv) {
  using namespace t2c;
  std::signal(SIGPIPE, SIG_IGN);  // so that a closed pipe is a write error like any other
  try {
    const auto request = teach::read_arguments(argc, argv);
    return request ? teach::explain(*request) : kDone;
  } catch (const std::exception& error) {
    std::cerr << report_failure(teach::kProgram, error.what(), errors_want_colour());
    const auto* failure = dynamic_cast<const Failure*>(&error);
    return failure ? failure->status : kBadSetup;
  } catch (const Interrupted&) {
    return kBadSetup;
  }
}
