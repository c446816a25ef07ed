// The `lalr-explain` command: the trace and the explorer for any Bison grammar.
#include <fmt/format.h>
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <optional>
#include <utility>

#include "support/failure.h"
#include "support/files.h"
#include "support/limits.h"
#include "support/process.h"
#include "support/report.h"
#include "teach/installed_bison.h"
#include "teach/page.h"
#include "teach/real_text.h"
#include "teach/sentence.h"
#include "teach/terminal/terminal.h"

namespace t2c::teach {
namespace {

constexpr const char* kProgram = "lalr-explain";

struct Request {
  std::string grammar;
  std::string lexer;
  std::optional<std::string> sentence;
  std::string sentence_file;
  bool shows_tokens = false;
  std::string page;
  StudyPlan plan;

  bool has_input() const { return sentence || !sentence_file.empty(); }
};

void add_options(CLI::App& app, Request& request) {
  app.add_option("grammar", request.grammar,
                 "A grammar in Bison's notation or a textbook's, or - for standard input")
      ->type_name("FILE")
      ->required();
  CLI::Option* lexer =
      app.add_option("--lexer", request.lexer, "Read the input with this Flex file")
          ->type_name("FILE.l");
  CLI::Option* typed = app.add_option_function<std::string>(
      "--input", [&](const std::string& text) { request.sentence = text; },
      "Trace the parse of this text");
  app.add_option("--input-file", request.sentence_file, "Trace the parse of this file")
      ->type_name("FILE")
      ->excludes(typed);
  CLI::Option* page = app.add_option("-o,--output", request.page, "Write the explorer page instead")
                          ->type_name("PAGE.html");
  app.add_flag("--tokens", request.shows_tokens, "Show how the lexer cuts up the input, and why")
      ->needs(lexer)
      ->excludes(page);
  app.add_option("--tables", request.plan.tables, "Build these tables, whatever the grammar says")
      ->check(CLI::IsMember({"ll1", "lr0", "slr", "lalr", "ielr", "canonical-lr"}));
  app.add_option("--search-time", request.plan.effort.seconds,
                 "Search so long in all for examples and fixes (default: 10)")
      ->check(CLI::Range(0.0, 86400.0).description(""))
      ->type_name("SECONDS");
}

// Gives nothing if the call only asked for help or the version.
std::optional<Request> read_arguments(int argc, char** argv) {
  Request request;
  CLI::App app(
      "Shows what the parser of a grammar does, and why. With no option, it lists the grammar's\n"
      "classes, rules and sets, and its conflicts with their causes and fixes.",
      kProgram);
  add_options(app, request);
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

// One line of a terminal, written over as the search goes on.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { show(""); }

  void show(const std::string& text) {
    if (text != shown_ && isatty(STDERR_FILENO)) write_errors("\r\033[K" + (shown_ = text));
  }

 private:
  std::string shown_;
};

class Explainer {
 public:
  explicit Explainer(const Request& request) : request_(request) {}

  int run() {
    check_request();
    if (!read_grammar() || !read_lexer()) return kRefused;
    const Sentence sentence = load_sentence();
    const Input input = read_input(sentence);
    const bool is_readable = tell_diagnostics();
    if (request_.shows_tokens)
      write_file("-", explain_scan(study_, scan_, sentence.file, sources_));
    if (!is_readable) return kRefused;
    if (!request_.page.empty()) {
      write_file(request_.page, grammar_page(study_, sentence.text));
    } else if (!request_.has_input()) {
      write_file("-", summarise(study_));
    } else if (!request_.shows_tokens) {
      return show_trace(input);
    }
    return kDone;
  }

 private:
  void check_request() const {
    for (const std::string& file : {request_.grammar, request_.lexer, request_.sentence_file}) {
      if (request_.page.empty() || !same_file(request_.page, file)) continue;
      throw Failure(fmt::format("the page would overwrite `{}`", file));
    }
    if (request_.shows_tokens && !request_.has_input()) {
      throw Failure("`--tokens` needs `--input` or `--input-file`");
    }
  }

  StudyResult study_with_progress() {
    ProgressLine progress;
    StudyPlan plan = request_.plan;
    plan.judges = !request_.has_input() || !request_.page.empty();
    plan.effort.show_progress = [&](const std::string& text) { progress.show(text); };
    return study_grammar(sources_.load(disk(), request_.grammar), run_installed_bison, plan);
  }

  bool read_grammar() {
    StudyResult result = study_with_progress();
    write_errors(result.messages);
    if (!result.study) return false;
    study_ = std::move(*result.study);
    if (study_.grammar.is_glr && study_.grammar.has_unresolved_conflicts()) {
      note("at a conflict a GLR parser tries every way; only the default one is shown");
    }
    return true;
  }

  bool read_lexer() {
    if (request_.lexer.empty()) return true;
    const SourceFile& file = sources_.load(disk(), request_.lexer);
    study_.scanner = read_scanner(file, study_.grammar, diagnostics_);
    return tell_diagnostics();
  }

  Sentence load_sentence() {
    const std::string& path = request_.sentence_file;
    if (path.empty()) return add_sentence(sources_, "<input>", request_.sentence.value_or(""));
    return add_sentence(sources_, path == "-" ? "<stdin>" : path, read_file(path, kMaxSourceBytes));
  }

  Input read_input(const Sentence& sentence) {
    if (!study_.scanner) return read_sentence(study_.grammar, sentence, diagnostics_);
    scan_ = scan(*study_.scanner, study_.grammar, sentence.text);
    return tokens_of(*study_.scanner, scan_, sentence.file, diagnostics_);
  }

  int show_trace(const Input& input) const {
    const Trace trace = study_.predictions ? trace_top_down(study_, input, sources_)
                                           : trace_parse(study_.grammar, input, sources_);
    write_file("-", trace.text);
    if (!trace.is_accepted && lacks_line_end()) {
      note("this lexer makes a token of a line end, and the input has none: try --input $'...\\n'");
    }
    return trace.is_accepted ? kDone : kRefused;
  }

  bool lacks_line_end() const {
    if (!study_.scanner || !request_.sentence || request_.sentence->ends_with('\n')) return false;
    const Scan line_end = scan(*study_.scanner, study_.grammar, "\n");
    return line_end.lexemes[0].token > kInvalidToken;
  }

  // Gives false if there was an error among them.
  bool tell_diagnostics() {
    const Diagnostics told = std::exchange(diagnostics_, {});
    write_errors(report(told, sources_, errors_want_colour()));
    return !told.has_errors();
  }

  static void note(std::string_view text) {
    write_errors(fmt::format("{}: note: {}\n", kProgram, text));
  }

  const Request& request_;
  Sources sources_;
  Diagnostics diagnostics_;
  Study study_;
  Scan scan_;
};

}  // namespace
}  // namespace t2c::teach

int main(int argc, char** argv) {
  using namespace t2c;
  std::signal(SIGPIPE, SIG_IGN);  // so that a closed pipe is a write error like any other
  try {
    const auto request = teach::read_arguments(argc, argv);
    return request ? teach::Explainer(*request).run() : kDone;
  } catch (const std::exception& error) {
    // A failure without words means that the reader of our output has gone.
    const std::string_view message = error.what();
    if (!message.empty()) {
      write_errors(report_failure(teach::kProgram, message, errors_want_colour()));
    }
    const auto* failure = dynamic_cast<const Failure*>(&error);
    return failure ? failure->status : kBadSetup;
  } catch (const Interrupted&) {
    return kBadSetup;
  }
}
