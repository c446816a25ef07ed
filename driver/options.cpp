// CLI11 parses the words. Its header is slow to compile, so it is included here alone.
#include "driver/options.h"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "compiler/language.h"
#include "driver/boards/library.h"
#include "driver/library.h"
#include "driver/passes.h"
#include "driver/sizes.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

constexpr const char* kFooter =
    "With no action, the C goes to standard output: pipe it to `cc -x c -`.\n"
    "--build and --run call $CC (default cc) with $CFLAGS; a board has its own compiler.\n"
    "Exit status: 0 done; 1 the program is refused; 2 a wrong call, file or C compiler.";

// CLI11 wants its words last first, and knows no option of one dash and two letters.
std::vector<std::string> words_for_cli11(int count, char** words) {
  std::vector<std::string> result(words + std::min(count, 1), words + count);
  for (std::string& word : result) {
    if (word == "--") break;
    if (word == "-MD") word = "--dependencies";
    if (word.starts_with("-MF")) {
      word = word == "-MF" ? "--dependency-file" : "--dependency-file=" + word.substr(3);
    }
  }
  std::ranges::reverse(result);
  return result;
}

class CommandLine {
 public:
  explicit CommandLine(Options& options)
      : language_(options.language),
        app_(fmt::format("Compiles {} to portable, readable C.", language_.name),
             language_.command()),
        options_(options) {
    app_.footer(kFooter);
    app_.set_version_flag("--version", fmt::format("{} {}", language_.command(), TOOL2C_VERSION));
    app_.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    add_files();
    add_actions();
    add_c();
    add_views();
    add_passes();
    add_settings();
    add_boards();
    add_reports();
  }

