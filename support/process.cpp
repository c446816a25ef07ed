// Children are started with posix_spawn. The signal handler only takes a note and tells the
// child; the cleaning up is left to ordinary destructors.
#include "support/process.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>

#include "support/failure.h"

extern char** environ;

namespace t2c {
namespace {

constexpr int kEndingSignals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

// A signal handler can reach nothing but globals.
volatile std::sig_atomic_t pending_signal = 0;
volatile std::sig_atomic_t latest_child = 0;
int living_guards = 0;

void put_off(int signal) {
  pending_signal = signal;
  if (latest_child > 0) kill(latest_child, signal);
}

void handle_ending_signals(void (*handler)(int)) {
  for (int signal : kEndingSignals) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) continue;  // as under nohup
    action.sa_handler = handler;
    action.sa_flags = 0;
    sigaction(signal, &action, nullptr);
  }
}

int spawn(pid_t& child, const Command& command, Streams streams) {
  std::vector<char*> arguments;
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int place = 0;
  for (int stream : {streams.input, streams.output, streams.errors}) {
    if (stream != place) posix_spawn_file_actions_adddup2(&actions, stream, place);
    ++place;
  }
  int cause = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  return cause;
}

}  // namespace

void Descriptor::close() {
  if (number >= 0) ::close(number);
  number = -1;
}

Pipe::Pipe() {
  int ends[2];
  if (pipe(ends) != 0) {
    throw Failure(fmt::format("cannot make a pipe: {}", std::strerror(errno)));
  }
  for (int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  reading.number = ends[0];
  writing.number = ends[1];
}

Command split_words(std::string_view text) {
  Command words;
  bool in_word = false;
  char quote = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    char next = text[at];
    if (!quote && std::strchr(" \t\n", next)) {
      in_word = false;
      continue;
    }
    if (!in_word) words.emplace_back();
    in_word = true;
    if (quote ? next == quote : next == '"' || next == '\'') {
      quote = quote ? '\0' : next;
    } else {
      bool escapes = next == '\\' && quote != '\'' && at + 1 < text.size();
      words.back() += escapes ? text[++at] : next;
    }
  }
  return words;
}

std::string find_program(const std::string& program) {
  if (program.find('/') != std::string::npos) {
    return access(program.c_str(), X_OK) == 0 ? program : "";
  }
  const char* folders = std::getenv("PATH");
  for (std::string_view rest = folders ? folders : "/usr/bin:/bin"; !rest.empty();) {
    std::string_view folder = rest.substr(0, rest.find(':'));
    std::string path = std::filesystem::path(folder) / program;
    if (access(path.c_str(), X_OK) == 0) return path;
    rest.remove_prefix(std::min(folder.size() + 1, rest.size()));
  }
  return "";
}

// Linux knows. Elsewhere we search as the shell did.
std::filesystem::path own_path(const std::string& called_as) {
  std::error_code problem;
  std::filesystem::path path = std::filesystem::read_symlink("/proc/self/exe", problem);
  return problem ? std::filesystem::canonical(find_program(called_as), problem) : path;
}

pid_t start_process(const Command& command, Streams streams) {
  if (pending_signal) throw Interrupted();
  std::signal(SIGCHLD, SIG_DFL);  // if our parent ignores it, the child's status would be lost
  pid_t child = 0;
  if (int cause = spawn(child, command, streams)) {
    throw Failure(fmt::format("cannot run `{}`: {}", command[0], std::strerror(cause)));
  }
  latest_child = child;
  if (pending_signal) kill(child, pending_signal);
  return child;
}

int wait_for_process(pid_t child, int* signal) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  latest_child = 0;
  if (pending_signal) throw Interrupted();
  if (signal && WIFSIGNALED(status)) *signal = WTERMSIG(status);
  return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

void end_process(pid_t child) {
  kill(child, SIGKILL);
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) continue;
  latest_child = 0;
}

Captured capture_process(const Command& command) {
  Pipe pipe;
  Descriptor nothing(open("/dev/null", O_RDONLY | O_CLOEXEC));
  pid_t child = start_process(command, {nothing.number, pipe.writing.number, pipe.writing.number});
  pipe.writing.close();
  std::string text;
  char block[4096];
  while (!pending_signal) {
    ssize_t count = read(pipe.reading.number, block, sizeof block);
    if (count <= 0) break;
    text.append(block, count);
  }
  return {wait_for_process(child), text};
}

InterruptGuard::InterruptGuard() {
  if (living_guards++ == 0) handle_ending_signals(put_off);
}

InterruptGuard::~InterruptGuard() {
  if (--living_guards > 0) return;
  handle_ending_signals(SIG_DFL);
  if (pending_signal) raise(pending_signal);
}

bool InterruptGuard::interrupted() { return pending_signal != 0; }

ScratchFolder::ScratchFolder() {
  const char* chosen = std::getenv("TMPDIR");
  std::string parent = chosen && *chosen ? chosen : "/tmp";
  // A relative path might start with `-` or `@`, which mean something to a C compiler.
  folder_ = (parent[0] == '/' ? "" : "./") + parent + "/tool2c-XXXXXX";
  if (!mkdtemp(folder_.data())) {
    throw Failure(
        fmt::format("cannot make a temporary folder in `{}`: {}", parent, std::strerror(errno)));
  }
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

}  // namespace t2c
