// All work is done in a scratch folder, under names of our own. So no file name can be taken for
// an option, and an executable appears in its place only once it is whole.
#include "driver/build.h"

#include <fmt/core.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"

namespace t2c {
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

// The folder that holds bin/, include/ and lib/, in a build tree or an installed one.
std::filesystem::path prefix() {
  return std::filesystem::read_symlink("/proc/self/exe").parent_path().parent_path();
}

std::string external_library(Collector collector) {
  constexpr std::string_view kNames[] = {"builtin", "boehm", "none"};
  std::string library =
      prefix() / "lib" / fmt::format("libtool2c-{}.a", kNames[static_cast<int>(collector)]);
  if (std::filesystem::exists(library)) return library;
  throw Failure(fmt::format("cannot find the runtime library `{}`", library));
}

std::string make_executable(const ScratchFolder& scratch, std::string_view code,
                            const Settings& settings) {
  Command flags = {"-O2"};
  Command libraries;
  if (settings.line_directives) flags = {"-O0", "-g"};
  if (settings.external_runtime) {
    flags.push_back("-I" + (prefix() / "include").string());
    libraries.push_back(external_library(settings.collector));
  }
  if (settings.collector == Collector::kBoehm) libraries.emplace_back("-lgc");

  Captured result = compile(scratch, code, flags, libraries);
  bool made = result.status == 0 && std::filesystem::exists(scratch.path("program"));
  if (!made && settings.collector == Collector::kBoehm && !boehm_is_installed() &&
      compile(scratch, "int main(void) { return 0; }\n", {}, {}).status == 0 &&
      result.status != 0) {
    throw Failure("Boehm's collector is not installed: install libgc-dev, or use --gc=builtin");
  }
  std::fputs(result.text.c_str(), stderr);
  if (made) return scratch.path("program");
  throw Failure(fmt::format("the C compiler `{}` made no program (its status was {})",
                            c_compiler()[0], result.status));
}

}  // namespace

bool boehm_is_installed() {
  ScratchFolder scratch;
  constexpr std::string_view kProbe = "#include <gc.h>\nint main(void) { return !GC_malloc(1); }\n";
  return compile(scratch, kProbe, {}, {"-lgc"}).status == 0;
}

void build(std::string_view code, const Options& options, const std::string& output) {
  ScratchFolder scratch;
  write_file(output, read_file(make_executable(scratch, code, options.settings)),
             FileKind::kExecutable);
}

int build_and_run(std::string_view code, const Options& options) {
  ScratchFolder scratch;
  return run_process({make_executable(scratch, code, options.settings)});
}

}  // namespace t2c
