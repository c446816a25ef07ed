// A file is written under a temporary name beside its place and then renamed, which either
// happens whole or not at all. Devices, pipes and our own descriptors cannot be replaced, so they
// are written directly. Of several files, none is renamed until all are written.
#include "support/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <filesystem>

#include "support/failure.h"
#include "support/process.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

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
    if (!bytes.empty() && InterruptGuard::interrupted()) return EINTR;
  }
  return 0;
}

int write_and_close(int descriptor, std::string_view bytes) {
  if (descriptor < 0) return errno;
  int cause = write_all(descriptor, bytes);
  return close(descriptor) != 0 && cause == 0 ? errno : cause;
}

mode_t new_file_mode(FileKind kind) {
  mode_t mask = umask(0);
  umask(mask);
  return (kind == FileKind::kExecutable ? 0777 : 0666) & ~mask;
}

// Of a name such as /dev/fd/3. Opening that anew would lose its place in a log that it appends to.
std::optional<int> descriptor_named(std::string_view path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    int number = 0;
    const auto [end, error] = std::from_chars(path.begin() + folder.size(), path.end(), number);
    if (error == std::errc() && end == path.end()) return number;
  }
  return std::nullopt;
}

// The file at the end of the links need not exist yet.
fs::path behind_links(fs::path path) {
  constexpr int kMostLinks = 40;
  std::error_code is_no_link;
  for (int links = 0; links < kMostLinks; ++links) {
    const fs::path target = fs::read_symlink(path, is_no_link);
    if (is_no_link) break;
    path = path.parent_path() / target;
  }
  return path;
}

void check_written(const FileToWrite& file, int cause) {
  if (cause == EPIPE) throw Failure("");  // a reader that has gone wants no more, nor a message
  if (cause != 0) throw cannot("write", file.path, cause);
}

void write_directly(const FileToWrite& file) {
  const std::optional<int> own = descriptor_named(file.path);
  check_written(file, own ? write_all(*own, file.bytes)
                          : write_and_close(open(file.path.c_str(), O_WRONLY), file.bytes));
}

// A file's new contents under a temporary name, which goes again unless they are put in place.
class Replacement {
 public:
  explicit Replacement(const FileToWrite& file) : file_(file), place_(behind_links(file.path)) {}
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    if (!temporary_.empty()) unlink(temporary_.c_str());
  }

  void write() {
    const mode_t mode = choose_mode();
    std::string name = place_.parent_path() / ".tool2c-XXXXXX";
    const int descriptor = mkstemp(name.data());
    if (descriptor < 0) check_written(file_, errno);
    temporary_ = name;
    fchmod(descriptor, mode);
    check_written(file_, write_and_close(descriptor, file_.bytes));
  }

  void put_in_place() {
    if (rename(temporary_.c_str(), place_.c_str()) != 0) check_written(file_, errno);
    temporary_.clear();
  }

 private:
  mode_t choose_mode() const {
    struct stat old {};
    const bool exists = stat(file_.path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) check_written(file_, errno);
    if (exists && access(file_.path.c_str(), W_OK) != 0 && errno != ETXTBSY)
      check_written(file_, errno);
    return exists && file_.kind == FileKind::kData ? old.st_mode & 0777 : new_file_mode(file_.kind);
  }

  InterruptGuard guard_;
  const FileToWrite& file_;
  fs::path place_;
  std::string temporary_;
};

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

bool is_replaceable(const std::string& path) {
  struct stat file {};
  return !descriptor_named(path) && (stat(path.c_str(), &file) != 0 || S_ISREG(file.st_mode));
}

void write_files(std::span<const FileToWrite> files) {
  std::deque<Replacement> replacements;
  std::vector<const FileToWrite*> others;
  for (const FileToWrite& file : files) {
    if (is_replaceable(file.path)) {
      replacements.emplace_back(file).write();
    } else {
      others.push_back(&file);
    }
  }
  for (const FileToWrite* file : others) write_directly(*file);
  for (Replacement& each : replacements) each.put_in_place();
}

void write_file(const std::string& path, std::string_view bytes, FileKind kind) {
  const FileToWrite file = {path, bytes, kind};
  write_files({&file, 1});
}

void write_errors(std::string_view text) { write_all(STDERR_FILENO, text); }

bool same_file(const std::string& first, const std::string& second) {
  std::error_code ignored;
  return fs::equivalent(first, second, ignored);
}

bool same_place(const std::string& first, const std::string& second) {
  auto place_of = [](const std::string& path) {
    std::error_code problem;
    const fs::path place = fs::weakly_canonical(fs::absolute(behind_links(path), problem), problem);
    return problem ? fs::path(path) : place;
  };
  return place_of(first) == place_of(second);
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
