// One thread does it all. It reads every message that is waiting before it answers any, and checks
// changed files only while none is, so text that is out of date is never compiled.
#include "driver/serve.h"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>

#include "driver/project.h"
#include "editors/protocol/framing.h"
#include "editors/protocol/server.h"
#include "support/files.h"
#include "support/process.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

// A project may name a pipe or a device, and reading one could take for ever.
class PlainFiles : public FileSystem {
 public:
  std::optional<std::string> identify(const std::string& path) const override {
    if (path == "-" || !disk().identify(path)) return std::nullopt;
    return fs::path(path).lexically_normal();  // as open buffers are known
  }

  std::string read(const std::string& path, size_t enough) const override {
    return identify(path) ? disk().read(path, enough) : MemoryFiles().read(path, enough);
  }
};

// Editors can open only real files, so the compiler's own are copied out when first asked for.
class BuiltInCopies {
 public:
  std::string path_of(const SourceFile& file) {
    std::string name = fs::path(file.name).filename();
    std::erase_if(name, [](char each) { return each == '<' || each == '>'; });
    if (!folder_) folder_.emplace();
    std::string path = folder_->path(name);
    if (!fs::exists(path)) write_file(path, file.text);
    return path;
  }

 private:
  std::optional<ScratchFolder> folder_;
};

bool input_is_waiting(int milliseconds) {
  pollfd input = {STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, milliseconds) > 0;
}

// Waits for some. False at the end of input, or after a signal that should end us.
bool read_waiting(editors::Framing& framing, std::vector<std::string>& messages) {
  constexpr size_t kMostAtOnce = 1000;
  std::array<char, 1 << 16> bytes{};
  if (!input_is_waiting(-1)) return false;
  do {
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count <= 0) return count < 0 && errno == EAGAIN;
    for (std::string& each : framing.take({bytes.data(), static_cast<size_t>(count)})) {
      messages.push_back(std::move(each));
    }
  } while (messages.size() < kMostAtOnce && input_is_waiting(0));
  return true;
}

void send(const std::string& message) { write_file("-", editors::Framing::frame(message)); }

}  // namespace

int serve_editor() {
  const PlainFiles files;
  BuiltInCopies copies;
  editors::Server server({&files, apply_project_flags, files_of_project,
                          [&](const SourceFile& file) { return copies.path_of(file); }},
                         TOOL2C_VERSION);
  editors::Framing framing;
  for (bool is_open = true; is_open && !server.exit_status();) {
    std::vector<std::string> messages;
    is_open = read_waiting(framing, messages);
    for (const std::string& answer : server.answer(messages)) send(answer);
    while (!is_open || !input_is_waiting(0)) {
      const std::optional<std::string> news = server.catch_up();
      if (!news) break;
      send(*news);
    }
  }
  return server.exit_status().value_or(1);
}

}  // namespace t2c
