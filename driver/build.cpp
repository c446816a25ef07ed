// All work is done in a scratch folder, under names of our own. So no file name can be taken for
// an option, and an executable appears in its place only once it is whole.
//
// Compiling the runtime takes longer than compiling a small program. So --run links the library
// that was built with us instead, unless $CC or $CFLAGS might mean something for the runtime too.
// --build does not: a call of the library cannot be inlined, and an executable is made to be run
// often.
#include "driver/build.h"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "cgen/print/print.h"
#include "support/embedded.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"

namespace t2c {

EmbeddedFiles runtime_files();

namespace {

Command words_of(const char* variable) {
  const char* value = std::getenv(variable);
  return split_words(value ? value : "");
}

void append(Command& command, const Command& more) {
  command.insert(command.end(), more.begin(), more.end());
}

Command c_compiler() {
  Command compiler = words_of("CC");
  if (compiler.empty()) compiler = {"cc"};
  if (is_installed(compiler[0])) return compiler;
  throw Failure(
      fmt::format("cannot find the C compiler `{}`: install one, or name it in CC", compiler[0]));
}

// The user's flags come after ours, so that theirs win.
Captured compile(const ScratchFolder& scratch, std::string_view code, const Command& flags,
                 const Command& libraries) {
  write_file(scratch.path("program.c"), code);
  Command command = c_compiler();
  append(command, flags);
  append(command, {"-o", scratch.path("program"), scratch.path("program.c")});
  append(command, words_of("CFLAGS"));
  append(command, libraries);
  return capture_process(command);
}

bool boehm_is_installed() {
  ScratchFolder scratch;
  constexpr std::string_view kProbe = "#include <gc.h>\nint main(void) { return !GC_malloc(1); }\n";
  return compile(scratch, kProbe, {}, {"-lgc"}).status == 0;
}

bool uses_usual_compiler() {
  const Command compiler = words_of("CC");
  const std::string name = compiler.empty() ? "cc" : compiler[0];
  return compiler.size() <= 1 && (name == "cc" || name == "gcc" || name == "clang") &&
         words_of("CFLAGS").empty();
}

// tcc does not.
bool knows_iquote() {
  constexpr std::string_view kProbe = "int main(void) { return 0; }\n";
  return uses_usual_compiler() || compile(ScratchFolder(), kProbe, {"-iquote."}, {}).status == 0;
}

// The folder that holds bin/, include/ and lib/, in a build tree or an installed one.
std::filesystem::path prefix(const Options& options) {
  return own_path(options.called_as).parent_path().parent_path();
}

std::filesystem::path library_of(const Options& options) {
  constexpr std::string_view kNames[] = {"builtin", "boehm", "none"};
  std::string_view name = kNames[static_cast<int>(options.settings.collector)];
  return prefix(options) / "lib" / fmt::format("libtool2c-{}.a", name);
}

bool has_library(const Options& options) {
  return std::filesystem::exists(library_of(options)) &&
         std::filesystem::exists(prefix(options) / "include/tool2c/runtime.h");
}

// The headers' `static inline` becomes RT_INLINE. With that as a bare `inline` in the program and
// as nothing in the runtime, C has the program call the runtime's copy of each small function.
void unpack_runtime(const std::filesystem::path& folder) {
  constexpr std::string_view kInline = "static inline";
  for (const EmbeddedFile& file : runtime_files().files) {
    std::string text(file.text);
    for (size_t at = 0; (at = text.find(kInline, at)) != std::string::npos;) {
      text.replace(at, kInline.size(), "RT_INLINE");
    }
    std::filesystem::create_directories((folder / file.path).parent_path());
    write_file(folder / file.path, text);
  }
}

// A debugger steps over functions that have no line numbers, so the runtime is compiled without.
Captured compile_for_debugger(const ScratchFolder& scratch, std::string_view code,
                              Collector collector, Command libraries) {
  unpack_runtime(scratch.path("tool2c"));
  Command command = c_compiler();
  append(command, words_of("CFLAGS"));
  append(command, {"-g0", "-DRT_INLINE=", "-c", scratch.path("tool2c/library.c"), "-o",
                   scratch.path("runtime.o")});
  if (collector == Collector::kBoehm) command.emplace_back("-DRT_BOEHM");
  if (collector == Collector::kNone) command.emplace_back("-DRT_NO_COLLECTOR");
  if (Captured result = capture_process(command); result.status != 0) return result;
  libraries.insert(libraries.begin(), scratch.path("runtime.o"));
  return compile(scratch, code, {"-O0", "-g", "-DRT_INLINE=inline", "-I" + scratch.path("")},
                 libraries);
}

Captured compile_and_link(const ScratchFolder& scratch, std::string_view code,
                          const Options& options) {
  const Settings& settings = options.settings;
  Command flags = {code.size() <= core::kLargestModest ? "-O3" : "-O2", "-DRT_NO_PRAGMA"};
  if (uses_usual_compiler()) flags.emplace_back("-fno-tree-slp-vectorize");  // see runtime/tuning.h
  Command libraries = options.c.link_arguments();
  append(libraries, options.c.compile_flags(options.import_folders, knows_iquote));
  if (settings.collector == Collector::kBoehm) libraries.emplace_back("-lgc");
  if (settings.line_directives && settings.freestanding) {
    flags = {"-O0", "-g"};
  } else if (settings.line_directives) {
    return compile_for_debugger(scratch, code, settings.collector, libraries);
  }
  if (settings.external_runtime) {
    if (!has_library(options)) {
      throw Failure(
          fmt::format("cannot find the runtime library `{}`", library_of(options).string()));
    }
    // The rest of include/ may hold other people's headers, which must not hide the user's.
    std::filesystem::create_symlink(prefix(options) / "include/tool2c", scratch.path("tool2c"));
    flags.push_back("-I" + scratch.path(""));
    libraries.insert(libraries.begin(), library_of(options));
  }
  return compile(scratch, code, flags, libraries);
}

std::string make_executable(const ScratchFolder& scratch, std::string_view code,
                            const Options& options) {
  Captured result = compile_and_link(scratch, code, options);
  bool made = result.status == 0 && std::filesystem::exists(scratch.path("program"));
  if (!made && options.runtime_is_guessed) throw WrongGuess();
  if (!made && options.settings.collector == Collector::kBoehm && !boehm_is_installed() &&
      compile(scratch, "int main(void) { return 0; }\n", {}, {}).status == 0 &&
      result.status != 0) {
    throw Failure("Boehm's collector is not installed: install libgc-dev, or use --gc=builtin");
  }
  write_errors(result.text);
  if (made) return scratch.path("program");
  throw Failure(fmt::format("the C compiler `{}` made no program (its status was {})",
                            c_compiler()[0], result.status));
}

}  // namespace

bool guess_runtime_for_host(Options& options) {
  if (!uses_usual_compiler() || options.settings.line_directives) return false;
  Options guess = options;
  if (!options.collector_was_named) {
    if (!std::filesystem::exists(TOOL2C_BOEHM_HEADER)) return false;
    guess.settings.collector = Collector::kBoehm;
  }
  if (!has_library(guess)) return false;
  options.settings.collector = guess.settings.collector;
  if (options.action == Action::kRun && !options.runtime_was_named)
    options.settings.external_runtime = true;
  return options.runtime_is_guessed = true;
}

void choose_runtime_for_host(Options& options) {
  Settings& settings = options.settings;
  if (!options.collector_was_named && boehm_is_installed()) settings.collector = Collector::kBoehm;
  if (settings.line_directives) settings.external_runtime = true;
}

std::string build(std::string_view code, const Options& options) {
  ScratchFolder scratch;
  return read_file(make_executable(scratch, code, options));
}

int build_and_run(std::string_view code, const Options& options) {
  ScratchFolder scratch;
  const std::string program = make_executable(scratch, code, options);
  // If its mode allows this, only the way in which the folder is mounted can forbid it.
  const auto mode = std::filesystem::status(program).permissions();
  if ((mode & std::filesystem::perms::owner_exec) != std::filesystem::perms::none &&
      access(program.c_str(), X_OK) != 0) {
    throw Failure(fmt::format(
        "cannot run a program in `{}`, which is mounted `noexec`: set TMPDIR to another folder",
        std::filesystem::path(program).parent_path().parent_path().string()));
  }
  int signal = 0;
  const int status = wait_for_process(start_process({program}), &signal);
  // As in a shell, the two usual ways of cutting a program short need no word.
  if (signal == 0 || signal == SIGINT || signal == SIGPIPE) return status;
  throw Failure(fmt::format("the program was ended by a signal: {}", strsignal(signal)), status);
}

}  // namespace t2c