  bool read(int count, char** words) {
    try {
      app_.parse(words_for_cli11(count, words));
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text);
      write_file("-", text.str());
      return false;
    } catch (const CLI::ParseError& error) {
      throw wrong_call(error.what());
    }
    if (target_ == "list") {
      write_file("-", list_boards());
      return false;
    }
    if (options_.watch.shown_after == "list") {
      write_file("-", list_passes());
      return false;
    }
    finish();
    return true;
  }

 private:
  Failure wrong_call(std::string_view why) const {
    return Failure(fmt::format("{} (see `{} --help`)", why, language_.command()));
  }

  void add_files() {
    std::string help = fmt::format(
        "The {} program, or - for standard input; then any .h, .c, .o, .a and .so files",
        language_.extension);
    app_.add_option("FILE", options_.inputs, help)->take_all()->type_name("");
    app_.add_option("-o", options_.output, "Write to FILE")->type_name("FILE");
    add_list("-I", "FOLDER", options_.import_folders,
             language_.has_imports ? "Look for imports and C headers in FOLDER too"
                                   : "Look for C headers in FOLDER too");
    if (!language_.standards.empty()) {
      add_choice("--std", {language_.standards.begin(), language_.standards.end()},
                 "Which form of the language to accept",
                 [this](size_t index) { options_.standard = language_.standards[index]; });
    }
  }

  CLI::Option* add_list(const std::string& option, const std::string& kind,
                        std::vector<std::string>& list, const std::string& help) {
    return app_.add_option(option, list, help)
        ->type_name(kind)
        ->allow_extra_args(false)
        ->take_all();
  }

  void add_c() {
    CFiles& c = options_.c;
    add_list("-D", "NAME[=VALUE]", c.definitions, "Define a macro for C headers")->group("C");
    add_list("-l", "LIBRARY", c.libraries, "Link with a C library")->group("C");
    add_list("-L", "FOLDER", c.library_folders, "Look for C libraries in FOLDER too")->group("C");
    add_list("--export", "NAME", options_.exports,
             "Print a library, in which C may call this class or function")
        ->delimiter(',')
        ->group("C");
    app_.add_option("--prefix", options_.settings.prefix, "Start every symbol with NAME and _")
        ->type_name("NAME")
        ->group("C");
    app_.add_option("--header", options_.header, "Write the library's header to FILE")
        ->type_name("FILE")
        ->group("C");
  }

  void add_actions() {
    add_action("--build", Action::kBuild, "Make an executable");
    add_action("--run", Action::kRun, "Build and run, passing on input and exit status");
    add_action("--check", Action::kCheck, "Only report errors and warnings");
    add_action("--lsp", Action::kServe, "Be a language server for editors, in all four languages");
  }

  void add_action(const std::string& flag, Action action, const std::string& help) {
    auto choose = [this, flag, action] { choose_action(flag, action); };
    app_.add_flag_callback(flag, choose, help)->group("Actions");
  }

  void choose_action(const std::string& flag, Action action) {
    if (!action_flag_.empty() && action_flag_ != flag) {
      throw wrong_call(fmt::format("{} and {} cannot be used together", action_flag_, flag));
    }
    action_flag_ = flag;
    options_.action = action;
  }

  void add_views() {
    add_view("--tokens", {{"text", View::kTokens}, {"why", View::kLexerRules}},
             "List the tokens; --tokens=why shows which rules of the lexer matched");
    add_view("--tree", {{"text", View::kTree}, {"json", View::kJsonTree}, {"dot", View::kDotTree}},
             "Print the AST with its types and symbols; also --tree=json and --tree=dot");
    add_view("--format", {{"text", View::kFormat}}, "Print the program laid out afresh");
    add_view("--trace", {{"text", View::kTrace}, {"bison", View::kBisonTrace}},
             "Show each step of the parser, and why; --trace=bison is the parser's own log");
    add_view("--explain", {{"html", View::kExplorer}},
             "Write a web page that plays the parse and ties the source to its C");
  }

  // The first form is the default. Another needs `=`, so that a file name can follow the flag.
  void add_view(const std::string& flag, const std::vector<std::pair<std::string, View>>& forms,
                const std::string& help) {
    auto choose = [this, flag, forms](const std::string& word) {
      choose_action(flag, Action::kShow);
      std::vector<std::string> names;
      for (const auto& [name, view] : forms) {
        options_.view = view;
        if (word == name || word == "true") return;  // CLI11's value for a bare flag
        names.push_back(name);
      }
      throw Failure(fmt::format("{} takes {}, not `{}`", flag, list_of(names, "or"), word));
    };
    app_.add_flag(flag, help)->each(choose)->group("Teaching");
  }

  void add_passes() {
    core::Watch& watch = options_.watch;
    auto show = [&](const std::string& word) {
      choose_action("--core", Action::kShow);
      options_.view = View::kCore;
      watch.shown_after = pass_to_show(word);
    };
    const std::string help = "Print the core tree; also --core=PASS, --core=lower and --core=list";
    app_.add_flag("--core", help)->each(show)->group("Teaching");
    app_.add_flag("--verify", watch.verifies, "Check the core tree after every pass")
        ->each([this](const std::string&) { options_.settings.spoils_freed_memory = true; })
        ->group("Teaching");
    add_list("--skip", "PASS", watch.skipped, "Leave out one optimisation; it may be repeated")
        ->each(require_skippable)
        ->group("Teaching");
  }

  void add_settings() {
    Settings& settings = options_.settings;
    add_choice("--gc", {"builtin", "boehm", "none"},
               "The collector: boehm for --build and --run on a host, otherwise builtin",
               [&](size_t index) {
                 settings.collector = static_cast<Collector>(index);
                 options_.collector_was_named = true;
               });
    add_choice("--runtime", {"embedded", "external"},
               "Copy the runtime into the C (the default), or link against its library",
               [&](size_t index) {
                 settings.external_runtime = index == 1;
                 options_.runtime_was_named = true;
               });
    add_choice("-O", {"0", "1", "2", "3"}, "-O0 turns every optimisation off",
               [&](size_t level) { settings.optimise = level > 0; });
    app_.add_flag("-g", settings.line_directives,
                  "Add #line directives for debuggers, and imply -O0");
    add_size("--heap", settings.heap_limit, "The most memory that the program's objects may take");
    add_size("--stack", settings.stack_limit, "The most stack that the program may use");
  }

  void add_boards() {
    const std::string group = "Boards";
    app_.add_option("--target", target_,
                    "A board, a port folder or `freestanding`; --target=list shows the boards")
        ->type_name("BOARD")
        ->group(group);
    app_.add_flag_callback(
            "--flash", [this] { choose_action("--flash", Action::kFlash); },
            "Build, and program the board that is plugged in")
        ->group(group);
    app_.add_flag("--monitor", options_.monitors, "Join the terminal to the board's serial line")
        ->group(group);
    app_.add_option("--port", options_.ports,
                    "The board's serial port or drive, if it is not found")
        ->type_name("PATH")
        ->allow_extra_args(false)
        ->take_all()
        ->group(group);
    app_.add_option("--inputs", options_.events_file, "What happens to a simulated board, and when")
        ->type_name("FILE")
        ->group(group);
  }

  // The form of messages is chosen at once, so that it holds for a mistake in another option.
  void add_reports() {
    add_choice("--diagnostics", {"text", "json"}, "The form of errors and warnings",
               [this](size_t index) { options_.messages = static_cast<MessageForm>(index); })
        ->trigger_on_parse();
    app_.add_flag("--dependencies", options_.writes_dependencies,
                  "Or -MD: write a Make rule that lists the files read, beside the output");
    app_.add_option("--dependency-file", options_.dependency_file,
                    "Or -MF: write that rule to FILE")
        ->type_name("FILE");
  }

  CLI::Option* add_choice(const std::string& option, const std::vector<std::string>& choices,
                          const std::string& help, const std::function<void(size_t)>& choose) {
    auto read = [=](const std::string& word) {
      auto found = std::ranges::find(choices, word);
      if (found == choices.end()) {
        throw Failure(fmt::format("{} takes {}, not `{}`", option, list_of(choices, "or"), word));
      }
      choose(found - choices.begin());
    };
    return app_.add_option_function<std::string>(option, read, help)
        ->type_name(CLI::detail::join(choices, "|"));
  }

  void add_size(const std::string& option, uint64_t& size, const std::string& help) {
    auto read = [option, &size](const std::string& word) { size = parse_size(option, word); };
    app_.add_option_function<std::string>(option, read, help)->type_name("BYTES");
  }

  void choose_target() {
    Settings& settings = options_.settings;
    settings.freestanding = settings.favours_size = true;
    if (target_ != "freestanding") options_.board = find_board(target_);
    if (options_.board) settings.hardware = options_.board->hardware;
    if (settings.collector == Collector::kBoehm) {
      throw Failure("Boehm's collector needs a host: with --target, use --gc=builtin or --gc=none");
    }
    if (settings.external_runtime) throw Failure("--runtime=external cannot be used with --target");
    if (!options_.board && (options_.action == Action::kBuild || options_.action == Action::kRun)) {
      throw Failure(fmt::format("{} needs a board or a port folder: `freestanding` only prints C",
                                action_flag_));
    }
  }

  void check_board_options() {
    const bool flashes = options_.action == Action::kFlash;
    if (options_.monitors && !flashes) choose_action("--monitor", Action::kMonitor);
    if ((flashes || options_.monitors) && !options_.makes_firmware()) {
      throw wrong_call(fmt::format("{} needs a real board, such as --target=uno", action_flag_));
    }
    if (options_.action == Action::kMonitor && !options_.inputs.empty()) {
      throw wrong_call("--monitor alone takes no program: add --flash to put it on the board");
    }
    if (!options_.ports.empty() && !flashes && !options_.monitors) {
      throw wrong_call("--port goes with --flash or --monitor");
    }
    if (app_.count("--inputs") > 0) read_inputs();
  }

  void read_inputs() {
    if (!options_.board || options_.board->simulator == Simulator::kNone) {
      throw wrong_call("--inputs needs a board with a simulator: virtual, uno or pico");
    }
    if (options_.makes_firmware() && options_.action != Action::kRun) {
      throw wrong_call("on a real board, --inputs goes with --run");
    }
    const std::string text = read_file(options_.events_file, kLargestInputs + 1);
    options_.events = parse_inputs(text, options_.events_file, *options_.board);
  }

  void finish() {
    if (options_.settings.line_directives && app_.count("-O") == 0)
      options_.settings.optimise = false;
    if (!options_.dependency_file.empty()) options_.writes_dependencies = true;
    if (options_.writes_dependencies && options_.action != Action::kPrintC &&
        options_.action != Action::kBuild) {
      throw wrong_call(fmt::format("-MD and -MF cannot be used with {}", action_flag_));
    }
    if (target_ != "host") choose_target();
    if (options_.action == Action::kServe) {
      if (options_.inputs.empty()) return;
      throw wrong_call("--lsp takes no files: the editor opens them");
    }
    options_.c.take_from(options_.inputs);
    if (options_.action == Action::kPrintC && !options_.c.linked.empty()) {
      throw wrong_call(fmt::format("`{}` is for the C compiler, so it needs --build or --run",
                                   options_.c.linked[0]));
    }
    check_board_options();
    if (options_.action == Action::kMonitor) return;
    if (options_.inputs.empty()) throw wrong_call("no input file");
    settle_library(options_);
    if (options_.inputs.size() > 1 && options_.view == View::kFormat) {
      throw wrong_call("--format takes one file at a time");
    }
    if (options_.inputs.size() > 1 && !language_.has_imports) {
      throw wrong_call(fmt::format("a {} program is one file, but {} were given", language_.name,
                                   options_.inputs.size()));
    }
  }

  const Language& language_;
  CLI::App app_;
  Options& options_;
  std::string action_flag_;
  std::string target_ = "host";
};

}  // namespace

Request Options::request(Request::Goal goal) const {
  Request request = {language, disk(), inputs, import_folders, standard, goal};
  request.headers = c.header_request(import_folders, settings);
  request.exports = exports;
  auto is_own_board = [](const std::string& path) { return ("/" + path).ends_with("/board.h"); };
  if (settings.freestanding && std::ranges::none_of(c.headers, is_own_board)) {
    request.headers.built_in.push_back(board_library(board));
  }
  return request;
}

bool read_options(int count, char** words, Options& options) {
  return CommandLine(options).read(count, words);
}

}  // namespace t2c
