// In memory there are no links, so a path is known by its spelling once `.` and `..` are gone.
#include "support/file_system.h"

#include <fmt/format.h>

#include <filesystem>

#include "support/failure.h"

namespace t2c {
namespace {

std::string normal(const std::string& path) {
  return std::filesystem::path(path).lexically_normal();
}

}  // namespace

void MemoryFiles::put(const std::string& path, std::string text) {
  texts_[normal(path)] = std::move(text);
}

void MemoryFiles::remove(const std::string& path) { texts_.erase(normal(path)); }

std::optional<std::string> MemoryFiles::identify(const std::string& path) const {
  if (texts_.contains(normal(path))) return normal(path);
  return behind_ ? behind_->identify(path) : std::nullopt;
}

std::string MemoryFiles::read(const std::string& path, size_t enough) const {
  if (auto found = texts_.find(normal(path)); found != texts_.end()) return found->second;
  if (behind_) return behind_->read(path, enough);
  throw Failure(fmt::format("cannot read `{}`: there is no such file", path));
}

}  // namespace t2c
