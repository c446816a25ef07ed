// A file is written under a temporary name beside its place and then renamed, which either
// happens whole or not at all. Devices and pipes cannot be replaced, so they are written directly.
#include "support/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "support/failure.h"
#include "support/process.h"

namespace t2c {
namespace {

Failure cannot(std::string_view verb, const std::string& path, int cause) {
  std::string what = path != "-"      ? fmt::format("`{}`", path)
                     : verb == "read" ? "standard input"
                                      : "standard output";
  const char* why = cause == EISDIR ? "it is a folder, not a file" : std::strerror(cause);
  return Failure(fmt::format("cannot {} {}: {}", verb, what, why));
}

// After a failed read or write: true if it is worth trying again, as for a pipe that does not
// block.
bool waited_for(int descriptor, short event) {
  pollfd wanted = {descriptor, event, 0};
  if (errno == EAGAIN && poll(&wanted, 1, -1) > 0) return true;
  return errno == EINTR && !InterruptGuard::interrupted();
}

// These return 0, or the cause of the failure.
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !waited_for(descriptor, POLLOUT)) return errno;
    if (written > 0) bytes.remove_prefix(written);
  }
  return 0;
}

int write_and_close(int descriptor, std::string_view bytes) {
  if (descriptor < 0) return errno;
  int cause = write_all(descriptor, bytes);
  return close(descriptor) != 0 && cause == 0 ? errno : cause;
}

int replace(const std::filesystem::path& path, std::string_view bytes, mode_t mode) {
  InterruptGuard guard;
  std::string temporary = path.parent_path() / ".tool2c-XXXXXX";
  int descriptor = mkstemp(temporary.data());
  if (descriptor < 0) return errno;
  fchmod(descriptor, mode);
  int cause = write_and_close(descriptor, bytes);
  if (cause == 0 && rename(temporary.c_str(), path.c_str()) != 0) cause = errno;
  if (cause != 0) unlink(temporary.c_str());
  return cause;
}

mode_t new_file_mode(FileKind kind) {
  mode_t mask = umask(0);
  umask(mask);
  return (kind == FileKind::kExecutable ? 0777 : 0666) & ~mask;
}

int write_named(const std::string& path, std::string_view bytes, FileKind kind) {
  struct stat old {};
  if (stat(path.c_str(), &old) != 0) return replace(path, bytes, new_file_mode(kind));
  if (!S_ISREG(old.st_mode)) return write_and_close(open(path.c_str(), O_WRONLY), bytes);
  if (access(path.c_str(), W_OK) != 0 && errno != ETXTBSY) return errno;
  std::error_code problem;
  std::filesystem::path behind_links = std::filesystem::canonical(path, problem);
  if (problem) return problem.value();
  mode_t mode = kind == FileKind::kData ? old.st_mode & 0777 : new_file_mode(kind);
  return replace(behind_links, bytes, mode);
}

class Disk : public FileSystem {
  std::optional<std::string> identify(const std::string& path) const override {
    struct stat file {};
    if (path == "-" || stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode))
      return std::nullopt;
    return fmt::format("{}:{}", file.st_dev, file.st_ino);
  }

  std::string read(const std::string& path, size_t enough) const override {
    return read_file(path, enough);
  }
};

}  // namespace

std::string read_file(const std::string& path, size_t enough) {
  int descriptor = path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY);
  if (descriptor < 0) throw cannot("read", path, errno);
  std::string bytes;
  if (struct stat file{}; fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode))
    bytes.reserve(std::min<size_t>(file.st_size, enough));
  char block[1 << 16];
  ssize_t count = 0;
  do {
    count = read(descriptor, block, sizeof block);
    if (count > 0) bytes.append(block, count);
  } while (count < 0 ? waited_for(descriptor, POLLIN) : count > 0 && bytes.size() < enough);
  int cause = errno;
  if (path != "-") close(descriptor);
  if (count < 0) throw cannot("read", path, cause);
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes, FileKind kind) {
  bool to_output = path == "-" || path == "/dev/stdout";
  int cause = to_output ? write_all(STDOUT_FILENO, bytes) : write_named(path, bytes, kind);
  if (cause == EPIPE) throw Failure("");  // a reader that has gone wants no more, nor a message
  if (cause != 0) throw cannot("write", path, cause);
}

void write_errors(std::string_view text) { write_all(STDERR_FILENO, text); }

bool same_file(const std::string& first, const std::string& second) {
  std::error_code ignored;
  return std::filesystem::equivalent(first, second, ignored);
}

const FileSystem& disk() {
  static const Disk kDisk;
  return kDisk;
}

bool errors_want_colour() {
  const char* no_colour = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  if (no_colour && *no_colour) return false;
  return isatty(STDERR_FILENO) && !(terminal && std::string_view(terminal) == "dumb");
}

}  // namespace t2c
